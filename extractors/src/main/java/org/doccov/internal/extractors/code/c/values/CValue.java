package org.doccov.internal.extractors.code.c.values;

/**
 * What an expression turned out to be.
 *
 * @param text of the literal; else the name of the unknown macro, or of the function that is called
 */
public record CValue(CValue.Form form, String text, int offset) {
  /** What was written. */
  public enum Form {
    STRING,
    CHARACTER,
    UNKNOWN_MACRO,
    /** An argument that only the running program knows. */
    COMPUTED
  }

  /** What to tell the user of an unknown macro. */
  public String warning() {
    if (form == Form.COMPUTED) {
      return "this argument of "
          + text
          + " is not a constant string, so it yields nothing; if the call is in a wrapper, add a source for the wrapper, and mark this line with doccov:ignore";
    }
    return "the value of "
        + text
        + " is not known, so it yields nothing; add the header that defines it to 'files', or"
        + " give it under 'define'";
  }
}
