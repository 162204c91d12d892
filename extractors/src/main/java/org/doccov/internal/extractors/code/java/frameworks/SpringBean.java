package org.doccov.internal.extractors.code.java.frameworks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.PropertyNames;
import org.doccov.internal.extractors.code.java.model.Visibility;
import org.jspecify.annotations.Nullable;

/** The properties that Spring Boot binds on one class, with Lombok's accessors counted. */
final class SpringBean {
  /** A getter is enough for these, since Spring fills what it returns. */
  private static final Set<String> CONTAINERS =
      Set.of(
          "Collection",
          "List",
          "Set",
          "SortedSet",
          "Map",
          "SortedMap",
          "Properties",
          "ArrayList",
          "HashSet",
          "LinkedHashSet",
          "HashMap",
          "LinkedHashMap",
          "TreeMap",
          "MultiValueMap");

  /**
   * A property of the class.
   *
   * @param declaration its field if it has one, else its setter or parameter
   * @param writable false if only the properties within it can be bound
   */
  record Property(JavaDeclaration declaration, String typeName, boolean writable) {}

  private SpringBean() {}

  /** The properties of the first type, which is followed by its supertypes. */
  static List<Property> properties(List<JavaDeclaration> lineage) {
    JavaDeclaration type = lineage.get(0);
    Map<String, Property> properties = new LinkedHashMap<>();
    for (JavaDeclaration ancestor : lineage) {
      addAccessible(ancestor, properties);
    }
    JavaDeclaration constructor = bindingConstructor(type);
    boolean explicit =
        carries(type, "ConstructorBinding")
            || (constructor != null && carries(constructor, "ConstructorBinding"));
    if (!explicit && hasSetter(lineage)) {
      return List.copyOf(properties.values());
    }
    List<Property> constructed = new ArrayList<>();
    boolean isRecord = type.sort == JavaDeclaration.Sort.RECORD;
    if (constructor != null && (explicit || !isRecord)) {
      for (JavaDeclaration parameter : constructor.members()) {
        constructed.add(new Property(parameter, parameter.typeName, true));
      }
    } else {
      boolean all =
          isRecord || carries(type, "lombok.Value") || carries(type, "AllArgsConstructor");
      boolean finals = carries(type, "RequiredArgsConstructor");
      for (JavaDeclaration field : type.members()) {
        if (field.kind == DeclarationKind.FIELD
            && !field.isStatic
            && (all || (finals && field.isFinal))) {
          constructed.add(new Property(field, field.typeName, true));
        }
      }
    }
    return constructed.isEmpty() ? List.copyOf(properties.values()) : constructed;
  }

  private static void addAccessible(JavaDeclaration type, Map<String, Property> properties) {
    Map<String, JavaDeclaration> setters = new LinkedHashMap<>();
    Set<String> getters = new HashSet<>();
    for (JavaDeclaration member : type.members()) {
      if (isSetter(member)) {
        setters.putIfAbsent(key(member), member);
      } else if (isAccessor(member, "get", 0)) {
        getters.add(key(member));
      }
    }
    for (JavaDeclaration field : type.members()) {
      if (field.kind != DeclarationKind.FIELD || field.isStatic || isInjected(field)) {
        continue;
      }
      boolean settable = setters.containsKey(key(field)) || hasLombokSetter(field);
      if (settable || getters.contains(key(field)) || lombok(field, "Getter")) {
        boolean writable = settable || CONTAINERS.contains(DottedNames.last(field.typeName));
        properties.putIfAbsent(key(field), new Property(field, field.typeName, writable));
      }
    }
    for (JavaDeclaration setter : setters.values()) {
      properties.putIfAbsent(
          key(setter), new Property(setter, setter.members().get(0).typeName, true));
    }
  }

  private static String key(JavaDeclaration member) {
    return PropertyNames.of(member).toLowerCase(Locale.ROOT);
  }

  private static boolean hasSetter(List<JavaDeclaration> lineage) {
    for (JavaDeclaration type : lineage) {
      for (JavaDeclaration member : type.members()) {
        if (isSetter(member) || hasLombokSetter(member)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The constructor that is marked for binding, or else the only one if it takes parameters. */
  private static @Nullable JavaDeclaration bindingConstructor(JavaDeclaration type) {
    List<JavaDeclaration> constructors = new ArrayList<>();
    for (JavaDeclaration member : type.members()) {
      if (member.kind == DeclarationKind.CONSTRUCTOR && carries(member, "ConstructorBinding")) {
        return member.members().isEmpty() ? null : member;
      } else if (member.kind == DeclarationKind.CONSTRUCTOR
          && member.visibility != Visibility.PRIVATE) {
        constructors.add(member);
      }
    }
    JavaDeclaration only = constructors.size() == 1 ? constructors.get(0) : null;
    return only == null || only.members().isEmpty() || isInjected(only) ? null : only;
  }

  static boolean isContainer(Property property) {
    return CONTAINERS.contains(DottedNames.last(property.typeName()));
  }

  /** Whether a setter only replaces an object that the constructor is handed, such as a client. */
  static boolean isCollaborator(Property property) {
    JavaDeclaration member = property.declaration();
    String type = DottedNames.last(property.typeName());
    if (member.kind != DeclarationKind.FIELD
        || member.isFinal
        || member.owner == null
        || member.owner.sort == JavaDeclaration.Sort.RECORD
        || member.file.importsOf(type).stream().allMatch(name -> name.startsWith("java."))) {
      return false;
    }
    for (JavaDeclaration constructor : member.owner.members()) {
      if (constructor.kind == DeclarationKind.CONSTRUCTOR
          && constructor.member(member.name, DeclarationKind.PARAMETER) != null) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSetter(JavaDeclaration member) {
    return isAccessor(member, "set", 1) && !isInjected(member);
  }

  private static boolean isAccessor(JavaDeclaration member, String prefix, int parameters) {
    return member.kind == DeclarationKind.METHOD
        && !member.isStatic
        && (member.visibility == Visibility.PUBLIC || member.visibility == Visibility.PACKAGE)
        && member.members().size() == parameters
        && PropertyNames.prefix(member.name).equals(prefix);
  }

  private static boolean isInjected(JavaDeclaration member) {
    return carries(member, "Autowired") || carries(member, "Inject");
  }

  private static boolean hasLombokSetter(JavaDeclaration member) {
    return member.kind == DeclarationKind.FIELD
        && !member.isStatic
        && !member.isFinal
        && lombok(member, "Setter");
  }

  /** Whether Lombok writes an accessor that is open to Spring. */
  private static boolean lombok(JavaDeclaration field, String accessor) {
    JavaDeclaration type = requireNonNull(field.owner);
    for (JavaDeclaration carrier : List.of(field, type)) {
      JavaExpression.Annotation annotation = carrier.annotation("lombok." + accessor);
      if (annotation != null) {
        return !(annotation.attributes().get("value") instanceof JavaExpression.Name level)
            || level.text().endsWith("PUBLIC");
      }
    }
    return carries(type, "lombok.Data");
  }

  static boolean carries(JavaDeclaration declaration, String annotation) {
    return declaration.carries(annotation);
  }
}
