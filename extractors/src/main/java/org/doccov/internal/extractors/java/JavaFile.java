package org.doccov.internal.extractors.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.Location;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.InputFile;
import org.jspecify.annotations.Nullable;

/** The outline of one file: all that outlives its syntax tree. Only outlining changes it. */
final class JavaFile {
  final InputFile input;
  final IgnoreComments ignores;
  String packageName = "";

  /** The names of the top-level types, which are known even if the file was not parsed. */
  final List<String> typeNames = new ArrayList<>(1);

  boolean parsed;

  /** What is imported by name, such as {@code java.util.List}, under its last word. */
  final Map<String, List<String>> imports = new HashMap<>();

  /** The packages and types whose members are all imported. */
  final List<String> wildcardImports = new ArrayList<>(0);

  final Map<String, Declaration> topLevelTypes = new HashMap<>();

  /** All of them, in the order of the file. */
  final List<Declaration> declarations = new ArrayList<>();

  /** Those that are looked for, in the order of the file. */
  final List<Call> calls = new ArrayList<>(0);

  JavaFile(InputFile input, IgnoreComments ignores) {
    this.input = input;
    this.ignores = ignores;
  }

  Location at(int line) {
    return new Location(input.name(), line);
  }

  /** Whether a {@code doccov:ignore} comment is on this line, or alone just before it. */
  boolean isExempt(int line) {
    return ignores.exempts(line - 1, line);
  }

  List<String> importsOf(String name) {
    return imports.getOrDefault(name, List.of());
  }

  String qualified(String name) {
    return packageName.isEmpty() ? name : packageName + "." + name;
  }

  /**
   * Whether an annotation as written in this file can be the wanted one. Without a classpath, a
   * name that is not imported by name may come from any package.
   */
  boolean mayMean(String written, String wanted) {
    List<String> imported = importsOf(Dotted.first(written));
    String full = imported.isEmpty() ? written : Dotted.parent(imported.get(0)) + "." + written;
    return Dotted.endsWith(full, wanted) || Dotted.endsWith(wanted, full);
  }

  /** The first of these annotations, written in this file, that can be the wanted one. */
  Term.@Nullable Annotation find(List<Term.Annotation> annotations, String wanted) {
    for (Term.Annotation annotation : annotations) {
      if (mayMean(annotation.name(), wanted)) {
        return annotation;
      }
    }
    return null;
  }
}
