package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.TokenLimits;

/** Reads one initializer, with the braces within it. */
final class InitializerReader {
  /** A compound literal that stands inside, and is a table of its own. */
  record Literal(InitializerHead head, CToken brace, BracedList list) {}

  /** The list that was open at an {@code #if}, and how many tokens it had. */
  private record Fork(ListBuilder list, int size) {}

  private final CellReader cells;
  private final TokenLimits budget;
  private final Deque<ListBuilder> open = new ArrayDeque<>();
  private final Deque<Fork> forks = new ArrayDeque<>(0);
  private final List<Literal> literals = new ArrayList<>(0);

  InitializerReader(InitializerHead head, CToken brace, CellReader cells, TokenLimits budget) {
    this.cells = cells;
    this.budget = budget;
    open.push(new ListBuilder(brace, head, cells, budget));
  }

  boolean isBetweenElements() {
    return open.element().isBetweenElements();
  }

  List<Literal> literals() {
    return literals;
  }

  /** Takes a token of the block, and the depth of braces after it. */
  void add(CToken token, int depth) {
    if (token.is('{')) {
      open.push(
          new ListBuilder(
              token,
              InitializerHead.ofCompoundLiteral(open.element().currentField()),
              cells,
              budget));
    } else if (token.is('}')) {
      moveTo(depth, token);
    } else if (token.kind() == CToken.Kind.IF) {
      forks.push(new Fork(open.element(), open.element().size()));
      open.element().add(token);
    } else if (token.kind() == CToken.Kind.ELSE && !forks.isEmpty()) {
      startBranch(token, depth);
    } else {
      if (token.endsConditional()) {
        forks.poll();
        moveTo(depth, token);
      }
      open.element().add(token);
    }
  }

  /** The branch that has ended may have opened or closed braces. */
  private void startBranch(CToken mark, int depth) {
    Fork fork = forks.element();
    moveTo(depth, mark);
    if (open.element() == fork.list() || depth == 1) {
      open.element().add(mark);
    } else {
      moveTo(depth - 1, mark);
      open.push(fork.list().reopened(fork.size()));
    }
  }

  private void moveTo(int depth, CToken token) {
    while (open.size() > depth) {
      ListBuilder inner = open.pop();
      BracedList list = inner.finish();
      InitializerHead head = inner.head();
      if (head != null) {
        literals.add(new Literal(head, inner.opener(), list));
      }
      open.element().addNested(inner.opener(), list);
    }
    while (open.size() < depth) {
      open.push(new ListBuilder(token, null, cells, budget));
    }
  }

  BracedList finish() {
    moveTo(1, open.element().opener());
    return open.element().finish();
  }
}
