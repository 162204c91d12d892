package org.doccov.internal.extractors.code.c.types;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A type, as far as it can be told without the headers that it comes from. */
sealed interface CType {
  int CONST = 1;
  int VOLATILE = 2;

  /** An unknown macro may stand for a qualifier. */
  int UNKNOWN_QUALIFIERS = 4;

  default int qualifiers() {
    return 0;
  }

  /** This type with more qualifiers. */
  default CType qualified(int more) {
    return this;
  }

  /**
   * A basic type, a tagged type or a typedef name.
   *
   * @param names several, the likeliest first, where it is unclear which word is the type
   * @param parameterName the word that was taken for the name of a parameter of this type
   */
  record Named(List<String> names, @Nullable String parameterName, int qualifiers)
      implements CType {
    @Override
    public CType qualified(int more) {
      return new Named(names, parameterName, qualifiers | more);
    }
  }

  record Pointer(CType target, int qualifiers) implements CType {
    @Override
    public CType qualified(int more) {
      return new Pointer(target, qualifiers | more);
    }
  }

  record Array(CType element) implements CType {
    @Override
    public CType qualified(int more) {
      return new Array(element.qualified(more));
    }
  }

  /**
   * One parameter.
   *
   * @param text as written
   * @param loneWord its text if that is one word, which in a manual may be a name without a type
   */
  record Parameter(CType type, String text, @Nullable String loneWord, Set<String> words) {}

  /** What follows the parameters that are listed. */
  enum Rest {
    NOTHING,
    /** The list is {@code ()}. */
    UNSPECIFIED,
    /** The list ends in {@code ...}. */
    VARIADIC,
    /** It cannot be told: a manual shows optional ones in brackets, or a macro hides some. */
    UNKNOWN
  }

  record Function(CType result, List<Parameter> parameters, Rest rest) implements CType {}

  /** Equal to every type. */
  record Unknown() implements CType {}
}
