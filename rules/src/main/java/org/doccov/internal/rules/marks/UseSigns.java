package org.doccov.internal.rules.marks;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds a mark where code refers to a name: at its handler's definition, or in a call that hides
 * it.
 */
final class UseSigns {
  /** An object is hidden just after it is made. */
  private static final int FOLLOWING_STATEMENTS = 3;

  /** Shorter strings occur in too many files for other reasons. */
  private static final int TELLING_NAME = 10;

  private final Declarations declarations;
  private final LexedCode code;
  private final Declarations.Declaration own;
  private final String name;
  private final Set<Mark> marks;

  /** Takes the set to add to. */
  UseSigns(Declarations declarations, Declarations.Declaration own, Set<Mark> marks) {
    this.declarations = declarations;
    this.code = declarations.code();
    this.own = own;
    this.name = own.item().id();
    this.marks = marks;
  }

  private void add(@Nullable Mark mark) {
    if (mark != null) {
      marks.add(mark);
    }
  }

  /** The words by which another file may refer to the item. */
  List<String> keys() {
    return own.item().signature() != null
        ? List.of()
        : declarations.keysOf(own).stream()
            .filter(
                key ->
                    code.kind(key) == LexedCode.Kind.WORD
                        || code.text(key).length() >= TELLING_NAME)
            .map(code::text)
            .toList();
  }

  /** Reads the definition of the item's handler, and the calls that are given its name first. */
  void find(LexedCode text) {
    for (int key : own.item().signature() != null ? List.<Integer>of() : declarations.keysOf(own)) {
      for (int use :
          code.kind(key) == LexedCode.Kind.CHARACTER
              ? List.<Integer>of()
              : text.withText(code.text(key))) {
        int body = text.after(use + 1);
        if (text.kind(use) == LexedCode.Kind.WORD
            && text.is(use + 1, "(")
            && text.isBlock(body)
            && key != own.token()
            && declarations.having(code.text(key)).size() == 1) {
          add(
              MarkWords.inText(
                  NearbyComments.above(text, CodeSpan.elementAt(text, use).first()), name));
          marks.addAll(
              Openings.ofStatements(new CodeSpan(text, text.next(body), text.partner(body)), name));
        } else if (!(text.equals(code) && own.row().holds(use))
            && text.is(text.previous(use), "(")
            && text.isSign(use + 1, ",)")) {
          readCall(text, use);
        }
      }
    }
  }

  private void readCall(LexedCode text, int argument) {
    int outer = argument;
    for (;
        text.is(text.parent(outer), "(")
            && CodeSpan.elementAt(text, outer).first() == text.next(text.parent(outer));
        outer = text.parent(outer)) {
      add(MarkWords.inIdentifier(text.text(text.parent(outer) - 1), name));
    }
    // As in KEYWORD(name, handle_obsolete).
    for (int at = text.next(argument);
        at != LexedCode.NONE && at < text.partner(text.parent(argument));
        at = text.after(at)) {
      add(
          text.kind(at) == LexedCode.Kind.WORD
                  && MarkWords.inIdentifier(text.text(at), name) == Mark.DEPRECATED
              ? Mark.DEPRECATED
              : null);
    }
    CodeSpan statement = CodeSpan.elementAt(text, outer);
    Set<String> variables =
        statement.tokens().stream()
            .filter(at -> at < argument && text.isSign(at + 1, "(=:"))
            .map(text::text)
            .collect(Collectors.toSet());
    int at = text.next(statement.last());
    for (int count = 0;
        count < FOLLOWING_STATEMENTS
            && text.kind(at) == LexedCode.Kind.WORD
            && variables.contains(text.text(at))
            && text.isSign(at + 1, ".-");
        count++) {
      int method = text.is(at + 1, "-") ? at + 3 : at + 2;
      add(text.is(method + 2, "false") ? null : MarkWords.inIdentifier(text.text(method), name));
      at = text.next(CodeSpan.elementAt(text, at).last());
    }
  }
}
