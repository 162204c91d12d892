package org.doccov.internal.extractors.c.declarations;

import org.doccov.internal.extractors.c.scan.Token;
import org.jspecify.annotations.Nullable;

/**
 * A name that a file declares.
 *
 * @param offset of the name
 * @param start the offset at which its declaration starts
 * @param declarator null for tags, enumeration constants and functions with no return type
 */
public record Declaration(
    Declaration.Kind kind,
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

  static Declaration of(Kind kind, Token name, int start) {
    return new Declaration(kind, name.spelling(), name.offset(), start, false, null);
  }
}
