package org.doccov.internal.init.patterns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.run.Parallel;

/** Where some files spell the wanted names, whatever their case and punctuation. */
final class Occurrences {
  /** Which places in a file count. */
  enum Within {
    TEXT,
    CODE,
    STRINGS
  }

  /** In roff, a name may follow a change of font, and its dashes have a backslash. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?:(?<![\\w\\\\-])|(?<=\\\\f[BIRP]))(?:\\\\?-){0,2}[A-Za-z]\\w*+(?:(?:\\\\?-|\\.)\\w++)*+");

  private static final Pattern COMMENT = Pattern.compile("\\s*(?:/?\\*|//|#(?:\\s|$)|dnl )");

  /** A string with two more words is a message or a help text, which only repeats the list. */
  private static final Pattern WORDS_AFTER = Pattern.compile("[^\"]*? [A-Za-z]+ [A-Za-z]");

  private static final Pattern WORDS_BEFORE = Pattern.compile("[a-z]{2} [^\"]*$");

  /** A longer line is a paragraph, or was made by a tool. */
  private static final int LONGEST_LINE = 2000;

  private final Map<String, List<Occurrence>> byKey = new HashMap<>();

  /** Takes the {@link NameKeys keys} of the names. */
  Occurrences(Set<String> wanted, Map<String, Within> files, UnaryOperator<String> reader) {
    Parallel.map(
            wanted.isEmpty() ? List.of() : List.copyOf(files.entrySet()),
            file -> find(wanted, file.getKey(), reader.apply(file.getKey()), file.getValue()))
        .stream()
        .flatMap(List::stream)
        .forEach(
            found ->
                byKey
                    .computeIfAbsent(NameKeys.of(found.name()), first -> new ArrayList<>())
                    .add(found));
  }

  List<Occurrence> of(String key) {
    return byKey.getOrDefault(key, List.of());
  }

  private static List<Occurrence> find(
      Set<String> wanted, String file, String text, Within within) {
    List<Occurrence> found = new ArrayList<>();
    text.lines()
        .filter(line -> line.length() <= LONGEST_LINE && mayCount(line, within))
        .forEach(
            line -> {
              for (Matcher name = NAME.matcher(line); name.find(); ) {
                if (wanted.contains(NameKeys.of(name.group()))) {
                  Occurrence place = new Occurrence(file, line, name.start(), name.end());
                  if (within == Within.TEXT
                      || (isInString(place) ? !isInSentence(place) : within == Within.CODE)) {
                    found.add(place);
                  }
                }
              }
            });
    return found;
  }

  private static boolean mayCount(String line, Within within) {
    return within == Within.TEXT
        || ((within == Within.CODE || line.indexOf('"') >= 0)
            && !COMMENT.matcher(line).lookingAt());
  }

  private static boolean isInString(Occurrence place) {
    return place.before().replace("\\\"", "").chars().filter(c -> c == '"').count() % 2 == 1;
  }

  private static boolean isInSentence(Occurrence place) {
    return WORDS_AFTER.matcher(place.after()).lookingAt()
        || WORDS_BEFORE.matcher(place.before()).find();
  }
}
