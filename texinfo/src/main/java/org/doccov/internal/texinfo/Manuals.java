package org.doccov.internal.texinfo;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.internal.run.Workspace;
import org.doccov.internal.texinfo.expand.ManualExpander;
import org.doccov.internal.texinfo.expand.ManualIncludes;
import org.doccov.spi.InputFile;
import org.jspecify.annotations.Nullable;

/** The manuals of one run, each expanded once. Extractors get it from {@link TexinfoSection}. */
public record Manuals(Workspace workspace, TexinfoSettings settings) {
  public Manual read(InputFile file, @Nullable Charset encoding) {
    String key = "manual " + encoding + " " + settings.key() + " " + file.path();
    return workspace.shared(key, Manual.class, () -> expand(file, encoding));
  }

  /**
   * Reads files, in their order, less those that another of them includes: such a fragment is read
   * as part of its manual, which may define its macros and flags.
   */
  public List<Manual> readAll(List<InputFile> files, @Nullable Charset encoding) {
    if (files.size() == 1) {
      return List.of(read(files.get(0), encoding));
    }
    Set<Problem> problems = new TreeSet<>();
    List<Manual> manuals = readAll(files, encoding, problems);
    if (!problems.isEmpty()) {
      throw new DoccovException(problems);
    }
    return manuals;
  }

  /** The same, but it passes over the files that fail, and adds their problems to a set. */
  public List<Manual> readAll(
      List<InputFile> files, @Nullable Charset encoding, Set<Problem> problems) {
    List<InputFile> wholeFirst = new ArrayList<>();
    List<InputFile> others = new ArrayList<>();
    for (InputFile file : files) {
      (looksWhole(file, encoding) ? wholeFirst : others).add(file);
    }
    wholeFirst.addAll(others);
    Map<Path, Manual> manuals = new HashMap<>();
    Map<Path, DoccovException> failures = new HashMap<>();
    Set<Path> included = new HashSet<>();
    for (InputFile file : wholeFirst) {
      if (!included.contains(file.path())) {
        try {
          Manual manual = read(file, encoding);
          manuals.put(file.path(), manual);
          included.addAll(manual.expansion().trace().files().keySet());
          included.addAll(manual.expansion().trace().verbatimFiles());
          included.remove(file.path());
        } catch (DoccovException failure) {
          failures.put(file.path(), failure);
        }
      }
    }
    List<Manual> kept = new ArrayList<>();
    for (InputFile file : files) {
      if (included.add(file.path())) {
        DoccovException failure = failures.get(file.path());
        if (failure != null) {
          problems.addAll(failure.problems());
        } else {
          kept.add(requireNonNull(manuals.get(file.path())));
        }
      }
    }
    return kept;
  }

  /**
   * Guesses whether a file is a main file. Those are read first, so fragments need no expansion.
   */
  private boolean looksWhole(InputFile file, @Nullable Charset encoding) {
    try {
      String text = workspace.read(file, encoding, null).text();
      return text.startsWith("\\input") || text.contains("\n@setfilename");
    } catch (DoccovException unreadable) {
      return false;
    }
  }

  private Manual expand(InputFile file, @Nullable Charset encoding) {
    Set<Path> folders = new LinkedHashSet<>();
    addFolders(settings.prepend(), folders);
    folders.add(file.path().resolveSibling(""));
    folders.add(workspace.root());
    addFolders(settings.include(), folders);
    ManualIncludes includes =
        new ManualIncludes(
            workspace, new ArrayList<>(folders), settings.optionalIncludes(), encoding);
    Map<String, String> flags = new HashMap<>(settings.set());
    for (String flag : settings.clear()) {
      flags.remove(flag);
    }
    return new Manual(file, includes, ManualExpander.expand(file, includes, flags));
  }

  private void addFolders(List<String> names, Set<Path> folders) {
    for (String name : names) {
      folders.add(workspace.file(name).path());
    }
  }
}
