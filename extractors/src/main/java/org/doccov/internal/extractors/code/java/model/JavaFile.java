package org.doccov.internal.extractors.code.java.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.InputFile;

/** What doccov keeps of one parsed file. It does not change once the file has been read. */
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

  /** Empty unless all bodies were parsed. */
  public final List<Assignment> assignments = new ArrayList<>(0);

  /** The simple names of all its annotations, if annotations were looked for. */
  public final Set<String> annotationNames = new HashSet<>(0);

  /** The line that imports a Lombok annotation which generates members; 0 if there is none. */
  public int lombokImportLine;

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
    String full = importedName(written);
    return DottedNames.endsWith(full, wanted) || DottedNames.endsWith(wanted, full);
  }

  /** A type's name with the package that an import by name gives it, else as written. */
  public String importedName(String written) {
    List<String> imported = importsOf(DottedNames.first(written));
    return imported.isEmpty() ? written : DottedNames.parent(imported.get(0)) + "." + written;
  }

  /** Whether any import has this text in its name. */
  public boolean importsFrom(String text) {
    for (List<String> names : imports.values()) {
      if (names.get(0).contains(text)) {
        return true;
      }
    }
    for (String name : wildcardImports) {
      if (name.contains(text)) {
        return true;
      }
    }
    return false;
  }
}
