package org.doccov.internal.extractors.c.values;

/**
 * What an expression turned out to be.
 *
 * @param text of the literal; the macro's name where the form is {@code UNKNOWN_MACRO}
 */
public record Value(Value.Form form, String text, int offset) {
  /** What was written. */
  public enum Form {
    STRING,
    CHARACTER,
    UNKNOWN_MACRO
  }

  /** What to tell the user of an unknown macro. */
  public String warning() {
    return "the value of "
        + text
        + " is not known, so it yields nothing; add the header that defines it to 'files', or"
        + " give it under 'define'";
  }
}
