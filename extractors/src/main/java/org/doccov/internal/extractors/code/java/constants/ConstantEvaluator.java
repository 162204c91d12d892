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

/** Folds terms into strings, numbers, characters and booleans, as the compiler would. */
public final class ConstantEvaluator {
  private final NameResolver names;

  /** The value of each variable met so far, or its {@link NotConstantException}. */
  private final Map<JavaDeclaration, Object> values = new HashMap<>();

  private int depth;

  public ConstantEvaluator(NameResolver names) {
    this.names = names;
  }

  public Object fold(JavaExpression term) throws NotConstantException {
    if (term instanceof JavaExpression.Literal literal) {
      return literal.value();
    } else if (term instanceof JavaExpression.Name name) {
      return variable(name);
    } else if (term instanceof JavaExpression.Operation operation) {
      return operation(operation);
    } else if (term instanceof JavaExpression.ClassName className) {
      return className(className);
    } else if (term instanceof JavaExpression.Computed computed) {
      throw new NotConstantException(computed.description() + " is not a constant");
    }
    throw new NotConstantException(
        (term instanceof JavaExpression.NoString other ? other.text() : "it") + " is not a string");
  }

  /** The text of an annotation's value, where an enum constant stands for its name. */
  public String text(JavaExpression term) throws NotConstantException {
    JavaDeclaration variable =
        term instanceof JavaExpression.Name name ? names.variable(name) : null;
    return variable != null && variable.kind == DeclarationKind.ENUM_CONSTANT
        ? variable.name
        : fold(term).toString();
  }

  public boolean isEmptyString(JavaExpression term) {
    try {
      return fold(term).equals("");
    } catch (NotConstantException e) {
      return false;
    }
  }

  private Object variable(JavaExpression.Name name) throws NotConstantException {
    JavaDeclaration variable = names.variable(name);
    if (variable == null && name.variable() == null) {
      throw new NotConstantException("no file of this source declares '" + name.text() + "'", true);
    }
    if (variable == null || variable.value == null) {
      throw notConstant(name);
    }
    Object value = values.get(variable);
    if (value == null) {
      values.put(variable, notConstant(name)); // until it is folded, which ends a cycle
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

  private Object nested(JavaExpression term) throws NotConstantException {
    if (depth == Limits.NESTING) {
      throw new NotConstantException("it is nested more than " + Limits.NESTING + " deep");
    }
    depth++;
    try {
      return fold(term);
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
    // A long concatenation leans left; it is a loop, not nesting.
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

  private String className(JavaExpression.ClassName term) throws NotConstantException {
    if (term.method().equals("getSimpleName")) {
      return DottedNames.last(term.type());
    }
    JavaDeclaration type = names.type(term.type(), term.scope());
    if (type == null) {
      throw new NotConstantException("no file of this source declares '" + term.type() + "'", true);
    } else if (type.local) {
      throw new NotConstantException("the name of a local class is not a constant");
    }
    return switch (term.method()) {
      case "getPackageName" -> type.file.packageName;
      case "getName" -> type.file.qualified(type.nestedName().replace('.', '$'));
      default -> type.file.qualified(type.nestedName());
    };
  }
}
