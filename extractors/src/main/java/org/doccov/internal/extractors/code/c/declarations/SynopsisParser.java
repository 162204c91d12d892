package org.doccov.internal.extractors.code.c.declarations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration.Kind;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CLexer;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;

/** Reads declarations as manuals show them: among prose, and often without semicolons. */
public final class SynopsisParser {
  /** More tokens than any prototype has. */
  private static final int MAX_TOKENS = 2 * Limits.NESTING;

  /** More tokens than come before any name. */
  private static final int MAX_TYPE_TOKENS = 100;

  /** A type name and one macro in lower case. More plain words before a name are prose. */
  private static final int MAX_TYPE_WORDS = 2;

  private final String text;
  private final DeclarationParser parser = new DeclarationParser();
  private final List<CDeclaration> found = new ArrayList<>();
  private final List<CToken> pending = new ArrayList<>();
  private int depth;
  private boolean isWholeText = true;

  private SynopsisParser(String text) {
    this.text = text;
  }

  public static List<CDeclaration> read(String text) {
    SynopsisParser synopsis = new SynopsisParser(text);
    synopsis.readAll(new CLexer(CText.of("", text)));
    return synopsis.found;
  }

  private void readAll(CLexer lexer) {
    CToken previous = CToken.mark(CToken.Kind.END, 0);
    for (CToken token = lexer.next(); token.kind() != CToken.Kind.END; token = lexer.next()) {
      if (token.kind() == CToken.Kind.DIRECTIVE) {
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
  private boolean startsAnother(CToken previous, CToken token) {
    if (depth == 0 && pending.size() > MAX_TYPE_TOKENS && !token.is(';')) {
      return true;
    }
    int lineBreak = text.indexOf('\n', previous.offset());
    int nextBreak = text.indexOf('\n', lineBreak + 1);
    if (nextBreak >= 0
        && nextBreak < token.offset()
        && text.substring(lineBreak, nextBreak).isBlank()) {
      // Some pages leave an empty line between a return type and its name, or between parameters.
      return depth > 0
          ? !previous.is(',') && !previous.is('(')
          : !isType(DeclarationTokens.of(pending));
    } else if (depth > 0 || token.opens() || token.is(';')) {
      return false;
    }
    DeclarationTokens tokens = AttributeStripper.strip(DeclarationTokens.of(pending));
    return !isType(tokens) && !(previous.is(',') && isC(tokens));
  }

  /** Whether the tokens could be what precedes a name, rather than prose or a whole prototype. */
  private static boolean isType(DeclarationTokens tokens) {
    int words = 0;
    for (int i = 0; i < tokens.size(); i = tokens.after(i)) {
      CToken token = tokens.at(i);
      if (token.isName()
          && NamingConventions.isOrdinary(token.text())
          && (tokens.isCall(i) || ++words > MAX_TYPE_WORDS)) {
        return false;
      } else if (token.is(',') || token.keyword() == CKeyword.STATEMENT) {
        return false;
      } else if (tokens.isCall(i) && tokens.at(i - 1).keyword() == CKeyword.TYPE) {
        return false;
      }
    }
    return isC(tokens);
  }

  private static boolean isC(DeclarationTokens tokens) {
    for (int i = 0; i < tokens.size() && !tokens.at(i).is('='); i = tokens.after(i)) {
      CToken token = tokens.at(i);
      boolean fits =
          (token.kind() == CToken.Kind.WORD && token.keyword() != CKeyword.STATEMENT)
              || token.kind() == CToken.Kind.BLOCK
              || token.opens()
              || token.is('*')
              || token.is(',');
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  private CToken skipBraces(CLexer lexer, CToken brace) {
    TagHead tag =
        pending.size() > MAX_TYPE_TOKENS ? null : TagHead.ending(DeclarationTokens.of(pending));
    CToken name = tag == null ? null : tag.name();
    if (name != null) {
      found.add(CDeclaration.of(Kind.TYPE, name, name.offset()));
    }
    CToken token = brace;
    for (int open = 1; open > 0 && token.kind() != CToken.Kind.END; ) {
      token = lexer.next();
      open += token.is('{') ? 1 : token.is('}') ? -1 : 0;
    }
    if (tag == null && depth == 0) {
      finish(true);
    } else {
      pending.add(CToken.mark(CToken.Kind.BLOCK, brace.offset()));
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
    DeclarationTokens tokens =
        AttributeStripper.strip(DeclarationTokens.of(withoutPlaceholders(pending)));
    if (tokens.size() == 0 || !isC(tokens)) {
      return;
    }
    List<CDeclaration> declared = parser.parse(tokens, 0);
    for (CDeclaration declaration : declared) {
      if ((delimited || declaration.kind() == Kind.FUNCTION) && !isProse(declaration, delimited)) {
        found.add(declaration);
      }
    }
    if (declared.isEmpty() && delimited) {
      boolean isCall = tokens.isCall(0) && tokens.after(1) == tokens.size();
      if (isCall && (alone || ParenthesesKind.at(tokens, 1) != ParenthesesKind.OTHER)) {
        found.add(CDeclaration.of(Kind.FUNCTION, tokens.at(0), 0));
      } else if (alone && tokens.size() == 1 && tokens.at(0).isName()) {
        found.add(CDeclaration.of(Kind.VARIABLE, tokens.at(0), 0));
      } else {
        found.addAll(TypelessDeclarations.parse(tokens, false));
      }
    }
  }

  /** Manuals write {@code typedef ... name;} for a type that they keep opaque. */
  private static List<CToken> withoutPlaceholders(List<CToken> tokens) {
    if (tokens.size() < 2 || !tokens.get(0).is("typedef")) {
      return tokens;
    }
    List<CToken> filled = new ArrayList<>(tokens);
    if (tokens.get(1).is("...")) {
      filled.set(1, CToken.mark(CToken.Kind.BLOCK, tokens.get(1).offset()));
    } else if (tokens.size() == 2) {
      filled.add(1, CToken.mark(CToken.Kind.BLOCK, tokens.get(1).offset()));
    }
    return filled;
  }

  /** C has one type name before the declared name, and only decoration after it. */
  private static boolean isProse(CDeclaration declaration, boolean delimited) {
    Declarator declarator = requireNonNull(declaration.declarator());
    DeclarationTokens tokens = declarator.tokens();
    int words = 0;
    for (int i = declarator.start();
        i < tokens.size() && i < declarator.name();
        i = tokens.after(i)) {
      words += isPlainWord(tokens, i) ? 1 : 0;
    }
    int parameters = declarator.parameters();
    int rest = parameters < 0 ? declarator.name() + 1 : tokens.after(parameters);
    if (words > (parameters < 0 ? 1 : MAX_TYPE_WORDS) || isPlainWord(tokens, rest)) {
      return true;
    }
    if (parameters >= 0 && tokens.at(parameters + 1).is("s") && tokens.at(parameters + 2).is(')')) {
      // A plural, as in "the open file(s);".
      return true;
    }
    // "See other()" names a function and declares none.
    return !delimited
        && parameters >= 0
        && ParenthesesKind.at(tokens, parameters) != ParenthesesKind.NAMED
        && tokens.at(declarator.start()).isName()
        && !tokens.at(declarator.name() - 1).is('*')
        && (tokens.at(parameters + 1).is(')')
            || ParenthesesKind.at(tokens, parameters) == ParenthesesKind.WORDS);
  }

  private static boolean isPlainWord(DeclarationTokens tokens, int index) {
    CToken token = tokens.at(index);
    return token.isName()
        && NamingConventions.isOrdinary(token.text())
        && !token.text().startsWith("_")
        && tokens.at(index - 1).keyword() != CKeyword.TAG;
  }
}
