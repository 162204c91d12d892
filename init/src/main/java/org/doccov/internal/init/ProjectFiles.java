package org.doccov.internal.init;

import java.io.File;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.doccov.api.DoccovException;
import org.doccov.internal.files.Glob;
import org.doccov.internal.run.Workspace;

/** The files that are a project's own: no build output, vendored code, tests or ignored files. */
final class ProjectFiles {
  private static final Pattern NOT_OURS =
      Pattern.compile(
          "(?i)_?build(-aux)?|cmake-build.*|target|out|dist|_site|generated|autom4te\\.cache|node_modules"
              + "|vendor(ed)?|third[-_]?party|3rd[-_]?party|external|extern|deps|subprojects|gnulib.*|contrib"
              + "|tests?|test[-_].*|.*[-_]tests?|testsuite|testdata|testing|regress|fuzz.*|bench.*"
              + "|examples?|samples?|demos?|po|translations?|i18n|versioned_docs|attic");

  private final Workspace workspace;
  private final List<String> files = new ArrayList<>();
  private final List<String> passedOver = new ArrayList<>();

  ProjectFiles(Workspace workspace) {
    this.workspace = workspace;
    walk("", GitIgnore.NONE.with("", text(".git/info/exclude")));
  }

  /** The files whose whole path matches a regex, sorted. */
  List<String> files(String regex) {
    return files.stream().filter(Pattern.compile(regex).asMatchPredicate()).sorted().toList();
  }

  /** The folders, each with a final slash, and the files that are not the project's own. */
  List<String> passedOver() {
    return passedOver;
  }

  /** The name of its top folder. */
  String name() {
    return Objects.toString(workspace.root().getFileName(), "");
  }

  boolean hasFolder(String folder) {
    return Files.isDirectory(workspace.file(folder).path());
  }

  /** The text of a file; empty if it cannot be read, since this serves only for guessing. */
  String text(String file) {
    try {
      return workspace.readAndForget(workspace.file(file), null, null).text();
    } catch (DoccovException unreadable) {
      return "";
    }
  }

  /** Empty, or ending in a slash. */
  static String folderOf(String file) {
    return file.substring(0, file.lastIndexOf('/') + 1);
  }

  static String nameOf(String file) {
    return file.substring(file.lastIndexOf('/') + 1);
  }

  private void walk(String folder, GitIgnore inherited) {
    File[] entries = workspace.file(folder).path().toFile().listFiles();
    GitIgnore ignore = inherited.with(folder, text(folder + ".gitignore"));
    for (File entry : entries == null ? new File[0] : entries) {
      String path = folder + Glob.composed(entry.getName());
      boolean isFolder = entry.isDirectory();
      if (entry.getName().startsWith(".")) {
        continue;
      }
      if (!(isFolder || entry.isFile())
          || Files.isSymbolicLink(entry.toPath())
          || ignore.ignores(path, isFolder)
          || (isFolder && isForeign(entry, path))) {
        passedOver.add(isFolder ? path + "/" : path);
      } else if (isFolder) {
        walk(path + "/", ignore);
      } else {
        files.add(path);
      }
    }
  }

  private static boolean isForeign(File folder, String path) {
    // Java packages have all sorts of names.
    if (path.contains("src/main/") || path.matches("(.*/)?(src|java)/(com|org|net|io)/.*")) {
      return false;
    }
    return NOT_OURS.matcher(folder.getName()).matches()
        || path.matches("(.*/)?src/(it|jmh|\\w+Test|testFixtures)")
        || new File(folder, ".git").exists()
        || new File(folder, "CMakeCache.txt").exists();
  }
}
