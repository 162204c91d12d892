package org.doccov.internal.extractors.code.c.scan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.code.c.scan.CToken.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The tokens from an opening brace to its partner. Each branch of a conditional starts at the same
 * depth, since branches often open or close the same brace.
 */
public final class BracedBlock {
  /** An open brace within those that enclose it. */
  private record Open(int offset, int depth, @Nullable Open outer) {}

  /**
   * The braces that were open at an {@code #if}, and after the branch that changed their depth
   * most.
   */
  private record Fork(Open atStart, Open chosen) {
    Fork after(Open end) {
      int change = Math.abs(end.depth() - atStart.depth());
      return change > Math.abs(chosen.depth() - atStart.depth()) ? new Fork(atStart, end) : this;
    }
  }

  private static final String INSIDE = "inside";

  private final CPreprocessor tokens;
  private final CToken brace;
  private final UnclosedBrackets unclosed;
  private final Deque<Fork> forks = new ArrayDeque<>(4);

  /** Marks of conditionals that reach beyond the block, for the reader of what follows. */
  private final List<CToken> outerMarks = new ArrayList<>(0);

  /** If the block is known to lack its closing brace, the indentation that ends it; else -1. */
  private final int endingIndent;

  private Open open;
  private int end;

  public BracedBlock(CPreprocessor tokens, CToken brace, UnclosedBrackets unclosed) {
    this.tokens = tokens;
    this.brace = brace;
    this.unclosed = unclosed;
    this.open = new Open(brace.offset(), 1, null);
    this.endingIndent = unclosed.has(brace) ? tokens.text().indentAt(brace.offset()) : -1;
    this.end = brace.offset();
  }

  /** 1 directly inside the block. */
  public int depth() {
    return open.depth();
  }

  /** The offset at which the block ended. */
  public int end() {
    return end;
  }

  /** The next token or conditional mark inside the block; null at its end. */
  public @Nullable CToken next() {
    CToken token = tokens.next();
    return isInside(token) ? token : null;
  }

  public void skip() {
    // A brace that a macro opened may well be closed by another macro.
    boolean quickly = !brace.fromMacro() && endingIndent < 0;
    boolean inside = true;
    while (inside) {
      inside = isInside(quickly ? tokens.nextBrace() : tokens.next());
    }
  }

  private boolean isInside(CToken token) {
    if (endingIndent >= 0 && (token.kind() == Kind.END || endsByLayout(token))) {
      tokens
          .text()
          .warn(
              brace.offset(),
              WarningCause.UNBALANCED_BRACKET,
              "this '{' is never closed; " + UnclosedBrackets.WAY_OUT);
      return finish(token, !token.is('}'));
    } else if (token.is('{')) {
      if (open.depth() == Limits.NESTING) {
        throw tokens.text().tooDeep(token.offset());
      }
      open = new Open(token.offset(), open.depth() + 1, open);
    } else if (token.is('}')) {
      Open outer = open.outer();
      if (outer == null) {
        return finish(token, false);
      }
      open = outer;
    } else if (token.kind() == Kind.END) {
      for (Open left = open; left != null; left = left.outer()) {
        unclosed.add(left.offset());
      }
      return finish(token, true);
    } else if (token.isConditional()) {
      return followConditional(token);
    }
    return true;
  }

  private boolean followConditional(CToken mark) {
    if (mark.kind() == Kind.IF) {
      forks.push(new Fork(open, open));
    } else if (forks.isEmpty()) {
      // The other branch has its own start of the block, or none.
      if (mark.kind() == Kind.ELSE) {
        return finish(mark, true);
      }
      outerMarks.add(mark);
    } else if (mark.kind() == Kind.ELSE) {
      forks.push(forks.pop().after(open));
      open = forks.element().atStart();
    } else {
      open = forks.pop().after(open).chosen();
    }
    return true;
  }

  /** Whether a token looks like the start of the next declaration, or like the missing brace. */
  private boolean endsByLayout(CToken token) {
    boolean startsDeclaration =
        token.kind() == Kind.WORD
            && token.keyword() != CKeyword.STATEMENT
            && !tokens.text().hasAt(token.offset() + token.text().length(), ":");
    return token.startsLine()
        && !token.fromMacro()
        && (startsDeclaration || token.is('}'))
        && tokens.text().indentAt(token.offset()) <= endingIndent;
  }

  private boolean finish(CToken last, boolean belongsToWhatFollows) {
    end = last.offset();
    if (belongsToWhatFollows) {
      tokens.pushBack(last);
    }
    for (int i = 0; i < forks.size(); i++) {
      tokens.pushBack(CToken.of(Kind.IF, INSIDE, end, 0));
    }
    for (int i = outerMarks.size() - 1; i >= 0; i--) {
      tokens.pushBack(outerMarks.get(i));
    }
    return false;
  }

  /** Whether the other branches of this conditional start inside a block that has just ended. */
  public static boolean startedInsideBlock(CToken ifMark) {
    return ifMark.is(INSIDE);
  }
}
