package org.doccov.internal.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** A glob over paths, cut into names. A name of two stars stands for any number of folders. */
public record PathGlob(boolean absolute, List<String> names) {
  static final String ANY_DEPTH = "**";

  /** One glob for each alternative in braces. Backslashes count as slashes. */
  public static List<PathGlob> parse(String pattern) {
    List<PathGlob> globs = new ArrayList<>();
    for (String alternative : Glob.expandBraces(pattern.replace('\\', '/'))) {
      List<String> names = new ArrayList<>();
      for (String name : alternative.split("/", -1)) {
        if (name.startsWith(ANY_DEPTH)) {
          if (names.isEmpty() || !names.get(names.size() - 1).equals(ANY_DEPTH)) {
            names.add(ANY_DEPTH);
          }
          if (!name.equals(ANY_DEPTH)) {
            names.add(name.substring(1));
          }
        } else if (!name.isEmpty() && !name.equals(".")) {
          names.add(name);
        }
      }
      globs.add(new PathGlob(alternative.startsWith("/"), names));
    }
    return globs;
  }

  /**
   * A test for paths with forward slashes: true if this glob matches the path or a folder above it.
   */
  public Predicate<String> orBeneath() {
    List<Glob> globs = new ArrayList<>();
    for (String name : names) {
      globs.add(new Glob(name));
    }
    return path -> matchesStart(globs, path);
  }

  private boolean matchesStart(List<Glob> globs, String path) {
    BitSet reached = new BitSet();
    reached.set(0);
    for (String name : path.split("/", -1)) {
      if (name.isEmpty()) {
        continue;
      }
      BitSet next = new BitSet();
      for (int i = reached.nextSetBit(0);
          i >= 0 && i < names.size();
          i = reached.nextSetBit(i + 1)) {
        if (names.get(i).equals(ANY_DEPTH)) {
          next.set(i);
          reached.set(i + 1);
        } else if (globs.get(i).matches(name)) {
          next.set(i + 1);
        }
      }
      if (reached.get(names.size()) || next.get(names.size())) {
        return true;
      }
      reached = next;
    }
    return false;
  }
}
