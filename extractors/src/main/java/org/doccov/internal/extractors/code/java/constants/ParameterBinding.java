package org.doccov.internal.extractors.code.java.constants;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.code.java.model.CallSite;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaExpression.Invocation;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.internal.run.WorkBudget;

/** Puts the arguments of one call in place of the parameters of the method that it calls. */
final class ParameterBinding {
  /** A parameter reaches a call through one or two local variables; this ends a cycle of them. */
  static final int MAX_LOCALS = 5;

  private final Map<JavaDeclaration, JavaExpression> arguments = new HashMap<>();
  private final Invocation caller;
  private final WorkBudget budget;

  ParameterBinding(JavaDeclaration callee, Invocation caller, WorkBudget budget) {
    this.caller = caller;
    this.budget = budget;
    List<JavaExpression> given = caller.arguments();
    for (int i = 0; i < callee.members().size(); i++) {
      JavaDeclaration parameter = callee.members().get(i);
      if (!parameter.reassigned) {
        arguments.put(
            parameter,
            parameter.isVarargs
                ? new JavaExpression.Elements(given.subList(i, given.size()), caller.line())
                : given.get(i));
      }
    }
  }

  /**
   * The site as the caller makes it. If the helper returns a builder, the caller's chain goes on
   * from the site's.
   */
  CallSite apply(CallSite site, MethodCall origin) {
    List<Invocation> chain = new ArrayList<>();
    for (Invocation link : site.chain()) {
      chain.add(withArguments(link, 0));
    }
    boolean afterHelper = false;
    for (Invocation link : origin.chain()) {
      if (afterHelper) {
        chain.add(link);
      }
      afterHelper |= link.method().equals(caller.method());
    }
    return new CallSite(site.method(), replace(site.arguments(), 0), chain, origin);
  }

  JavaExpression apply(JavaExpression expression) {
    return replace(expression, 0);
  }

  private Invocation withArguments(Invocation call, int locals) {
    return new Invocation(
        call.form(),
        call.method(),
        call.target(),
        replace(call.arguments(), locals),
        call.scope(),
        caller.line());
  }

  private List<JavaExpression> replace(List<JavaExpression> expressions, int locals) {
    List<JavaExpression> replaced = new ArrayList<>(expressions.size());
    for (JavaExpression expression : expressions) {
      replaced.add(replace(expression, locals));
    }
    return replaced;
  }

  /**
   * All that it returns is on a line of the caller, which is where a user would change the name.
   */
  private JavaExpression replace(JavaExpression expression, int locals) {
    int line = caller.line();
    budget.spend(1, caller.scope().file().at(line));
    if (expression instanceof JavaExpression.Name name) {
      JavaDeclaration variable = name.text().indexOf('.') < 0 ? name.variable() : null;
      JavaExpression argument = arguments.get(variable);
      if (argument != null) {
        return argument;
      }
      return variable != null
              && variable.value != null
              && variable.type().holdsStrings()
              && locals < MAX_LOCALS
          ? replace(variable.value, locals + 1)
          : new JavaExpression.Name(name.text(), name.variable(), name.scope(), line);
    } else if (expression instanceof JavaExpression.Operation operation) {
      return new JavaExpression.Operation(
          operation.operator(), replace(operation.operands(), locals), line);
    } else if (expression instanceof JavaExpression.Elements array) {
      return new JavaExpression.Elements(replace(array.elements(), locals), line);
    } else if (expression instanceof JavaExpression.Literal literal) {
      return new JavaExpression.Literal(literal.value(), line);
    } else if (expression instanceof JavaExpression.ClassName name) {
      return new JavaExpression.ClassName(name.type(), name.method(), name.scope(), line);
    } else if (expression instanceof JavaExpression.Computed computed) {
      return new JavaExpression.Computed(computed.description(), line);
    }
    return expression instanceof Invocation call ? withArguments(call, locals) : expression;
  }
}
