package org.doccov.internal.rules.names;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.internal.text.LeadingSpans;
import org.doccov.internal.text.NamePattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the names that an entry starts with, as in {@code blocksize=int, bs=int} or {@code int
 * open(char *)}.
 */
public final class NameSyntax {
  /** Only this many characters are read. The names come first, and an item may be very long. */
  private static final int MAX_TEXT = 400;

  /**
   * Signs that say how a name is used, and are no part of it: a variable, a property, a directive.
   */
  private static final String SIGIL =
      "(?:[\"'`\u2018\u201C]|[$#%]\\{(?=\\w+})|[$%@:\\\\]|//|\\.(?=[a-z_]{2})|-D(?=[a-z]+\\.))*";

  private static final String SHORTHAND =
      NamePattern.CHOICE
          + "|-?"
          + NamePattern.RANGE
          + "|(?<=[-_.])(?:"
          + NamePattern.PLACEHOLDER
          + ")|\\[[\\w*<>]{0,12}](?=\\.\\w)";
  private static final Pattern NAME =
      Pattern.compile(
          SIGIL
              + "(?<name>[\\p{L}_](?:[\\p{L}\\p{N}_]|(?:[-./+]|::)(?=[\\p{L}\\p{N}_<{*]|\\$\\{)|"
              + SHORTHAND
              + ")*+)[\"'`\u2019\u201D}]?");

  /** A type, and then the name of a function. */
  private static final Pattern PROTOTYPE =
      Pattern.compile(
          "(?:[A-Za-z_][\\w:<>]*[ *&]+){1,5}(?<name>[A-Za-z_]\\w*)(?:\\(| \\((?=void\\)|[^()]*[*,]|\\w+ \\w+\\) ?;?$|\\) ?;?$))");

  /** Arguments that are joined to a name, then the separator before the next name. */
  private static final Pattern TO_NEXT_NAME =
      Pattern.compile(
          "(?:\\(\\)|\\(\\d\\w*\\)|=(?:[^\\s,\\[]|\\[[^\\] ]*+\\]*+)*+)?(?:, ?(?:(?:or|and) )?| [/|] |\\|| (?:or|and) )");

  /** After a plain word, these show that it was a name and not the start of a sentence. */
  private static final Pattern END_OF_NAME =
      Pattern.compile("$|[=(\\[:]| [-=(\\[<{:\u2013\u2014]| [A-Z][A-Z_]+\\b");

  private NameSyntax() {}

  /**
   * Empty if the text is prose, or starts with an option.
   *
   * @param spans null if the text does not start in code or bold type
   */
  public static List<String> namesIn(String written, @Nullable LeadingSpans spans) {
    String text = written.substring(0, Math.min(written.length(), MAX_TEXT)).strip();
    Matcher prototype = PROTOTYPE.matcher(text);
    if (text.indexOf('(') > 0 && prototype.lookingAt() && isDeclaration(text, prototype)) {
      return List.of(prototype.group("name"));
    }
    List<String> names = new ArrayList<>();
    Matcher name = NAME.matcher(text).useTransparentBounds(true);
    Matcher separator = TO_NEXT_NAME.matcher(text);
    for (int at = 0; at >= 0 && name.region(at, text.length()).lookingAt(); ) {
      String found = name.group("name");
      int end = name.end();
      at = separator.region(end, text.length()).lookingAt() ? separator.end() : -1;
      if (isMarked(found, spans)
          || looksLikeCode(found)
          || at >= 0
          || END_OF_NAME.matcher(text).region(end, text.length()).lookingAt()) {
        names.add(found);
      } else {
        // The list ran into prose, so only the names that are certain stay.
        names.removeIf(earlier -> !isMarked(earlier, spans) && !looksLikeCode(earlier));
      }
    }
    return names;
  }

  /** Tells {@code int open(...)} from "See also open(2)" and "Call open() first". */
  private static boolean isDeclaration(String text, Matcher prototype) {
    return !text.substring(prototype.end()).matches("\\d\\w*\\).*")
        && !text.matches("[A-Z][a-z]+ [a-z]+ .*")
        && text.matches(".*\\)(?: ?const)?;?(?: ?[-:\u2013\u2014].*)?|[^)]*");
  }

  private static boolean isMarked(String name, @Nullable LeadingSpans spans) {
    return spans != null
        && spans.texts().stream().anyMatch(span -> span.contains(name) || name.startsWith(span));
  }

  /** Whether a word cannot be prose, because it has an underscore, a dot or a capital within. */
  public static boolean looksLikeCode(String name) {
    for (int i = 1; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == '_'
          || (c == '.' && name.length() > "e.g".length())
          || (Character.isUpperCase(c)
              && Character.isLowerCase(name.charAt(i - 1))
              && Character.isLowerCase(name.charAt(0)))) {
        return true;
      }
    }
    return false;
  }
}
