package org.doccov.internal.extractors.code.java.constants;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.jspecify.annotations.Nullable;

/** Reads the attributes of annotations. */
public final class AnnotationValues {
  private final NameResolver resolver;
  private final ConstantEvaluator constants;

  AnnotationValues(NameResolver resolver, ConstantEvaluator constants) {
    this.resolver = resolver;
    this.constants = constants;
  }

  /**
   * The values that an attribute is given, or else its default, if the project declares the
   * annotation.
   */
  public List<JavaExpression> givenOrDefault(AnnotationUse use, String attribute) {
    if (use.annotation().attributes().containsKey(attribute)) {
      return use.annotation().values(attribute);
    }
    JavaDeclaration type = resolver.type(use.annotation().name(), use.declaration().scope());
    JavaDeclaration element = type == null ? null : type.member(attribute, DeclarationKind.METHOD);
    JavaExpression value = element == null ? null : element.initializer;
    return value == null
        ? List.of()
        : value instanceof JavaExpression.Elements array ? array.elements() : List.of(value);
  }

  /** An attribute's constant as text. Null if it is absent, an array, or cannot be folded. */
  public @Nullable String text(JavaExpression.@Nullable Annotation annotation, String attribute) {
    JavaExpression value = annotation == null ? null : annotation.attributes().get(attribute);
    Object folded = value == null ? null : constants.tryToFold(value);
    return folded == null ? null : folded.toString();
  }

  public boolean isTrue(JavaExpression.@Nullable Annotation annotation, String attribute) {
    return "true".equals(text(annotation, attribute));
  }

  /** The last word of an enum constant or a class, as in {@code HIDDEN}; empty if there is none. */
  public static String word(JavaExpression.@Nullable Annotation annotation, String attribute) {
    JavaExpression value = annotation == null ? null : annotation.attributes().get(attribute);
    if (value instanceof JavaExpression.ClassLiteral literal) {
      return literal.type().simpleName();
    }
    return value instanceof JavaExpression.Name name ? DottedNames.last(name.text()) : "";
  }

  /**
   * The strings of an attribute, each at its own line. Empty strings are left out, since libraries
   * take them for "not given".
   */
  public List<FoundName> names(AnnotationUse use, String attribute, UnresolvedValues unresolved) {
    JavaDeclaration declaration = use.declaration();
    List<FoundName> names = new ArrayList<>();
    for (JavaExpression value : use.annotation().values(attribute)) {
      Location where = declaration.file.at(value.line());
      boolean exempt = declaration.isExempt() || declaration.file.isExempt(value.line());
      try {
        String text = constants.text(value);
        if (!text.isEmpty()) {
          names.add(new FoundName(text, declaration, where, exempt));
        }
      } catch (NotConstantException e) {
        if (!exempt) {
          unresolved.report(where, "a value of @" + use.annotation().name(), e);
        }
      }
    }
    return names;
  }

  /** Whether an attribute has any value but an empty string. */
  public boolean isGiven(JavaExpression.Annotation annotation, String attribute) {
    for (JavaExpression value : annotation.values(attribute)) {
      if (!constants.isEmptyString(value)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The name that an annotation gives a member, else the member's own. Null if it cannot be folded.
   */
  public @Nullable String rename(
      JavaDeclaration member,
      String annotationName,
      String attribute,
      String own,
      UnresolvedValues unresolved) {
    JavaExpression.Annotation annotation = member.annotation(annotationName);
    if (annotation == null || !isGiven(annotation, attribute)) {
      return own;
    }
    List<FoundName> names = names(new AnnotationUse(member, annotation), attribute, unresolved);
    return names.isEmpty() ? null : names.get(0).name;
  }
}
