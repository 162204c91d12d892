package org.doccov.internal.diff;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.api.Problem;
import org.doccov.internal.files.Glob;

/** The {@code ignore} globs of a class, which remember whether they ever matched. */
final class IgnoreList {
  private final List<ClassPolicy.IgnorePattern> patterns;
  private final Set<String> literals = new HashSet<>();
  private final Map<String, Glob> globs = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  IgnoreList(List<ClassPolicy.IgnorePattern> patterns) {
    this.patterns = patterns;
    for (ClassPolicy.IgnorePattern pattern : patterns) {
      String glob = pattern.glob();
      if (Glob.hasWildcards(glob) || glob.indexOf('{') >= 0) {
        globs.put(glob, new Glob(glob));
      } else {
        literals.add(glob);
      }
    }
  }

  /** A pattern for the map "a.b" also ignores "a.b.*.c". */
  boolean ignores(String id) {
    if (patterns.isEmpty()) {
      return false;
    }
    String map = Shorthand.outermostMap(id);
    boolean ignored = matches(id);
    return (map.length() < id.length() && matches(map)) || ignored;
  }

  private boolean matches(String id) {
    boolean ignored = literals.contains(id);
    if (ignored) {
      used.add(id);
    }
    for (Map.Entry<String, Glob> glob : globs.entrySet()) {
      if (glob.getValue().matches(id)) {
        used.add(glob.getKey());
        ignored = true;
      }
    }
    return ignored;
  }

  List<Problem> unused(String className) {
    List<Problem> warnings = new ArrayList<>();
    for (ClassPolicy.IgnorePattern pattern : patterns) {
      if (!used.contains(pattern.glob())) {
        warnings.add(
            Problem.at(
                pattern.where(),
                "the ignore pattern '"
                    + pattern.glob()
                    + "' matches nothing in class '"
                    + className
                    + "'; correct it or remove it"));
      }
    }
    return warnings;
  }
}
