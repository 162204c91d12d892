package org.doccov.internal.extractors.code.java.frameworks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.defaults.DefaultLiterals;
import org.doccov.internal.extractors.code.java.defaults.FieldDefaults;
import org.doccov.internal.extractors.code.java.frameworks.SpringBeans.Property;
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

/**
 * The properties that Spring Boot binds beneath a prefix, in kebab case. The key of a map, and the
 * index of a list, is {@code *}.
 */
final class SpringBinder {
  private final AnnotationReader reader;
  private final JavaAnalysis analysis;
  private final NameResolver resolver;
  private final SpringBeans beans;
  private final FieldDefaults fields;
  private List<FoundName> names = new ArrayList<>();
  private PropertyTree tree = new PropertyTree();

  SpringBinder(AnnotationReader reader) {
    this.reader = reader;
    this.analysis = reader.analysis();
    this.resolver = analysis.resolver();
    this.beans = new SpringBeans(analysis);
    this.fields = new FieldDefaults(analysis);
  }

  List<FoundName> read(AnnotationUse use) {
    JavaDeclaration annotated = use.declaration();
    String prefix = reader.prefix(use);
    names = new ArrayList<>();
    tree = new PropertyTree();
    if (prefix == null) {
      return names;
    }
    FoundName root = FoundName.at(annotated, prefix);
    boolean isBeanMethod = annotated.kind != DeclarationKind.TYPE;
    if (isBeanMethod && ContainerType.of(annotated.type(), resolver) != null) {
      addValue(annotated.type(), root, null, false);
      return names;
    }
    GenericType type = PropertyTree.root(annotated, reader);
    if (type != null) {
      // A @Bean method may set anything before it returns the object.
      addMembers(
          type,
          beans.properties(type, () -> isBeanMethod || SpringConstructors.isComponent(annotated)),
          root,
          !isBeanMethod);
    }
    return names;
  }

  /** Takes whether the object is new, so that its fields' initializers are the defaults. */
  private void addMembers(
      GenericType type, List<Property> properties, FoundName group, boolean isFresh) {
    tree.path.add(type.declaration());
    for (Property property : properties) {
      JavaDeclaration member = property.declaration();
      tree.countProperty(member);
      String own =
          analysis
              .annotations()
              .rename(member, "Name", "value", property.name(), reader.unresolved());
      if (own != null) {
        FoundName found =
            FoundName.at(member, DottedNames.join(group.name, PropertyNames.split(own, '-')));
        found.exempt |= group.exempt || property.accessor().isExempt();
        found.traits.addAll(group.traits);
        if (property.deprecated()) {
          found.traits.add(NameTrait.DEPRECATED);
        }
        addProperty(property, found, isFresh);
      }
    }
    List<JavaDeclaration> classes = resolver.superclasses(type.declaration());
    JavaDeclaration farthest = classes.get(classes.size() - 1);
    JavaType fromLibrary = farthest.superclass;
    if (fromLibrary != null
        && !PropertyTree.isOfTheJdk(fromLibrary)
        && !group.exempt
        && properties.stream().noneMatch(Property::constructed)) {
      PropertyTree.reportUnknown(farthest, fromLibrary.name(), reader);
    }
    tree.path.remove(type.declaration());
  }

  private void addProperty(Property property, FoundName found, boolean isFresh) {
    JavaType type = ContainerType.withoutOptional(property.type());
    JavaDeclaration held = resolver.type(type);
    boolean isContainer = ContainerType.of(type, resolver) != null;
    boolean mayBeFilled =
        (isContainer && !type.isArray())
            || (held == null
                ? !PropertyTree.isOfTheJdk(type)
                : held.sort == JavaDeclaration.Sort.CLASS);
    if (!property.writable() && !(mayBeFilled && beans.exposesState(property.accessor()))) {
      return;
    }
    if (held == null && !isContainer && isLibraryGroup(property)) {
      if (!found.exempt) {
        PropertyTree.reportUnknown(property.declaration(), type.name(), reader);
      }
    } else if (held == null || !tree.path.contains(held)) {
      // The binder would take these, but no text in a configuration file can give them a value.
      found.exempt |=
          !isContainer
              && SpringConstructors.isCollaborator(type, resolver)
              && (held != null || isHandedToConstructor(property));
      if (reader.wantsDefaults() && !isContainer && (isFresh || property.constructed())) {
        found.defaultValue = defaultValue(property);
      }
      addValue(type, found, property, isFresh);
    }
  }

  /** Whether a library's class is here for its own properties, and not as one value. */
  private boolean isLibraryGroup(Property property) {
    return property.declaration().carries("NestedConfigurationProperty")
        || (!property.writable()
            && initializer(property) instanceof JavaExpression.Invocation made
            && made.form() == JavaExpression.Invocation.Form.CONSTRUCTOR);
  }

  private static boolean isHandedToConstructor(Property property) {
    JavaDeclaration owner = property.declaration().owner;
    return !property.constructed()
        && owner != null
        && owner.members(DeclarationKind.CONSTRUCTOR).stream()
            .anyMatch(
                constructor ->
                    constructor.member(property.declaration().name, DeclarationKind.PARAMETER)
                        != null);
  }

  /** Takes the property that holds the value itself; null for an element of a map or list. */
  private void addValue(
      @Nullable JavaType type, FoundName found, @Nullable Property property, boolean isFresh) {
    tree.countProperty(found.declaration);
    ContainerType container = type == null ? null : ContainerType.of(type, resolver);
    GenericType group = type == null || container != null ? null : GenericType.of(type, resolver);
    JavaDeclaration own = type == null ? null : resolver.type(type);
    if (container != null && !tree.path.contains(own)) {
      addElements(container, own, found);
      return;
    }
    List<Property> members =
        group == null || !mayBeGroup(group.declaration())
            ? List.of()
            : beans.properties(
                group,
                () -> property != null && (!property.writable() || initializer(property) != null));
    int before = names.size();
    if (!members.isEmpty()) {
      addMembers(
          requireNonNull(group),
          members,
          found,
          property == null || (isFresh && isMadePlainly(property)));
    }
    if (names.size() == before && (property == null || property.writable())) {
      names.add(found);
    }
  }

  private void addElements(
      ContainerType container, @Nullable JavaDeclaration own, FoundName found) {
    int before = names.size();
    FoundName element = found.renamed(DottedNames.join(found.name, "*"));
    // A class of the project may be a map of itself.
    if (own != null) {
      tree.path.add(own);
    }
    addValue(container.element(), element, null, true);
    tree.path.remove(own);
    // A list of plain values is written as one value, with commas.
    if (!container.isMap() && names.size() == before + 1 && names.get(before) == element) {
      names.set(before, found);
    }
  }

  private boolean mayBeGroup(JavaDeclaration type) {
    return (type.sort == JavaDeclaration.Sort.CLASS || type.sort == JavaDeclaration.Sort.RECORD)
        && !tree.path.contains(type);
  }

  private @Nullable JavaExpression initializer(Property property) {
    JavaDeclaration field =
        property.constructed() ? null : fields.fieldBehind(property.declaration());
    return field == null ? null : field.initializer;
  }

  /**
   * False if a factory or an anonymous class makes the nested object, since that may set anything.
   */
  private boolean isMadePlainly(Property property) {
    JavaExpression initializer = reader.wantsDefaults() ? initializer(property) : null;
    return initializer == null
        ? property.writable()
        : initializer instanceof JavaExpression.Invocation made
            && made.form() == JavaExpression.Invocation.Form.CONSTRUCTOR
            && made.target() instanceof JavaExpression.ClassLiteral;
  }

  private @Nullable String defaultValue(Property property) {
    if (!property.constructed()) {
      List<JavaDeclaration> users = new ArrayList<>();
      for (JavaDeclaration type : tree.path) {
        users.addAll(resolver.superclasses(type));
      }
      return fields.of(property.accessor(), users);
    }
    JavaDeclaration parameter = property.declaration();
    JavaExpression.Annotation given = parameter.annotation("DefaultValue");
    // With one of these, a bare number is in another unit than the docs may use.
    boolean hasUnit = parameter.carries("DurationUnit") || parameter.carries("DataSizeUnit");
    String text = hasUnit ? null : analysis.annotations().text(given, "value");
    return text == null ? null : DefaultLiterals.plain(text);
  }
}
