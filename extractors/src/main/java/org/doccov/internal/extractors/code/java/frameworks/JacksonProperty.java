package org.doccov.internal.extractors.code.java.frameworks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.doccov.internal.extractors.code.java.constants.AnnotationValues;
import org.doccov.internal.extractors.code.java.model.Accessors;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.PropertyNames;
import org.doccov.internal.extractors.code.java.model.Visibility;
import org.jspecify.annotations.Nullable;

/** The fields, accessors and creator parameters that Jackson joins into one property. */
final class JacksonProperty {
  /** The value of one of these is the property's name. */
  static final List<String> NAMING = List.of("JsonProperty", "JsonGetter", "JsonSetter");

  /** Any of these makes a member a property, whatever its visibility. */
  private static final List<String> IMPLYING =
      List.of(
          "JsonUnwrapped",
          "JsonSerialize",
          "JsonDeserialize",
          "JsonView",
          "JsonFormat",
          "JsonTypeInfo",
          "JsonRawValue",
          "JsonMerge",
          "JsonManagedReference",
          "JsonBackReference");

  /** The name that it has without an annotation. */
  final String implicitName;

  final List<JavaDeclaration> members = new ArrayList<>();
  private final Set<JavaDeclaration> visible = new HashSet<>();

  private JacksonProperty(String implicitName) {
    this.implicitName = implicitName;
  }

  /**
   * The properties of a type and its supertypes, less those that {@code @JsonIgnore} removes.
   *
   * @param builderPrefix what the setters of a builder start with; null for any other type
   * @param naming gives the annotation that names a member, if there is one
   */
  static List<JacksonProperty> of(
      List<JavaDeclaration> lineage,
      @Nullable String builderPrefix,
      Function<JavaDeclaration, @Nullable AnnotationUse> naming,
      AnnotationValues values) {
    Map<String, JacksonProperty> byName = new LinkedHashMap<>();
    JavaExpression.Annotation autoDetect = nearest(lineage, "JsonAutoDetect");
    for (JavaDeclaration type : lineage) {
      for (JavaDeclaration member : type.members()) {
        boolean isCreator =
            type == lineage.get(0)
                && (member.kind == DeclarationKind.CONSTRUCTOR
                    || (member.kind == DeclarationKind.METHOD && member.isStatic));
        for (JavaDeclaration candidate : isCreator ? member.members() : List.of(member)) {
          AnnotationUse named = naming.apply(candidate);
          boolean marked = named != null || IMPLYING.stream().anyMatch(candidate::carries);
          String name =
              isCreator
                  ? parameterName(candidate, named, values)
                  : implicitName(candidate, builderPrefix, marked);
          if (name != null) {
            JacksonProperty property = byName.computeIfAbsent(name, JacksonProperty::new);
            property.members.add(candidate);
            if (marked || isVisible(candidate, builderPrefix != null, autoDetect)) {
              property.visible.add(candidate);
            }
          }
        }
      }
    }
    List<JacksonProperty> properties = new ArrayList<>(byName.values());
    properties.removeIf(property -> !property.survivesIgnoring(naming, values));
    return properties;
  }

  /** Whether it has only getters with bodies, so that Jackson writes it and never reads it. */
  boolean isComputed() {
    for (JavaDeclaration member : members) {
      if (!Accessors.isGetter(member)
          || member.isAbstract
          || requireNonNull(member.owner).sort == JavaDeclaration.Sort.INTERFACE) {
        return false;
      }
    }
    return true;
  }

  static JavaExpression.@Nullable Annotation nearest(
      List<JavaDeclaration> declarations, String annotation) {
    for (JavaDeclaration declaration : declarations) {
      if (declaration.carries(annotation)) {
        return declaration.annotation(annotation);
      }
    }
    return null;
  }

  /** A class file need not keep a parameter's name, so Jackson goes by its annotation. */
  private static @Nullable String parameterName(
      JavaDeclaration parameter, @Nullable AnnotationUse named, AnnotationValues values) {
    String given = named == null ? null : values.text(named.annotation(), "value");
    JavaDeclaration creator = requireNonNull(parameter.owner);
    boolean isComponent = requireNonNull(creator.owner).sort == JavaDeclaration.Sort.RECORD;
    return named == null
        ? null
        : given == null || given.isEmpty() || isComponent ? parameter.name : given;
  }

  private static @Nullable String implicitName(
      JavaDeclaration member, @Nullable String builderPrefix, boolean marked) {
    if (member.isStatic || member.carries("JsonAnySetter") || member.carries("JsonAnyGetter")) {
      return null;
    } else if (member.kind != DeclarationKind.METHOD) {
      return member.kind == DeclarationKind.FIELD ? member.name : null;
    }
    int parameters = member.members().size();
    if (builderPrefix != null
        && parameters == 1
        && member.name.startsWith(builderPrefix)
        && member.name.length() > builderPrefix.length()) {
      return PropertyNames.lowerFirstWord(member.name.substring(builderPrefix.length()));
    }
    boolean isRecordAccessor =
        requireNonNull(member.owner).sort == JavaDeclaration.Sort.RECORD
            && parameters == 0
            && member.owner.member(member.name, DeclarationKind.FIELD) != null;
    boolean isGetter =
        Accessors.isGetter(member) && (member.name.startsWith("get") || member.type().isBoolean());
    if (builderPrefix == null && !isRecordAccessor && (isGetter || Accessors.isSetter(member))) {
      return PropertyNames.of(member);
    }
    return isRecordAccessor || (marked && parameters <= 1) ? member.name : null;
  }

  /**
   * Jackson finds public fields and getters, and all setters, unless {@code @JsonAutoDetect} says
   * otherwise.
   */
  private static boolean isVisible(
      JavaDeclaration member, boolean inBuilder, JavaExpression.@Nullable Annotation autoDetect) {
    boolean isField = member.kind == DeclarationKind.FIELD;
    boolean isSetter = !isField && !member.members().isEmpty();
    if (isField && (Accessors.hasLombokGetter(member) || Accessors.hasLombokSetter(member))) {
      return true;
    }
    if (member.isTransient || (inBuilder && !isField && !isSetter)) {
      return false;
    }
    return switch (AnnotationValues.word(
        autoDetect,
        isField
            ? "fieldVisibility"
            : isSetter
                ? "setterVisibility"
                : member.name.startsWith("is") ? "isGetterVisibility" : "getterVisibility")) {
      case "ANY" -> true;
      case "NONE" -> false;
      case "NON_PRIVATE" -> member.visibility != Visibility.PRIVATE;
      case "PROTECTED_AND_PUBLIC" -> member.visibility.isAtLeast(Visibility.PROTECTED);
      case "PUBLIC_ONLY" -> member.visibility == Visibility.PUBLIC;
      default -> isSetter || member.visibility == Visibility.PUBLIC;
    };
  }

  /**
   * One {@code @JsonIgnore} removes the whole property, unless another of its members is annotated
   * as a property.
   */
  private boolean survivesIgnoring(
      Function<JavaDeclaration, @Nullable AnnotationUse> naming, AnnotationValues values) {
    boolean anyIgnored =
        members.removeIf(
            member ->
                member.carries("JsonIgnore")
                    && !"false".equals(values.text(member.annotation("JsonIgnore"), "value")));
    return anyIgnored
        ? members.stream().anyMatch(member -> naming.apply(member) != null)
        : !visible.isEmpty();
  }
}
