package org.doccov.internal.rules.marks;

import java.util.List;

/** The files, besides an item's own, in which its handler or a warning of it may be. */
public interface FurtherFiles {
  /** All that are worth a look for the items of a file. */
  List<String> near(String file);

  String textOf(String file);

  /** Those that may have one of some words. */
  default List<String> mayUse(String file, List<String> words) {
    return near(file).stream()
        .filter(other -> words.stream().anyMatch(textOf(other)::contains))
        .toList();
  }
}
