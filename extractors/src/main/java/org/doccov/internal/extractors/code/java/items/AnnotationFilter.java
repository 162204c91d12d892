package org.doccov.internal.extractors.code.java.items;

import java.util.LinkedHashMap;
import java.util.Map;
import org.doccov.internal.extractors.code.java.constants.ConstantEvaluator;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.constants.NotConstantException;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.NameTrait;
import org.doccov.spi.Options;
import org.jspecify.annotations.Nullable;

/**
 * The {@code when} and {@code unless} keys. {@code hidden} is an attribute of the selected
 * annotation; {@code @Other} and {@code @Other.hidden} look at the declaration and all around it.
 */
final class AnnotationFilter {
  private final Map<String, String> when;
  private final Map<String, String> unless;
  private final JavaAnalysis analysis;
  private final UnresolvedValues unresolved;

  AnnotationFilter(Options options, JavaAnalysis analysis, UnresolvedValues unresolved) {
    this.when = options.get(JavaKeys.WHEN);
    this.unless = new LinkedHashMap<>(options.get(JavaKeys.UNLESS));
    this.analysis = analysis;
    this.unresolved = unresolved;
    if (SharedJavaKeys.exemptingTraits(options).contains(NameTrait.HIDDEN)) {
      // The user asks for the hidden items that a preset would skip.
      unless.remove("hidden", "true");
    }
  }

  /** Whether all conditions of {@code when} hold. */
  boolean wants(JavaDeclaration declaration, JavaExpression.@Nullable Annotation annotation) {
    for (Map.Entry<String, String> condition : when.entrySet()) {
      if (!holds(condition.getKey(), condition.getValue(), declaration, annotation)) {
        return false;
      }
    }
    return true;
  }

  /** Whether any condition of {@code unless} holds. */
  boolean skips(JavaDeclaration declaration, JavaExpression.@Nullable Annotation annotation) {
    for (Map.Entry<String, String> condition : unless.entrySet()) {
      if (holds(condition.getKey(), condition.getValue(), declaration, annotation)) {
        return true;
      }
    }
    return false;
  }

  private boolean holds(
      String key,
      String expected,
      JavaDeclaration declaration,
      JavaExpression.@Nullable Annotation annotation) {
    if (!key.startsWith("@")) {
      return annotation != null && has(new AnnotationUse(declaration, annotation), key, expected);
    }
    String last = DottedNames.last(key);
    boolean attribute = !last.isEmpty() && Character.isLowerCase(last.charAt(0));
    String name = (attribute ? DottedNames.parent(key) : key).substring(1);
    for (JavaDeclaration around = declaration; around != null; around = around.owner) {
      JavaExpression.Annotation other = around.annotation(name);
      if (other != null) {
        return attribute
            ? has(new AnnotationUse(around, other), last, expected)
            : expected.equals("true");
      }
    }
    return !attribute && expected.equals("false");
  }

  private boolean has(AnnotationUse use, String attribute, String expected) {
    boolean given = use.annotation().attributes().containsKey(attribute);
    for (JavaExpression value : analysis.annotations().givenOrDefault(use, attribute)) {
      try {
        if (analysis.constants().text(value).equals(expected)) {
          return true;
        }
      } catch (NotConstantException e) {
        // A library's enum constant, or a class literal, is compared as it is written.
        String written = ConstantEvaluator.written(value);
        if (DottedNames.endsWith(written, expected) || DottedNames.endsWith(expected, written)) {
          return true;
        } else if ((expected.equals("true") || expected.equals("false") || written.isEmpty())
            && !use.declaration().isExempt()) {
          unresolved.report(
              given ? use.declaration().file.at(value.line()) : use.where(),
              "'" + attribute + "' of @" + use.annotation().name(),
              e);
        }
      }
    }
    return false;
  }
}
