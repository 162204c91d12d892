package org.doccov.internal.rules.names;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.doccov.spi.Item;

/** Finds the names with a prefix that a manual marks as code, or calls in an example. */
public final class PrefixedMentions {
  /** After a name, these show that it is a pattern, a file, a man page or a member of something. */
  private static final Pattern NO_NAME =
      Pattern.compile("[*<{\\[\u2026]|\\.\\.\\.|[-.]\\w|\\(\\d\\w*\\)|/");

  /** Words that stand for any name. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "[a-z].*_(TYPE|NAME)(_[a-z].*)?|(?i).*(_|[_.](x{1,4}|foo|bar|baz)|xxx.*|_(foo|bar|baz)_.*)");

  /** A type before a name: the example declares it itself. */
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?:\\b(?!(?:return|else|do|case|new|await|sizeof|if|in|not|and|or)\\b)\\w+[ *]+|^\\s*#\\s*define\\s+)$");

  /** A line of an example that holds only a function's result type. */
  private static final Pattern TYPE_LINE = Pattern.compile("(?!import |from )\\w[\\w *]*\n");

  private PrefixedMentions() {}

  /** Takes spans of inline code, and lines of examples, which end in a line break. */
  public static List<Item> in(List<Item> texts, List<String> prefixes) {
    Pattern name = pattern(prefixes);
    List<Item> mentions = new ArrayList<>();
    Set<String> ownedByExamples = new HashSet<>();
    for (int at = 0; at < texts.size(); at++) {
      Item item = texts.get(at);
      String text = item.id();
      boolean isExample = text.endsWith("\n");
      for (Matcher found = name.matcher(text); found.find(); ) {
        String before = text.substring(Math.max(0, found.start() - LONGEST_TYPE), found.start());
        boolean called = text.startsWith("(", found.end()) || text.startsWith(" (", found.end());
        if (DECLARED.matcher(before).find()
            || (found.start() == 0 && isExample && called && startsDefinition(texts, at))) {
          ownedByExamples.add(item.location().file() + " " + found.group());
        } else if ((isExample ? called : called || found.start() == 0)
            && !PLACEHOLDER.matcher(found.group()).matches()
            && !NO_NAME.matcher(text).region(found.end(), text.length()).lookingAt()) {
          mentions.add(Item.of(found.group(), item.location()).withExempt(item.exempt()));
        }
      }
    }
    mentions.removeIf(
        mention -> ownedByExamples.contains(mention.location().file() + " " + mention.id()));
    return mentions;
  }

  /** Whether a line that starts with {@code name(} has its type above it, or its body after it. */
  private static boolean startsDefinition(List<Item> texts, int at) {
    String line = texts.get(at).id().strip();
    return !line.contains(";")
        && (line.endsWith("{")
            || (at + 1 < texts.size() && texts.get(at + 1).id().startsWith("{"))
            || (at > 0 && TYPE_LINE.matcher(texts.get(at - 1).id()).matches()));
  }

  /** Enough of a line to see the word before a name. */
  private static final int LONGEST_TYPE = 80;

  /** All the words of a file of code that have one of the prefixes. */
  public static Set<String> wordsIn(String text, List<String> prefixes) {
    Set<String> words = new HashSet<>();
    for (String prefix : prefixes) {
      Matcher word = pattern(List.of(prefix)).matcher(text);
      for (int at = text.indexOf(prefix); at >= 0; at = text.indexOf(prefix, at + 1)) {
        if (word.region(at, text.length()).lookingAt()) {
          words.add(word.group());
        }
      }
    }
    return words;
  }

  /** If a prefix has a dot or a dash, its names may contain that character too. */
  private static Pattern pattern(List<String> prefixes) {
    return Pattern.compile(
        "(?<![\\w./>-])(?:"
            + prefixes.stream()
                .map(
                    prefix ->
                        Pattern.quote(prefix)
                            + (prefix.contains(".") || prefix.contains("-")
                                ? "\\w++(?:[.-]\\w++)*+"
                                : "\\w++"))
                .collect(Collectors.joining("|"))
            + ")");
  }

  /**
   * Whether a mention is of a setting, of a group that holds it, or of a key beneath it if it is a
   * map.
   */
  public static boolean isPartOf(String mention, String setting) {
    // Frameworks bind kv.maxSize to kv.max-size.
    return isSpelledAsPartOf(mention, setting)
        || (setting.indexOf('-') > 0
            && mention.indexOf('.') > 0
            && isSpelledAsPartOf(LetterCase.KEBAB.apply(mention), setting));
  }

  private static boolean isSpelledAsPartOf(String mention, String setting) {
    return setting.endsWith(".*")
        ? (mention + ".").startsWith(setting.substring(0, setting.length() - 1))
            || setting.startsWith(mention + ".")
        : setting.startsWith(mention)
            && (setting.length() == mention.length() || setting.charAt(mention.length()) == '.');
  }
}
