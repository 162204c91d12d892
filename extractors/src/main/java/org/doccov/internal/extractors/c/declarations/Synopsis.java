package org.doccov.internal.extractors.c.declarations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.c.declarations.Declaration.Kind;
import org.doccov.internal.extractors.c.scan.CText;
import org.doccov.internal.extractors.c.scan.Keyword;
import org.doccov.internal.extractors.c.scan.Lexer;
import org.doccov.internal.extractors.c.scan.Names;
import org.doccov.internal.extractors.c.scan.Token;

/** Reads declarations as manuals show them: among prose, and often without semicolons. */
public final class Synopsis {
  /** More tokens than any prototype has. */
  private static final int MAX_TOKENS = 2 * Limits.NESTING;

  /** More tokens than come before any name. */
  private static final int MAX_TYPE_TOKENS = 100;

  private final String text;
  private final DeclarationParser parser = new DeclarationParser();
  private final List<Declaration> found = new ArrayList<>();
  private final List<Token> pending = new ArrayList<>();
  private int depth;
  private boolean isWholeText = true;

  private Synopsis(String text) {
    this.text = text;
  }

  public static List<Declaration> read(String text) {
    Synopsis synopsis = new Synopsis(text);
    synopsis.readAll(new Lexer(CText.of("", text)));
    return synopsis.found;
  }

  private void readAll(Lexer lexer) {
    Token previous = Token.mark(Token.Kind.END, 0);
    for (Token token = lexer.next(); token.kind() != Token.Kind.END; token = lexer.next()) {
      if (token.kind() == Token.Kind.DIRECTIVE) {
        lexer.skipLine();
        continue;
      } else if (token.startsLine() && !pending.isEmpty() && startsAnother(previous, token)) {
        finish(false);
      }
      previous = token;
      if (token.is('{')) {
        previous = skipBraces(lexer, token);
      } else if (token.is(';') && depth == 0) {
        finish(true);
      } else if (pending.size() == MAX_TOKENS || depth == Limits.NESTING) {
        pending.clear();
        depth = 0;
      } else {
        depth = Math.max(0, depth + (token.opens() ? 1 : token.closes() ? -1 : 0));
        pending.add(token);
      }
    }
    boolean alone = isWholeText;
    isWholeText = false;
    parse(alone, alone);
  }

  /** Whether the first token of a line starts something new although no semicolon came. */
  private boolean startsAnother(Token previous, Token token) {
    if (depth == 0 && pending.size() > MAX_TYPE_TOKENS && !token.is(';')) {
      return true;
    }
    int lineBreak = text.indexOf('\n', previous.offset());
    int nextBreak = text.indexOf('\n', lineBreak + 1);
    if (nextBreak >= 0
        && nextBreak < token.offset()
        && text.substring(lineBreak, nextBreak).isBlank()) {
      // Some pages leave an empty line between a return type and its name, or between parameters.
      return depth > 0 ? !previous.is(',') && !previous.is('(') : !isType(Tokens.of(pending));
    } else if (depth > 0 || token.opens() || token.is(';')) {
      return false;
    }
    Tokens tokens = Decorations.strip(Tokens.of(pending));
    return !isType(tokens) && !(previous.is(',') && isC(tokens));
  }

  /** Whether the tokens could be what precedes a name, rather than prose or a whole prototype. */
  private static boolean isType(Tokens tokens) {
    int words = 0;
    for (int i = 0; i < tokens.size(); i = tokens.after(i)) {
      Token token = tokens.at(i);
      if (token.isName() && Names.isOrdinary(token.text()) && (tokens.isCall(i) || ++words > 2)) {
        return false;
      } else if (token.is(',') || token.keyword() == Keyword.STATEMENT) {
        return false;
      } else if (tokens.isCall(i) && tokens.at(i - 1).keyword() == Keyword.TYPE) {
        return false;
      }
    }
    return isC(tokens);
  }

  private static boolean isC(Tokens tokens) {
    for (int i = 0; i < tokens.size() && !tokens.at(i).is('='); i = tokens.after(i)) {
      Token token = tokens.at(i);
      boolean fits =
          (token.kind() == Token.Kind.WORD && token.keyword() != Keyword.STATEMENT)
              || token.kind() == Token.Kind.BLOCK
              || token.opens()
              || token.is('*')
              || token.is(',');
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  private Token skipBraces(Lexer lexer, Token brace) {
    TagHead tag = pending.size() > MAX_TYPE_TOKENS ? null : TagHead.ending(Tokens.of(pending));
    Token name = tag == null ? null : tag.name();
    if (name != null) {
      found.add(Declaration.of(Kind.TYPE, name, name.offset()));
    }
    Token token = brace;
    for (int open = 1; open > 0 && token.kind() != Token.Kind.END; ) {
      token = lexer.next();
      open += token.is('{') ? 1 : token.is('}') ? -1 : 0;
    }
    if (tag == null && depth == 0) {
      finish(true);
    } else {
      pending.add(Token.mark(Token.Kind.BLOCK, brace.offset()));
    }
    return token;
  }

  private void finish(boolean hasSemicolon) {
    parse(hasSemicolon, false);
    isWholeText = false;
    pending.clear();
    depth = 0;
  }

  /**
   * Takes the pending tokens if they read as C.
   *
   * @param delimited they are the whole text, or end in a semicolon, which prose seldom does
   */
  private void parse(boolean delimited, boolean alone) {
    Tokens tokens = Decorations.strip(Tokens.of(withoutPlaceholders(pending)));
    if (tokens.size() == 0 || !isC(tokens)) {
      return;
    }
    List<Declaration> declared = parser.parse(tokens, 0);
    for (Declaration declaration : declared) {
      if ((delimited || declaration.kind() == Kind.FUNCTION) && !isProse(declaration, delimited)) {
        found.add(declaration);
      }
    }
    if (declared.isEmpty() && delimited) {
      boolean isCall = tokens.isCall(0) && tokens.after(1) == tokens.size();
      if (isCall && (alone || Parentheses.at(tokens, 1) != Parentheses.OTHER)) {
        found.add(Declaration.of(Kind.FUNCTION, tokens.at(0), 0));
      } else if (alone && tokens.size() == 1 && tokens.at(0).isName()) {
        found.add(Declaration.of(Kind.VARIABLE, tokens.at(0), 0));
      } else {
        found.addAll(WithoutType.parse(tokens, false));
      }
    }
  }

  /** Manuals write {@code typedef ... name;} for a type that they keep opaque. */
  private static List<Token> withoutPlaceholders(List<Token> tokens) {
    if (tokens.size() < 2 || !tokens.get(0).is("typedef")) {
      return tokens;
    }
    List<Token> filled = new ArrayList<>(tokens);
    if (tokens.get(1).is("...")) {
      filled.set(1, Token.mark(Token.Kind.BLOCK, tokens.get(1).offset()));
    } else if (tokens.size() == 2) {
      filled.add(1, Token.mark(Token.Kind.BLOCK, tokens.get(1).offset()));
    }
    return filled;
  }

  /** C has one type name before the declared name, and only decoration after it. */
  private static boolean isProse(Declaration declaration, boolean delimited) {
    Declarator declarator = requireNonNull(declaration.declarator());
    Tokens tokens = declarator.tokens();
    int words = 0;
    for (int i = declarator.start();
        i < tokens.size() && i < declarator.name();
        i = tokens.after(i)) {
      words += isPlainWord(tokens, i) ? 1 : 0;
    }
    int parameters = declarator.parameters();
    int rest = parameters < 0 ? declarator.name() + 1 : tokens.after(parameters);
    if (words > (parameters < 0 ? 1 : 2) || isPlainWord(tokens, rest)) {
      return true;
    }
    if (parameters >= 0 && tokens.at(parameters + 1).is("s") && tokens.at(parameters + 2).is(')')) {
      // A plural, as in "the open file(s);".
      return true;
    }
    // "See other()" names a function and declares none.
    return !delimited
        && parameters >= 0
        && Parentheses.at(tokens, parameters) != Parentheses.NAMED
        && tokens.at(declarator.start()).isName()
        && !tokens.at(declarator.name() - 1).is('*')
        && (tokens.at(parameters + 1).is(')')
            || Parentheses.at(tokens, parameters) == Parentheses.WORDS);
  }

  private static boolean isPlainWord(Tokens tokens, int index) {
    Token token = tokens.at(index);
    return token.isName()
        && Names.isOrdinary(token.text())
        && !token.text().startsWith("_")
        && tokens.at(index - 1).keyword() != Keyword.TAG;
  }
}
