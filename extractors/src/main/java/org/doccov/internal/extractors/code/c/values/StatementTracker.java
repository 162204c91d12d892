package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.CToken;

/** Follows a file token by token, and knows the start of the statement that is being read. */
final class StatementTracker {
  /** No declaration of a table or of a constant is longer before its initializer. */
  private static final int MAX_HEAD_TOKENS = 256;

  private final CText text;
  private final LiteralEvaluator literals;
  private final List<CToken> head = new ArrayList<>();
  private final Deque<Integer> depthAtIf = new ArrayDeque<>();
  private int depth;
  private int enumerationDepth = -1;

  /** Where the last declaration at file scope ended, or the last item was found. */
  private int settledUpTo;

  StatementTracker(CText text, LiteralEvaluator literals) {
    this.text = text;
    this.literals = literals;
  }

  /** The statement's tokens so far, without conditional marks. */
  List<CToken> head() {
    return head;
  }

  /** An end mark if the statement has fewer tokens. */
  CToken fromEnd(int distance) {
    return distance <= head.size()
        ? head.get(head.size() - distance)
        : CToken.mark(CToken.Kind.END, 0);
  }

  boolean inBody() {
    return depth > 0;
  }

  void noteItem(int offset) {
    settledUpTo = Math.max(settledUpTo, offset);
  }

  void add(CToken token) {
    if (token.isConditional()) {
      followConditional(token);
    } else if (token.is(';') || token.is('{') || token.is('}')) {
      end(token);
    } else if (token.kind() != CToken.Kind.DOUBT) {
      if (depth == enumerationDepth
          && token.kind() == CToken.Kind.CHARACTER
          && fromEnd(1).is('=')) {
        literals.noteEnumerator(fromEnd(2), token);
      }
      if (head.size() == MAX_HEAD_TOKENS) {
        head.subList(0, MAX_HEAD_TOKENS / 2).clear();
      }
      head.add(token);
    }
  }

  private void followConditional(CToken mark) {
    if (mark.kind() == CToken.Kind.IF) {
      depthAtIf.push(depth);
    } else if (mark.endsConditional()) {
      depthAtIf.poll();
    } else if (!depthAtIf.isEmpty()) {
      depth = depthAtIf.element();
    }
  }

  private void end(CToken token) {
    if (token.is(';')) {
      literals.noteDeclaration(head, depth > 0);
    } else {
      depth = Math.max(0, depth + (token.is('{') ? 1 : -1));
      enumerationDepth =
          token.is('{') && (fromEnd(1).is("enum") || fromEnd(2).is("enum")) ? depth : -1;
    }
    if (depth == 0) {
      literals.leaveFunction();
      // A comment that no item followed in its own declaration was meant for another extractor.
      text.dropLoneIgnoreComments(settledUpTo, token.offset());
      noteItem(token.offset());
    }
    head.clear();
  }
}
