package org.doccov.internal.rules.marks;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.doccov.internal.text.OptionNames;
import org.jspecify.annotations.Nullable;

/**
 * Reads the marks in comments, messages and identifiers. A word counts only where it is said of the
 * item: "hidden" does, and "show hidden files" does not.
 */
final class MarkWords {
  /** What a comment calls the item that it stands beside. */
  private static final String ITEM =
      "option|flag|switch|command|setting|alias|aliase|name|spelling|form|syntax|function|method|macro|variable|parameter";

  /** Before these, an adjective may describe the item itself. */
  private static final String OF_THE_ITEM =
      "(?=\\s*(?:$|[^\\w\\s'-]|- |(?:and|but|or|use|please|see|in|since|as|by|for|on|here|now|anymore|only|at|to|with|api|stuff|"
          + ITEM
          + ")s?\\b))";

  private static final Pattern NOUN_AFTER = Pattern.compile("(?i) (?:api|stuff|" + ITEM + ")s?\\b");
  private static final Pattern SUBJECT =
      Pattern.compile("(\\S+) (?:is|are|was|were)(?: now| an?)? $");

  private static final String NOT_NEGATED = "(?i)(?<!not |non-|non |if |any |all )\\b";

  /** These mean the same in any sentence. */
  private static final Map<Mark, Pattern> PHRASES =
      patterns(
          "(?:deprecated|obsolete|obsolescent|no longer (?:used|supported|needed|an?|has|does))"
              + OF_THE_ITEM
              + "|(?:kept|left|retained|exists?|accepted|defined|provided|here|only|alias) (?:only )?for (?:\\S+ ){0,2}compatibility|will be removed|alias for historical reasons",
          "(?:undocumented|not documented)"
              + OF_THE_ITEM
              + "|^\\W*undocumented (?:\\w+ )?(?:"
              + ITEM
              + ")|hidden (?:option|command|flag)\\b|(?:for )?internal (?:use|testing|debugging)|used internally only|only used internally|(?:do not|don't|never|not) (?:call|use|be (?:called|used)) (?:\\S+ )?(?:directly|by (?:\\w+ )?users)",
          "(?<!useful |helpful |handy |good )(?:for|only) (?:debugging|testing|developers?(?: use)?|development)(?: purposes| only)*+(?=\\s*(?:$|[^\\w\\s]))|only (?:be )?(?:used|enabled) to debug|(?:for|by) (?:the|our) (?:test ?suite|(?:unit|regression) tests)|only used (?:for|in|by) (?:\\w+ ){0,2}tests?\\b|(?:debug|debugging|test|testing) (?:use )?only\\b|^\\W*(?:\\w+ )?debug(?:ging)? (?:flag|option|aid)s?\\b",
          "(?<!becomes? an? |makes it an? |into an? )no-?op\\b(?! (?:if|when|unless)\\b)|never used|reserved for future|accept(?:ed)? (?:and|but) ignored?|^\\W*silently ignored?(?: \\w+)? (?:"
              + ITEM
              + ")");

  /** These count only in a label: a few words, or the first of a text. */
  private static final Map<Mark, Pattern> LABELS =
      patterns(
          "(?:legacy|back(?:wards?)?[- ]?compat\\w*)"
              + OF_THE_ITEM
              + "|^\\W*(?:\\w+, )?(?:for (?:\\S+ )?)?compat(?:ibility)?(?:\\W*$| with (?:<|old|versions? |v?\\d))",
          "(?<!are )(?:hidden|internal|private)" + OF_THE_ITEM,
          "^\\W*(?:debug(?:ging)?|testing)\\W*$",
          "(?<!are )(?:ignored|unused|not used|unimplemented|not (?:yet )?implemented|unsupported|not supported|reserved|do(?:es)? nothing(?!,)|no effect)"
              + OF_THE_ITEM);

  /** Each phrase and each label holds one of these. */
  private static final List<String> STEMS =
      List.of(
          "deprecat obsole longer compat removed historical documented hidden internal directly users debug test develop no-op noop used reserved ignore legacy private implemented supported nothing effect"
              .split(" "));

  private static final Pattern REFUSAL =
      Pattern.compile(
          "(?i)\\b(?:not supported|unsupported|not implemented|is ignored|is reserved|has no effect)\\b");
  private static final Pattern RETIREMENT =
      Pattern.compile(
          "(?i)\\b(?:deprecated|obsolete|no longer|(?:been|was) (?:replaced|removed|renamed)|removed (?:command|option|setting)|please (?:use|replace))\\b");
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\d'_-]*");
  private static final Pattern BETWEEN_PARTS = Pattern.compile("[-_.]|(?<=[a-z])(?=[A-Z])");
  private static final Pattern OF_SEVERAL =
      Pattern.compile("(?i)\\b(?:(?:" + ITEM + "|key|keyword|value|propertie)s|reserved)\\b");
  private static final Pattern OF_ALL_THAT_FOLLOW =
      Pattern.compile("(?i)^\\W*(?:these|the following)\\b|\\bbelow (?:are|is)\\b");
  private static final Pattern GROUP_OF_THESE =
      Pattern.compile("(?i)^\\W*(?:these|the following)(?: \\S+){0,3} are (?:all |now )?");
  private static final Pattern NAME_OF_GROUP =
      Pattern.compile(
          "(?:(?:add|init|register|parse|handle|check|warn|setup) )?(?:(deprecated|obsolete|legacy)|(hidden|undocumented|internal)|debug)(?: (?:long |config )?(?:opt|arg|cmd|key|keyword|param|propertie|"
              + ITEM
              + ")s|(?<=deprecated|obsolete))");

  /** After these, a name is not the subject of its sentence. */
  private static final String BINDING =
      "with|without|of|for|in|to|use|and|or|as|on|from|by|via|not?|empty|\\w+ing";

  private static final Pattern DECORATION =
      Pattern.compile("(?m)^[ \\t]*(?:/\\*+!?<?|//+|#+|\\*+/?)|\\*+/|\\\\[nt]");
  private static final Pattern DEBUG_BUILD =
      Pattern.compile(
          "(?<![!\\w])(?<!! )(?<!!defined\\()(?<!!defined )(?<!ifndef )(?!\\w*(?:NDEBUG|NO_?DEBUG|DISABLE))\\w*(?:DEBUG(?!INFO|FS|GER|_?LINK|_?SYM)|MAINTAINER|UNIT_?TEST|TESTING|EXPERIMENTAL|(?<!LA|SPEED)TEST\\b|FUZZ|MEM_?CHECK)");

  /** A longer comment describes the item, and may have such a word by chance. */
  private static final int MOST_WORDS_OF_A_LABEL = 6;

  /** A text gives its verdict early. Later sentences are about details. */
  private static final int CHARS_OF_A_VERDICT = 200;

  /** "hide" and "hidden" share this many letters. */
  private static final int STEM = 3;

  private MarkWords() {}

  /** Takes a regex for each mark, in their order. */
  private static Map<Mark, Pattern> patterns(String... regexes) {
    Map<Mark, Pattern> patterns = new EnumMap<>(Mark.class);
    for (Mark mark : List.of(Mark.DEPRECATED, Mark.INTERNAL, Mark.DEBUG, Mark.IGNORED)) {
      patterns.put(mark, Pattern.compile(NOT_NEGATED + "(?:" + regexes[patterns.size()] + ")"));
    }
    return patterns;
  }

  /** Most comments have none of the words, which is much quicker to see than what they mean. */
  private static boolean mayHaveMark(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return STEMS.stream().anyMatch(lower::contains);
  }

  private static String plain(String text) {
    return DECORATION.matcher(text).replaceAll(" ").replaceAll("\\s+", " ").strip();
  }

  /** For a comment or a help text of one item. */
  static @Nullable Mark inText(String text, String name) {
    if (!mayHaveMark(text)) {
      return null;
    }
    String plain = plain(text);
    Mark mark =
        plain.contains("@deprecated")
            ? Mark.DEPRECATED
            : first(PHRASES, plain, name, CHARS_OF_A_VERDICT);
    return mark != null ? mark : inLabel(text, name);
  }

  /** For a comment that may be about several items, or about details. */
  static @Nullable Mark inLabel(String text, String name) {
    if (!mayHaveMark(text)) {
      return null;
    }
    String plain = plain(text);
    boolean isShort = WORD.matcher(plain).results().count() <= MOST_WORDS_OF_A_LABEL;
    Mark mark = first(PHRASES, plain, name, isShort ? plain.length() : 1);
    return mark != null ? mark : first(LABELS, plain, name, isShort ? plain.length() : 1);
  }

  private static @Nullable Mark first(
      Map<Mark, Pattern> patterns, String text, String name, int latestStart) {
    for (Map.Entry<Mark, Pattern> mark : patterns.entrySet()) {
      Matcher found = mark.getValue().matcher(text);
      if (found.find()
          && found.start() <= latestStart
          && !isSubjectOf(name, found.group())
          && !isOfSomethingElse(text, found, name)) {
        return mark.getKey();
      }
    }
    return null;
  }

  /** As in "skip deprecated functions" and "the old format is deprecated". */
  private static boolean isOfSomethingElse(String text, Matcher mark, String name) {
    String before = text.substring(0, mark.start());
    Matcher subject = SUBJECT.matcher(before);
    if (subject.find()) {
      return !subject.group(1).matches("(?i)it|this|that|these|they|which|(?:" + ITEM + ")s?")
          && !subject.group(1).contains(OptionNames.withoutDashes(name));
    }
    return NOUN_AFTER.matcher(text).region(mark.end(), text.length()).lookingAt()
        && !before.matches("(?i)(?:.*[^\\w\\s])?\\s*(?:(?:an?|the|old|some|\\w+ly|\\w+ and) )*");
  }

  /** The word is what the item is about, as with {@code --hidden}. */
  private static boolean isSubjectOf(String name, String words) {
    String stem = words.toLowerCase(Locale.ROOT).replaceFirst("e?d$", "");
    return name.toLowerCase(Locale.ROOT).contains(stem);
  }

  /** For what a program prints whenever it meets the name. */
  static @Nullable Mark inMessage(String message) {
    return RETIREMENT.matcher(message).find()
        ? Mark.DEPRECATED
        : REFUSAL.matcher(message).find() ? Mark.IGNORED : null;
  }

  /** Whether a message has the name as its subject, and calls it deprecated outright. */
  static boolean retires(String message, String name) {
    // A plain word after other words may be a part of the sentence.
    String lead = isCompound(name) ? "(?:(?!(?:" + BINDING + ")\\b)[a-z]+\\W*? \\W*){0,2}" : "";
    return Pattern.compile(
            "(?i)^\\W*(?:(?:warning|error|note|%s|the|option|setting|parameter|property)\\W+)*"
                + lead
                + Pattern.quote(name)
                + "(?![\\w-])(?::|\\W* (?:[\\w -]{0,14}(?:option|setting|parameter|property|flag|command) )?(?:is|has been)) (?:now )?(?:deprecated|obsolete|no longer (?:supported|used))\\b(?! (?:with|when|for|on|if)\\b)")
        .matcher(message)
        .find();
  }

  /** The words of a name, in small letters. */
  static List<String> partsOf(String name) {
    return BETWEEN_PARTS.splitAsStream(name).map(part -> part.toLowerCase(Locale.ROOT)).toList();
  }

  static boolean isCompound(String name) {
    return BETWEEN_PARTS.matcher(name).find();
  }

  /** For a comment above several names, if it speaks of several. */
  static @Nullable Mark inHeading(String comment, String name, boolean isFar) {
    String plain = mayHaveMark(comment) ? plain(comment) : "";
    return OF_ALL_THAT_FOLLOW.matcher(plain).find()
        ? inText(GROUP_OF_THESE.matcher(plain).replaceFirst(""), name)
        : !isFar && OF_SEVERAL.matcher(plain).find() ? inLabel(plain, name) : null;
  }

  /** For the name of a table or a function, such as {@code addHiddenOptions}. */
  static @Nullable Mark inNameOfGroup(String identifier) {
    Matcher group = NAME_OF_GROUP.matcher(String.join(" ", partsOf(identifier)));
    return !group.matches()
        ? null
        : group.group(1) != null
            ? Mark.DEPRECATED
            : group.group(2) != null ? Mark.INTERNAL : Mark.DEBUG;
  }

  /** For a flag, an annotation or a call, such as {@code ARG_DEPR} or {@code markHidden}. */
  static @Nullable Mark inIdentifier(String identifier, String name) {
    // What argparse and its kin take for a help text to hide an option.
    if (identifier.equals("SUPPRESS")) {
      return Mark.INTERNAL;
    }
    List<String> parts = partsOf(identifier);
    if (!Collections.disjoint(parts, Set.of("no", "not", "non", "show", "allow", "is", "get"))) {
      return null;
    }
    for (String part : parts) {
      Mark mark =
          switch (part) {
            case "deprecated", "depr", "deprecate", "obsolete" -> Mark.DEPRECATED;
            case "hidden", "hide", "undocumented", "unlisted" -> Mark.INTERNAL;
            case "useless", "dummy", "noop" -> Mark.IGNORED;
            default -> null;
          };
      if (mark != null) {
        return name.toLowerCase(Locale.ROOT).contains(part.substring(0, STEM)) ? null : mark;
      }
    }
    return null;
  }

  /** Whether a name says that it is for debugging. A debugger and debug symbols are for users. */
  static boolean namesDebugging(String name) {
    List<String> parts = partsOf(name);
    return parts.stream().anyMatch(part -> part.endsWith("debug"))
        && Collections.disjoint(parts, Set.of("info", "symbols", "port", "jvm", "remote"));
  }

  /** For the line of an {@code #if}. */
  static boolean isDebugBuild(String condition) {
    return Stream.of(condition.split("\\|\\|"))
        .allMatch(
            alternative ->
                DEBUG_BUILD.matcher(alternative).find()
                    || alternative.matches(".*(?:ifndef |! ?defined[( ])NDEBUG\\b.*"));
  }
}
