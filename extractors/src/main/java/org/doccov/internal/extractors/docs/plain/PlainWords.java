package org.doccov.internal.extractors.docs.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.docs.detect.SmallWords;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;

/** Tells names from sentences, where only the words themselves show which is which. */
final class PlainWords {
  /** As in "show ssl ca file". More words outside brackets are a sentence. */
  private static final int MOST_WORDS = 5;

  private static final Pattern NAME = Pattern.compile("[-+$%:.@\\\\/]{0,2}+\\w[^\\s;\"]*+");
  private static final Pattern WORD = Pattern.compile("\\p{L}\\p{Ll}*+[,.:?!]?");
  private static final Pattern CAPITALIZED = Pattern.compile("\\p{Lu}\\p{Ll}*+[,.:]?");
  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,:)/-]++");

  private PlainWords() {}

  /** Whether a text is a name, perhaps with other spellings, its arguments or its default. */
  static boolean isTerm(String text) {
    List<String> words = outsideBrackets(text);
    if (words.isEmpty()
        || !text.startsWith(words.get(0))
        || !(isOption(text) || isName(words.get(0)))
        || text.contains("://")
        || text.endsWith("{")
        || text.endsWith("\\")
        || (text.endsWith(".") && !text.endsWith("..."))) {
      return false;
    }
    int ordinary = 0;
    for (int i = 0; i < words.size(); i++) {
      // The small words are also names, and a letter after an option is its argument.
      if (i > 0
          && SmallWords.contains(words.get(i))
          && !(isOption(text) && words.get(i).length() == 1)) {
        return false;
      }
      ordinary += WORD.matcher(words.get(i)).matches() ? 1 : 0;
    }
    // "Example:" and "See also" lead into what is indented beneath them.
    boolean leadsIn =
        text.endsWith(":")
            ? ordinary > 1 || isCapitalized(words.get(0))
            : isCapitalized(words.get(0))
                && (ordinary > 1 || words.get(0).endsWith(":") || text.contains(" : "));
    return ordinary <= MOST_WORDS && !leadsIn;
  }

  private static boolean isName(String word) {
    return NAME.matcher(word).matches() && !NUMBER.matcher(word).matches();
  }

  /** Whether a term could be no command line and no phrase: it has one word, and arguments. */
  static boolean isLoneName(String term) {
    return isOption(term)
        || !(EntryHeuristics.hasProse(term) || term.endsWith(":") || isCapitalized(term));
  }

  static boolean isOption(String text) {
    int name = text.startsWith("--") ? 2 : 1;
    return text.startsWith("-")
        && text.length() > name
        && (Character.isLetterOrDigit(text.charAt(name)) || "?#[".indexOf(text.charAt(name)) >= 0);
  }

  static boolean isCapitalized(String word) {
    return CAPITALIZED.matcher(word).matches();
  }

  /** Whether a text starts with two words that no mark sets apart, so that the first is no name. */
  static boolean startsAsSentence(String text) {
    String[] words = text.split(" ", 3);
    if (words.length < 2 || words[0].endsWith(":")) {
      return false;
    }
    return words[0].equals("The")
        || ((isCapitalized(words[0]) || SmallWords.contains(words[0]))
            && WORD.matcher(words[1]).matches());
  }

  /** Whether a line is words, as against code, a command or a setting. */
  static boolean isProse(String line) {
    if (line.isEmpty()
        || "#$%/".indexOf(line.charAt(0)) >= 0
        || "{\\".indexOf(line.charAt(line.length() - 1)) >= 0) {
      return false;
    }
    String[] words = line.split(" +", -1);
    int ordinary = 0;
    for (String word : words) {
      if (SmallWords.contains(word)) {
        return true;
      }
      ordinary += WORD.matcher(word).matches() ? 1 : 0;
    }
    return (isCapitalized(words[0]) && (ordinary > 1 || words.length == 1))
        || (line.endsWith(".") && ordinary > 0)
        || (ordinary == words.length && ordinary > 2);
  }

  private static List<String> outsideBrackets(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    int depth = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      boolean opens = "([<{".indexOf(c) >= 0;
      if ((opens || c == ' ') && !word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
      if (opens) {
        depth++;
      } else if (depth > 0) {
        depth -= ")]>}".indexOf(c) >= 0 ? 1 : 0;
      } else if (c != ' ') {
        word.append(c);
      }
    }
    return words;
  }
}
