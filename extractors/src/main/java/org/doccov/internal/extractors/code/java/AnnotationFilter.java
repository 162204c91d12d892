package org.doccov.internal.extractors.code.java;

import java.util.Map;
import org.doccov.internal.extractors.code.java.constants.ConstantEvaluator;
import org.doccov.internal.extractors.code.java.constants.NotConstantException;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.spi.Options;
import org.jspecify.annotations.Nullable;

/**
 * The {@code when} and {@code unless} keys. {@code hidden} is an attribute of the selected
 * annotation; {@code @Other} and {@code @Other.hidden} look at the declaration and all around it.
 */
final class AnnotationFilter {
  private final Map<String, String> when;
  private final Map<String, String> unless;
  private final ConstantEvaluator constants;
  private final UnresolvedValues unresolved;

  AnnotationFilter(Options options, ConstantEvaluator constants, UnresolvedValues unresolved) {
    this.when = options.get(JavaKeys.WHEN);
    this.unless = options.get(JavaKeys.UNLESS);
    this.constants = constants;
    this.unresolved = unresolved;
  }

  boolean keep(JavaDeclaration declaration, JavaExpression.@Nullable Annotation annotation) {
    for (Map.Entry<String, String> condition : unless.entrySet()) {
      if (holds(condition.getKey(), condition.getValue(), declaration, annotation)) {
        return false;
      }
    }
    for (Map.Entry<String, String> condition : when.entrySet()) {
      if (!holds(condition.getKey(), condition.getValue(), declaration, annotation)) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(
      String key,
      String expected,
      JavaDeclaration declaration,
      JavaExpression.@Nullable Annotation annotation) {
    if (!key.startsWith("@")) {
      return annotation != null && has(annotation, key, expected, declaration);
    }
    String last = DottedNames.last(key);
    boolean attribute = !last.isEmpty() && Character.isLowerCase(last.charAt(0));
    String name = (attribute ? DottedNames.parent(key) : key).substring(1);
    for (JavaDeclaration around = declaration; around != null; around = around.owner) {
      JavaExpression.Annotation other = around.file.find(around.annotations, name);
      if (other != null) {
        return attribute ? has(other, last, expected, around) : expected.equals("true");
      }
    }
    return !attribute && expected.equals("false");
  }

  private boolean has(
      JavaExpression.Annotation annotation,
      String attribute,
      String expected,
      JavaDeclaration declaration) {
    for (JavaExpression value : annotation.values(attribute)) {
      try {
        if (constants.text(value).equals(expected)) {
          return true;
        }
      } catch (NotConstantException e) {
        // A library's enum constant, or a class literal, is known by how it is written.
        String written =
            value instanceof JavaExpression.Name name
                ? name.text()
                : value instanceof JavaExpression.NoString other ? other.text() : "";
        if (DottedNames.endsWith(written, expected) || DottedNames.endsWith(expected, written)) {
          return true;
        } else if ((expected.equals("true") || expected.equals("false") || written.isEmpty())
            && !declaration.isExempt()) {
          unresolved.report(
              declaration.file.at(value.line()), "'" + attribute + "' of @" + annotation.name(), e);
        }
      }
    }
    return false;
  }
}
