package org.doccov.internal.extractors.code.java.constants;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaExpression.Invocation;
import org.doccov.internal.extractors.code.java.model.Visibility;
import org.doccov.internal.run.WorkBudget;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a call that only builds a string, such as {@code key("port")} for {@code return PREFIX +
 * name}, as that expression.
 */
final class StringFunctions {
  private final JavaSourceSet project;
  private final NameResolver resolver;
  private final ConstantEvaluator constants;
  private final WorkBudget budget;

  StringFunctions(
      JavaSourceSet project,
      NameResolver resolver,
      ConstantEvaluator constants,
      WorkBudget budget) {
    this.project = project;
    this.resolver = resolver;
    this.constants = constants;
    this.budget = budget;
  }

  /** Whether it is worth a look at the call's arguments. This parses no bodies. */
  boolean mayBuildString(Invocation call) {
    return isFormat(call) || callee(call) != null;
  }

  /** Null if the call does anything else. */
  @Nullable JavaExpression inline(Invocation call) {
    if (isFormat(call)) {
      return format(call);
    }
    JavaDeclaration callee = callee(call);
    JavaDeclaration parsed = callee == null ? null : project.withBodies(callee);
    return parsed == null || parsed.returns.size() != 1
        ? null
        : new ParameterBinding(parsed, call, budget).apply(parsed.returns.get(0));
  }

  private static boolean isFormat(Invocation call) {
    return call.method().equals("format")
        && !call.arguments().isEmpty()
        && call.target() instanceof JavaExpression.Name name
        && name.text().equals("String");
  }

  /** Null unless the format has only {@code %s}. */
  private @Nullable JavaExpression format(Invocation call) {
    if (!(constants.tryToFold(call.arguments().get(0)) instanceof String format)
        || format.replace("%s", "").contains("%")) {
      return null;
    }
    String[] parts = format.split("%s", -1);
    if (parts.length != call.arguments().size()) {
      return null;
    }
    JavaExpression joined = new JavaExpression.Literal(parts[0], call.line());
    for (int i = 1; i < parts.length; i++) {
      joined =
          new JavaExpression.Operation("+", List.of(joined, call.arguments().get(i)), call.line());
      joined =
          new JavaExpression.Operation(
              "+", List.of(joined, new JavaExpression.Literal(parts[i], call.line())), call.line());
    }
    return joined;
  }

  /**
   * The project's method from strings to a string that is called, if no subclass or overload can
   * take its place.
   */
  private @Nullable JavaDeclaration callee(Invocation call) {
    if (call.form() != Invocation.Form.METHOD
        || call.arguments().isEmpty()
        || call.target() instanceof Invocation) {
      return null;
    }
    JavaDeclaration owner = resolver.ownerOf(call);
    List<JavaDeclaration> overloads = new ArrayList<>();
    for (JavaDeclaration method : owner == null ? List.<JavaDeclaration>of() : owner.members()) {
      if (method.kind == DeclarationKind.METHOD
          && method.name.equals(call.method())
          && method.members().size() == call.arguments().size()
          && method.members().stream().allMatch(parameter -> parameter.type().isString())) {
        overloads.add(method);
      }
    }
    JavaDeclaration only = overloads.size() == 1 ? overloads.get(0) : null;
    return only != null
            && only.type().isString()
            && (only.isStatic || only.isFinal || only.visibility == Visibility.PRIVATE)
        ? only
        : null;
  }
}
