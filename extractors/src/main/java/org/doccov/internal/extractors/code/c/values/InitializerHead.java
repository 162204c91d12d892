package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.declarations.Declarator;
import org.doccov.internal.extractors.code.c.declarations.FragmentParser;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;
import org.jspecify.annotations.Nullable;

/**
 * What stands before the brace of an initializer.
 *
 * @param name empty if the object has none
 * @param types as for {@link CTable#types}
 * @param isPairs whether it is a C++ map, or another container of pairs
 */
record InitializerHead(String name, List<String> types, boolean isArray, boolean isPairs) {
  private static final CToken NONE = CToken.mark(CToken.Kind.END, 0);

  /** Templates that hold one value, and are no containers. */
  private static final Set<String> SINGLE_VALUES =
      Set.of("pair", "tuple", "optional", "atomic", "variant");

  /** Words that may end the head of a C++ block. */
  private static final Set<String> BEFORE_BLOCK =
      Set.of("try", "noexcept", "override", "final", "mutable");

  /** A {@code std::array} is a structure around an array, and so may have two pairs of braces. */
  boolean isStandardArray() {
    return isArray && types.size() > 1 && types.get(types.size() - 1).equals("array");
  }

  private static CToken at(List<CToken> tokens, int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : NONE;
  }

  /** Whether only the next token tells if the brace starts an initializer, as in C++. */
  static boolean mayBeDirect(List<CToken> head) {
    CToken last = at(head, head.size() - 1);
    return (last.isName() && !BEFORE_BLOCK.contains(last.text()))
        || CppSyntax.closesTemplate(last)
        || last.is(']')
        || last.is('(')
        || last.is(',')
        || last.is("return");
  }

  /** Whether the token after such a brace starts a value, and not a statement. */
  static boolean startsValue(CToken next, List<CToken> head) {
    CToken before = at(head, head.size() - 2);
    boolean afterLoopMacro =
        at(head, head.size() - 1).isName()
            && (before.kind() == CToken.Kind.END || before.is(')') || before.is("namespace"));
    return next.isLiteralText() || next.is('.') || (next.is('{') && !afterLoopMacro);
  }

  /** The head of {@code (type) {...}}; null if the tokens end otherwise. */
  static @Nullable InitializerHead ofCompoundLiteral(List<CToken> head) {
    int open = head.size() - 1;
    if (!at(head, open).is(')')) {
      return null;
    }
    do {
      open--;
    } while (open >= 0 && !head.get(open).is('(') && !head.get(open).is(')'));
    CToken before = at(head, open - 1);
    boolean startsOperand =
        before.is("return")
            || before.kind() == CToken.Kind.END
            || (before.kind() == CToken.Kind.PUNCTUATION
                && !before.closes()
                && !CppSyntax.closesTemplate(before));
    if (!at(head, open).is('(')
        || !startsOperand
        || at(head, open + 1).kind() != CToken.Kind.WORD
        || indexOf("operator", head) >= 0) {
      return null;
    }
    DeclarationTokens tokens = DeclarationTokens.of(head);
    int equals = before.is('&') ? open - 2 : open - 1;
    String name = tokens.at(equals).is('=') ? tokens.at(equals - 1).spelling() : "";
    return new InitializerHead(
        name,
        typeWords(tokens, open + 1, head.size() - 1),
        tokens.at(head.size() - 2).is(']'),
        false);
  }

  /** The head of {@code type name = {...}}, or of one of the forms that C++ adds. */
  static InitializerHead of(List<CToken> head) {
    int end = head.size();
    boolean inCall = at(head, end - 1).is('(') || at(head, end - 1).is(',');
    end -= inCall || at(head, end - 1).is('=') ? 1 : 0;
    int equals = indexOf("=", head.subList(0, end));
    boolean typeFollows =
        (equals >= 0 && indexOf(",", head.subList(equals, end)) < 0)
            || CppSyntax.closesTemplate(at(head, end - 1));
    List<CToken> declaration = head.subList(0, typeFollows && equals >= 0 ? equals : end);
    List<Declarator> declarators =
        isDeclaration(declaration)
            ? FragmentParser.declarators(CppSyntax.strip(declaration))
            : List.of();
    Declarator declared = declarators.isEmpty() ? null : declarators.get(declarators.size() - 1);
    CToken last = at(declaration, declaration.size() - 1);
    String name = declared != null ? declared.nameText() : last.isName() ? last.spelling() : "";
    boolean hasBrackets = declared != null && declared.tokens().at(declared.name() + 1).is('[');
    int template = indexOf("<", head.subList(0, end));
    if (template > 0 && head.get(template - 1).isName() && (declared != null || typeFollows)) {
      return ofTemplate(name, head, template, hasBrackets);
    }
    // Without a type, a list is more often a container's than one object's.
    return new InitializerHead(
        name,
        declared == null ? List.of() : typeWords(declared),
        hasBrackets || declared == null,
        false);
  }

  /** False for an assignment, for an argument, and for a member that a constructor initializes. */
  private static boolean isDeclaration(List<CToken> tokens) {
    int open = 0;
    for (CToken token : CppSyntax.strip(tokens)) {
      open += token.opens() ? 1 : token.closes() ? -1 : 0;
      if (open == 0
          && (token.is(':')
              || token.is('.')
              || token.is("->")
              || token.keyword() == CKeyword.STATEMENT)) {
        return false;
      }
    }
    return open == 0;
  }

  private static InitializerHead ofTemplate(
      String name, List<CToken> head, int open, boolean hasBrackets) {
    String template = head.get(open - 1).text();
    List<CToken> arguments = head.subList(open + 1, CppSyntax.afterTemplateArguments(head, open));
    boolean isPairs =
        template.toLowerCase(Locale.ROOT).endsWith("map")
            || template.equals("pair")
            || indexOf("pair", arguments) >= 0;
    DeclarationTokens element = DeclarationTokens.of(CppSyntax.strip(arguments));
    List<String> types =
        typeWords(element, 0, isPairs ? element.size() : element.find(',', 0, element.size()));
    types.add(template);
    return new InitializerHead(
        name, types, hasBrackets || !SINGLE_VALUES.contains(template), isPairs);
  }

  private static int indexOf(String text, List<CToken> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).is(text)) {
        return i;
      }
    }
    return -1;
  }

  static List<String> typeWords(Declarator declarator) {
    return typeWords(declarator.tokens(), declarator.start(), declarator.specifiersEnd());
  }

  /** The words of a type, the last one first, and a tag also with its keyword. */
  private static List<String> typeWords(DeclarationTokens tokens, int from, int to) {
    List<String> words = new ArrayList<>();
    for (int i = from; i < to; i = tokens.after(i)) {
      CToken token = tokens.at(i);
      if (token.isName() || token.keyword() == CKeyword.TYPE) {
        boolean tagged = tokens.at(i - 1).keyword() == CKeyword.TAG;
        int place = tagged || !NamingConventions.isDecoration(token.text()) ? 0 : words.size();
        words.add(place, token.text());
        if (tagged) {
          words.add(1, tokens.at(i - 1).text() + " " + token.text());
        }
      }
    }
    return words;
  }
}
