package org.doccov.internal.extractors.code.c.discovery;

import java.util.HashSet;
import java.util.Set;
import org.doccov.internal.extractors.code.c.scan.CLexer;
import org.doccov.internal.extractors.code.c.scan.CText;

/**
 * Tells at a glance whether a file itself spells some documented names, or may hold options or
 * variables.
 */
final class NamePrefilter {
  /** A shorter string, such as a mode of {@code fopen}, is in some manual by chance. */
  private static final int MIN_LENGTH = 3;

  /** With fewer documented names, a file has no list of them. */
  private static final int LEAST_DOCUMENTED = 4;

  private NamePrefilter() {}

  static boolean passes(CText text, GroupOutput output) {
    Set<String> documented = new HashSet<>();
    for (String literal : new CLexer(text).remainingStrings()) {
      if (literal.length() >= MIN_LENGTH
          && GroupOutput.isName(literal)
          && output.sink().mayBeDocumented(literal)
          && documented.add(literal)
          && documented.size() >= LEAST_DOCUMENTED) {
        return true;
      }
    }
    String all = text.text();
    // One search for a rare letter is faster than one for each word.
    for (int at = all.indexOf('g'); at >= 0; at = all.indexOf('g', at + 1)) {
      if (all.startsWith("getopt", at)
          || all.startsWith("getenv", at)
          || all.startsWith("gp_option", at)) {
        return true;
      }
    }
    return false;
  }
}
