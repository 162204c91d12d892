package org.doccov.internal.extractors.code.c.scan;

import org.jspecify.annotations.Nullable;

/**
 * A token of C, or a mark that stands among tokens.
 *
 * @param spelling what the source wrote; differs from the text where a macro renames a word
 * @param symbol the character of one-character punctuation, else 0
 * @param offset its place in the file; for a token from a macro's body, that of the macro's use
 * @param macroUse for a token from a macro's body, the name of the macro where it was used
 */
public record CToken(
    CToken.Kind kind,
    String text,
    String spelling,
    char symbol,
    CKeyword keyword,
    int offset,
    int flags,
    @Nullable CToken macroUse) {

  /** What a token is. */
  public enum Kind {
    WORD,
    NUMBER,
    STRING,
    CHARACTER,
    PUNCTUATION,
    /** The {@code #} that starts a directive; does not leave the preprocessor. */
    DIRECTIVE,
    /** A conditional starts. */
    IF,
    /** One live branch has ended and another starts. */
    ELSE,
    /** A conditional ends, one of whose branches is always compiled. */
    ENDIF,
    /** A conditional ends that may be left out altogether. */
    ENDIF_OPTIONAL,
    /** Stands for a pair of braces and all between them. */
    BLOCK,
    /** What follows came from a macro that means other types under other conditions. */
    DOUBT,
    /** Ends the tokens of one macro; does not leave the expander. */
    MACRO_END,
    END
  }

  static final int STARTS_LINE = 1;
  static final int AFTER_SPACE = 2;
  static final int FROM_MACRO = 4;

  /** Met inside the macro of the same name, and so never expanded (C17 6.10.3.4). */
  static final int FINAL = 8;

  public static CToken mark(Kind kind, int offset) {
    return of(kind, "", offset, 0);
  }

  public static CToken number(long value, int offset) {
    return of(Kind.NUMBER, Long.toString(value), offset, 0);
  }

  /** Punctuation that the source does not spell. */
  public static CToken punctuation(char symbol, int offset) {
    return of(Kind.PUNCTUATION, String.valueOf(symbol), offset, 0);
  }

  static CToken of(Kind kind, String text, int offset, int flags) {
    char symbol = kind == Kind.PUNCTUATION && text.length() == 1 ? text.charAt(0) : 0;
    CKeyword keyword = kind == Kind.WORD ? CKeyword.of(text) : CKeyword.NONE;
    return new CToken(kind, text, text, symbol, keyword, offset, flags, null);
  }

  public CToken withText(String newText) {
    return of(kind, newText, offset, flags);
  }

  CToken placed(int newOffset, int newFlags) {
    return new CToken(kind, text, spelling, symbol, keyword, newOffset, newFlags, macroUse);
  }

  /** This token of a macro's body, at a use of the macro. */
  CToken expandedAt(CToken use) {
    return new CToken(kind, text, spelling, symbol, keyword, use.offset, flags | FROM_MACRO, use);
  }

  public CToken movedTo(int newOffset) {
    return placed(newOffset, flags);
  }

  CToken spelled(String newSpelling) {
    return new CToken(kind, text, newSpelling, symbol, keyword, offset, flags, macroUse);
  }

  public boolean is(char punctuation) {
    return symbol == punctuation;
  }

  public boolean is(String wordOrPunctuation) {
    return text.length() == wordOrPunctuation.length() && text.equals(wordOrPunctuation);
  }

  /** Whether this is a word that is not reserved. */
  public boolean isName() {
    return kind == Kind.WORD && keyword == CKeyword.NONE;
  }

  public boolean isLiteralText() {
    return kind == Kind.STRING || kind == Kind.CHARACTER;
  }

  public boolean opens() {
    return symbol == '(' || symbol == '[' || symbol == '{';
  }

  public boolean closes() {
    return symbol == ')' || symbol == ']' || symbol == '}';
  }

  public boolean isConditional() {
    return kind == Kind.IF || kind == Kind.ELSE || endsConditional();
  }

  public boolean endsConditional() {
    return kind == Kind.ENDIF || kind == Kind.ENDIF_OPTIONAL;
  }

  public boolean startsLine() {
    return (flags & STARTS_LINE) != 0;
  }

  public boolean afterSpace() {
    return (flags & (AFTER_SPACE | STARTS_LINE)) != 0;
  }

  public boolean fromMacro() {
    return (flags & FROM_MACRO) != 0;
  }
}
