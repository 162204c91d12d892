package org.doccov.internal.extractors.code.c.declarations;

import org.doccov.internal.extractors.code.c.scan.CToken;
import org.jspecify.annotations.Nullable;

/**
 * A name that a file declares.
 *
 * @param offset of the name
 * @param start the offset at which its declaration starts
 * @param declarator null for tags, enumeration constants and functions with no return type
 */
public record CDeclaration(
    CDeclaration.Kind kind,
    String name,
    int offset,
    int start,
    boolean isStatic,
    boolean isDeprecated,
    @Nullable Declarator declarator) {

  public CDeclaration(
      CDeclaration.Kind kind,
      String name,
      int offset,
      int start,
      boolean isStatic,
      @Nullable Declarator declarator) {
    this(kind, name, offset, start, isStatic, false, declarator);
  }

  /** What a name stands for. */
  public enum Kind {
    FUNCTION,
    /** An object-like macro that stands for a value. */
    CONSTANT_MACRO,
    /** A function-like macro that is used like a function. */
    FUNCTION_MACRO,
    /** Any other macro: an empty one, a type or an attribute. */
    MACRO,
    TYPE,
    ENUM_CONSTANT,
    VARIABLE
  }

  static CDeclaration of(Kind kind, CToken name, int start) {
    return new CDeclaration(kind, name.spelling(), name.offset(), start, false, null);
  }
}
