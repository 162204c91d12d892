package org.doccov.internal.rules.marks;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads how a handler starts: its first comment, and what it prints whenever it runs. */
final class Openings {
  /** A program prints its warning first, perhaps after a declaration or a check. */
  private static final int OPENING_STATEMENTS = 2;

  private static final Set<String> CONDITIONS = Set.of("if", "else", "for", "while", "switch");

  private Openings() {}

  static Set<Mark> ofBranch(Branch branch, String name) {
    CodeSpan body = branch.body();
    LexedCode code = body.code();
    int start = Math.min(branch.start(), body.last());
    // A build without some feature says that it is not supported.
    Set<Mark> marks =
        IntStream.range(body.first(), body.last())
                .anyMatch(at -> code.kind(at) == LexedCode.Kind.CONDITIONAL)
            ? EnumSet.noneOf(Mark.class)
            : ofStatements(new CodeSpan(code, start, body.last()), name);
    Optional.ofNullable(
            MarkWords.inText(
                String.join("\n", NearbyComments.among(code, body.first(), start)), name))
        .ifPresent(marks::add);
    return marks;
  }

  static Set<Mark> ofStatements(CodeSpan statements, String name) {
    LexedCode code = statements.code();
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    int at = statements.first();
    for (int count = 0;
        count < OPENING_STATEMENTS
            && at != LexedCode.NONE
            && at <= statements.last()
            && !CONDITIONS.contains(code.text(at));
        count++) {
      CodeSpan statement = CodeSpan.elementAt(code, at);
      statement.sentences().stream()
          .map(MarkWords::inMessage)
          .filter(Objects::nonNull)
          .forEach(marks::add);
      if (code.is(at + 1, "(") && MarkWords.inIdentifier(code.text(at), name) == Mark.DEPRECATED) {
        marks.add(Mark.DEPRECATED);
      }
      at = code.next(statement.last());
    }
    return marks;
  }
}
