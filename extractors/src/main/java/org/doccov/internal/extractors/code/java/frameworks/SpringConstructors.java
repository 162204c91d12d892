package org.doccov.internal.extractors.code.java.frameworks;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.model.Accessors;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.doccov.internal.extractors.code.java.model.Visibility;

/**
 * Decides whether Spring Boot binds a class through a constructor ("Constructor Binding" in its
 * manual). Lombok's constructors count.
 */
final class SpringConstructors {
  /** Spring itself makes the instance of such a class, and then calls its setters. */
  private static final List<String> COMPONENTS =
      List.of("Component", "Configuration", "AutoConfiguration", "Service");

  /** Spring converts text to types from these packages. */
  private static final List<String> VALUE_PACKAGES =
      List.of(
          "org.springframework.util.", "org.springframework.core.io.", "org.springframework.http.");

  private SpringConstructors() {}

  static boolean isComponent(JavaDeclaration type) {
    return COMPONENTS.stream().anyMatch(type::carries);
  }

  static boolean isMarked(JavaDeclaration type) {
    return type.carries("ConstructorBinding")
        || type.members().stream().anyMatch(member -> member.carries("ConstructorBinding"));
  }

  /**
   * The parameters of the binding constructor, or the fields that stand for them. Empty if there is
   * none.
   */
  static List<JavaDeclaration> parameters(JavaDeclaration type, JavaAnalysis analysis) {
    List<List<JavaDeclaration>> open = new ArrayList<>();
    List<JavaDeclaration> constructors = type.members(DeclarationKind.CONSTRUCTOR);
    for (JavaDeclaration constructor : constructors) {
      boolean isCompact =
          type.sort == JavaDeclaration.Sort.RECORD && constructor.members().isEmpty();
      if (constructor.carries("ConstructorBinding") && !isCompact) {
        return constructor.members();
      } else if (constructor.carries("Autowired") || constructor.carries("Inject")) {
        return List.of();
      } else if (constructor.visibility != Visibility.PRIVATE
          || (constructors.size() == 1 && type.owner == null)) {
        open.add(constructor.members());
      }
    }
    List<JavaDeclaration> fields =
        type.members().stream().filter(Accessors::isInstanceField).toList();
    if (type.sort == JavaDeclaration.Sort.RECORD) {
      // A canonical constructor that is written out may carry the annotations.
      return open.size() == 1 && open.get(0).size() == fields.size() ? open.get(0) : fields;
    }
    open.addAll(lombokConstructors(type, fields, constructors.isEmpty(), analysis));
    boolean isInner =
        type.owner != null && !type.isStatic && type.owner.sort != JavaDeclaration.Sort.INTERFACE;
    return open.size() == 1 && !isInner ? open.get(0) : List.of();
  }

  private static List<List<JavaDeclaration>> lombokConstructors(
      JavaDeclaration type,
      List<JavaDeclaration> fields,
      boolean hasNoOther,
      JavaAnalysis analysis) {
    List<List<JavaDeclaration>> constructors = new ArrayList<>();
    boolean none = type.carries("NoArgsConstructor");
    boolean all = type.carries("AllArgsConstructor");
    boolean required = type.carries("RequiredArgsConstructor");
    boolean implied = hasNoOther && !none && !all && !required;
    if (none) {
      constructors.add(List.of());
    }
    if (all || (implied && (type.carries("lombok.Value") || type.carries("lombok.Builder")))) {
      constructors.add(
          fields.stream()
              .filter(
                  field ->
                      !(field.isFinal || type.carries("lombok.Value"))
                          || field.carries("Default")
                          || !hasInitializer(field, analysis))
              .toList());
    } else if (required || (implied && type.carries("lombok.Data"))) {
      constructors.add(
          fields.stream()
              .filter(field -> field.isFinal && !hasInitializer(field, analysis))
              .toList());
    }
    return constructors;
  }

  static boolean hasInitializer(JavaDeclaration field, JavaAnalysis analysis) {
    JavaDeclaration parsed =
        field.initializer != null ? field : analysis.project().withBodies(field);
    return parsed != null && parsed.initializer != null;
  }

  /**
   * Whether a type is one that a container hands in, such as a client, and that no text can give.
   */
  static boolean isCollaborator(JavaType type, NameResolver resolver) {
    JavaDeclaration own = resolver.type(type);
    if (own != null) {
      return own.sort == JavaDeclaration.Sort.INTERFACE;
    }
    return !PropertyTree.isOfTheJdk(type)
        && VALUE_PACKAGES.stream().noneMatch(type.importedName()::startsWith);
  }
}
