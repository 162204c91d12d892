package org.doccov.internal.init.draft;

import java.util.List;

/** Shows a list by its first few entries. */
public final class NameExamples {
  private static final int SHOWN = 3;

  private NameExamples() {}

  public static String of(List<String> all) {
    return String.join(", ", all.subList(0, Math.min(all.size(), SHOWN)))
        + (all.size() > SHOWN ? " and " + (all.size() - SHOWN) + " more" : "");
  }
}
