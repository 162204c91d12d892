package org.doccov.internal.extractors.code.java.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.Location;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.InputFile;
import org.jspecify.annotations.Nullable;

/** The outline of one file: all that outlives its syntax tree. Only outlining changes it. */
public final class JavaFile {
  public final InputFile input;
  public final IgnoreComments ignores;
  public String packageName = "";

  /** The names of the top-level types, which are known even if the file was not parsed. */
  public final List<String> typeNames = new ArrayList<>(1);

  public boolean parsed;

  /** What is imported by name, such as {@code java.util.List}, under its last word. */
  public final Map<String, List<String>> imports = new HashMap<>();

  /** The packages and types whose members are all imported. */
  public final List<String> wildcardImports = new ArrayList<>(0);

  public final Map<String, JavaDeclaration> topLevelTypes = new HashMap<>();

  /** All of them, in the order of the file. */
  public final List<JavaDeclaration> declarations = new ArrayList<>();

  /** Those that are looked for, in the order of the file. */
  public final List<MethodCall> calls = new ArrayList<>(0);

  public JavaFile(InputFile input, IgnoreComments ignores) {
    this.input = input;
    this.ignores = ignores;
  }

  public Location at(int line) {
    return new Location(input.name(), line);
  }

  /** Whether a {@code doccov:ignore} comment is on this line, or alone just before it. */
  public boolean isExempt(int line) {
    return ignores.exempts(line - 1, line);
  }

  public List<String> importsOf(String name) {
    return imports.getOrDefault(name, List.of());
  }

  public String qualified(String name) {
    return packageName.isEmpty() ? name : packageName + "." + name;
  }

  /**
   * Whether an annotation as written in this file can be the wanted one. Without a classpath, a
   * name that is not imported by name may come from any package.
   */
  public boolean mayMean(String written, String wanted) {
    List<String> imported = importsOf(DottedNames.first(written));
    String full =
        imported.isEmpty() ? written : DottedNames.parent(imported.get(0)) + "." + written;
    return DottedNames.endsWith(full, wanted) || DottedNames.endsWith(wanted, full);
  }

  /** The first of these annotations, written in this file, that can be the wanted one. */
  public JavaExpression.@Nullable Annotation find(
      List<JavaExpression.Annotation> annotations, String wanted) {
    for (JavaExpression.Annotation annotation : annotations) {
      if (mayMean(annotation.name(), wanted)) {
        return annotation;
      }
    }
    return null;
  }
}
