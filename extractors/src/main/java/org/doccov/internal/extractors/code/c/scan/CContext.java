package org.doccov.internal.extractors.code.c.scan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.extractors.code.c.includes.IncludeLine;
import org.doccov.internal.run.Parallel;
import org.doccov.spi.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * What a file of C is read with.
 *
 * @param project null if includes are not followed
 * @param listed the names of the source's files
 * @param assumed macros that count where neither the file nor its includes define the name
 */
public record CContext(
    PredefinedMacros predefined,
    @Nullable ProjectHeaders project,
    Set<String> listed,
    Reach reach,
    Map<String, List<CMacro>> assumed) {

  /** Which included files are read. Each takes in the one before. */
  public enum Reach {
    /** Those that hold rows. */
    ROWS,
    /** Those named in quotes, for their macros. */
    QUOTES,
    /** Those of the project that are named in angle brackets. */
    ANGLE_BRACKETS
  }

  /** From this many files on, reading all that each one includes or holds takes seconds. */
  public static final int HUGE_SOURCE = 5000;

  public CContext reaching(Reach other) {
    return new CContext(predefined, project, listed, other, assumed);
  }

  /** For a text that stands alone. */
  public static CContext withoutIncludes(PredefinedMacros predefined) {
    return new CContext(predefined, null, Set.of(), Reach.ROWS, Map.of());
  }

  /** For a source that lists one file. */
  public CContext listing(InputFile file) {
    return new CContext(predefined, project, Set.of(file.name()), reach, assumed);
  }

  public CContext followingAngleBrackets() {
    return reaching(Reach.ANGLE_BRACKETS);
  }

  /** Takes every file of a source to include those of these files that are no {@code .c} files. */
  public CContext assuming(List<InputFile> files) {
    Map<String, List<CMacro>> macros = new HashMap<>();
    List<InputFile> headers = new ArrayList<>();
    for (InputFile file : files) {
      if (!CFileNames.isCompiledAlone(file.name()) && files.size() > 1) {
        headers.add(file);
      }
    }
    ProjectHeaders all = requireNonNull(project);
    for (List<CMacro> ofFile :
        Parallel.map(
            headers,
            file ->
                CPreprocessor.afterDirectivesOf(all.header(file).read(), predefined)
                    .definitions())) {
      for (CMacro macro : ofFile) {
        macros.computeIfAbsent(macro.name(), name -> new ArrayList<>(1)).add(macro);
      }
    }
    return new CContext(predefined, project, listed, reach, macros);
  }

  List<HeaderFile> findAll(InputFile includer, IncludeLine line) {
    if (project == null) {
      return List.of();
    }
    List<HeaderFile> headers = new ArrayList<>(1);
    for (InputFile file : project.locator().find(includer, line)) {
      headers.add(project.header(file));
    }
    return headers;
  }

  /** Of several files that a line may name, those that the source lists are meant, if any is. */
  List<HeaderFile> preferListed(List<HeaderFile> headers) {
    if (headers.size() < 2) {
      return headers;
    }
    List<HeaderFile> preferred = new ArrayList<>(0);
    for (HeaderFile header : headers) {
      if (listed.contains(header.file().name())) {
        preferred.add(header);
      }
    }
    return preferred.isEmpty() ? headers : preferred;
  }
}
