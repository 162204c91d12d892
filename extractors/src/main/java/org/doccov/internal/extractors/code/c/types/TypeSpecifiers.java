package org.doccov.internal.extractors.code.c.types;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.declarations.ParenthesesKind;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;
import org.jspecify.annotations.Nullable;

/** Reads the words before a declarator, so that all spellings of a type give the same name. */
final class TypeSpecifiers {
  // How likely a word is to be the type, by its spelling.
  private static final int MACRO_LIKE = 0;
  private static final int ORDINARY = 1;
  private static final int TYPE_LIKE = 2;

  private final List<String> keywords = new ArrayList<>();
  private final List<String> words = new ArrayList<>();

  /** As a macro renames it, and as it is spelled. */
  private @Nullable List<String> tag;

  private @Nullable CType operand;
  private @Nullable CType wrapped;
  private int qualifiers;
  private boolean unknown;

  /**
   * In a parameter, an unknown macro is most likely a qualifier. Before a function it may be
   * anything.
   */
  private final boolean inParameter;

  private TypeSpecifiers(boolean inParameter) {
    this.inParameter = inParameter;
  }

  /** With {@code endsInName}, the last word may be a parameter's name. */
  static CType read(
      DeclarationTokens tokens, int from, int to, boolean inParameter, boolean endsInName) {
    TypeSpecifiers specifiers = new TypeSpecifiers(inParameter);
    for (int i = from; i < to; ) {
      i = specifiers.take(tokens, i, to);
    }
    return specifiers.type(endsInName).qualified(specifiers.qualifiers);
  }

  /** The qualifier that a word is, or that a macro of this name may stand for. */
  static int qualifierOf(CToken token) {
    String word = token.text();
    if (token.keyword() == CKeyword.QUALIFIER) {
      return word.contains("const") ? CType.CONST : CType.VOLATILE;
    }
    boolean hidden =
        token.isName()
            && (word.contains("CONST")
                || word.contains("VOLATILE")
                || word.equals("@const@")
                || word.endsWith("_const"));
    return hidden ? CType.UNKNOWN_QUALIFIERS : 0;
  }

  private int take(DeclarationTokens tokens, int i, int to) {
    CToken token = tokens.at(i);
    qualifiers |= qualifierOf(token);
    if (token.keyword() == CKeyword.TYPE) {
      keywords.add(token.text());
    } else if (token.keyword() == CKeyword.TAG && tokens.at(i + 1).isName()) {
      CToken name = tokens.at(i + 1);
      tag = List.of(token.text() + " " + name.text(), token.text() + " " + name.spelling());
      unknown |= i + 2 < to && tokens.isCall(i + 1);
      return i + 2;
    } else if (token.kind() == CToken.Kind.BLOCK && tag == null) {
      // A type without a tag is like no other.
      tag = List.of("{" + token.offset() + "}");
    } else if (token.keyword() == CKeyword.TYPE_OPERATOR || (i + 1 < to && tokens.isCall(i))) {
      int close = tokens.closing(i + 1);
      boolean holdsType =
          ParenthesesKind.at(tokens, i + 1) != ParenthesesKind.OTHER
              && tokens.find(',', i + 2, close) == close;
      CType inner = holdsType ? TypeReader.parameter(tokens, i + 2, close) : new CType.Unknown();
      if (!token.isName()) {
        operand = tokens.at(i + 2).isName() && close == i + 3 ? new CType.Unknown() : inner;
      } else if (wrapped == null || holdsType) {
        // EXPORT(int) passes its type on; LIST_OF(item) * makes another.
        boolean makesType = inParameter || tokens.at(close + 1).is('*');
        wrapped = makesType ? new CType.Unknown() : inner;
      }
      return close + 1;
    } else if (token.isName() && !NamingConventions.isBracketing(token.text())) {
      words.add(token.text());
    } else {
      unknown |= token.kind() == CToken.Kind.DOUBT;
    }
    return tokens.after(i);
  }

  private CType type(boolean endsInName) {
    boolean typed = tag != null || operand != null || !keywords.isEmpty();
    List<String> candidates = new ArrayList<>();
    for (String word : words) {
      if (!NamingConventions.isDecoration(word)) {
        candidates.add(word);
      }
    }
    String name = null;
    String last = candidates.isEmpty() ? "" : candidates.get(candidates.size() - 1);
    boolean followsType =
        typed || wrapped != null || (!words.isEmpty() && !words.get(0).equals(last));
    if (endsInName && !last.isEmpty() && followsType && !NamingConventions.isTypeLike(last)) {
      name = candidates.remove(candidates.size() - 1);
    }
    if (unknown || hidesDeclarator(candidates, typed)) {
      return new CType.Unknown();
    } else if (operand != null) {
      return operand;
    } else if (typed) {
      return new CType.Named(
          tag != null ? tag : List.of(basicName()),
          null,
          inParameter && !candidates.isEmpty() ? CType.UNKNOWN_QUALIFIERS : 0);
    }
    String likeliest = null;
    for (String word : candidates) {
      likeliest = likeliest == null || rank(word) >= rank(likeliest) ? word : likeliest;
    }
    if (wrapped != null && (likeliest == null || rank(likeliest) < ORDINARY)) {
      return wrapped;
    } else if (likeliest == null || likeliest.startsWith("@")) {
      return new CType.Unknown();
    }
    candidates.remove(likeliest);
    candidates.add(0, likeliest);
    boolean mayHideQualifier = inParameter && candidates.size() > 1;
    return new CType.Named(candidates, name, mayHideQualifier ? CType.UNKNOWN_QUALIFIERS : 0);
  }

  /** How likely a word is to be the type, and not a macro beside it. */
  private static int rank(String word) {
    if (NamingConventions.isTypeLike(word)) {
      return TYPE_LIKE;
    }
    return NamingConventions.isMacroLike(word) || word.startsWith("__") ? MACRO_LIKE : ORDINARY;
  }

  /** Whether a macro may hold a star, or the rest of a type that a keyword starts. */
  private boolean hidesDeclarator(List<String> candidates, boolean typed) {
    for (String word : candidates) {
      if ((typed || candidates.size() > 1) && (word.endsWith("_PTR") || word.endsWith("STAR"))) {
        return true;
      }
    }
    boolean onlySign = keywords.size() == 1 && keywords.get(0).contains("signed");
    for (String word : candidates) {
      if (onlySign && (word.contains("INT") || word.contains("LONG") || word.contains("int"))) {
        return true;
      }
    }
    return false;
  }

  private String basicName() {
    String sign = "";
    String size = "";
    String base = "int";
    String complex = "";
    for (String keyword : keywords) {
      switch (keyword) {
        case "unsigned" -> sign = "unsigned ";
        case "signed", "__signed", "__signed__" -> sign = "signed ";
        case "short", "long" -> size += keyword + " ";
        case "__int64" -> size = "long long ";
        case "_Complex", "__complex__" -> complex = " complex";
        case "_Bool" -> base = "bool";
        case "int", "__int32" -> {}
        default -> base = keyword;
      }
    }
    // Only char has a signed form that is a type of its own.
    return (sign.equals("signed ") && !base.equals("char") ? "" : sign) + size + base + complex;
  }
}
