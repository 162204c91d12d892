package org.doccov.internal.rules.marks;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The code that runs for some names: an arm of a {@code switch}, or of an {@code if} that compares
 * strings.
 *
 * @param labels the tokens of all the names that lead here
 * @param head the token that starts the first label or the condition
 * @param body from the sign that opens it to its last token
 */
record Branch(List<Integer> labels, int head, CodeSpan body) {
  private static final Set<String> LEAVING = Set.of("break", "continue", "{", "}", ";");

  /** Null unless the token labels a branch. */
  static @Nullable Branch labelledBy(LexedCode code, int token) {
    int start = token;
    while (isPartOfLabel(code, code.previous(start))) {
      start = code.previous(start);
    }
    if (code.is(code.previous(start), "case")) {
      return ofCase(code, code.previous(start));
    }
    return code.isLiteral(token) ? ofCondition(code, token) : null;
  }

  private static boolean isPartOfLabel(LexedCode code, int at) {
    return code.isLiteral(at)
        || code.isSign(at, ",.")
        || (code.kind(at) == LexedCode.Kind.WORD && !startsLabel(code, at))
        || (code.is(at, ":") && (code.is(at - 1, ":") || code.is(at + 1, ":")));
  }

  private static boolean startsLabel(LexedCode code, int at) {
    return code.is(at, "case") || (code.is(at, "default") && code.isSign(at + 1, ":-"));
  }

  /** Go's cases do not fall through. */
  private static Branch ofCase(LexedCode code, int own) {
    int head = own;
    for (int at = code.previous(head);
        code.hasSemicolons() && code.is(at, ":");
        at = code.previous(head)) {
      do {
        at = code.previous(at);
      } while (isPartOfLabel(code, at));
      if (!startsLabel(code, at)) {
        break;
      }
      head = at;
    }
    List<Integer> labels = new ArrayList<>();
    int end = head;
    for (int at = head;
        startsLabel(code, at) && (at == head || code.hasSemicolons());
        at = code.next(end)) {
      for (end = code.next(at); isPartOfLabel(code, end); end = code.next(end)) {
        if (code.isSign(code.next(end), ",:-")
            && isPartOfLabel(code, code.next(end)) == code.is(code.next(end), ",")) {
          labels.add(end);
        }
      }
      labels.addAll(code.is(at, "default") ? List.of(at) : List.of());
      end = code.is(end, "-") ? end + 1 : end;
    }
    int stop = code.next(end);
    while (stop != LexedCode.NONE && !startsLabel(code, stop) && !code.isSign(stop, ")]}")) {
      stop = code.after(stop);
    }
    return new Branch(labels, head, new CodeSpan(code, end, Math.max(end, code.previous(stop))));
  }

  private static @Nullable Branch ofCondition(LexedCode code, int token) {
    for (int at = token; at != LexedCode.NONE && !code.is(at, "{"); at = code.parent(at)) {
      int head = CodeSpan.elementAt(code, at).first();
      int keyword = LexedCode.NONE;
      for (; head != LexedCode.NONE && head < at; head = code.after(head)) {
        keyword = code.is(head, "if") ? head : code.is(head, "{") ? LexedCode.NONE : keyword;
      }
      if (keyword != LexedCode.NONE
          && (code.next(keyword) == at || !code.is(code.next(keyword), "("))) {
        return ofIf(code, keyword, token);
      }
    }
    return null;
  }

  static Branch ofIf(LexedCode code, int keyword, int token) {
    int start = code.after(code.next(keyword));
    while (!code.is(code.next(keyword), "(")
        && start != LexedCode.NONE
        && !code.isSign(start, "{:;")) {
      start = code.after(start);
    }
    // A comment may stand between the condition and its block.
    int open = Math.max(token, code.previous(start));
    int last = code.is(start, "{") ? code.partner(start) : start;
    while (!code.is(start, "{") && last != LexedCode.NONE && !code.isSign(last, ";:}")) {
      last = code.after(last);
    }
    return new Branch(
        alternatives(code, keyword, open, token),
        keyword,
        new CodeSpan(code, open, Math.max(open, last)));
  }

  /** The strings of a condition, if "or" alone joins them; else only the given one. */
  private static List<Integer> alternatives(LexedCode code, int from, int to, int token) {
    List<Integer> strings = new ArrayList<>();
    boolean afterOr = true;
    for (int at = from; at < to; at++) {
      if (code.kind(at) == LexedCode.Kind.STRING) {
        if (!afterOr) {
          return List.of(token);
        }
        strings.add(at);
        afterOr = false;
      }
      afterOr |= code.is(at, "|") && code.is(at + 1, "|");
    }
    return strings.contains(token) ? strings : List.of(token);
  }

  boolean isCase() {
    return !body.code().is(head, "if");
  }

  /** Whether it only leaves the switch, or shares the arm for unknown names. */
  boolean doesNothing() {
    LexedCode code = body.code();
    return labels.stream().anyMatch(label -> code.is(label, "default"))
        || IntStream.rangeClosed(body.first() + 1, body.last())
            .allMatch(
                at ->
                    code.kind(at) == LexedCode.Kind.COMMENT
                        || (!code.isLiteral(at) && LEAVING.contains(code.text(at))));
  }

  /** The first token of its first statement. */
  int start() {
    LexedCode code = body.code();
    int start = code.next(body.first());
    return code.is(start, "{") ? code.next(start) : start;
  }

  /** The number of cases in its switch. */
  int casesBeside() {
    LexedCode code = body.code();
    return (int)
        code.withText("case").stream().filter(at -> code.parent(at) == code.parent(head)).count();
  }
}
