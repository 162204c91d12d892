package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.declarations.ParenthesesKind;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.IfExpression;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;
import org.doccov.internal.extractors.code.c.scan.TokenLimits;
import org.doccov.internal.extractors.code.c.values.CValue.Form;
import org.jspecify.annotations.Nullable;

/** Works out the values that an expression may have. Its macros are already expanded. */
final class LiteralEvaluator {
  /** Functions and C++ classes that give back the text of their one argument. */
  private static final Set<String> WRAPPERS =
      Set.of(
          "gettext",
          "gettext_noop",
          "_",
          "strdup",
          "xstrdup",
          "string",
          "wstring",
          "string_view",
          "QString",
          "QStringLiteral",
          "QLatin1String");

  /** Deeper expressions are not literals in disguise. */
  private static final int MAX_DEPTH = 32;

  /** A number with fewer digits fits a {@code long}. */
  private static final int MAX_DIGITS = 19;

  private final TokenLimits budget;
  private final NamedValues names;
  private final TableLookups tables;

  LiteralEvaluator(TokenLimits budget, NamedValues names, TableLookups tables) {
    this.budget = budget;
    this.names = names;
    this.tables = tables;
  }

  /** At least one value. */
  List<CValue> of(DeclarationTokens tokens, int from, int to) {
    List<CValue> found = new ArrayList<>(1);
    collect(tokens, from, to, 0, found);
    return found;
  }

  private void collect(
      DeclarationTokens tokens, int start, int end, int depth, List<CValue> found) {
    int from = afterQualifiers(tokens, start, end);
    int to = beforeAccessor(tokens, from, end);
    CToken first = tokens.at(from);
    int question = to == from + 1 ? to : tokens.find('?', from, to);
    if (from >= to || depth == MAX_DEPTH) {
      found.add(new CValue(from >= to ? Form.NULL : Form.COMPUTED, "", first.offset()));
    } else if (to == from + 1) {
      single(first, found);
    } else if (question < to) {
      int colon = tokens.find(':', question, to);
      collect(tokens, question + 1, colon, depth + 1, found);
      collect(tokens, colon + 1, to, depth + 1, found);
    } else if (first.opens() && tokens.after(from) >= to) {
      int close = Math.min(to, tokens.closing(from));
      collect(tokens, from + 1, tokens.find(',', from + 1, close), depth + 1, found);
    } else if (isCast(tokens, from)) {
      collect(tokens, tokens.after(from), to, depth + 1, found);
    } else if (tokens.isCall(from) && tokens.after(from + 1) == to) {
      boolean macro = NamingConventions.isMacroLike(first.text());
      if ((macro || WRAPPERS.contains(first.text()))
          && tokens.find(',', from + 2, to - 1) == to - 1) {
        unwrap(tokens, from, to, depth, found);
      } else {
        found.add(new CValue(macro ? Form.UNKNOWN : Form.COMPUTED, first.text(), first.offset()));
      }
    } else if (!tables.addElements(tokens, from, to, found)) {
      CValue text = concatenation(tokens, from, to);
      found.add(text != null ? text : arithmetic(tokens, from, to));
      if (text != null && text.form() == Form.UNKNOWN) {
        found.add(new CValue(Form.STRING_PART, joinedStrings(tokens, from, to), first.offset()));
      }
    }
  }

  /** An unknown macro is taken to leave a string alone, but it may do anything to another value. */
  private void unwrap(DeclarationTokens tokens, int name, int to, int depth, List<CValue> found) {
    int before = found.size();
    collect(tokens, name + 2, to - 1, depth + 1, found);
    CToken wrapper = tokens.at(name);
    for (int i = before; i < found.size() && !WRAPPERS.contains(wrapper.text()); i++) {
      if (found.get(i).form() != Form.STRING) {
        found.set(i, new CValue(Form.UNKNOWN, wrapper.text(), wrapper.offset()));
      }
    }
  }

  private static int afterQualifiers(DeclarationTokens tokens, int from, int to) {
    int i = from;
    while (i + 2 < to && tokens.at(i + 1).is("::") && tokens.at(i).isName()) {
      i += 2;
    }
    return i;
  }

  /** Leaves out {@code .c_str()}, and the suffix of {@code "text"sv}. */
  private static int beforeAccessor(DeclarationTokens tokens, int from, int to) {
    if (to - from > 4
        && tokens.at(to - 4).is('.')
        && (tokens.at(to - 3).is("c_str") || tokens.at(to - 3).is("data"))) {
      return tokens.at(to - 2).is('(') ? to - 4 : to;
    }
    boolean suffix =
        to - from > 1
            && tokens.at(to - 2).kind() == CToken.Kind.STRING
            && (tokens.at(to - 1).is("s") || tokens.at(to - 1).is("sv"));
    return suffix ? to - 1 : to;
  }

  /** In {@code (A) + 1} the parentheses hold a value; in {@code (int) -1} a type. */
  private static boolean isCast(DeclarationTokens tokens, int open) {
    ParenthesesKind content = ParenthesesKind.at(tokens, open);
    CToken next = tokens.at(tokens.after(open));
    return content.isTyped()
        || (content == ParenthesesKind.WORDS
            && (next.kind() != CToken.Kind.PUNCTUATION || next.is('(')));
  }

  private void single(CToken token, List<CValue> found) {
    String word = token.text();
    int offset = token.offset();
    if (token.kind() == CToken.Kind.STRING) {
      found.add(string(decode(token), offset));
    } else if (token.kind() == CToken.Kind.CHARACTER) {
      found.add(new CValue(Form.CHARACTER, decode(token), offset));
    } else if (token.kind() == CToken.Kind.NUMBER) {
      found.add(number(token));
    } else if (!token.isName()) {
      found.add(new CValue(Form.COMPUTED, "", offset));
    } else if (word.equals("NULL") || word.equals("nullptr")) {
      found.add(new CValue(Form.NULL, "", offset));
    } else if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")) {
      found.add(new CValue(Form.NUMBER, word.toLowerCase(Locale.ROOT), offset));
    } else {
      List<CValue> known = names.valuesOf(word);
      budget.spend(known.size(), offset);
      for (int i = 0; i < known.size(); i++) {
        found.add(known.get(i).at(offset));
      }
      if (known.isEmpty()) {
        found.add(new CValue(Form.UNKNOWN, word, offset));
      }
    }
  }

  /** An octal number keeps its spelling, as manuals give file modes that way. */
  private static CValue number(CToken token) {
    String text = token.text();
    if (isPlainDecimal(text)) {
      return new CValue(Form.NUMBER, text, token.offset());
    }
    Long whole = text.indexOf('.') >= 0 ? null : IfExpression.fold(List.of(token));
    if (whole != null) {
      boolean octal = whole > 0 && text.charAt(0) == '0' && Character.isDigit(text.charAt(1));
      return new CValue(
          Form.NUMBER,
          octal ? "0".concat(Long.toOctalString(whole)) : whole.toString(),
          token.offset());
    }
    int end = text.length() - ("fFlL".indexOf(text.charAt(text.length() - 1)) >= 0 ? 1 : 0);
    boolean decimal = text.indexOf('.') >= 0;
    for (int i = 0; i < end; i++) {
      decimal &= text.charAt(i) == '.' || Character.isDigit(text.charAt(i));
    }
    return new CValue(
        decimal ? Form.NUMBER : Form.COMPUTED, text.substring(0, end), token.offset());
  }

  private static boolean isPlainDecimal(String text) {
    boolean plain = text.length() == 1 || (text.length() < MAX_DIGITS && text.charAt(0) != '0');
    for (int i = 0; plain && i < text.length(); i++) {
      plain = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    return plain;
  }

  private String decode(CToken literal) {
    budget.spend(literal.fromMacro() ? literal.text().length() : 0, literal.offset());
    return CEscapes.decode(literal);
  }

  private static CValue string(String text, int offset) {
    int zero = text.indexOf('\0');
    return new CValue(Form.STRING, zero < 0 ? text : text.substring(0, zero), offset);
  }

  /** Null unless the tokens are strings and names, which can then only be macros. */
  private @Nullable CValue concatenation(DeclarationTokens tokens, int from, int to) {
    CToken unknown = null;
    boolean hasString = false;
    for (int i = from; i < to; i = tokens.isCall(i) ? tokens.after(i + 1) : i + 1) {
      CToken token = tokens.at(i);
      hasString |=
          token.kind() == CToken.Kind.STRING
              || (token.isName() && NamingConventions.isMacroLike(token.text()));
      if (token.isName()) {
        unknown = token;
      } else if (token.kind() != CToken.Kind.STRING) {
        return null;
      }
    }
    if (unknown != null) {
      return hasString ? new CValue(Form.UNKNOWN, unknown.text(), unknown.offset()) : null;
    }
    return string(joinedStrings(tokens, from, to), tokens.at(from).offset());
  }

  private String joinedStrings(DeclarationTokens tokens, int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int i = from; i < to; i = tokens.after(i)) {
      text.append(tokens.at(i).kind() == CToken.Kind.STRING ? decode(tokens.at(i)) : "");
    }
    return text.toString();
  }

  /**
   * The result counts as an enumerator if one took part, since its number means nothing to users.
   */
  private CValue arithmetic(DeclarationTokens tokens, int from, int to) {
    CValue computed = new CValue(Form.COMPUTED, "", tokens.at(from).offset());
    List<CToken> numbers = new ArrayList<>();
    Form form = Form.NUMBER;
    for (int i = from; i < to; i++) {
      CToken token = tokens.at(i);
      if (token.isName() || token.kind() == CToken.Kind.CHARACTER) {
        List<CValue> values = new ArrayList<>(1);
        single(token, values);
        Long value = values.size() == 1 ? values.get(0).number() : null;
        if (value == null) {
          return computed;
        }
        form = values.get(0).form() == Form.NUMBER ? form : Form.ENUMERATOR;
        numbers.add(CToken.number(value, token.offset()));
      } else if (token.is('(')
          && ParenthesesKind.at(tokens, i).isTyped()
          && tokens.find("double", i + 1, tokens.closing(i)) == tokens.closing(i)
          && tokens.find("float", i + 1, tokens.closing(i)) == tokens.closing(i)) {
        i = tokens.closing(i);
      } else if (token.kind() == CToken.Kind.NUMBER || token.kind() == CToken.Kind.PUNCTUATION) {
        numbers.add(token);
      } else {
        return computed;
      }
    }
    Long value = IfExpression.fold(numbers);
    return value == null ? computed : new CValue(form, value.toString(), computed.offset());
  }
}
