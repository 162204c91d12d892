package org.doccov.internal.extractors.code.java.frameworks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.model.Accessors;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.jspecify.annotations.Nullable;

/**
 * The keys that a mapper such as Jackson, Gson or SnakeYAML reads into a field and the classes
 * beneath it. The key of a map, and the index of a list, is {@code *}.
 */
public final class FieldPaths {
  private static final List<String> RENAMING = List.of("JsonProperty", "SerializedName");

  private final AnnotationReader reader;
  private final NameResolver resolver;
  private final PropertyTree tree = new PropertyTree();
  private final List<FoundName> names = new ArrayList<>();

  private FieldPaths(AnnotationReader reader) {
    this.reader = reader;
    this.resolver = reader.analysis().resolver();
  }

  public static List<FoundName> of(JavaDeclaration field, AnnotationReader reader) {
    FieldPaths paths = new FieldPaths(reader);
    paths.tree.path.add(requireNonNull(field.owner));
    paths.add(field, null);
    return paths.names;
  }

  private void add(JavaDeclaration field, @Nullable FoundName parent) {
    tree.countProperty(field);
    String own = field.name;
    for (String annotation : RENAMING) {
      own =
          own == null
              ? null
              : reader
                  .analysis()
                  .annotations()
                  .rename(field, annotation, "value", own, reader.unresolved());
    }
    if (own == null || field.isTransient || field.carries("JsonIgnore")) {
      return;
    }
    FoundName found = FoundName.at(field, parent == null ? own : parent.name + "." + own);
    reader.describe(field, null, found);
    if (parent != null) {
      found.exempt |= parent.exempt;
      found.traits.addAll(parent.traits);
    }
    int before = names.size();
    JavaType type = ContainerType.withoutOptional(field.type());
    ContainerType container = ContainerType.of(type, resolver);
    addFields(
        container == null ? type : container.element(),
        container == null ? found : found.renamed(found.name + ".*"));
    // The docs may name a section, but its keys are what they must explain.
    found.optional = names.size() > before;
    names.add(found);
  }

  private void addFields(@Nullable JavaType type, FoundName parent) {
    JavaDeclaration held = type == null ? null : resolver.type(type);
    if (held == null
        || held.sort == JavaDeclaration.Sort.ENUM
        || !canBeMapped(held)
        || !tree.path.add(held)) {
      return;
    }
    for (JavaDeclaration each : resolver.superclasses(held)) {
      for (JavaDeclaration member : each.members()) {
        if (Accessors.isInstanceField(member)) {
          add(member, parent);
        }
      }
    }
    tree.path.remove(held);
  }

  /** False for the program's working objects, whose fields lead to most of its other classes. */
  public static boolean canBeMapped(JavaDeclaration type) {
    List<JavaDeclaration> constructors = type.members(DeclarationKind.CONSTRUCTOR);
    boolean canBeMade =
        constructors.isEmpty()
            || type.sort == JavaDeclaration.Sort.RECORD
            || type.carries("NoArgsConstructor")
            || type.file.importsFrom("jackson");
    for (JavaDeclaration constructor : constructors) {
      canBeMade |=
          constructor.members().isEmpty() || constructor.members().get(0).carries("JsonProperty");
    }
    return canBeMade && !isMadeFromOneValue(type);
  }

  /** A size or a duration has fields too, but users write it as one string. */
  private static boolean isMadeFromOneValue(JavaDeclaration type) {
    for (JavaDeclaration member : type.members()) {
      boolean isFactory =
          member.kind == DeclarationKind.METHOD
              && member.isStatic
              && member.typeName.equals(type.name);
      if (member.carries("JsonValue")
          || (isFactory
              && member.members().size() == 1
              && member.valueType().isString()
              && member.name.matches("parse.*|valueOf|fromString|of"))) {
        return true;
      }
    }
    return false;
  }
}
