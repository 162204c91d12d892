package org.doccov.internal.extractors.java;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.Limits;

/** Folds terms into strings, numbers, characters and booleans, as the compiler would. */
final class Constants {
  private final Names names;

  /** The value of each variable met so far, or its {@link Unfoldable}. */
  private final Map<Declaration, Object> values = new HashMap<>();

  private int depth;

  Constants(Names names) {
    this.names = names;
  }

  Object fold(Term term) throws Unfoldable {
    if (term instanceof Term.Literal literal) {
      return literal.value();
    } else if (term instanceof Term.Name name) {
      return variable(name);
    } else if (term instanceof Term.Operation operation) {
      return operation(operation);
    } else if (term instanceof Term.ClassName className) {
      return className(className);
    } else if (term instanceof Term.Computed computed) {
      throw new Unfoldable(computed.description() + " is not a constant");
    }
    throw new Unfoldable(
        (term instanceof Term.NoString other ? other.text() : "it") + " is not a string");
  }

  /** The text of an annotation's value, where an enum constant stands for its name. */
  String text(Term term) throws Unfoldable {
    Declaration variable = term instanceof Term.Name name ? names.variable(name) : null;
    return variable != null && variable.kind == Kind.ENUM_CONSTANT
        ? variable.name
        : fold(term).toString();
  }

  boolean isEmptyString(Term term) {
    try {
      return fold(term).equals("");
    } catch (Unfoldable e) {
      return false;
    }
  }

  private Object variable(Term.Name name) throws Unfoldable {
    Declaration variable = names.variable(name);
    if (variable == null && name.variable() == null) {
      throw new Unfoldable("no file of this source declares '" + name.text() + "'", true);
    }
    if (variable == null || variable.value == null) {
      throw notConstant(name);
    }
    Object value = values.get(variable);
    if (value == null) {
      values.put(variable, notConstant(name)); // until it is folded, which ends a cycle
      try {
        value = Operators.assign(variable.typeName, nested(variable.value));
      } catch (Unfoldable e) {
        value = e;
      }
      values.put(variable, value);
    }
    if (value instanceof Unfoldable unfoldable) {
      throw unfoldable.mayLieInAnotherFile() ? unfoldable : notConstant(name);
    }
    return value;
  }

  private static Unfoldable notConstant(Term.Name name) {
    return new Unfoldable("'" + name.text() + "' is not a constant");
  }

  private Object nested(Term term) throws Unfoldable {
    if (depth == Limits.NESTING) {
      throw new Unfoldable("it is nested more than " + Limits.NESTING + " deep");
    }
    depth++;
    try {
      return fold(term);
    } finally {
      depth--;
    }
  }

  private Object operation(Term.Operation operation) throws Unfoldable {
    List<Term> operands = operation.operands();
    if (operands.size() == 1) {
      return Operators.unary(operation.operator(), nested(operands.get(0)));
    } else if (operands.size() == 3) {
      Object condition = nested(operands.get(0));
      Object then = nested(operands.get(1));
      Object otherwise = nested(operands.get(2));
      return condition.equals(true) ? then : otherwise;
    }
    // A long concatenation leans left; it is a loop, not nesting.
    Deque<Term.Operation> chain = new ArrayDeque<>();
    Term first = operation;
    while (first instanceof Term.Operation link && link.operands().size() == 2) {
      chain.push(link);
      first = link.operands().get(0);
    }
    Object value = nested(first);
    for (Term.Operation link : chain) {
      value = Operators.binary(link.operator(), value, nested(link.operands().get(1)));
    }
    return value;
  }

  private String className(Term.ClassName term) throws Unfoldable {
    if (term.method().equals("getSimpleName")) {
      return Dotted.last(term.type());
    }
    Declaration type = names.type(term.type(), term.scope());
    if (type == null) {
      throw new Unfoldable("no file of this source declares '" + term.type() + "'", true);
    } else if (type.local) {
      throw new Unfoldable("the name of a local class is not a constant");
    }
    return switch (term.method()) {
      case "getPackageName" -> type.file.packageName;
      case "getName" -> type.file.qualified(type.nestedName().replace('.', '$'));
      default -> type.file.qualified(type.nestedName());
    };
  }
}
