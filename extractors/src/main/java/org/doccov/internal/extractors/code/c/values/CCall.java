package org.doccov.internal.extractors.code.c.values;

/**
 * A call of a function or a macro, or another place where code uses a literal.
 *
 * @param name what is called, as it is written
 * @param otherName what a macro renames it to, or the class of {@code Type name("x")}; else the
 *     same
 * @param within the function that holds it; empty outside any
 * @param against for a comparison, its other side without spaces, if that can be told; else empty
 * @param written false if a macro's body made the call
 */
public record CCall(
    CCall.Use use,
    String name,
    String otherName,
    String within,
    String against,
    boolean written,
    CRow row) {
  /** Which values the row holds. */
  public enum Use {
    /** The arguments. */
    ARGUMENT,
    /** The arguments as they are written, where they are single words. */
    IDENTIFIER,
    /** One cell, with the strings that are compared. */
    COMPARED,
    /** One cell, with the character of a {@code case} label. */
    CASE,
    /** One cell, with the strings that are returned. */
    RETURN
  }
}
