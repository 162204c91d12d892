package org.doccov.internal.extractors.code.java.frameworks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.doccov.internal.extractors.code.java.constants.AnnotationValues;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.NameTrait;
import org.jspecify.annotations.Nullable;

/**
 * The properties of the classes that carry Jackson's annotations, under the names that Jackson
 * reads and writes.
 */
final class JacksonBinder {
  private final AnnotationReader reader;
  private final NameResolver resolver;
  private final AnnotationValues values;

  /**
   * Annotations of other libraries that the rules name, which then work like {@code @JsonProperty}.
   */
  private final Map<JavaDeclaration, AnnotationUse> otherAnnotations = new HashMap<>();

  private final Set<JavaDeclaration> builders = new HashSet<>();

  /** The types that appear within others: unwrapped, or as an abstract supertype. */
  private final Set<JavaDeclaration> absorbed = new HashSet<>();

  private final Set<JavaDeclaration> heldAsValues = new HashSet<>();
  private PropertyTree tree = new PropertyTree();

  JacksonBinder(AnnotationReader reader) {
    this.reader = reader;
    this.resolver = reader.analysis().resolver();
    this.values = reader.analysis().annotations();
  }

  List<FoundName> read(List<AnnotationUse> uses) {
    Map<JavaDeclaration, List<FoundName>> byType = new LinkedHashMap<>();
    for (JavaDeclaration type : annotatedTypes(uses)) {
      tree = new PropertyTree();
      byType.put(type, namesOf(type));
    }
    new DataClasses(resolver).markIn(byType);
    List<FoundName> names = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    byType.forEach(
        (type, own) -> {
          for (FoundName found :
              !absorbed.contains(type) || heldAsValues.contains(type)
                  ? own
                  : List.<FoundName>of()) {
            if (seen.add(found.where + " " + found.name)) {
              names.add(found);
            }
          }
        });
    return names;
  }

  private Set<JavaDeclaration> annotatedTypes(List<AnnotationUse> uses) {
    Set<JavaDeclaration> types = new LinkedHashSet<>();
    for (AnnotationUse use : uses) {
      JavaDeclaration declaration = use.declaration();
      JavaDeclaration type =
          declaration.kind == DeclarationKind.TYPE
              ? declaration
              : requireNonNull(declaration.enclosingType());
      JavaExpression builder = use.annotation().attributes().get("builder");
      if (!DottedNames.last(use.annotation().name()).startsWith("Json")) {
        otherAnnotations.put(declaration, use);
      }
      // On an enum the annotations name values, and a deserializer of one's own reads what it
      // likes.
      if (type.sort != JavaDeclaration.Sort.ENUM
          && (builder != null || !use.is("JsonDeserialize"))) {
        types.add(type);
      }
      JavaDeclaration builderType = builder == null ? null : resolver.typeOf(builder);
      if (builderType != null) {
        builders.add(builderType);
        types.add(builderType);
      }
    }
    return types;
  }

  private @Nullable AnnotationUse naming(JavaDeclaration member) {
    AnnotationUse bare = null;
    for (String name : JacksonProperty.NAMING) {
      JavaExpression.Annotation annotation = member.annotation(name);
      if (annotation != null && values.isGiven(annotation, "value")) {
        return new AnnotationUse(member, annotation);
      }
      bare = annotation == null ? bare : new AnnotationUse(member, annotation);
    }
    return bare != null ? bare : otherAnnotations.get(member);
  }

  private List<FoundName> namesOf(JavaDeclaration type) {
    List<JavaDeclaration> lineage = resolver.lineage(type);
    lineage.stream().skip(1).filter(ancestor -> ancestor.isAbstract).forEach(absorbed::add);
    JavaExpression.Annotation builder = JacksonProperty.nearest(lineage, "JsonPOJOBuilder");
    String builderPrefix =
        builder == null && !builders.contains(type)
            ? null
            : Objects.requireNonNullElse(values.text(builder, "withPrefix"), "with");
    List<FoundName> names = new ArrayList<>();
    tree.path.add(type);
    for (JacksonProperty property :
        JacksonProperty.of(lineage, builderPrefix, this::naming, values)) {
      JavaDeclaration first = property.members.get(0);
      tree.countProperty(first);
      JavaExpression.Annotation unwrapped =
          JacksonProperty.nearest(property.members, "JsonUnwrapped");
      JavaDeclaration held = resolver.type(first.valueType());
      if (!isKept(property) || (held != null && held.carries("JsonIgnoreType"))) {
        continue;
      }
      // Jackson unwraps only beans.
      boolean isBean =
          held == null
              ? !PropertyTree.isOfTheJdk(first.valueType())
              : held.sort != JavaDeclaration.Sort.ENUM;
      if (unwrapped != null && isBean && !"false".equals(values.text(unwrapped, "enabled"))) {
        addUnwrapped(first, held, unwrapped, names);
      } else {
        heldAsValues.add(held);
        addNames(property, lineage, names);
      }
    }
    tree.path.remove(type);
    return names;
  }

  private boolean isKept(JacksonProperty property) {
    List<AnnotationUse> uses =
        property.members.stream().map(this::naming).filter(Objects::nonNull).toList();
    return uses.isEmpty()
        ? property.members.stream().allMatch(member -> reader.keeps(member, null))
        : uses.stream().anyMatch(use -> reader.keeps(use.declaration(), use.annotation()));
  }

  private void addUnwrapped(
      JavaDeclaration member,
      @Nullable JavaDeclaration held,
      JavaExpression.Annotation unwrapped,
      List<FoundName> names) {
    if (held == null) {
      if (ContainerType.of(member.valueType(), resolver) == null) {
        PropertyTree.reportUnknown(member, member.valueType().name(), reader);
      }
    } else if (!tree.path.contains(held)) {
      absorbed.add(held);
      String prefix = Objects.requireNonNullElse(values.text(unwrapped, "prefix"), "");
      String suffix = Objects.requireNonNullElse(values.text(unwrapped, "suffix"), "");
      for (FoundName inner : namesOf(held)) {
        names.add(inner.respelt(prefix + inner.name + suffix));
      }
    }
  }

  private void addNames(
      JacksonProperty property, List<JavaDeclaration> lineage, List<FoundName> all) {
    List<FoundName> names = new ArrayList<>();
    AnnotationUse marking = null;
    boolean isNamed = false;
    for (JavaDeclaration member : property.members) {
      AnnotationUse use = naming(member);
      marking = marking == null ? use : marking;
      // A subclass that names the property again replaces the name.
      if (use != null
          && values.isGiven(use.annotation(), "value")
          && (names.isEmpty()
              || names.get(0).declaration.enclosingType() == member.enclosingType())) {
        isNamed = true;
        names.addAll(values.names(use, "value", reader.unresolved()));
      }
    }
    JavaDeclaration first = marking == null ? property.members.get(0) : marking.declaration();
    String implicit = isNamed ? "" : implicitName(property, first, lineage);
    if (!implicit.isEmpty()) {
      names.add(FoundName.at(first, implicit));
    }
    names.removeIf(found -> isIgnoredByClass(found.name, lineage));
    int ownNames = names.size();
    for (JavaDeclaration member : names.isEmpty() ? List.<JavaDeclaration>of() : property.members) {
      JavaExpression.Annotation aliases = member.annotation("JsonAlias");
      if (aliases != null) {
        names.addAll(
            values.names(new AnnotationUse(member, aliases), "value", reader.unresolved()));
      }
    }
    FoundName.spellOneThing(names);
    for (int i = 0; i < names.size(); i++) {
      FoundName found = names.get(i);
      reader.describe(first, marking == null ? null : marking.annotation(), found);
      if (i >= ownNames) {
        found.traits.add(NameTrait.ALIAS);
      }
      if (marking == null) {
        found.traits.add(NameTrait.IMPLICIT);
      }
      if (marking == null && property.isComputed()) {
        found.traits.add(NameTrait.UNSETTABLE);
      }
      all.add(found);
    }
  }

  /** Empty if it is not known, or if the fallback skips it. */
  private String implicitName(
      JacksonProperty property, JavaDeclaration member, List<JavaDeclaration> lineage) {
    JavaExpression.Annotation naming = JacksonProperty.nearest(lineage, "JsonNaming");
    if (naming == null) {
      return reader.fallbackName(member, property.implicitName);
    }
    String strategy = AnnotationValues.word(naming, "value");
    String name = JacksonNaming.translate(strategy, property.implicitName);
    if (name == null) {
      reader
          .unresolved()
          .report(
              member,
              "'"
                  + member.name
                  + "' is not checked, since doccov does not know the naming strategy '"
                  + strategy
                  + "'",
              "give the name in @JsonProperty");
    }
    return name == null ? "" : name;
  }

  private boolean isIgnoredByClass(String name, List<JavaDeclaration> lineage) {
    JavaExpression.Annotation ignored = JacksonProperty.nearest(lineage, "JsonIgnoreProperties");
    JavaExpression.Annotation included = JacksonProperty.nearest(lineage, "JsonIncludeProperties");
    return (ignored != null
            && lists(ignored, name)
            && !values.isTrue(ignored, "allowGetters")
            && !values.isTrue(ignored, "allowSetters"))
        || (included != null && !lists(included, name));
  }

  private boolean lists(JavaExpression.Annotation annotation, String name) {
    return annotation.values("value").stream()
        .anyMatch(value -> name.equals(reader.analysis().constants().tryToFold(value)));
  }
}
