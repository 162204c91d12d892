package org.doccov.internal.rules;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the options out of the way manuals write them, as in {@code -j N, --jobs[=N]}. */
final class OptionSyntax {
  private static final int MAX_TEXT = 1000;

  /** A name, which may hold an optional part such as {@code [no-]} or {@code [out]}. */
  private static final Pattern OPTION =
      Pattern.compile(
          "(?<dashes>--?)(?:(?<before>\\w[\\w-]*)??[\\[({](?<optional>no-?|out|dis|un|not?-)[\\])}](?=[\\w-]))?"
              + "(?<name>(?:(?<=[\\])}])-)?[\\p{L}\\p{N}_](?:[\\p{L}\\p{N}_+-]|\\.(?=[\\p{L}\\p{N}]))*+|(?<!--)[?#@:!$%+](?![\\w]))");

  private static final Pattern SEPARATOR =
      Pattern.compile("\\s*(?:[,|/;(]|\\sor\\s|\\sand\\s)\\s*(?:(?:or|and)\\s+)?(?=-)");
  private static final Pattern PROSE =
      Pattern.compile("[:.]\\s|\\s-{1,3}\\s|\\s?[\u2013\u2014]\\s");
  private static final Pattern LETTER_AND_PLACEHOLDER =
      Pattern.compile("-[a-z](?:N|[A-Z]{3,})|-[A-Z](?:DIR|FILE|PATH|NAME|NUM|MACRO|LEVEL)");

  private final String text;
  private final Set<String> options = new LinkedHashSet<>();
  private int at;

  private OptionSyntax(String text) {
    this.text = text;
  }

  /** Empty unless the text starts with an option. Prose after the options is passed over. */
  static List<String> optionsIn(String written) {
    if (!written.strip().matches("(?s)[\\[({'\"`\u2018\u201C]*[-\u2010-\u2014\u2212].*")) {
      return List.of();
    }
    String plain =
        written
            .substring(0, Math.min(written.length(), MAX_TEXT))
            .replaceAll("[\u2010-\u2012\u2212]", "-")
            .replaceAll("(?<![\\w\u2013\u2014])[\u2013\u2014](?=\\w)", "--")
            .replaceAll("['\"`\u2018\u2019\u201C\u201D\u200B]", "")
            .replaceAll("[\\s\u00A0]+", " ")
            .replaceFirst("^[ \\[({]+", "");
    OptionSyntax reader = new OptionSyntax(plain);
    while (reader.readOption() && reader.skipToNextOption()) {
      // Each round reads one option and its arguments.
    }
    return List.copyOf(reader.options);
  }

  private boolean readOption() {
    Matcher option = lookingAt(OPTION);
    if (option == null) {
      return false;
    }
    at = option.end();
    String start = option.group("dashes") + Objects.toString(option.group("before"), "");
    String name = option.group("name");
    String optional = option.group("optional");
    if (optional == null) {
      options.add(
          LETTER_AND_PLACEHOLDER.matcher(start + name).matches()
              ? start + name.charAt(0)
              : start + name);
    } else {
      boolean dashBelongsToOptional = option.group("before") == null && name.startsWith("-");
      options.add(start + (dashBelongsToOptional ? name.substring(1) : name));
      options.add(start + optional + name);
    }
    return true;
  }

  /** Passes the option's arguments. More than one plain word is prose, not an argument. */
  private boolean skipToNextOption() {
    int plainWords = 0;
    String lastWord = "";
    while (at < text.length() && lookingAt(PROSE) == null) {
      Matcher separator = lookingAt(SEPARATOR);
      if (separator != null) {
        at = separator.end();
        return true;
      }
      char c = text.charAt(at);
      if (c == ' ' && text.startsWith("-", at + 1)) {
        at++;
        // "-o file --output file" lists two options; "--tags like --tag" does not.
        return plainWords == 0 || text.indexOf(lastWord, at) >= 0;
      } else if (c == ' ') {
        lastWord = text.substring(at + 1).split("[ ,]", 2)[0];
        if (lastWord.matches("\\p{Lu}?\\p{Ll}+") && ++plainWords > 2) {
          return false;
        }
        at++;
      } else {
        at = "[<{".indexOf(c) >= 0 ? afterBrackets() : at + 1;
      }
    }
    return false;
  }

  private int afterBrackets() {
    int depth = 0;
    for (int i = at; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += "[<{".indexOf(c) >= 0 ? 1 : "]>}".indexOf(c) >= 0 ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
    }
    return at + 1;
  }

  private @Nullable Matcher lookingAt(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length()).useTransparentBounds(true);
    return matcher.lookingAt() ? matcher : null;
  }
}
