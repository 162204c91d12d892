package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.TokenLimits;
import org.jspecify.annotations.Nullable;

/** Finds the operands of {@code ==}, {@code !=}, {@code case} and {@code return}. */
final class OperandCollector {
  private final CallRows rows;
  private final TokenLimits budget;
  private final boolean isCpp;
  private final boolean wantsComparisons;
  private final boolean wantsCases;
  private final boolean wantsReturns;
  private final List<CToken> rightSide = new ArrayList<>();
  private final List<CToken> statement = new ArrayList<>();
  private @Nullable CToken comparison;
  private @Nullable CToken keyword;
  private CToken leftSide = CToken.mark(CToken.Kind.END, 0);
  private boolean leftIsMember;

  OperandCollector(CCallFilter filter, CallRows rows, TokenLimits budget, boolean isCpp) {
    this.rows = rows;
    this.budget = budget;
    this.isCpp = isCpp;
    this.wantsComparisons = filter.wants(CCall.Use.COMPARED);
    this.wantsCases = filter.wants(CCall.Use.CASE);
    this.wantsReturns = filter.wants(CCall.Use.RETURN);
  }

  void add(CToken token, CToken previous, CToken beforePrevious) {
    if (comparison != null) {
      followRightSide(comparison, token);
    }
    if (keyword != null) {
      followStatement(keyword, token);
    }
    if (wantsComparisons
        && token.kind() == CToken.Kind.PUNCTUATION
        && token.symbol() == 0
        && (token.is("==") || token.is("!="))) {
      comparison = token;
      leftSide = previous;
      leftIsMember = isMemberAccess(beforePrevious);
    } else if (token.keyword() == CKeyword.STATEMENT
        && (token.is("case") ? wantsCases : wantsReturns && token.is("return"))) {
      keyword = token;
      statement.clear();
    }
  }

  private void followRightSide(CToken operator, CToken token) {
    if (mayBeString(token) || token.is("::") || token.isConditional()) {
      budget.requireRoomFor(rightSide.size(), token.offset());
      rightSide.add(token);
      return;
    }
    boolean isWhole = !rightSide.isEmpty() && !token.opens() && !isMemberAccess(token);
    if (isWhole) {
      rows.addOperand(
          CCall.Use.COMPARED, operator, rightSide, leftSide.isName() ? leftSide.spelling() : "");
    }
    if (mayBeString(leftSide) && !leftIsMember) {
      rows.addOperand(
          CCall.Use.COMPARED,
          operator,
          List.of(leftSide),
          isWhole && rightSide.size() == 1 ? rightSide.get(0).spelling() : "");
    }
    comparison = null;
    rightSide.clear();
  }

  private void followStatement(CToken start, CToken token) {
    boolean isCase = start.is("case");
    if (token.is(';') || token.is('{') || (isCase && token.is(':'))) {
      rows.addOperand(isCase ? CCall.Use.CASE : CCall.Use.RETURN, start, statement, "");
      keyword = null;
    } else {
      budget.requireRoomFor(statement.size(), token.offset());
      statement.add(token);
    }
  }

  private static boolean isMemberAccess(CToken token) {
    return token.is('.') || token.is("->");
  }

  /** In C, a name beside {@code ==} is a number or a pointer. */
  private boolean mayBeString(CToken token) {
    return token.kind() == CToken.Kind.STRING || (isCpp && token.isName());
  }
}
