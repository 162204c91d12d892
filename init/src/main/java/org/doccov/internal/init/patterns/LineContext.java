package org.doccov.internal.init.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.doccov.internal.text.Regexes;

/** What stands before and after a name on its line, each as a regex. */
record LineContext(String before, String after) {
  /** For a name that needs nothing before it, since its prefix tells it. */
  static final String ANYWHERE = "\\b";

  private static final Pattern TOKEN = Pattern.compile("\\s*(?:\\\\f[BIRP]|\\w+|\\S)");

  /** The markup of an entry, or the call around a string, is no longer. */
  private static final int MOST_TOKENS = 5;

  /** A name in a later column is seldom what its row is about. */
  private static final int MOST_COLUMNS_BEFORE = 2;

  /** From the narrowest to the widest on either side. */
  static List<LineContext> around(Occurrence place) {
    List<LineContext> contexts = new ArrayList<>();
    List<String> afters = afters(place.after());
    for (String before : befores(place.before())) {
      afters.forEach(after -> contexts.add(new LineContext(before, after)));
    }
    return contexts;
  }

  String regexFor(String name) {
    return before + "(" + name + ")" + after;
  }

  /** An indentation alone does not count, since every example has one. */
  boolean startsLine() {
    return before.startsWith("^") && !(before.equals("^\\s+") && after.matches("|\\\\s\\*\""));
  }

  /** Whether it has a word, and so tells these lines from those of any other file. */
  boolean hasWord() {
    return before.matches(".*(?<!\\\\)[A-Za-z]{3}.*");
  }

  private static List<String> befores(String text) {
    String stripped = text.strip();
    if (stripped.isEmpty()) {
      return List.of(text.isEmpty() ? "^" : "^\\s+", ANYWHERE);
    }
    boolean endsInBlank = !text.endsWith(stripped);
    List<String> tokens = TOKEN.matcher(stripped).results().map(MatchResult::group).toList();
    List<String> befores = new ArrayList<>(List.of(ANYWHERE));
    String regex = endsInBlank ? "\\s+" : "";
    for (int i = tokens.size() - 1; i >= Math.max(0, tokens.size() - MOST_TOKENS); i--) {
      String token = tokens.get(i).strip();
      regex = Regexes.literal(token) + regex;
      // Running text has blanks before names too, so only the start of a line tells there.
      if (!endsInBlank) {
        befores.add(regex);
      }
      if (i == 0) {
        befores.add((text.startsWith(stripped) ? "^" : "^\\s*") + regex);
      }
      regex = (token.equals(tokens.get(i)) ? "" : "\\s*") + regex;
    }
    long columns = Pattern.compile("\\s+").splitAsStream(stripped).count();
    if (columns <= MOST_COLUMNS_BEFORE && (text.endsWith("\t") || text.endsWith("  "))) {
      befores.add("^\\s*" + "\\S+\\s+".repeat((int) columns));
    }
    return befores;
  }

  private static List<String> afters(String text) {
    String stripped = text.strip();
    if (stripped.isEmpty()) {
      return List.of("\\s*$", "");
    }
    String sign = stripped.substring(0, 1);
    if (sign.matches("[^\\w.-]")) {
      return List.of((text.startsWith(sign) ? "" : "\\s*") + Regexes.literal(sign), "");
    }
    return text.startsWith("\t") || text.startsWith("  ") ? List.of("(?:\\t|  )", "") : List.of("");
  }
}
