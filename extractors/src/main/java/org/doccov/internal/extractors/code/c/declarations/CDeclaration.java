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
    @Nullable Declarator declarator) {

  /** What a name stands for. */
  public enum Kind {
    FUNCTION,
    MACRO,
    TYPE,
    ENUM_CONSTANT,
    VARIABLE
  }

  static CDeclaration of(Kind kind, CToken name, int start) {
    return new CDeclaration(kind, name.spelling(), name.offset(), start, false, null);
  }
}
