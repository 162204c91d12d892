package org.doccov.internal.rules.marks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Some tokens of a file, from the first to the last. */
record CodeSpan(LexedCode code, int first, int last) {
  /** No declaration of one name is longer. */
  private static final int MOST_LINES = 60;

  /**
   * The row of a table, the statement or the declaration that a token belongs to: as much as can be
   * had without the declaration of another name.
   */
  static CodeSpan around(LexedCode code, int token, Predicate<CodeSpan> holdsAnotherName) {
    Predicate<CodeSpan> isTooWide =
        span ->
            code.line(span.last) - code.line(span.first) > MOST_LINES
                || holdsAnotherName.test(span);
    CodeSpan widest = new CodeSpan(code, token, token);
    for (int at = token;
        at != LexedCode.NONE;
        at = code.isBlock(code.parent(at)) ? LexedCode.NONE : code.parent(at)) {
      CodeSpan wider = elementAt(code, at);
      if (isTooWide.test(wider)) {
        // No sign parts the calls of a chain, or the macros of a list.
        CodeSpan call = new CodeSpan(code, at - 1, code.partner(at));
        return code.is(at, "(")
                && code.kind(at - 1) == LexedCode.Kind.WORD
                && call.holds(token)
                && !isTooWide.test(call)
            ? call
            : widest;
      }
      widest = wider;
    }
    return widest;
  }

  /** What stands between the separators around a token, at the token's own depth. */
  static CodeSpan elementAt(LexedCode code, int token) {
    int first = token;
    for (int at = code.previous(first);
        at != code.parent(token) && !parts(code, at, first);
        at = code.previous(first)) {
      first = Math.min(at, code.partner(at));
    }
    int last = Math.max(token, code.partner(token));
    for (int at = code.next(last);
        !code.isSign(at, ")]}") && !parts(code, last, at);
        at = code.next(last)) {
      last = Math.max(at, code.partner(at));
    }
    return new CodeSpan(code, first, last);
  }

  /** Whether an element ends between two neighbours. */
  private static boolean parts(LexedCode code, int before, int after) {
    if (before == LexedCode.NONE || after == LexedCode.NONE || code.isSign(before, ",;")) {
      return true;
    }
    if (code.line(before) == code.line(after) || code.isSign(after, ",;")) {
      return false;
    }
    boolean endsDirective =
        code.is(code.firstFromLine(code.line(before)), "#") && !code.is(before, "\\");
    boolean endsStatement =
        !code.hasSemicolons()
            && (code.parent(before) == LexedCode.NONE || code.isBlock(code.parent(before)))
            && !code.isSign(before, ".|&+");
    return code.is(before, "}")
        || code.is(before, ":")
        || code.is(after, "#")
        || endsDirective
        || endsStatement;
  }

  /** Its tokens, less those within blocks of statements. */
  List<Integer> tokens() {
    List<Integer> tokens = new ArrayList<>();
    for (int at = first;
        at <= last;
        at = (code.isBlock(at) ? Math.max(at, code.partner(at)) : at) + 1) {
      tokens.add(at);
    }
    return tokens;
  }

  /** The strings with several words; neighbours are joined, as a compiler does. */
  List<String> sentences() {
    List<String> strings = new ArrayList<>();
    int previous = LexedCode.NONE;
    for (int at : tokens()) {
      if (code.kind(at) == LexedCode.Kind.STRING) {
        boolean goesOn =
            previous != LexedCode.NONE
                && (code.next(previous) == at
                    || (code.is(code.next(previous), "+")
                        && code.next(previous) == code.previous(at)));
        strings.add((goesOn ? strings.remove(strings.size() - 1) : "") + code.text(at));
        previous = at;
      }
    }
    strings.removeIf(string -> string.strip().indexOf(' ') < 0);
    return strings;
  }

  boolean holds(int token) {
    return first <= token && token <= last;
  }

  /** The brace that opens the statements of the function that it defines, or none. */
  int body() {
    return code.is(last, "}") && code.isBlock(code.partner(last))
        ? code.partner(last)
        : LexedCode.NONE;
  }
}
