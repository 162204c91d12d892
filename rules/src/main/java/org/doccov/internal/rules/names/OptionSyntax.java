package org.doccov.internal.rules.names;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.internal.text.NamePattern;
import org.doccov.spi.OptionArgument;
import org.jspecify.annotations.Nullable;

/** Reads the options out of the way manuals write them, as in {@code -j N, --jobs[=N]}. */
public final class OptionSyntax {
  /**
   * One option of a text.
   *
   * @param argument null if the text does not show whether it has one
   * @param joined as written, if its end was taken for an argument: {@code -oFILE}
   */
  public record WrittenOption(
      String name, @Nullable OptionArgument argument, @Nullable String joined) {}

  /** Only this many characters are read. The options come first, and an item may be very long. */
  private static final int MAX_TEXT = 1000;

  /** More plain words after an option are prose, not its arguments. */
  private static final int MOST_ARGUMENT_WORDS = 2;

  private static final String LETTER = "[\\p{L}\\p{N}_]";

  /** Braces within a name, or a placeholder after one of its separators. */
  private static final String SHORTHAND =
      "(?:"
          + NamePattern.CHOICE
          + "(?=[\\w-])|(?<=\\w[-.])(?:"
          + NamePattern.CHOICE
          + "|"
          + NamePattern.PLACEHOLDER
          + "))";

  /** A name, which may hold an optional part such as {@code [no-]} or {@code [out]}. */
  private static final Pattern OPTION =
      Pattern.compile(
          "(?<dashes>--?)(?:(?<before>\\w[\\w-]*)??[\\[({](?<optional>no-?|out|dis|un|u|not?-)[\\])}](?=[\\w-]))?"
              + "(?<name>(?:(?<=[\\])}])-)?(?:"
              + LETTER
              + "|"
              + SHORTHAND
              + ")(?:"
              + LETTER
              + "|[+-]|\\.(?=[\\p{L}\\p{N}<{*])|"
              + SHORTHAND
              + ")*+|(?<!--)[?#@:!$%+](?![\\w])|(?<!--)[.<>^|~&*=_](?= ?, ?--\\w))");

  private static final Pattern SEPARATOR =
      Pattern.compile("\\s*(?:[,|/;(]|\\sor\\s|\\sand\\s)\\s*(?:(?:or|and)\\s+)?(?=-)");
  private static final Pattern PROSE =
      Pattern.compile("[:.]\\s|\\s-{1,3}\\s|\\s?[\u2013\u2014]\\s");
  private static final Pattern LETTER_AND_PLACEHOLDER =
      Pattern.compile("-[a-z](?:N|[A-Z]{3,})|-[A-Z](?:DIR|FILE|PATH|NAME|NUM|MACRO|LEVEL)");

  /** A dash with a placeholder, as in {@code -NUM} and {@code --OPTION}, names no option. */
  private static final Pattern PLACEHOLDER_ALONE =
      Pattern.compile(
          "--?(?:NUM|NUMBER|COUNT|DIGITS?|OPTIONS?|OPTS?|FLAGS?|NAME|SIG(?:NAL)?|LEVEL|WIDTH|LINES)");

  private static final Pattern REQUIRED_ARGUMENT =
      Pattern.compile(
          " ?=(?!(?:true|false)\\b)\\S| ?[<{]\\w| (?!(?:NOTE|DEPRECATED|TODO|WARNING|EXPERIMENTAL)\\b)[A-Z][A-Z0-9_-]*(?:$|[,.\\[]| -)");
  private static final Pattern OPTIONAL_ARGUMENT =
      Pattern.compile("\\[=(?!\\W*(?:true|false|bool))");
  private static final Pattern NO_ARGUMENT =
      Pattern.compile("[\\]:.)]*$|[,|/]| or | -|: | [\u2013\u2014] ");

  private final String text;
  private final Map<String, WrittenOption> options = new LinkedHashMap<>();
  private int at;

  private OptionSyntax(String text) {
    this.text = text;
  }

  /** Empty unless the text starts with an option. Prose after the options is passed over. */
  public static List<WrittenOption> optionsIn(String written) {
    if (!startsWithOption(written)) {
      return List.of();
    }
    String plain =
        written
            .substring(0, Math.min(written.length(), MAX_TEXT))
            .replaceAll("[\u2010-\u2012\u2212]", "-")
            .replaceAll("(?<![\\w\u2013\u2014])[\u2013\u2014](?=\\w)", "--")
            .replaceAll("['\"`\u2018\u2019\u201C\u201D\u200B]", "")
            .replaceAll("[\\s\u00A0]+", " ")
            .replaceFirst("^[ \\[({]*(?:\\+(?:[|/]|\\w, )(?=-))?", "")
            .stripTrailing();
    OptionSyntax reader = new OptionSyntax(plain);
    while (reader.readOption() && reader.skipToNextOption()) {
      // Each round reads one option and its arguments.
    }
    return List.copyOf(reader.options.values());
  }

  private static boolean startsWithOption(String written) {
    int at = 0;
    while (at < written.length() && " \t\n[({'\"`\u2018\u201C".indexOf(written.charAt(at)) >= 0) {
      at++;
    }
    // A plus may turn an option off, as in "+|-e" and "+s, --no-sort".
    return written.startsWith("+", at)
        ? written.startsWith("-", at + 2) || written.startsWith(", -", at + 2)
        : (at < written.length()
            && "-\u2010\u2011\u2012\u2013\u2014\u2212".indexOf(written.charAt(at)) >= 0);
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
    if (optional != null) {
      boolean dashBelongsToOptional = option.group("before") == null && name.startsWith("-");
      add(start + (dashBelongsToOptional ? name.substring(1) : name), argument(), null);
      add(start + optional + name, null, null);
    } else if (LETTER_AND_PLACEHOLDER.matcher(start + name).matches()) {
      add(start + name.charAt(0), OptionArgument.REQUIRED, start + name);
    } else if (!PLACEHOLDER_ALONE.matcher(start + name).matches()) {
      add(start + name, argument(), null);
    }
    return true;
  }

  private void add(String name, @Nullable OptionArgument argument, @Nullable String joined) {
    options.putIfAbsent(joined != null ? joined : name, new WrittenOption(name, argument, joined));
  }

  /**
   * A plain word after an option may be its argument or the start of its text, so it tells nothing.
   */
  private @Nullable OptionArgument argument() {
    if (lookingAt(OPTIONAL_ARGUMENT) != null) {
      return OptionArgument.OPTIONAL;
    } else if (lookingAt(REQUIRED_ARGUMENT) != null) {
      return OptionArgument.REQUIRED;
    }
    return lookingAt(NO_ARGUMENT) != null ? OptionArgument.NONE : null;
  }

  /** Skips the option's arguments. */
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
        return plainWords == 0
            || text.indexOf(" " + lastWord, at) >= 0
            || text.indexOf("=" + lastWord, at) >= 0;
      } else if (c == ' ') {
        lastWord = text.substring(at + 1).split("[ ,]", 2)[0];
        if (lastWord.matches("\\p{Lu}?\\p{Ll}+") && ++plainWords > MOST_ARGUMENT_WORDS) {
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
