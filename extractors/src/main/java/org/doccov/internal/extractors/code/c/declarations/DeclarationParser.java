package org.doccov.internal.extractors.code.c.declarations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration.Kind;
import org.doccov.internal.extractors.code.c.declarations.NameChooser.TypeSeen;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;

/** Finds the names in one declaration. It remembers the types that earlier ones declared. */
final class DeclarationParser {
  private final Set<String> types = new HashSet<>();

  /** Functions and function types: what is declared with the type of one is a function too. */
  private final Set<String> functions = new HashSet<>();

  private final Set<String> variables = new HashSet<>();

  /** Whether a function or a variable of this name has been declared. */
  boolean isObject(String name) {
    return !types.contains(name) && (functions.contains(name) || variables.contains(name));
  }

  /** The names in tokens that {@link AttributeStripper#strip} has cleaned. */
  List<CDeclaration> parse(DeclarationTokens tokens, int from) {
    List<CDeclaration> found = new ArrayList<>(1);
    int end = declaratorEnd(tokens, from);
    int next = parseOne(tokens, from, end, found);
    // A function whose semicolon is missing, or is in a macro, runs into the next declaration.
    while (next < tokens.size()) {
      List<CDeclaration> more = new ArrayList<>(1);
      int start = next;
      next = parseOne(tokens, start, end, more);
      if (!more.isEmpty() && isConvincing(more.get(0), tokens, start)) {
        found.addAll(more);
      }
    }
    return found;
  }

  private static boolean isConvincing(
      CDeclaration declaration, DeclarationTokens tokens, int start) {
    Declarator declarator = requireNonNull(declaration.declarator());
    int parameters = declarator.parameters();
    return firstKeyword(tokens, start, declarator.name()) < declarator.name()
        || (parameters >= 0
            && ParenthesesKind.at(tokens, parameters).isTyped()
            && NamingConventions.isOrdinary(declaration.name()));
  }

  /** Returns where the next declaration might start. */
  private int parseOne(DeclarationTokens tokens, int from, int firstEnd, List<CDeclaration> found) {
    int end = firstEnd;
    NameChooser choice = new NameChooser(tokens, types, false, TypeSeen.NONE).choose(from, end);
    boolean inTypedef = choice.inTypedef();
    if (choice.name() < 0) {
      return tokens.size();
    }
    int specifiersEnd = specifiersEnd(tokens, from, choice.start());
    int start = specifiersStart(tokens, from, specifiersEnd);
    found.add(
        declare(
            new Declarator(
                tokens, start, specifiersEnd, specifiersEnd, choice.end(), choice.name())));
    if (startsDeclaration(tokens, choice.end(), end)) {
      return choice.end();
    }
    for (int comma = tokens.find(',', end, tokens.size()); comma < tokens.size(); ) {
      end = declaratorEnd(tokens, comma + 1);
      choice = new NameChooser(tokens, types, inTypedef, TypeSeen.SURE).choose(comma + 1, end);
      if (choice.name() >= 0) {
        found.add(
            declare(new Declarator(tokens, start, specifiersEnd, comma + 1, end, choice.name())));
      }
      comma = tokens.find(',', end, tokens.size());
    }
    return tokens.size();
  }

  private static boolean startsDeclaration(DeclarationTokens tokens, int from, int to) {
    for (int i = from; i < to; i = tokens.after(i)) {
      if (tokens.at(i).keyword() != CKeyword.NONE
          || (i > from && tokens.isCall(i) && ParenthesesKind.at(tokens, i + 1).isTyped())) {
        return true;
      }
    }
    return false;
  }

  private static int declaratorEnd(DeclarationTokens tokens, int from) {
    return tokens.find('=', from, tokens.find(',', from, tokens.size()));
  }

  private static int specifiersEnd(DeclarationTokens tokens, int from, int declaratorStart) {
    return tokens.find('*', from, declaratorStart);
  }

  private static int firstKeyword(DeclarationTokens tokens, int from, int to) {
    int i = from;
    while (i < to && tokens.at(i).keyword() == CKeyword.NONE) {
      i = tokens.after(i);
    }
    return Math.min(i, to);
  }

  /** Leaves out macro calls on earlier lines that needed no semicolon. */
  private static int specifiersStart(DeclarationTokens tokens, int from, int specifiersEnd) {
    int keyword = firstKeyword(tokens, from, specifiersEnd);
    int start = from;
    int candidate = from;
    for (int i = from; i < specifiersEnd; ) {
      boolean call = tokens.isCall(i);
      int next = call ? tokens.after(i + 1) : tokens.after(i);
      String word = tokens.at(i).text();
      if (i >= keyword || !(tokens.at(i).isName() && NamingConventions.isDecoration(word))) {
        start = candidate;
      }
      if (i < keyword
          && tokens.at(next).startsLine()
          && (call || NamingConventions.isBracketing(word))) {
        candidate = next;
      }
      i = next;
    }
    return start;
  }

  private CDeclaration declare(Declarator declarator) {
    CToken name = declarator.tokens().at(declarator.name());
    boolean function = declarator.parameters() >= 0 || hasFunctionType(declarator);
    Kind kind =
        declarator.hasSpecifier("typedef") ? Kind.TYPE : function ? Kind.FUNCTION : Kind.VARIABLE;
    if (kind == Kind.TYPE) {
      types.add(name.text());
    }
    (function ? functions : variables).add(name.text());
    int start = Math.min(declarator.tokens().at(declarator.start()).offset(), name.offset());
    return new CDeclaration(
        kind, name.spelling(), name.offset(), start, isStatic(declarator), declarator);
  }

  private static boolean isStatic(Declarator declarator) {
    DeclarationTokens tokens = declarator.tokens();
    for (int i = declarator.start(); i < declarator.specifiersEnd(); i = tokens.after(i)) {
      String word = tokens.at(i).text();
      if (word.equals("static") || word.equals("STATIC") || word.endsWith("STATIC_INLINE")) {
        return true;
      }
    }
    return false;
  }

  /** As in {@code handler_fn on_exit;} or {@code extern typeof(open) open64;}. */
  private boolean hasFunctionType(Declarator declarator) {
    DeclarationTokens tokens = declarator.tokens();
    for (int i = declarator.start();
        i < declarator.specifiersEnd() && declarator.isPlain();
        i = tokens.after(i)) {
      CToken token = tokens.at(i);
      if (token.keyword() == CKeyword.TYPE_OPERATOR && tokens.at(i + 3).is(')')) {
        CToken operand = tokens.at(i + 2);
        return operand.isName()
            && !variables.contains(operand.text())
            && !NamingConventions.isTypeLike(operand.text());
      } else if (types.contains(token.text()) && tokens.at(i - 1).keyword() != CKeyword.TAG) {
        return functions.contains(token.text());
      }
    }
    return false;
  }
}
