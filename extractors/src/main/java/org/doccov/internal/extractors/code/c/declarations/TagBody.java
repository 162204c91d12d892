package org.doccov.internal.extractors.code.c.declarations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration.Kind;
import org.doccov.internal.extractors.code.c.scan.BracedBlock;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;
import org.doccov.internal.extractors.code.c.scan.WarningCause;
import org.jspecify.annotations.Nullable;

/** Reads a structure's or an enumeration's body: its constants and inner tags have file scope. */
final class TagBody {
  /** No head of an inner structure is longer. */
  private static final int MAX_HEAD_TOKENS = 64;

  private final CText text;
  private final BracedBlock block;
  private final DeclaredNamePolicy policy;
  private final List<CDeclaration> found;

  /** The last constant, while a mark of deprecation may still follow it. */
  private @Nullable CToken constant;

  TagBody(CText text, BracedBlock block, DeclaredNamePolicy policy, List<CDeclaration> found) {
    this.text = text;
    this.block = block;
    this.policy = policy;
    this.found = found;
  }

  void read(boolean isEnumeration) {
    if (isEnumeration) {
      readConstants();
    } else {
      readMembers();
    }
  }

  private void readMembers() {
    List<CToken> head = new ArrayList<>();
    for (CToken token = block.next(); token != null; token = block.next()) {
      if (token.is('{')) {
        TagHead inner = TagHead.ending(DeclarationTokens.of(head));
        CToken name = inner == null ? null : inner.name();
        if (inner != null && name != null) {
          found.add(CDeclaration.of(Kind.TYPE, name, inner.keyword().offset()));
        }
        if (inner != null && inner.isEnumeration() && !readConstants()) {
          return;
        }
      }
      if (token.is('{') || token.is(';') || token.keyword() == CKeyword.TAG) {
        head.clear();
      }
      if (token.keyword() == CKeyword.TAG || (!head.isEmpty() && head.size() < MAX_HEAD_TOKENS)) {
        head.add(token);
      }
    }
  }

  /** Returns whether the block goes on after the enumeration. */
  private boolean readConstants() {
    int depth = block.depth();
    int brackets = 0;
    boolean expectsName = true;
    Deque<Boolean> expectedAtIf = new ArrayDeque<>(0);
    policy.setInEnumeration(true);
    policy.swapDeprecation(false);
    CToken previous = CToken.mark(CToken.Kind.END, 0);
    CToken token = block.next();
    for (; token != null && block.depth() >= depth; previous = token, token = block.next()) {
      if (token.is('(') && isConstant(previous)) {
        // A macro that makes constants; it may bring its own comma.
        warnOfMacro(previous);
        constant = null;
        expectsName = true;
      }
      if (token.kind() == CToken.Kind.IF) {
        expectedAtIf.push(expectsName);
      } else if (token.kind() == CToken.Kind.ELSE) {
        expectsName = expectedAtIf.isEmpty() || expectedAtIf.element();
      } else if (token.endsConditional()) {
        expectedAtIf.poll();
      } else if (token.opens() || token.closes()) {
        brackets = Math.max(0, brackets + (token.opens() ? 1 : -1));
      } else if (brackets == 0 && token.kind() != CToken.Kind.DOUBT) {
        readOutsideBrackets(token, previous, expectsName);
        expectsName = token.is(',');
      } else if (DeprecationMarks.isMark(previous, token) && previous.opens()) {
        policy.swapDeprecation(true);
      }
    }
    addConstant();
    policy.setInEnumeration(false);
    return token != null;
  }

  private void readOutsideBrackets(CToken token, CToken previous, boolean expectsName) {
    if (token.is(',')) {
      addConstant();
    } else if (expectsName && token.isName()) {
      addConstant();
      constant = token;
    } else if (DeprecationMarks.isMark(previous, token)) {
      policy.swapDeprecation(true);
    } else if (token.isName()
        && token.startsLine()
        && isConstant(previous)
        && !NamingConventions.isDecoration(token.text())) {
      // Two names without a comma: the first is a macro for whole constants.
      warnOfMacro(previous);
      constant = token;
    }
  }

  private boolean isConstant(CToken token) {
    return constant != null && constant.offset() == token.offset() && constant.is(token.text());
  }

  private void addConstant() {
    CToken name = constant;
    if (name != null) {
      found.add(
          new CDeclaration(
              Kind.ENUM_CONSTANT,
              name.spelling(),
              name.offset(),
              name.offset(),
              false,
              policy.swapDeprecation(false),
              null));
    }
    constant = null;
  }

  private void warnOfMacro(CToken name) {
    text.warn(
        name.offset(),
        WarningCause.UNKNOWN_ENUMERATORS,
        name.text() + " seems to be a macro that makes constants" + NonDeclarations.WAY_OUT);
  }
}
