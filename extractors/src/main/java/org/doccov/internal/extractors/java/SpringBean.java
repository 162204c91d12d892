package org.doccov.internal.extractors.java;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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
  record Property(Declaration declaration, String typeName, boolean writable) {}

  private SpringBean() {}

  /** The properties of the first type, which is followed by its supertypes. */
  static List<Property> properties(List<Declaration> lineage) {
    Declaration type = lineage.get(0);
    Map<String, Property> properties = new LinkedHashMap<>();
    for (Declaration ancestor : lineage) {
      addAccessible(ancestor, properties);
    }
    Declaration constructor = bindingConstructor(type);
    boolean explicit =
        carries(type, "ConstructorBinding")
            || (constructor != null && carries(constructor, "ConstructorBinding"));
    if (!explicit && hasSetter(lineage)) {
      return List.copyOf(properties.values());
    }
    List<Property> constructed = new ArrayList<>();
    boolean isRecord = type.sort == Declaration.Sort.RECORD;
    if (constructor != null && (explicit || !isRecord)) {
      for (Declaration parameter : constructor.members()) {
        constructed.add(new Property(parameter, parameter.typeName, true));
      }
    } else {
      boolean all =
          isRecord || carries(type, "lombok.Value") || carries(type, "AllArgsConstructor");
      boolean finals = carries(type, "RequiredArgsConstructor");
      for (Declaration field : type.members()) {
        if (field.kind == Kind.FIELD && !field.isStatic && (all || (finals && field.isFinal))) {
          constructed.add(new Property(field, field.typeName, true));
        }
      }
    }
    return constructed.isEmpty() ? List.copyOf(properties.values()) : constructed;
  }

  private static void addAccessible(Declaration type, Map<String, Property> properties) {
    Map<String, Declaration> setters = new LinkedHashMap<>();
    Set<String> getters = new HashSet<>();
    for (Declaration member : type.members()) {
      if (isSetter(member)) {
        setters.putIfAbsent(key(member), member);
      } else if (isAccessor(member, "get", 0)) {
        getters.add(key(member));
      }
    }
    for (Declaration field : type.members()) {
      if (field.kind != Kind.FIELD || field.isStatic || isInjected(field)) {
        continue;
      }
      boolean settable = setters.containsKey(key(field)) || hasLombokSetter(field);
      if (settable || getters.contains(key(field)) || lombok(field, "Getter")) {
        boolean writable = settable || CONTAINERS.contains(Dotted.last(field.typeName));
        properties.putIfAbsent(key(field), new Property(field, field.typeName, writable));
      }
    }
    for (Declaration setter : setters.values()) {
      properties.putIfAbsent(
          key(setter), new Property(setter, setter.members().get(0).typeName, true));
    }
  }

  private static String key(Declaration member) {
    return PropertyNames.of(member).toLowerCase(Locale.ROOT);
  }

  private static boolean hasSetter(List<Declaration> lineage) {
    for (Declaration type : lineage) {
      for (Declaration member : type.members()) {
        if (isSetter(member) || hasLombokSetter(member)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The constructor that is marked for binding, or else the only one if it takes parameters. */
  private static @Nullable Declaration bindingConstructor(Declaration type) {
    List<Declaration> constructors = new ArrayList<>();
    for (Declaration member : type.members()) {
      if (member.kind == Kind.CONSTRUCTOR && carries(member, "ConstructorBinding")) {
        return member.members().isEmpty() ? null : member;
      } else if (member.kind == Kind.CONSTRUCTOR && member.visibility != Visibility.PRIVATE) {
        constructors.add(member);
      }
    }
    Declaration only = constructors.size() == 1 ? constructors.get(0) : null;
    return only == null || only.members().isEmpty() || isInjected(only) ? null : only;
  }

  static boolean isContainer(Property property) {
    return CONTAINERS.contains(Dotted.last(property.typeName()));
  }

  /** Whether a setter only replaces an object that the constructor is handed, such as a client. */
  static boolean isCollaborator(Property property) {
    Declaration member = property.declaration();
    String type = Dotted.last(property.typeName());
    if (member.kind != Kind.FIELD
        || member.isFinal
        || member.owner == null
        || member.owner.sort == Declaration.Sort.RECORD
        || member.file.importsOf(type).stream().allMatch(name -> name.startsWith("java."))) {
      return false;
    }
    for (Declaration constructor : member.owner.members()) {
      if (constructor.kind == Kind.CONSTRUCTOR
          && constructor.member(member.name, Kind.PARAMETER) != null) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSetter(Declaration member) {
    return isAccessor(member, "set", 1) && !isInjected(member);
  }

  private static boolean isAccessor(Declaration member, String prefix, int parameters) {
    return member.kind == Kind.METHOD
        && !member.isStatic
        && (member.visibility == Visibility.PUBLIC || member.visibility == Visibility.PACKAGE)
        && member.members().size() == parameters
        && PropertyNames.prefix(member.name).equals(prefix);
  }

  private static boolean isInjected(Declaration member) {
    return carries(member, "Autowired") || carries(member, "Inject");
  }

  private static boolean hasLombokSetter(Declaration member) {
    return member.kind == Kind.FIELD
        && !member.isStatic
        && !member.isFinal
        && lombok(member, "Setter");
  }

  /** Whether Lombok writes an accessor that is open to Spring. */
  private static boolean lombok(Declaration field, String accessor) {
    Declaration type = requireNonNull(field.owner);
    for (Declaration carrier : List.of(field, type)) {
      Term.Annotation annotation = carrier.file.find(carrier.annotations, "lombok." + accessor);
      if (annotation != null) {
        return !(annotation.attributes().get("value") instanceof Term.Name level)
            || level.text().endsWith("PUBLIC");
      }
    }
    return carries(type, "lombok.Data");
  }

  static boolean carries(Declaration declaration, String annotation) {
    return declaration.file.find(declaration.annotations, annotation) != null;
  }
}
