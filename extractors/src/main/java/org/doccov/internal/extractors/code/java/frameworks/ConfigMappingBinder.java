package org.doccov.internal.extractors.code.java.frameworks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.code.java.constants.AnnotationValues;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.defaults.DefaultLiterals;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.doccov.internal.extractors.code.java.model.NameTrait;
import org.doccov.internal.extractors.code.java.model.PropertyNames;
import org.jspecify.annotations.Nullable;

/** The properties of SmallRye's {@code @ConfigMapping} interfaces, which Quarkus uses. */
final class ConfigMappingBinder {
  /** The name of a property or group so far, with how the names beneath it are spelt. */
  private record Place(FoundName found, String strategy, boolean beanStyle) {
    Place beneath(String name) {
      return new Place(found.respelt(DottedNames.join(found.name, name)), strategy, beanStyle);
    }
  }

  private final AnnotationReader reader;
  private final NameResolver resolver;
  private final AnnotationValues values;
  private final List<FoundName> names = new ArrayList<>();
  private final Set<JavaDeclaration> usedAsGroups = new HashSet<>();
  private PropertyTree tree = new PropertyTree();

  ConfigMappingBinder(AnnotationReader reader) {
    this.reader = reader;
    this.resolver = reader.analysis().resolver();
    this.values = reader.analysis().annotations();
  }

  List<FoundName> read(List<AnnotationUse> uses) {
    IdentityHashMap<AnnotationUse, List<FoundName>> byRoot = new IdentityHashMap<>();
    for (AnnotationUse use : uses) {
      String prefix = reader.prefix(use);
      boolean repeatsItsType = use.declaration().kind != DeclarationKind.TYPE && "".equals(prefix);
      GenericType root =
          prefix == null || repeatsItsType ? null : PropertyTree.root(use.declaration(), reader);
      if (root != null) {
        tree = new PropertyTree();
        addMembers(
            root, new Place(FoundName.at(use.declaration(), requireNonNull(prefix)), "", false));
        byRoot.put(use, List.copyOf(names));
        names.clear();
      }
    }
    for (AnnotationUse use : uses) {
      // A group may carry the annotation only to choose its naming strategy.
      if (!usedAsGroups.contains(use.declaration()) || values.isGiven(use.annotation(), "prefix")) {
        names.addAll(byRoot.getOrDefault(use, List.of()));
      }
    }
    return names;
  }

  private void addMembers(GenericType type, Place outer) {
    JavaExpression.Annotation mapping = type.declaration().annotation("ConfigMapping");
    Place group =
        mapping == null
            ? outer
            : new Place(
                outer.found(),
                AnnotationValues.word(mapping, "namingStrategy"),
                values.isTrue(mapping, "beanStyleGetters"));
    tree.path.add(type.declaration());
    Set<String> overridden = new HashSet<>();
    for (GenericType ancestor : type.lineage(resolver)) {
      for (JavaDeclaration method : ancestor.declaration().members(DeclarationKind.METHOD)) {
        if (method.members().isEmpty()
            && overridden.add(method.name)
            && method.isAbstract
            && !method.typeName.isEmpty()
            && !Set.of("toString", "hashCode").contains(method.name)) {
          tree.countProperty(method);
          addMember(method, ancestor.resolve(method.type()), group);
        }
      }
      for (JavaType supertype : ancestor.declaration().supertypes) {
        if (resolver.type(supertype) == null && !PropertyTree.isOfTheJdk(supertype)) {
          PropertyTree.reportUnknown(ancestor.declaration(), supertype.name(), reader);
        }
      }
    }
    tree.path.remove(type.declaration());
  }

  private void addMember(JavaDeclaration method, JavaType type, Place group) {
    String property = group.beanStyle() ? PropertyNames.inWords(method) : method.name;
    String own =
        group.strategy().equals("VERBATIM")
            ? property
            : PropertyNames.splitAcronyms(
                property, group.strategy().equals("SNAKE_CASE") ? '_' : '-');
    String name =
        method.carries("WithParentName")
            ? ""
            : values.rename(method, "WithName", "value", own, reader.unresolved());
    if (name != null) {
      FoundName found = FoundName.at(method, DottedNames.join(group.found().name, name));
      reader.describe(method, null, found);
      found.exempt |= group.found().exempt;
      found.traits.addAll(group.found().traits);
      if (method.carries("ConfigDocIgnore")) {
        found.traits.add(NameTrait.HIDDEN);
      }
      // Quarkus prints @ConfigDocDefault in place of the real default.
      String given =
          method.carries("ConfigDocDefault")
              ? null
              : values.text(method.annotation("WithDefault"), "value");
      found.defaultValue = given == null ? null : DefaultLiterals.plain(given);
      addValue(
          ContainerType.withoutOptional(type),
          new Place(found, group.strategy(), group.beanStyle()));
    }
  }

  private void addValue(@Nullable JavaType type, Place place) {
    JavaDeclaration method = place.found().declaration;
    ContainerType container = type == null ? null : ContainerType.of(type, resolver);
    GenericType group = type == null || method.carries("WithConverter") ? null : group(type);
    if (container != null && container.isMap()) {
      addValue(container.element(), place.beneath("*"));
      if (method.carries("WithUnnamedKey")
          && container.element() != null
          && group(container.element()) != null) {
        int unnamedStart = names.size();
        addValue(container.element(), place);
        // The docs usually list a group once: for the unnamed key, or for any key.
        names
            .subList(unnamedStart, names.size())
            .forEach(found -> found.traits.add(NameTrait.ALIAS));
      }
    } else if (container != null
        && container.element() != null
        && !method.carries("WithConverter")
        && group(container.element()) != null) {
      addValue(container.element(), place.beneath("*"));
    } else if (group != null) {
      usedAsGroups.add(group.declaration());
      addMembers(group, place);
    } else {
      names.add(place.found());
    }
  }

  private @Nullable GenericType group(JavaType type) {
    GenericType held = GenericType.of(type, resolver);
    return held != null
            && held.declaration().sort == JavaDeclaration.Sort.INTERFACE
            && !tree.path.contains(held.declaration())
        ? held
        : null;
  }
}
