package org.doccov.internal.extractors.code.c.values;

import java.util.Locale;

/** Tells which calls are worth working out. */
public interface CCallFilter {
  /** Whether any call with this use is wanted. */
  boolean wants(CCall.Use use);

  /** Whether the calls of this function or macro are. */
  boolean wants(CCall.Use use, String function, int offset);

  /** Whether a header's macro that calls this function is worth expanding. */
  boolean isSought(String function, int offset);

  /**
   * Whether a function is named like one that compares strings, as {@code strcmp} or {@code STREQ}.
   */
  static boolean comparesStrings(String function) {
    String name = function.toLowerCase(Locale.ROOT).replace("_", "");
    return name.contains("cmp")
        || name.contains("compare")
        || name.contains("equal")
        || (name.contains("eq")
            && (name.startsWith("eq") || name.contains("st"))
            && !name.contains("requ"))
        || name.contains("match")
        || name.endsWith("startswith")
        || name.endsWith("hasprefix")
        || name.endsWith("skipprefix");
  }
}
