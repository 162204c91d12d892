package org.doccov.internal.extractors.code.treesitter;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the options in a text such as {@code -t, --heat <degrees>}. */
final class WrittenOptions {
  private static final Pattern OPTION =
      Pattern.compile(
          "\\G[\\s,|]*+(--[\\p{L}\\d][\\p{L}\\d_+-]*+(?:\\.[\\p{L}\\d_-]++)*+|-[\\p{L}\\d][\\p{L}\\d_-]*+|-[^\\s,|<\\[-](?![^\\s,|]))(?:\\.\\.\\.)?");

  private WrittenOptions() {}

  /** Those at its start. */
  static List<String> in(String text) {
    List<String> options = new ArrayList<>();
    for (Matcher option = OPTION.matcher(text); option.find(); ) {
      options.add(option.group(1));
    }
    return options;
  }
}
