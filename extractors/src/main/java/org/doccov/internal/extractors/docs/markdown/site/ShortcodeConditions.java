package org.doccov.internal.extractors.docs.markdown.site;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Follows the conditions in a shortcode's template. Only a test for an argument is decided; else
 * every branch counts.
 */
final class ShortcodeConditions {
  private enum Branch {
    TAKEN,
    SKIPPED,
    UNKNOWN
  }

  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?s)\\{\\{-? *(if|with|else|end)\\b(?: \\(?\\.Get \"?([\\w-]+)\"?\\)? *-?\\}\\}|.*)");

  private final Map<String, String> arguments;
  private final Deque<Branch> open = new ArrayDeque<>();
  private int skipped;

  ShortcodeConditions(Map<String, String> arguments) {
    this.arguments = arguments;
  }

  /** Whether the text that comes now is written. */
  boolean hold() {
    return skipped == 0;
  }

  void accept(String action) {
    Matcher keyword = KEYWORD.matcher(action);
    if (!keyword.matches()) {
      return;
    }
    if (keyword.group(1).equals("if") || keyword.group(1).equals("with")) {
      String argument = keyword.group(2);
      enter(
          argument == null
              ? Branch.UNKNOWN
              : arguments.getOrDefault(argument, "").isEmpty() ? Branch.SKIPPED : Branch.TAKEN);
    } else if (!open.isEmpty()) {
      Branch last = open.pop();
      skipped -= last == Branch.SKIPPED ? 1 : 0;
      if (keyword.group(1).equals("else")) {
        enter(last == Branch.TAKEN ? Branch.SKIPPED : Branch.UNKNOWN);
      }
    }
  }

  private void enter(Branch branch) {
    open.push(branch);
    skipped += branch == Branch.SKIPPED ? 1 : 0;
  }
}
