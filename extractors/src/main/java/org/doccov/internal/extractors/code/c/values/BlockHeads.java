package org.doccov.internal.extractors.code.c.values;

import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.declarations.TagHead;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;
import org.jspecify.annotations.Nullable;

/** Tells from the tokens before a brace what kind of block it opens. */
final class BlockHeads {
  /** Words that take parentheses after the parameters of a C++ function. */
  private static final Set<String> AFTER_PARAMETERS =
      Set.of("noexcept", "throw", "decltype", "requires");

  private BlockHeads() {}

  /** The head of a structure, a class or an enumeration; else null. */
  static @Nullable TagHead tag(List<CToken> head) {
    boolean hasKeyword = false;
    for (int i = 0; i < head.size() && !hasKeyword; i++) {
      hasKeyword = head.get(i).keyword() == CKeyword.TAG || head.get(i).is("class");
    }
    if (!hasKeyword) {
      return null;
    }
    List<CToken> plain = CppSyntax.strip(head.get(0).is("template") ? head : beforeBases(head));
    for (int i = 0; i + 1 < plain.size(); i++) {
      if (plain.get(i).is("class")
          && plain.get(i + 1).isName()
          && (i == 0 || !plain.get(i - 1).is("enum"))) {
        plain.set(i, plain.get(i).withText("struct"));
      }
    }
    plain.removeIf(token -> token.is("final"));
    return TagHead.ending(DeclarationTokens.of(plain));
  }

  private static List<CToken> beforeBases(List<CToken> head) {
    for (int i = 2; i < head.size(); i++) {
      if (head.get(i).is(':')
          && head.get(i - 1).isName()
          && (head.get(i - 2).is("class") || head.get(i - 2).is("struct"))) {
        return head.subList(0, i);
      }
    }
    return head;
  }

  static boolean isNamespace(List<CToken> head) {
    CToken last = head.isEmpty() ? CToken.mark(CToken.Kind.END, 0) : head.get(head.size() - 1);
    for (int i = 0; i < head.size() && !last.is(')'); i++) {
      if (head.get(i).is("namespace")) {
        return true;
      }
    }
    // Also extern "C" {, and the %{ of a yacc file.
    return last.kind() == CToken.Kind.STRING || last.is('%');
  }

  /** The last name with parameters, unless it is only decoration; empty if there is none. */
  static String functionName(List<CToken> head) {
    DeclarationTokens tokens = DeclarationTokens.of(head);
    String name = "";
    boolean isOrdinary = false;
    for (int i = 0;
        i < tokens.size() && !(tokens.at(i).is(':') && !name.isEmpty());
        i = tokens.after(i)) {
      String word = tokens.at(i).spelling();
      if (tokens.isCall(i)
          && !AFTER_PARAMETERS.contains(word)
          && (!isOrdinary || NamingConventions.isOrdinary(word))) {
        name = word;
        isOrdinary = NamingConventions.isOrdinary(word);
      }
    }
    return name;
  }
}
