package org.doccov.internal.extractors.code.java.constants;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaExpression.Invocation;
import org.doccov.internal.extractors.code.java.model.Primitives;
import org.doccov.internal.run.WorkBudget;
import org.jspecify.annotations.Nullable;

/**
 * Lists the strings that an expression can stand for: its constant, both sides of {@code ?:}, or
 * the elements of a list.
 */
public final class StringValues {
  /** Real lists and variables lead to each other a few times; this ends a cycle. */
  private static final int MAX_DEPTH = 50;

  private static final Set<String> LIST_FACTORIES =
      Set.of(
          "of",
          "asList",
          "singleton",
          "singletonList",
          "copyOf",
          "unmodifiableList",
          "unmodifiableSet",
          "newArrayList",
          "newHashSet");

  /** The endings of the names of the classes that have those factories, or that copy a list. */
  private static final List<String> LIST_CLASSES =
      List.of("List", "Lists", "Set", "Sets", "Arrays", "Collections", "Stream");

  /**
   * One string, or the reason why it is not known.
   *
   * @param written the part of the expression that gives it
   */
  public record Value(
      @Nullable String text, JavaExpression written, @Nullable NotConstantException failure) {}

  private final NameResolver resolver;
  private final ConstantEvaluator constants;
  private final WorkBudget budget;
  private final StringFunctions functions;

  StringValues(
      JavaSourceSet project,
      NameResolver resolver,
      ConstantEvaluator constants,
      WorkBudget budget) {
    this.resolver = resolver;
    this.constants = constants;
    this.budget = budget;
    this.functions = new StringFunctions(project, resolver, constants, budget);
  }

  /** Whether a call does nothing but join its arguments with constants. */
  boolean buildsString(Invocation call) {
    JavaExpression inlined = functions.inline(call);
    return inlined != null
        && !(inlined instanceof Invocation other && !functions.mayBuildString(other));
  }

  /** Empty for what is no string at all, such as a number or null. */
  public List<Value> of(JavaExpression expression, Location where) {
    return of(expression, where, 0);
  }

  private List<Value> of(JavaExpression expression, Location where, int depth) {
    budget.spend(1, where);
    if (isNoString(expression)) {
      return List.of();
    }
    try {
      return constants.fold(expression) instanceof String text
          ? List.of(new Value(text, expression, null))
          : List.of();
    } catch (NotConstantException failure) {
      List<Value> several = depth == MAX_DEPTH ? null : several(expression, where, depth + 1);
      return several != null ? several : List.of(new Value(null, expression, failure));
    }
  }

  private @Nullable List<Value> several(JavaExpression expression, Location where, int depth) {
    List<JavaExpression> alternatives = alternatives(expression);
    List<Value> values = new ArrayList<>();
    if (alternatives != null) {
      for (JavaExpression alternative : alternatives) {
        values.addAll(of(alternative, where, depth));
      }
      return values;
    }
    List<String> texts = null;
    if (expression instanceof JavaExpression.Name name) {
      JavaDeclaration variable = resolver.variable(name);
      boolean mayHoldStrings =
          variable != null && (variable.type().holdsStrings() || variable.typeName.equals("var"));
      JavaExpression value = mayHoldStrings ? requireNonNull(variable).value : null;
      texts = value == null ? null : known(of(value, where, depth));
    } else if (expression instanceof JavaExpression.Operation sum
        && sum.operator().equals("+")
        && sum.operands().size() == 2) {
      texts = concatenations(sum.operands().get(0), sum.operands().get(1), where, depth);
    } else if (expression instanceof Invocation call && hasKnownArguments(call, where, depth)) {
      JavaExpression inlined = functions.inline(call);
      texts = inlined == null ? null : known(of(inlined, where, depth));
    }
    for (String text : texts == null ? List.<String>of() : texts) {
      values.add(new Value(text, expression, null));
    }
    return texts == null ? null : values;
  }

  private boolean hasKnownArguments(Invocation call, Location where, int depth) {
    for (JavaExpression argument : call.arguments()) {
      if (known(of(argument, where, depth)) == null) {
        return false;
      }
    }
    return true;
  }

  private @Nullable List<String> concatenations(
      JavaExpression left, JavaExpression right, Location where, int depth) {
    List<String> ends = known(of(right, where, depth));
    List<String> starts = ends == null ? null : known(of(left, where, depth));
    if (starts == null || ends == null) {
      return null;
    }
    List<String> joined = new ArrayList<>();
    for (String start : starts) {
      for (String end : ends) {
        budget.spend(start.length() + end.length() + 1L, where);
        joined.add(start + end);
      }
    }
    return joined;
  }

  /** Null unless there are strings, and all are known. */
  private static @Nullable List<String> known(List<Value> values) {
    List<String> texts = new ArrayList<>();
    for (Value value : values) {
      if (value.text() == null) {
        return null;
      }
      texts.add(value.text());
    }
    return texts.isEmpty() ? null : texts;
  }

  /**
   * The branches of {@code ?:}, or the elements of an array or list. Null for any other expression.
   */
  public static @Nullable List<JavaExpression> alternatives(JavaExpression expression) {
    if (expression instanceof JavaExpression.Elements array) {
      return array.elements();
    } else if (expression instanceof JavaExpression.Operation operation) {
      List<JavaExpression> operands = operation.operands();
      boolean isArrayCast = operation.operator().endsWith("[]");
      return operands.size() == 3 ? operands.subList(1, 3) : isArrayCast ? operands : null;
    }
    return expression instanceof Invocation call && makesList(call) ? call.arguments() : null;
  }

  private static boolean makesList(Invocation call) {
    if (call.form() == Invocation.Form.CONSTRUCTOR) {
      // An empty list, or one with only a capacity, is filled later.
      return isListClass(call.method())
          && call.arguments().size() == 1
          && call.arguments().get(0) instanceof Invocation;
    }
    JavaExpression target = call.target();
    return LIST_FACTORIES.contains(call.method())
        && (target == null
            ? !call.method().equals("of")
            : target instanceof JavaExpression.Name name && isListClass(name.text()));
  }

  private static boolean isListClass(String name) {
    for (String ending : LIST_CLASSES) {
      if (name.endsWith(ending)) {
        return true;
      }
    }
    return false;
  }

  private boolean isNoString(JavaExpression expression) {
    JavaDeclaration variable =
        expression instanceof JavaExpression.Name name ? resolver.variable(name) : null;
    return expression instanceof JavaExpression.NoString
        || expression instanceof JavaExpression.ClassLiteral
        || (variable != null && Primitives.isPrimitive(variable.typeName));
  }
}
