package org.doccov.internal.extractors.code.java.frameworks;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.doccov.api.DoccovException;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.jspecify.annotations.Nullable;

/** Keeps the walk through nested property classes from going in circles, or on without end. */
final class PropertyTree {
  /**
   * Classes that each hold several of the next multiply without end. The largest real trees have a
   * few thousand.
   */
  private static final int MAX_PROPERTIES = 100_000;

  /** The classes from the root to the present one. */
  final Set<JavaDeclaration> path = new LinkedHashSet<>();

  private int visited;

  void countProperty(JavaDeclaration member) {
    if (++visited > MAX_PROPERTIES || path.size() > Limits.NESTING) {
      throw new DoccovException(
          member.where(),
          "nested classes make more than "
              + MAX_PROPERTIES
              + " properties, or nest them more than "
              + Limits.NESTING
              + " deep; leave the outermost out with 'exclude'");
    }
  }

  /**
   * The class that an annotation is on, or that its field or method gives. Warns if the project
   * lacks it.
   */
  static @Nullable GenericType root(JavaDeclaration annotated, AnnotationReader reader) {
    GenericType type =
        annotated.kind == DeclarationKind.TYPE
            ? new GenericType(annotated, Map.of())
            : GenericType.of(annotated.type(), reader.analysis().resolver());
    if (type == null) {
      reportUnknown(annotated, annotated.typeName, reader);
    }
    return type;
  }

  static void reportUnknown(JavaDeclaration at, String typeName, AnnotationReader reader) {
    reader
        .unresolved()
        .report(
            at,
            "the properties of '"
                + typeName
                + "' are not checked, since no file of the project declares it",
            "add its file to 'files'");
  }

  /** Whether a type is one of the JDK's, as far as the file's imports tell. */
  static boolean isOfTheJdk(JavaType type) {
    String name = type.importedName();
    return name.startsWith("java.") || name.indexOf('.') < 0;
  }
}
