package org.doccov.internal.extractors.java;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An expression, reduced to what folding it takes. */
sealed interface Term {
  int line();

  /** A string, number, character or boolean. */
  record Literal(Object value, int line) implements Term {}

  /**
   * A name, with or without dots.
   *
   * @param variable the local variable or parameter that its first word stands for
   */
  record Name(String text, @Nullable Declaration variable, Scope scope, int line) implements Term {}

  /** An operator as Java spells it; {@code ?:} is the conditional, and a type's name a cast. */
  record Operation(String operator, List<Term> operands, int line) implements Term {}

  /** The likes of {@code Main.class.getName()}. */
  record ClassName(String type, String method, Scope scope, int line) implements Term {}

  /** An array in an annotation. */
  record Elements(List<Term> terms, int line) implements Term {}

  /** An annotation, under its name as written. */
  record Annotation(String name, Map<String, Term> attributes, int line) implements Term {
    /** An attribute's one value, or the elements of its array. */
    List<Term> values(String attribute) {
      Term value = attributes.get(attribute);
      if (value == null) {
        return List.of();
      }
      return value instanceof Elements array ? array.terms() : List.of(value);
    }
  }

  /** Null, a lambda or a class literal: not a string, whatever happens at run time. */
  record NoString(String text, int line) implements Term {}

  /** What has no value before run time, described for a message. */
  record Computed(String description, int line) implements Term {}
}
