package org.doccov.internal.extractors.code.java.constants;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.extractors.code.java.scan.JavaReader;
import org.doccov.internal.extractors.code.java.scan.ParseScope;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * The files of one source, and the other files of the project that their names lead to. A file is
 * parsed when it is needed.
 */
public final class JavaSourceSet {
  private final Source source;
  private final JavaReader reader;
  private final List<JavaFile> files;
  private final Map<String, List<JavaFile>> byTypeName = new HashMap<>();
  private final Map<String, Optional<JavaDeclaration>> unlistedTypes = new HashMap<>();
  private final Map<JavaFile, Map<String, JavaDeclaration>> declarationsWithBodies =
      new HashMap<>();

  public JavaSourceSet(Source source, JavaReader reader, List<JavaFile> files) {
    this.source = source;
    this.reader = reader;
    this.files = files;
    for (JavaFile file : files) {
      for (String name : file.typeNames) {
        byTypeName.computeIfAbsent(file.qualified(name), key -> new ArrayList<>(1)).add(file);
      }
    }
  }

  public static JavaSourceSet read(Source source, JavaReader reader, ParseScope parseScope) {
    return new JavaSourceSet(
        source, reader, source.eachFile(text -> List.of(parse(source, reader, text, parseScope))));
  }

  /** The same files, of which those that hold one of the words are parsed again. */
  public JavaSourceSet reread(ParseScope parseScope, Set<String> words) {
    Map<String, JavaFile> before = new HashMap<>();
    for (JavaFile file : files) {
      before.put(file.input.name(), file);
    }
    return new JavaSourceSet(
        source,
        reader,
        source.eachFile(
            text -> {
              JavaFile known = before.get(text.file().name());
              boolean changes = known == null || words.stream().anyMatch(text.text()::contains);
              return List.of(
                  changes ? parse(source, reader, text, parseScope) : requireNonNull(known));
            }));
  }

  private static JavaFile parse(
      Source source, JavaReader reader, SourceText text, ParseScope parseScope) {
    String key = "java " + parseScope.key() + " " + source.encoding() + " " + text.file().path();
    return source.shared(key, JavaFile.class, () -> reader.read(text, parseScope));
  }

  public List<JavaFile> files() {
    return files;
  }

  /** A declaration from a parse of all the bodies in its file; null if they cannot be parsed. */
  public @Nullable JavaDeclaration withBodies(JavaDeclaration declaration) {
    Map<String, JavaDeclaration> byIdentity = declarationsWithBodies.get(declaration.file);
    if (byIdentity == null) {
      byIdentity = new HashMap<>();
      JavaFile whole = tryToParse(declaration.file.input, new ParseScope.Everything());
      for (JavaDeclaration each : whole == null ? List.<JavaDeclaration>of() : whole.declarations) {
        byIdentity.put(each.identity(), each);
      }
      declarationsWithBodies.put(declaration.file, byIdentity);
    }
    return byIdentity.get(declaration.identity());
  }

  /** A top-level type by its full name. Where modules repeat a name, the nearest file wins. */
  @Nullable JavaDeclaration topLevelType(String qualifiedName, JavaFile from) {
    JavaFile nearest = null;
    for (JavaFile file : byTypeName.getOrDefault(qualifiedName, List.of())) {
      if (nearest == null || closeness(file.input, from) > closeness(nearest.input, from)) {
        nearest = file;
      }
    }
    if (nearest == null) {
      return mayBeOfTheProject(qualifiedName, from) ? unlistedType(qualifiedName, from) : null;
    }
    JavaFile parsed =
        nearest.parsed
            ? nearest
            : parse(source, reader, source.read(nearest.input), new ParseScope.Outline());
    return parsed.topLevelTypes.get(DottedNames.last(qualifiedName));
  }

  /** Saves a search of the disk for the JDK's types, and for the words of a package's name. */
  private static boolean mayBeOfTheProject(String qualifiedName, JavaFile from) {
    String name = DottedNames.last(qualifiedName);
    return !name.isEmpty()
        && Character.isUpperCase(name.charAt(0))
        && (!qualifiedName.startsWith("java.") || from.packageName.startsWith("java."));
  }

  private @Nullable JavaDeclaration unlistedType(String qualifiedName, JavaFile from) {
    String key = qualifiedName + " " + from.input.path().getParent();
    Optional<JavaDeclaration> known = unlistedTypes.get(key);
    if (known == null) {
      InputFile input = unlistedFile(qualifiedName, from);
      JavaFile file = input == null ? null : tryToParse(input, new ParseScope.Outline());
      boolean fits = file != null && file.packageName.equals(DottedNames.parent(qualifiedName));
      known =
          Optional.ofNullable(
              fits
                  ? requireNonNull(file).topLevelTypes.get(DottedNames.last(qualifiedName))
                  : null);
      unlistedTypes.put(key, known);
    }
    return known.orElse(null);
  }

  private @Nullable InputFile unlistedFile(String qualifiedName, JavaFile from) {
    Path beside = SourceRoots.beside(qualifiedName, from);
    if (beside != null) {
      return source.file(beside);
    }
    InputFile nearest = null;
    SourceRoots roots =
        source.shared("java source roots", SourceRoots.class, () -> new SourceRoots(source.root()));
    for (Path path : roots.anywhere(qualifiedName)) {
      InputFile file = source.file(path);
      if (nearest == null || closeness(file, from) > closeness(nearest, from)) {
        nearest = file;
      }
    }
    return nearest;
  }

  /** Null for a file that cannot be read. What was wanted from it is then reported as unknown. */
  private @Nullable JavaFile tryToParse(InputFile input, ParseScope parseScope) {
    try {
      return parse(source, reader, source.read(input), parseScope);
    } catch (DoccovException unreadable) {
      return null;
    }
  }

  /** How many characters the paths of two files have in common at their start. */
  private static int closeness(InputFile first, JavaFile second) {
    String a = first.name();
    String b = second.input.name();
    int shared = 0;
    while (shared < Math.min(a.length(), b.length()) && a.charAt(shared) == b.charAt(shared)) {
      shared++;
    }
    return shared;
  }
}
