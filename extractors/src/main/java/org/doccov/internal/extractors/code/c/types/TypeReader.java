package org.doccov.internal.extractors.code.c.types;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.declarations.Declarator;
import org.doccov.internal.extractors.code.c.declarations.ParenthesesKind;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;
import org.doccov.internal.extractors.code.c.types.CType.Parameter;
import org.doccov.internal.extractors.code.c.types.CType.Rest;

/** Builds the type that a declarator gives its name (C17 6.7.6). Unknown words are passed over. */
final class TypeReader {
  /** Real declarators have a handful; the bound keeps every later recursion shallow. */
  private static final int MAX_DERIVATIONS = 32;

  private final DeclarationTokens tokens;

  /** The index of the declared name; -1 in a parameter, which need not have one. */
  private final int name;

  private int derivations;

  private TypeReader(DeclarationTokens tokens, int name) {
    this.tokens = tokens;
    this.name = name;
  }

  static CType declared(Declarator declarator) {
    DeclarationTokens tokens = declarator.tokens();
    CType base =
        TypeSpecifiers.read(tokens, declarator.start(), declarator.specifiersEnd(), false, false);
    return new TypeReader(tokens, declarator.name())
        .derive(base, declarator.from(), declarator.to());
  }

  static CType parameter(DeclarationTokens tokens, int from, int to) {
    TypeReader reader = new TypeReader(tokens, -1);
    int end = from;
    while (end < to && !reader.startsDeclarator(end, to)) {
      boolean hasOperand = tokens.at(end).kind() == CToken.Kind.WORD && tokens.at(end + 1).is('(');
      end = hasOperand && reader.isMacroCall(end, to) ? tokens.after(end + 1) : end + 1;
    }
    end = Math.min(end, to);
    boolean endsInName = end == to || !(tokens.at(end).is('*') || reader.isGroup(end, to));
    return reader.derive(TypeSpecifiers.read(tokens, from, end, true, endsInName), end, to);
  }

  private boolean startsDeclarator(int index, int to) {
    return index < to && (tokens.at(index).is('*') || tokens.at(index).opens());
  }

  /** Whether a word with parentheses is a macro or {@code typeof}, and not a function's name. */
  private boolean isMacroCall(int word, int to) {
    CToken token = tokens.at(word);
    if (!token.isName()) {
      return token.keyword() == CKeyword.TYPE_OPERATOR;
    }
    int after = tokens.after(word + 1);
    boolean goesOn =
        after < to && (tokens.at(after).kind() == CToken.Kind.WORD || tokens.at(after).is('*'));
    return word != name
        && !isGroup(word + 1, to)
        && (goesOn
            || !NamingConventions.isOrdinary(token.text())
            || ParenthesesKind.at(tokens, word + 1) == ParenthesesKind.OTHER);
  }

  /** Whether parentheses enclose a declarator, as against parameters. */
  private boolean isGroup(int open, int to) {
    int after = tokens.after(open);
    if (!tokens.at(open).is('(')) {
      return false;
    } else if (name >= 0) {
      return open < name && name < after;
    }
    return tokens.enclosesPointer(open) || (after < to && tokens.at(after).opens());
  }

  private CType derive(CType base, int from, int to) {
    CType type = base;
    int i = from;
    while (i < to && !tokens.at(i).opens()) {
      CToken token = tokens.at(i);
      if (token.kind() == CToken.Kind.DOUBT || (token.is('*') && ++derivations > MAX_DERIVATIONS)) {
        type = new CType.Unknown();
      } else if (token.is('*') || token.is('^')) {
        type = new CType.Pointer(type, 0);
      } else {
        type = type.qualified(TypeSpecifiers.qualifierOf(token));
      }
      i = tokens.isCall(i) && isMacroCall(i, to) ? tokens.after(i + 1) : i + 1;
    }
    int group = i < to && isGroup(i, to) ? i : -1;
    List<Integer> suffixes = new ArrayList<>(1);
    for (i = group < 0 ? i : tokens.after(i); i < to && tokens.at(i).opens(); i = tokens.after(i)) {
      if (++derivations > MAX_DERIVATIONS) {
        return new CType.Unknown();
      }
      suffixes.add(0, i);
    }
    for (int open : suffixes) {
      type = tokens.at(open).is('(') ? function(type, open) : new CType.Array(type);
    }
    return group < 0 ? type : derive(type, group + 1, tokens.closing(group));
  }

  private CType function(CType result, int open) {
    int close = tokens.closing(open);
    int start = open + 1;
    // GNU C declares a parameter ahead of the list, up to a semicolon, to use it in an array's
    // size.
    for (int i = start; i < close; i = tokens.after(i)) {
      start = tokens.at(i).is(';') ? i + 1 : start;
    }
    List<Parameter> parameters = new ArrayList<>();
    Rest rest = start == close ? Rest.UNSPECIFIED : Rest.NOTHING;
    while (start < close && rest == Rest.NOTHING) {
      int end = start;
      while (end < close
          && !tokens.at(end).is(',')
          && !tokens.at(end).is("...")
          && !startsOptional(end)) {
        end = tokens.after(end);
      }
      boolean dots = tokens.at(end).is("...");
      rest =
          dots && end == start && !parameters.isEmpty()
              ? Rest.VARIADIC
              : dots || startsOptional(end) ? Rest.UNKNOWN : rest;
      if (end > start && !dots && !(end == start + 1 && tokens.at(start).is("void"))) {
        parameters.add(readParameter(start, Math.min(end, close)));
      }
      start = end + 1;
    }
    return new CType.Function(result, parameters, rest);
  }

  private boolean startsOptional(int index) {
    return tokens.at(index).is('[') && tokens.at(index + 1).is(',');
  }

  private Parameter readParameter(int from, int to) {
    Set<String> words = new HashSet<>();
    for (int i = from; i < to; i = tokens.enclosesPointer(i) ? i + 1 : tokens.after(i)) {
      words.add(TypeMatcher.plain(tokens.at(i).text()));
    }
    String loneWord = to == from + 1 && tokens.at(from).isName() ? tokens.at(from).text() : null;
    return new Parameter(
        parameter(tokens, from, to), TokenPrinter.text(tokens, from, to), loneWord, words);
  }
}
