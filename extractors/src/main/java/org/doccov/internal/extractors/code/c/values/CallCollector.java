package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.code.c.scan.CFileNames;
import org.doccov.internal.extractors.code.c.scan.CPreprocessor;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.jspecify.annotations.Nullable;

/** Finds the calls among tokens, with their arguments. */
final class CallCollector {
  /**
   * A call whose closing parenthesis has not come.
   *
   * @param start the index in the buffer of its first argument
   */
  private record Open(CToken name, String otherName, int start, int depth) {}

  private final CPreprocessor source;
  private final OperandCollector operands;
  private final StatementTracker statements;
  private final CallRows rows;
  private final boolean isCpp;
  private final List<CToken> buffer = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private CToken previous = CToken.mark(CToken.Kind.END, 0);
  private CToken beforePrevious = previous;
  private @Nullable Open justClosed;
  private int depth;

  CallCollector(
      CPreprocessor source, CCallFilter filter, StatementTracker statements, CallRows rows) {
    this.source = source;

    this.statements = statements;
    this.rows = rows;
    this.isCpp = !CFileNames.extension(source.text().fileName()).equals("c");
    this.operands = new OperandCollector(filter, rows, source.budget(), isCpp);
  }

  void add(CToken token) {
    if (token.kind() == CToken.Kind.DOUBT) {
      return;
    }
    operands.add(token, previous, beforePrevious);
    Open started = token.is('(') || (isCpp && token.is('[')) ? callAt(token) : null;
    justClosed = null;
    if (started != null) {
      if (open.size() == Limits.NESTING) {
        throw source.text().tooDeep(token.offset());
      }
      open.push(started);
    }
    if (!open.isEmpty()) {
      source.budget().requireRoomFor(buffer.size(), token.offset());
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
      close(token.is(';') ? 0 : depth);
    }
    if (!open.isEmpty()) {
      buffer.add(token);
    }
    if (!token.isConditional()) {
      beforePrevious = previous;
      previous = token;
    }
  }

  /** Ends all that is open, as at the end of a file or of a macro's body. */
  void finish() {
    add(CToken.punctuation(';', previous.offset()));
  }

  /** A subscript counts as a call, for the sake of C++'s {@code settings["name"]}. */
  private @Nullable Open callAt(CToken bracket) {
    CToken name = previous;
    String otherName = name.text();
    if (justClosed != null && isCpp && bracket.is('(')) {
      // A chain such as add_options()("a")("b").
      name = justClosed.name();
      otherName = justClosed.otherName();
    } else if (isCpp && CppSyntax.closesTemplate(previous)) {
      name = templateName(1);
      otherName = name.text();
    } else if (isCpp
        && statements.head().size() > 1
        && (beforePrevious.isName() || CppSyntax.closesTemplate(beforePrevious))) {
      // A variable that is constructed, as in Option verbose("v").
      CToken type = beforePrevious.isName() ? beforePrevious : templateName(2);
      otherName =
          type.isName() && !type.is("new") && name.spelling().equals(name.text())
              ? type.text()
              : otherName;
    }
    return name.isName() && rows.isWanted(name, otherName)
        ? new Open(name, otherName, buffer.size() + 1, depth)
        : null;
  }

  private CToken templateName(int distance) {
    List<CToken> head = statements.head();
    int name = head.size() < distance ? -1 : CppSyntax.templateName(head, head.size() - distance);
    return name < 0 ? CToken.mark(CToken.Kind.END, 0) : head.get(name);
  }

  private void close(int fromDepth) {
    while (!open.isEmpty() && open.element().depth() >= fromDepth) {
      Open call = open.pop();
      List<CToken> arguments =
          new ArrayList<>(buffer.subList(Math.min(call.start(), buffer.size()), buffer.size()));
      source.budget().spend(open.isEmpty() ? 0 : arguments.size(), call.name().offset());
      rows.addCall(call.name(), call.otherName(), arguments);
      justClosed = call;
    }
    if (open.isEmpty()) {
      buffer.clear();
      depth = 0;
    }
  }
}
