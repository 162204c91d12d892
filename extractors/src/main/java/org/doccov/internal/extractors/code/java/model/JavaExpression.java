package org.doccov.internal.extractors.code.java.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An expression, reduced to what folding it takes. */
public sealed interface JavaExpression {
  int line();

  /** A string, number, character or boolean. */
  record Literal(Object value, int line) implements JavaExpression {}

  /**
   * A name, with or without dots.
   *
   * @param variable the local variable or parameter that its first word stands for
   */
  record Name(String text, @Nullable JavaDeclaration variable, NameScope scope, int line)
      implements JavaExpression {}

  /** An operator as Java spells it; {@code ?:} is the conditional, and a type's name a cast. */
  record Operation(String operator, List<JavaExpression> operands, int line)
      implements JavaExpression {}

  /** The likes of {@code Main.class.getName()}. */
  record ClassName(String type, String method, NameScope scope, int line)
      implements JavaExpression {}

  /** An array in an annotation. */
  record Elements(List<JavaExpression> terms, int line) implements JavaExpression {}

  /** An annotation, under its name as written. */
  record Annotation(String name, Map<String, JavaExpression> attributes, int line)
      implements JavaExpression {
    /** An attribute's one value, or the elements of its array. */
    public List<JavaExpression> values(String attribute) {
      JavaExpression value = attributes.get(attribute);
      if (value == null) {
        return List.of();
      }
      return value instanceof Elements array ? array.terms() : List.of(value);
    }
  }

  /** Null, a lambda or a class literal: not a string, whatever happens at run time. */
  record NoString(String text, int line) implements JavaExpression {}

  /** What has no value before run time, described for a message. */
  record Computed(String description, int line) implements JavaExpression {}
}
