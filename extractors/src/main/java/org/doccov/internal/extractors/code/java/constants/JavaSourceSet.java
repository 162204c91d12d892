package org.doccov.internal.extractors.code.java.constants;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.extractors.code.java.scan.JavaReader;
import org.doccov.internal.extractors.code.java.scan.ParseScope;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** The files of one source. A file that was spared is parsed when a name leads to it. */
public final class JavaSourceSet {
  private final Source source;
  private final JavaReader reader;
  private final List<JavaFile> files;
  private final Map<String, List<JavaFile>> byTypeName = new HashMap<>();

  public JavaSourceSet(Source source, JavaReader reader, ParseScope needs) {
    this.source = source;
    this.reader = reader;
    this.files = source.eachFile(text -> List.of(outline(text, needs)));
    for (JavaFile file : needs.values() ? files : List.<JavaFile>of()) {
      for (String name : file.typeNames) {
        byTypeName.computeIfAbsent(file.qualified(name), key -> new ArrayList<>(1)).add(file);
      }
    }
  }

  private JavaFile outline(SourceText text, ParseScope needs) {
    String key = "java " + needs.key() + " " + source.encoding() + " " + text.file().path();
    return source.shared(key, JavaFile.class, () -> reader.read(text, needs));
  }

  public List<JavaFile> files() {
    return files;
  }

  /** A top-level type by its full name. Where modules repeat a name, the nearest file wins. */
  @Nullable JavaDeclaration topLevelType(String qualifiedName, JavaFile from) {
    JavaFile nearest = null;
    for (JavaFile file : byTypeName.getOrDefault(qualifiedName, List.of())) {
      if (nearest == null || closeness(file, from) > closeness(nearest, from)) {
        nearest = file;
      }
    }
    if (nearest == null) {
      return null;
    }
    JavaFile parsed =
        nearest.parsed ? nearest : outline(source.read(nearest.input), new ParseScope.Outline());
    return parsed.topLevelTypes.get(DottedNames.last(qualifiedName));
  }

  private static int closeness(JavaFile first, JavaFile second) {
    String a = first.input.name();
    String b = second.input.name();
    int shared = 0;
    while (shared < Math.min(a.length(), b.length()) && a.charAt(shared) == b.charAt(shared)) {
      shared++;
    }
    return shared;
  }
}
