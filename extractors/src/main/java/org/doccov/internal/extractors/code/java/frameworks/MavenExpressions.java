package org.doccov.internal.extractors.code.java.frameworks;

import java.util.Locale;
import java.util.Set;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.PropertyNames;

/** Tells the parameters through which a Maven plugin only learns about the build. */
public final class MavenExpressions {
  /** Maven fills in a parameter of such a type by itself. */
  private static final Set<String> INJECTED_TYPES =
      Set.of(
          "MavenSession",
          "MavenProject",
          "MojoExecution",
          "PluginDescriptor",
          "Settings",
          "RepositorySystemSession",
          "ArtifactRepository");

  /** The first words that Maven's PluginParameterExpressionEvaluator answers by itself. */
  private static final Set<String> ROOTS =
      Set.of(
          "project",
          "pom",
          "session",
          "settings",
          "plugin",
          "mojo",
          "mojoExecution",
          "basedir",
          "localRepository",
          "reactorProjects",
          "executedProject",
          "repositorySystemSession");

  private MavenExpressions() {}

  /** Takes a field and its {@code @Parameter}. */
  public static boolean isInjected(
      JavaDeclaration field, JavaExpression.Annotation parameter, JavaAnalysis analysis) {
    if (field.kind != DeclarationKind.FIELD || !field.file.importsFrom("maven")) {
      return false;
    }
    String expression = analysis.annotations().text(parameter, "property");
    boolean isProperty = expression != null;
    String initial = analysis.annotations().text(parameter, "defaultValue");
    if (expression == null
        && initial != null
        && initial.startsWith("${")
        && initial.indexOf('}') == initial.length() - 1) {
      expression = initial.substring("${".length(), initial.length() - 1);
    }
    return INJECTED_TYPES.contains(field.type().simpleName())
        || (expression != null
            && ROOTS.contains(DottedNames.first(expression))
            && onlyRepeats(field.name, expression)
            && (isProperty || !isOwnFolder(field.name, expression)));
  }

  /**
   * A parameter with a name of its own, such as {@code encoding} or {@code workingDirectory}, is a
   * setting whose default comes from the build.
   */
  private static boolean onlyRepeats(String name, String expression) {
    String path = expression.toLowerCase(Locale.ROOT).replace(".", "");

    for (String word : PropertyNames.split(name, '-').split("-", -1)) {
      if (!path.contains(word) && !word.equals("maven") && !word.equals("project")) {
        return false;
      }
    }
    return true;
  }

  /** A plugin's own folder is a setting too, though it starts as one of the build's. */
  private static boolean isOwnFolder(String name, String initial) {
    return (initial.contains(".build.") || initial.contains(".reporting."))
        && !name.startsWith("project");
  }
}
