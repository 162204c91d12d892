package org.doccov.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.internal.files.Glob;
import org.jspecify.annotations.Nullable;

/**
 * A documented name with placeholders, such as {@code --log-<level>} or {@code kv.disks[0].path}.
 *
 * @param glob with a star for each placeholder, and no other wildcard
 */
public record NamePattern(String glob) {
  /** A regex for one placeholder that is marked by brackets or signs. */
  public static final String PLACEHOLDER = "<[\\w -]{1,40}>|\\$?\\{[\\w-]{1,40}}|\\*";

  /** A regex for alternatives in braces. */
  public static final String CHOICE =
      "(?:\\{[\\w-]{0,40}(?:[,|] ?[\\w-]{0,40}){1,40}}|(?<=[-_])\\[[\\w-]{1,40}(?:[/|][\\w-]{1,40}){1,40}](?=[-_]\\w))";

  /** A regex for a range of numbers, as in {@code color[0-7]}. */
  public static final String RANGE = "\\[(\\d{1,3})(?:-|\\.\\.)(\\d{1,3})]";

  /** Compiled on first use: most runs have no patterns, and start-up is most of a run. */
  private static final class Syntax {
    static final Pattern INDEX = Pattern.compile("\\.?\\[[\\w*.<>-]{0,40}]");
    static final Pattern MARKED = Pattern.compile(PLACEHOLDER + "|(?<=[-_.])(?:xxx+|XXX+)\\b");

    /** A word in capitals within an option or a dotted key in lower case. */
    static final Pattern CAPITALS =
        Pattern.compile(
            "(?<=[a-z0-9]-)[A-Z]{3,}(?![\\w])|(?<=[a-z0-9]\\.)[A-Z]+(?![\\w])|(?<=^--no-)(?:option|opt|flag)$");

    static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_.*:/+$-]+");
    static final Pattern CHOICES = Pattern.compile(CHOICE);
    static final Pattern NUMBERED = Pattern.compile("([\\w.-]*\\p{L}[\\w.-]*)" + RANGE);
  }

  /** Null if the name has no placeholder. */
  public static @Nullable NamePattern of(String name) {
    if (!mayHavePlaceholder(name)) {
      return null;
    }
    String glob =
        Syntax.MARKED.matcher(Syntax.INDEX.matcher(name).replaceAll(".*")).replaceAll("*");
    if (glob.startsWith("--")
        || (glob.indexOf('.') > 0 && glob.equals(glob.replaceAll("[a-z][A-Z]|^[A-Z]", "")))) {
      glob = Syntax.CAPITALS.matcher(glob).replaceAll("*");
    }
    return glob.indexOf('*') >= 0 && Syntax.NAME.matcher(glob).matches()
        ? new NamePattern(glob)
        : null;
  }

  private static boolean mayHavePlaceholder(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean capitalAfterSeparator =
          i > 0
              && Character.isUpperCase(c)
              && (name.charAt(i - 1) == '-' || name.charAt(i - 1) == '.');
      if (c == '<' || c == '{' || c == '[' || c == '*' || capitalAfterSeparator) {
        return true;
      }
    }
    return name.contains("xxx") || name.contains("XXX") || name.startsWith("--no-");
  }

  /**
   * The names that braces abbreviate, as in {@code KV_{READ,WRITE}_WAIT}; the name alone if it has
   * none.
   */
  public static List<String> alternatives(String name) {
    if (name.indexOf('{') < 0 && !name.contains("]_") && !name.contains("]-")) {
      return name.endsWith("]") ? numbered(name) : List.of(name);
    }
    Matcher choice = Syntax.CHOICES.matcher(name);
    if (!choice.find() || choice.group().length() == name.length()) {
      return List.of(name);
    }
    List<String> names = new ArrayList<>();
    for (String word : name.substring(choice.start() + 1, choice.end() - 1).split("[,|/] ?", -1)) {
      names.addAll(
          alternatives(name.substring(0, choice.start()) + word + name.substring(choice.end())));
      if (names.size() > MOST_ALTERNATIVES) {
        return List.of(name);
      }
    }
    return names;
  }

  private static List<String> numbered(String name) {
    Matcher range = Syntax.NUMBERED.matcher(name);
    List<String> names = new ArrayList<>();
    if (range.matches()) {
      for (int number = Integer.parseInt(range.group(2));
          number <= Integer.parseInt(range.group(3));
          number++) {
        names.add(range.group(1) + number);
      }
    }
    return names.isEmpty() || names.size() > MOST_ALTERNATIVES ? List.of(name) : names;
  }

  /** Nobody abbreviates more names in one; a longer list is no shorthand. */
  private static final int MOST_ALTERNATIVES = 256;

  /** Without letters of its own, a pattern would cover any name. */
  public boolean hasFixedLetters() {
    return glob.chars().anyMatch(Character::isLetter);
  }

  public String fixedStart() {
    return glob.substring(0, glob.indexOf('*'));
  }

  public boolean matches(String name) {
    return Glob.matchesWithoutBraces(glob.replace("*", "?*"), name);
  }
}
