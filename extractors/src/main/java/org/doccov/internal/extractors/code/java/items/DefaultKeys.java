package org.doccov.internal.extractors.code.java.items;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.defaults.DefaultLiterals;
import org.doccov.internal.extractors.code.java.defaults.FieldDefaults;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.PropertyNames;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.jspecify.annotations.Nullable;

/** The keys of {@code java} that say where an item's default value is written. */
final class DefaultKeys {
  static final Key<String> ATTRIBUTE =
      Key.text("default-attribute", "The annotation's attribute that gives the default value.");
  static final Key<Boolean> INITIALIZER =
      Key.flag("default-initializer", "Takes the default value from the field's initializer.");
  static final Key<String> CONSTANT =
      Key.text(
          "default-constant",
          "The name of the constant with the default value, such as DEFAULT_{name}.");

  /** In {@code PORT_KEY} and {@code PORT_DEFAULT}, these words are no part of the shared name. */
  private static final Pattern ROLE_WORD =
      Pattern.compile("^(?:KEY|PROP|PROPERTY)_|_(?:KEY|CONFIG|PROP|PROPERTY|PROPERTY_NAME|NAME)$");

  private static final Pattern DEFAULT_WORD = Pattern.compile("(?i)def(?:ault)?(?:val(?:ue)?)?s?");

  private final Options options;
  private final JavaAnalysis analysis;
  private final DefaultLiterals literals;
  private final FieldDefaults fields;

  DefaultKeys(Options options, JavaAnalysis analysis) {
    this.options = options;
    this.analysis = analysis;
    this.literals = new DefaultLiterals(analysis);
    this.fields = new FieldDefaults(analysis);
  }

  /** Null if it is not certain. */
  @Nullable String valueOf(
      JavaDeclaration declaration, JavaExpression.@Nullable Annotation annotation) {
    String attribute = options.find(ATTRIBUTE);
    List<JavaExpression> given =
        annotation == null || attribute == null ? List.of() : annotation.values(attribute);
    String constant = options.find(CONSTANT);
    if (!given.isEmpty()) {
      return given.size() == 1 ? literals.text(given.get(0), declaration.where()) : null;
    } else if (constant != null) {
      return ofConstant(constant, declaration);
    }
    boolean hasDefault =
        options.get(INITIALIZER) && !analysis.annotations().isTrue(annotation, "required");
    String value = hasDefault ? fields.of(declaration, List.of()) : null;
    JavaDeclaration field = value == null ? null : fields.fieldBehind(declaration);
    return field == null || hasDefaultInAnnotation(field) || mayMeanNotSet(field) ? null : value;
  }

  /** Jackson only shows such a value in schemas; other libraries put it in the field. */
  private boolean hasDefaultInAnnotation(JavaDeclaration field) {
    for (JavaExpression.Annotation annotation : field.annotations) {
      String name = DottedNames.last(annotation.name());
      for (String attribute :
          name.startsWith("Json") ? Set.<String>of() : annotation.attributes().keySet()) {
        if (DEFAULT_WORD.matcher(attribute.equals("value") ? name : attribute).matches()
            && analysis.annotations().isGiven(annotation, attribute)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * A number without an initializer that an unknown library fills, by reflection or through a
   * builder, usually gets its default from there too.
   */
  private boolean mayMeanNotSet(JavaDeclaration field) {
    return field.initializer == null
        && !field.type().isBoolean()
        && !options.has(JavaKeys.BINDING)
        && (!field.annotations.isEmpty()
            || requireNonNull(field.owner)
                    .member(PropertyNames.setter(field.name), DeclarationKind.METHOD)
                == null);
  }

  private @Nullable String ofConstant(String template, JavaDeclaration key) {
    for (String name : List.of(key.name, ROLE_WORD.matcher(key.name).replaceFirst(""))) {
      JavaDeclaration constant =
          key.owner == null
              ? null
              : key.owner.member(template.replace("{name}", name), DeclarationKind.FIELD);
      if (constant != null && constant.value != null) {
        return literals.text(constant.value, constant.where());
      }
    }
    return null;
  }
}
