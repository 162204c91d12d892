package org.doccov.internal.text;

import java.util.regex.Pattern;

/** Writes the regexes of rules. */
public final class Regexes {
  private static final Pattern SPECIAL = Pattern.compile("[\\\\^$.|?*+()\\[\\]{}]");

  private Regexes() {}

  /** A regex for a text, with no more backslashes than it needs. */
  public static String literal(String text) {
    return SPECIAL.matcher(text).replaceAll("\\\\$0");
  }
}
