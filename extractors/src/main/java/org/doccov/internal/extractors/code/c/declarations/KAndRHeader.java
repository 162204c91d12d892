package org.doccov.internal.extractors.code.c.declarations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration.Kind;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.jspecify.annotations.Nullable;

/**
 * What may be the start of a K&amp;R definition, {@code int f(a, b) int a; char *b;}. A macro call
 * before a variable looks the same, so the declarations are held until a body settles it.
 */
final class KAndRHeader {
  /**
   * The head is one of the last calls before the first semicolon; only attributes can follow it.
   */
  private static final int MAX_CALLS = 3;

  private final List<CDeclaration> function;
  private final Set<String> parameters;
  private final List<CDeclaration> held = new ArrayList<>();

  private KAndRHeader(List<CDeclaration> function, Set<String> parameters) {
    this.function = function;
    this.parameters = parameters;
  }

  static @Nullable KAndRHeader in(DeclarationTokens tokens, DeclarationParser parser) {
    Deque<Integer> calls = null;
    for (int i = 0; i < tokens.size(); i = tokens.after(i)) {
      CToken token = tokens.at(i);
      if (token.keyword() == CKeyword.STORAGE || token.is('=')) {
        calls = null;
      } else if (token.is('(') && tokens.at(tokens.after(i)).kind() == CToken.Kind.WORD) {
        calls = calls == null ? new ArrayDeque<>() : calls;
        calls.push(i);
      }
    }
    for (int tried = 0; calls != null && !calls.isEmpty() && tried < MAX_CALLS; tried++) {
      KAndRHeader head = endingAt(tokens, calls.pop(), parser);
      if (head != null) {
        return head;
      }
    }
    return null;
  }

  private static @Nullable KAndRHeader endingAt(
      DeclarationTokens tokens, int open, DeclarationParser parser) {
    int end = tokens.after(open);
    int list = open;
    // A function that returns a pointer to a function has its own list further in.
    if (tokens.at(open - 1).is(')')) {
      list = open - 2;
      while (list > 0 && !tokens.at(list).is('(')) {
        list--;
      }
    }
    Set<String> parameters = new HashSet<>();
    int i = list + 1;
    for (;
        tokens.at(i).isName() && (tokens.at(i + 1).is(',') || tokens.at(i + 1).is(')'));
        i += 2) {
      parameters.add(tokens.at(i).spelling());
      if (tokens.at(i + 1).is(')')) {
        break;
      }
    }
    if (parameters.isEmpty() || !tokens.at(i + 1).is(')') || !tokens.at(list - 1).isName()) {
      return null;
    }
    CToken name = tokens.at(list - 1);
    boolean isStatic = tokens.find("static", 0, list) < list;
    int start = Math.min(tokens.at(0).offset(), name.offset());
    KAndRHeader head =
        new KAndRHeader(
            List.of(
                new CDeclaration(
                    Kind.FUNCTION, name.spelling(), name.offset(), start, isStatic, null)),
            parameters);
    return head.takes(parser.parse(tokens, end)) ? head : null;
  }

  /** Holds a declaration if it declares nothing but parameters. */
  boolean takes(List<CDeclaration> declarations) {
    for (CDeclaration declaration : declarations) {
      if (!parameters.contains(declaration.name())) {
        return false;
      }
    }
    held.addAll(declarations);
    return !declarations.isEmpty();
  }

  /** Whether all these tokens come before the head. */
  boolean follows(DeclarationTokens tokens) {
    return tokens.size() == 0 || tokens.at(tokens.size() - 1).offset() < function.get(0).offset();
  }

  /** What was declared, now that it is known whether a body follows. */
  List<CDeclaration> settle(boolean bodyFollows) {
    return bodyFollows ? function : held;
  }
}
