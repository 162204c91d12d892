package org.doccov.internal.extractors.code.java.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An expression, in the few forms that doccov can work with. */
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

  /** The likes of {@code Main.class}. */
  record ClassLiteral(JavaType type, int line) implements JavaExpression {}

  /**
   * A call of a method or constructor.
   *
   * @param method for a constructor, the simple name of its class, or {@code this} or {@code super}
   * @param target what stands before the dot, or the class after {@code new}
   */
  record Invocation(
      Form form,
      String method,
      @Nullable JavaExpression target,
      List<JavaExpression> arguments,
      NameScope scope,
      int line)
      implements JavaExpression {
    /** How the call is written. */
    public enum Form {
      METHOD,
      CONSTRUCTOR,
      /** As in {@code this::add}, whose arguments cannot be seen. */
      REFERENCE
    }
  }

  /** The elements of an array. */
  record Elements(List<JavaExpression> elements, int line) implements JavaExpression {}

  /** An annotation, under its name as written. */
  record Annotation(String name, Map<String, JavaExpression> attributes, int line)
      implements JavaExpression {
    /** An attribute's one value, or the elements of its array. */
    public List<JavaExpression> values(String attribute) {
      JavaExpression value = attributes.get(attribute);
      if (value == null) {
        return List.of();
      }
      return value instanceof Elements array ? array.elements() : List.of(value);
    }
  }

  /** Null or a lambda: not a string, whatever happens at run time. */
  record NoString(String text, int line) implements JavaExpression {}

  /** What has no value before run time, described for a message. */
  record Computed(String description, int line) implements JavaExpression {}
}
