package org.doccov.internal.extractors.code.c.values;

import org.jspecify.annotations.Nullable;

/**
 * One thing that an expression may be.
 *
 * @param text the literal's text, the number in decimal, or the name
 * @param fromTable whether the code looks it up in a table, as in {@code names[i]}
 */
public record CValue(CValue.Form form, String text, int offset, boolean fromTable) {

  public CValue(Form form, String text, int offset) {
    this(form, text, offset, false);
  }

  /** What kind of value it is. */
  public enum Form {
    STRING,
    CHARACTER,
    /**
     * The known parts of a string that unknown macros go on. It serves only as an option string.
     */
    STRING_PART,
    /** Also {@code true} and {@code false}. */
    NUMBER,
    /** The text is its number, or empty if that cannot be told. */
    ENUMERATOR,
    NULL,
    /** A word that is taken as it is written. */
    IDENTIFIER,
    /** A macro or a constant whose definition was not found. */
    UNKNOWN,
    /** A constant that is declared {@code extern}; another file gives its value. */
    EXTERN,
    /** What only the running program knows. */
    COMPUTED
  }

  public CValue at(int newOffset) {
    return new CValue(form, text, newOffset, fromTable);
  }

  /** Whether it gives a name. */
  public boolean isText() {
    return form == Form.STRING || form == Form.CHARACTER || form == Form.IDENTIFIER;
  }

  public boolean isUnresolved() {
    return form == Form.UNKNOWN || form == Form.EXTERN || form == Form.COMPUTED;
  }

  /** Null unless it is a whole number, or a character with a code. */
  public @Nullable Long number() {
    if (form == Form.CHARACTER) {
      return text.length() == 1 ? Long.valueOf(text.charAt(0)) : null;
    } else if (form == Form.NULL || (form == Form.NUMBER && text.equals("false"))) {
      return 0L;
    } else if ((form != Form.NUMBER && form != Form.ENUMERATOR)
        || text.isEmpty()
        || text.contains(".")) {
      return null;
    }
    return text.equals("true") ? Long.valueOf(1) : Long.decode(text);
  }
}
