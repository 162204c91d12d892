package org.doccov.internal.extractors.code.java.frameworks;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.model.Accessors;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.doccov.internal.extractors.code.java.model.Visibility;

/** The parameters of a Maven plugin, with the fields of the classes that they hold. */
final class MavenParameters {
  private final AnnotationReader reader;
  private final NameResolver resolver;
  private final Set<JavaDeclaration> beans = new LinkedHashSet<>();

  MavenParameters(AnnotationReader reader) {
    this.reader = reader;
    this.resolver = reader.analysis().resolver();
  }

  List<FoundName> read(List<AnnotationUse> uses) {
    List<FoundName> names = new ArrayList<>();
    for (AnnotationUse use : uses) {
      names.addAll(reader.names(use));
      addBeans(use.declaration().valueType(), 0);
    }

    for (JavaDeclaration bean : beans) {
      List<JavaDeclaration> fields =
          bean.members().stream().filter(Accessors::isInstanceField).toList();
      List<JavaDeclaration> bare =
          fields.stream().filter(field -> !field.carries("Parameter") && !field.isFinal).toList();
      // A class with few annotations is a list of its own, in which every field needs an entry.
      for (JavaDeclaration field :
          2 * bare.size() <= fields.size() ? bare : List.<JavaDeclaration>of()) {
        FoundName found = FoundName.at(field, field.name);
        found.optional = !isOnlySetByMaven(field);
        names.add(found);
      }
    }
    return names;
  }

  /** Maven sets any field of a parameter's class, with or without an annotation. */
  private void addBeans(JavaType type, int depth) {
    ContainerType container = ContainerType.of(type, resolver);
    JavaType held = container == null ? type : container.element();
    JavaDeclaration bean = held == null ? null : resolver.type(held);
    if (bean == null || bean.sort != JavaDeclaration.Sort.CLASS || depth > Limits.NESTING) {
      return;
    }
    for (JavaDeclaration each : resolver.superclasses(bean)) {
      for (JavaDeclaration field : beans.add(each) ? each.members() : List.<JavaDeclaration>of()) {
        if (Accessors.isInstanceField(field)) {
          addBeans(field.type(), depth + 1);
        }
      }
    }
  }

  /** A field that the class itself assigns may only hold what it worked out. */
  private boolean isOnlySetByMaven(JavaDeclaration field) {
    JavaDeclaration parsed = reader.analysis().project().withBodies(field);
    return parsed != null
        && parsed.initializer == null
        && parsed.visibility == Visibility.PRIVATE
        && !Accessors.hasLombokSetter(parsed)
        && parsed.file.assignments.stream()
            .noneMatch(change -> DottedNames.last(change.target().text()).equals(field.name));
  }
}
