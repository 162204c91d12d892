package org.doccov.internal.rules.marks;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the variable, field or constant that holds what a user gives for a name. */
final class Variables {
  private Variables() {}

  /** The token of its name, or none. */
  static int setBy(Declarations declarations, Declarations.Declaration own) {
    LexedCode code = declarations.code();
    int inRow =
        own.isSpelled() && Branch.labelledBy(code, own.token()) == null
            ? addressedIn(own.row())
            : LexedCode.NONE;
    if (inRow != LexedCode.NONE) {
      return inRow;
    }
    List<Branch> branches = declarations.branchesOf(own);
    if (!branches.isEmpty()) {
      return assignedAlone(code, branches.get(0).start(), branches.get(0).body().last());
    }
    if (!own.isSpelled()) {
      return LexedCode.NONE;
    }
    int body = own.row().body();
    return body != LexedCode.NONE
        ? assignedAlone(code, code.next(body), code.partner(body))
        : declaredBy(own.row());
  }

  /** As in {@code {"pace", &options.pace}}, if the row has just one address. */
  static int addressedIn(CodeSpan row) {
    LexedCode code = row.code();
    List<Integer> addresses =
        row.tokens().stream()
            .filter(at -> code.is(at, "&") && code.isSign(code.previous(at), ",={()"))
            .toList();
    return addresses.size() == 1
        ? endOfPath(code, addresses.get(0) + (code.is(addresses.get(0) + 1, "(") ? 2 : 1))
        : LexedCode.NONE;
  }

  /** The last word of {@code a.b->c}; none if no word starts here. */
  static int endOfPath(LexedCode code, int start) {
    int at = start;
    while (code.is(at + 1, ".") || (code.is(at + 1, "-") && code.is(at + 2, ">"))) {
      at += code.is(at + 1, ".") ? 2 : 3;
    }
    return code.kind(at) == LexedCode.Kind.WORD ? at : LexedCode.NONE;
  }

  static boolean isAssigned(LexedCode code, int word) {
    return code.is(word + 1, "=") && !code.is(word + 2, "=");
  }

  /** The target of some statements, if they only copy a plain value to it. */
  static int assignedAlone(LexedCode code, int start, int last) {
    int target = endOfPath(code, start);
    int end = endOfPath(code, target + 2) + 1;
    return target != LexedCode.NONE
            && isAssigned(code, target)
            && code.is(end, ";")
            && IntStream.rangeClosed(end, last)
                .allMatch(at -> !code.isCode(at) || code.is(at, "break") || code.isSign(at, ";}"))
        ? target
        : LexedCode.NONE;
  }

  /**
   * The last word before the first {@code =} between two tokens, at the first one's depth; or none.
   */
  static int assignedIn(LexedCode code, int from, int to) {
    int word = LexedCode.NONE;
    for (int at = from; at != LexedCode.NONE && at < to; at = code.after(at)) {
      if (code.is(at, "=")) {
        return word;
      }
      word = code.kind(at) == LexedCode.Kind.WORD ? at : word;
    }
    return LexedCode.NONE;
  }

  /** The field or the global variable that a row declares. */
  private static int declaredBy(CodeSpan row) {
    LexedCode code = row.code();
    int scope = code.parent(row.first());
    if (scope != LexedCode.NONE
        && !opensOneOf(code, scope, Set.of("class", "interface", "namespace"))) {
      return LexedCode.NONE;
    }
    for (int at = row.first(); row.holds(at); at = code.after(at)) {
      if (code.isSign(at, "=;")) {
        return code.kind(at - 1) == LexedCode.Kind.WORD && !code.is(at + 1, "{")
            ? at - 1
            : LexedCode.NONE;
      }
    }
    return LexedCode.NONE;
  }

  /** Whether a brace belongs to a declaration with one of some keywords. */
  static boolean opensOneOf(LexedCode code, int brace, Set<String> keywords) {
    int at = code.previous(brace);
    while (at != LexedCode.NONE
        && !code.isSign(at, ";{}()=")
        && !keywords.contains(code.text(at))) {
      at = code.previous(at);
    }
    return code.is(brace, "{") && keywords.contains(code.text(at));
  }
}
