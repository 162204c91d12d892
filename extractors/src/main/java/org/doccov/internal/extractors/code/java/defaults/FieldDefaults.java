package org.doccov.internal.extractors.code.java.defaults;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.model.Accessors;
import org.doccov.internal.extractors.code.java.model.Assignment;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.internal.extractors.code.java.model.Primitives;
import org.doccov.internal.extractors.code.java.model.PropertyNames;
import org.jspecify.annotations.Nullable;

/** Finds the value that a field has until a user sets it. */
public final class FieldDefaults {
  /** What the code of one file does that could change a default. */
  private record Changes(
      Set<String> fieldsSetAtStart, Set<String> methodsCalledAtStart, Set<String> methodsCalled) {}

  private final JavaAnalysis analysis;
  private final DefaultLiterals literals;
  private final Map<JavaFile, Changes> changes = new HashMap<>();

  public FieldDefaults(JavaAnalysis analysis) {
    this.analysis = analysis;
    this.literals = new DefaultLiterals(analysis);
  }

  /**
   * The default of a field, or of the field behind a getter or setter. Null unless it is certain.
   *
   * @param users further types whose constructors may change the field: subclasses, and those that
   *     hold the object
   */
  public @Nullable String of(JavaDeclaration member, Collection<JavaDeclaration> users) {
    JavaDeclaration field = fieldBehind(member);
    if (field == null
        || field.owner == null
        || field.carries("Value")
        || isRecordComponent(field)
        || hasOtherGetter(field)) {
      return null;
    }
    List<JavaDeclaration> types = new ArrayList<>(users);
    types.add(field.owner);
    for (JavaDeclaration type : types) {
      JavaDeclaration parsed = analysis.project().withBodies(type);
      Changes made =
          parsed == null ? null : changes.computeIfAbsent(parsed.file, FieldDefaults::changesIn);
      if (made == null
          || made.fieldsSetAtStart().contains(field.name)
          || made.methodsCalledAtStart().contains(PropertyNames.setter(field.name))
          || (member.kind == DeclarationKind.METHOD
              && Accessors.isSetter(member)
              && made.methodsCalledAtStart().contains(member.name))) {
        return null;
      }
    }
    if (field.initializer != null) {
      return literals.text(field.initializer, field.where());
    }
    boolean isZero =
        Primitives.isPrimitive(field.typeName)
            && !field.typeName.equals("char")
            && !field.isFinal
            && isOnlySetFromOutside(field);
    return !isZero ? null : field.type().isBoolean() ? "false" : "0";
  }

  private static boolean isRecordComponent(JavaDeclaration field) {
    return requireNonNull(field.owner).sort == JavaDeclaration.Sort.RECORD;
  }

  /**
   * The field that a getter returns, or that a setter stores its parameter in, from a parse with
   * bodies.
   */
  public @Nullable JavaDeclaration fieldBehind(JavaDeclaration member) {
    JavaDeclaration parsed = analysis.project().withBodies(member);
    if (parsed == null || parsed.kind != DeclarationKind.METHOD) {
      return parsed != null && parsed.kind == DeclarationKind.FIELD ? parsed : null;
    } else if (parsed.members().isEmpty()) {
      return parsed.returns.size() == 1 ? ownField(parsed.returns.get(0)) : null;
    }
    JavaDeclaration field = null;
    for (Assignment assignment :
        parsed.members().size() == 1 ? parsed.file.assignments : List.<Assignment>of()) {
      if (assignment.member() == parsed && isParameter(assignment.value())) {
        if (field != null) {
          return null;
        }
        field = ownField(assignment.target());
      }
    }
    return field;
  }

  private @Nullable JavaDeclaration ownField(JavaExpression expression) {
    JavaDeclaration variable =
        expression instanceof JavaExpression.Name name ? analysis.resolver().variable(name) : null;
    return variable != null && variable.kind == DeclarationKind.FIELD
        ? analysis.project().withBodies(variable)
        : null;
  }

  private static boolean isParameter(@Nullable JavaExpression value) {
    if (value instanceof JavaExpression.Invocation call
        && call.method().equals("requireNonNull")
        && !call.arguments().isEmpty()) {
      return isParameter(call.arguments().get(0));
    }
    JavaDeclaration variable =
        value instanceof JavaExpression.Name name && name.text().indexOf('.') < 0
            ? name.variable()
            : null;
    return variable != null && variable.kind == DeclarationKind.PARAMETER && !variable.reassigned;
  }

  /**
   * A getter with several results may put the real default in place of a marker such as 0 or -1.
   */
  private static boolean hasOtherGetter(JavaDeclaration field) {
    for (JavaDeclaration getter : requireNonNull(field.owner).members(DeclarationKind.METHOD)) {
      if (Accessors.isGetter(getter) && PropertyNames.of(getter).equalsIgnoreCase(field.name)) {
        return getter.returns.size() > 1
            || getter.returns.stream().anyMatch(value -> value instanceof JavaExpression.Operation);
      }
    }
    return false;
  }

  /** Whether each assignment stores a parameter of a method that the file itself never calls. */
  private boolean isOnlySetFromOutside(JavaDeclaration field) {
    Set<String> called =
        changes.computeIfAbsent(field.file, FieldDefaults::changesIn).methodsCalled();
    for (Assignment assignment : field.file.assignments) {
      if (DottedNames.last(assignment.target().text()).equals(field.name)
          && (!isParameter(assignment.value()) || called.contains(assignment.member().name))) {
        return false;
      }
    }
    return !called.contains(PropertyNames.setter(field.name));
  }

  /** Goes by names alone, so it may find a change too many, but none too few. */
  private static Changes changesIn(JavaFile file) {
    Set<String> called = new HashSet<>();
    Set<String> calledAtStart = new HashSet<>();
    Map<String, List<String>> calledBy = new HashMap<>();
    Deque<String> reached = new ArrayDeque<>();
    for (MethodCall call : file.calls) {
      called.add(call.method());
      if (runsAtStart(call.member())) {
        reached.add(call.method());
      } else {
        calledBy.computeIfAbsent(call.member().name, first -> new ArrayList<>()).add(call.method());
      }
    }
    while (!reached.isEmpty()) {
      String method = reached.remove();
      if (calledAtStart.add(method)) {
        reached.addAll(calledBy.getOrDefault(method, List.of()));
      }
    }
    Set<String> setAtStart = new HashSet<>();
    for (Assignment assignment : file.assignments) {
      if (runsAtStart(assignment.member()) || calledAtStart.contains(assignment.member().name)) {
        setAtStart.add(DottedNames.last(assignment.target().text()));
      }
    }
    return new Changes(setAtStart, calledAtStart, called);
  }

  private static boolean runsAtStart(JavaDeclaration member) {
    return member.kind != DeclarationKind.METHOD
        || member.carries("PostConstruct")
        || member.name.equals("afterPropertiesSet");
  }
}
