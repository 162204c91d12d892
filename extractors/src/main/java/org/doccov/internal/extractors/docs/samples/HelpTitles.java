package org.doccov.internal.extractors.docs.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognizes the lines that give pasted help its structure. */
final class HelpTitles {
  /** What the lines beneath a title list. */
  enum Group {
    OPTIONS,
    COMMANDS,
    VARIABLES,
    ARGUMENTS,
    EXAMPLES,
    OTHER
  }

  private static final Pattern USAGE = Pattern.compile("(?i)usage(?: of (?=\\S+:$)| ?: *|$)");
  private static final Pattern PROMPT =
      Pattern.compile(
          "(?:[$%>\u276F\u279C]|\\[[^\\]]{1,60}\\][$#]?|\\w[^\\s<]{0,60}[$>]) (?=[\\w./~])");
  private static final Pattern ASKS_FOR_HELP =
      Pattern.compile("(?:^| )(?:--?help(?:-\\w+)?|-h|-\\?|--usage|help)(?: |$)");

  private static final Pattern IN_CAPITALS = Pattern.compile("[A-Z][A-Z ]{4,}");
  private static final Pattern WITHOUT_COLON =
      Pattern.compile("(?:[A-Z][a-z]+ ){0,2}(?:Options|Flags|(?:Subc|C)ommands|Examples)");
  private static final Pattern NAMES_COMMANDS =
      Pattern.compile("commands|command:|\\bactions|\\bverbs|command>? (?:is|can be|may be)");

  /** What starts a program without being it. */
  private static final Pattern LAUNCHER =
      Pattern.compile(
          "^(?:java(?: -(?:cp|classpath) \\S+| -\\S+)*|python3? -m|python3?|node|npx|sudo) ");

  /** A title in capitals, or one before a colon, that is longer than this is a sentence. */
  private static final int LONGEST_TITLE = 100;

  private HelpTitles() {}

  /** What follows "Usage:" on a stripped line; null if the line does not start so. */
  static @Nullable String afterUsage(String line) {
    Matcher usage = USAGE.matcher(line);
    return usage.lookingAt() ? line.substring(usage.end()) : null;
  }

  /** What follows a shell's prompt on a stripped line; null if the line has none. */
  static @Nullable String afterPrompt(String line) {
    Matcher prompt = PROMPT.matcher(line);
    return prompt.lookingAt() ? line.substring(prompt.end()) : null;
  }

  static boolean asksForHelp(String command) {
    return ASKS_FOR_HELP.matcher(command).find();
  }

  /** "git remote" for "/bin/git remote [-v] add"; empty if no name starts the line. */
  static String programOf(String synopsis) {
    String start =
        synopsis.substring(0, Math.min(synopsis.length(), LONGEST_TITLE)).replaceFirst("^\\$ ", "");
    List<String> words = new ArrayList<>();
    for (String word : LAUNCHER.matcher(start).replaceFirst("").split(" +", -1)) {
      String name =
          words.isEmpty() ? word.substring(word.lastIndexOf('/') + 1).replaceFirst(":$", "") : word;
      if (!name.matches(words.isEmpty() ? "\\w[\\w.+-]*" : "\\p{Ll}[\\w:-]*")) {
        break;
      }
      words.add(name);
    }
    return String.join(" ", words);
  }

  /** The group that a stripped line is the title of; null if it is no title. */
  static @Nullable Group groupOf(String line) {
    if (line.length() > LONGEST_TITLE
        || line.contains("  ")
        || !Character.isLetter(line.charAt(0))) {
      return null;
    } else if (line.endsWith(":") || IN_CAPITALS.matcher(line).matches()) {
      return groupNamedIn(line);
    }
    return WITHOUT_COLON.matcher(line).matches() ? groupNamedIn(line) : null;
  }

  /** Goes by the words of a title. */
  static Group groupNamedIn(String title) {
    String words =
        title.substring(0, Math.min(title.length(), LONGEST_TITLE)).toLowerCase(Locale.ROOT);
    if (words.contains("example")) {
      return Group.EXAMPLES;
    } else if (words.contains("environment") || words.contains("env var")) {
      return Group.VARIABLES;
    } else if (words.contains("option") || words.contains("flag") || words.contains("switches")) {
      return Group.OPTIONS;
    } else if (NAMES_COMMANDS.matcher(words).find()) {
      return Group.COMMANDS;
    }
    return words.contains("argument") || words.contains("parameter")
        ? Group.ARGUMENTS
        : Group.OTHER;
  }
}
