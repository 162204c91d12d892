package org.doccov.internal.extractors.code.java.constants;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.jspecify.annotations.Nullable;

/** Folds expressions into strings, numbers, characters and booleans, as the compiler would. */
public final class ConstantEvaluator {
  private final NameResolver resolver;

  /** The value of each variable met so far, or its {@link NotConstantException}. */
  private final Map<JavaDeclaration, Object> values = new HashMap<>();

  private int depth;

  public ConstantEvaluator(NameResolver resolver) {
    this.resolver = resolver;
  }

  public Object fold(JavaExpression expression) throws NotConstantException {
    if (expression instanceof JavaExpression.Literal literal) {
      return literal.value();
    } else if (expression instanceof JavaExpression.Name name) {
      return variable(name);
    } else if (expression instanceof JavaExpression.Operation operation) {
      return operation(operation);
    } else if (expression instanceof JavaExpression.ClassName className) {
      return className(className);
    } else if (expression instanceof JavaExpression.Computed computed) {
      throw new NotConstantException(computed.description() + " is not a constant");
    }
    if (expression instanceof JavaExpression.Invocation call) {
      throw new NotConstantException("the result of " + call.method() + "() is not a constant");
    }
    String written = written(expression);
    throw new NotConstantException((written.isEmpty() ? "it" : written) + " is not a string");
  }

  /** A name, a class literal or null as it is written; empty for anything else. */
  public static String written(JavaExpression expression) {
    if (expression instanceof JavaExpression.Name name) {
      return name.text();
    } else if (expression instanceof JavaExpression.ClassLiteral literal) {
      return literal.type().name() + ".class";
    }
    return expression instanceof JavaExpression.NoString other ? other.text() : "";
  }

  /** Null if it is not a constant. */
  public @Nullable Object tryToFold(JavaExpression expression) {
    try {
      return fold(expression);
    } catch (NotConstantException e) {
      return null;
    }
  }

  /** The text of an annotation's value, where an enum constant stands for its name. */
  public String text(JavaExpression expression) throws NotConstantException {
    JavaDeclaration variable =
        expression instanceof JavaExpression.Name name ? resolver.variable(name) : null;
    return variable != null && variable.kind == DeclarationKind.ENUM_CONSTANT
        ? variable.name
        : fold(expression).toString();
  }

  public boolean isEmptyString(JavaExpression expression) {
    return "".equals(tryToFold(expression));
  }

  private Object variable(JavaExpression.Name name) throws NotConstantException {
    JavaDeclaration variable = resolver.variable(name);
    if (variable == null && name.variable() == null) {
      throw new NotConstantException("no file of the project declares '" + name.text() + "'", true);
    }
    if (variable == null || variable.value == null) {
      throw notConstant(name);
    }
    Object value = values.get(variable);
    if (value == null) {
      values.put(variable, notConstant(name)); // ends a cycle of constants
      try {
        value = ConstantOperators.assign(variable.typeName, nested(variable.value));
      } catch (NotConstantException e) {
        value = e;
      }
      values.put(variable, value);
    }
    if (value instanceof NotConstantException unfoldable) {
      throw unfoldable.mayLieInAnotherFile() ? unfoldable : notConstant(name);
    }
    return value;
  }

  private static NotConstantException notConstant(JavaExpression.Name name) {
    return new NotConstantException("'" + name.text() + "' is not a constant");
  }

  private Object nested(JavaExpression expression) throws NotConstantException {
    if (depth == Limits.NESTING) {
      throw new NotConstantException("it is nested more than " + Limits.NESTING + " deep");
    }
    depth++;
    try {
      return fold(expression);
    } finally {
      depth--;
    }
  }

  private Object operation(JavaExpression.Operation operation) throws NotConstantException {
    List<JavaExpression> operands = operation.operands();
    if (operands.size() == 1) {
      return ConstantOperators.unary(operation.operator(), nested(operands.get(0)));
    } else if (operands.size() == 3) {
      Object condition = nested(operands.get(0));
      Object then = nested(operands.get(1));
      Object otherwise = nested(operands.get(2));
      return condition.equals(true) ? then : otherwise;
    }
    // A long concatenation is a deep tree. A loop keeps it from reaching the nesting limit.
    Deque<JavaExpression.Operation> chain = new ArrayDeque<>();
    JavaExpression first = operation;
    while (first instanceof JavaExpression.Operation link && link.operands().size() == 2) {
      chain.push(link);
      first = link.operands().get(0);
    }
    Object value = nested(first);
    for (JavaExpression.Operation link : chain) {
      value = ConstantOperators.binary(link.operator(), value, nested(link.operands().get(1)));
    }
    return value;
  }

  private String className(JavaExpression.ClassName expression) throws NotConstantException {
    if (expression.method().equals("getSimpleName")) {
      return DottedNames.last(expression.type());
    }
    JavaDeclaration type = resolver.type(expression.type(), expression.scope());
    if (type == null) {
      throw new NotConstantException(
          "no file of the project declares '" + expression.type() + "'", true);
    } else if (type.local) {
      throw new NotConstantException("the name of a local class is not a constant");
    }
    return switch (expression.method()) {
      case "getPackageName" -> type.file.packageName;
      case "getName" -> type.file.qualified(type.nestedName().replace('.', '$'));
      default -> type.file.qualified(type.nestedName());
    };
  }
}
