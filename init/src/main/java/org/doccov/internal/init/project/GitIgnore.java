package org.doccov.internal.init.project;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.files.Glob;

/** The ignore rules that hold in a folder: its own over its parents'. Git itself is not needed. */
final class GitIgnore {
  static final GitIgnore NONE = new GitIgnore(List.of());

  /** The depth is that of the folder with the ignore file. */
  private record Rule(int depth, List<String> names, boolean foldersOnly, boolean negated) {}

  private final List<Rule> rules;

  private GitIgnore(List<Rule> rules) {
    this.rules = rules;
  }

  /** Adds the lines of an ignore file; {@code folder} is empty or ends in a slash. */
  GitIgnore with(String folder, String text) {
    List<Rule> all = new ArrayList<>(rules);
    for (String written : text.lines().toList()) {
      String line = written.stripTrailing();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String pattern = line.replaceFirst("^!", "").replaceFirst("/$", "").replace("\\", "");
      String anchored = pattern.contains("/") ? pattern.replaceFirst("^/", "") : "**/" + pattern;
      List<String> names =
          List.of(
              anchored
                  .replaceAll("(\\*\\*/)+", "**/")
                  .replaceFirst("/\\*\\*$", "/*")
                  .split("/", -1));
      all.add(
          new Rule(
              (int) folder.chars().filter(c -> c == '/').count(),
              names,
              line.endsWith("/"),
              line.startsWith("!")));
    }
    return new GitIgnore(all);
  }

  boolean ignores(String path, boolean isFolder) {
    List<String> names = rules.isEmpty() ? List.of() : List.of(path.split("/", -1));
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule rule = rules.get(i);
      if ((isFolder || !rule.foldersOnly())
          && matches(rule.names(), names.subList(rule.depth(), names.size()))) {
        return !rule.negated();
      }
    }
    return false;
  }

  /** Matches from the end, where most rules fail at once. */
  private static boolean matches(List<String> globs, List<String> names) {
    if (globs.isEmpty() || names.isEmpty()) {
      return names.isEmpty() && globs.stream().allMatch("**"::equals);
    }
    String last = globs.get(globs.size() - 1);
    List<String> otherGlobs = globs.subList(0, globs.size() - 1);
    List<String> otherNames = names.subList(0, names.size() - 1);
    if (last.equals("**")) {
      return otherGlobs.isEmpty() || matches(otherGlobs, names) || matches(globs, otherNames);
    }
    return Glob.matchesWithoutBraces(last, names.get(names.size() - 1))
        && matches(otherGlobs, otherNames);
  }
}
