package org.doccov.internal.extractors.text.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.Item;
import org.doccov.spi.SourceText;

/**
 * Finds names in the source text of a manual, in any format. What is no sign that the manual
 * explains a name does not count: a letter, a link, an option of another command, or a plain word
 * in plain type.
 */
final class TextMentions {
  private static final Pattern WORD =
      Pattern.compile(
          "(?<![\\w-])-{0,2}[\\p{L}_][\\p{L}\\p{N}_]*+(?:(?:[-.]|::)[\\p{L}\\p{N}_]++)*+");

  /** The end of markup that opens code, bold type or a quotation. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?:[`*\"'\u2018\u201C\u0001]<?|&lt;|`//|@[a-z]+\\{|@itemx? |:: |^\\.B[IR]? \\([^)]*\\)|<(?:code|tt|b|option|literal)>|\\b(?:B[IR]?|Ic|Cm|Li|Ev|Va|Ql|Dv) +\"?)[$%]?$");

  /** A word before an option that is no English: the option is that program's. */
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?:^|[`$|{>\u0001]|^\\.B[IR]?) *\"?(?!(?i:the|an?|use|using|with|and|or|see|also|if|when|by|of|to|as|is|option|like|via|unless|for|pass|specify|It|Op|item|itemx)\\b)[a-z][\\w./-]*(?: +-\\S+)* +$");

  /** A reference to another page proves nothing about that page. */
  private static final Pattern LINK_AFTER =
      Pattern.compile("[`*}\u0002]* ?\"? ?\\(\\d\\w*\\)|`?\\][(\\[]|\\.(?:md|html|adoc|rst)\\b");

  private static final Pattern LINK_BEFORE =
      Pattern.compile(
          "(?:\\bXr +|xref:|link:|<<|@p?x?ref\\{|:(?:ref|doc|option):`|#|(?:[.:/]\\w+|[^\\w`/]|^)/|://)$");

  /** The start of a line of a sample configuration, or of a table's row, up to its name. */
  private static final Pattern BEFORE_KEY = Pattern.compile("\\s+(?:- )?|\\s*\\| *");

  private static final Pattern AFTER_KEY =
      Pattern.compile(":(?: \\S+)?$| ?= ?\\S|(?:\\([^)]*\\))? *\\|| {3}");

  /** Markdown and AsciiDoc write italics so. */
  private static final Pattern EMPHASIS =
      Pattern.compile("(?<![\\w\\\\])_(\\p{Alnum}[\\w.-]*\\p{Alnum})_(?!\\w)");

  /** A comment, or a line that nobody reads. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*(?:\\.\\\\\"|@c |@comment |<!--|// ).*");

  /** A shorter end of a dotted name is a file's extension, or a word that many names end in. */
  private static final int LEAST_TAIL = 6;

  private static final Pattern LAST_WORD = Pattern.compile("([\\p{L}\\p{N}]++)[^\\p{L}\\p{N}]*+$");

  private final Set<String> names;
  private final Map<String, List<String>> namesByParent = new HashMap<>();
  private final BitSet lastWords = new BitSet();

  TextMentions(Set<String> names) {
    this.names = names;
    for (String name : names) {
      if (!parentOf(name).isEmpty()) {
        namesByParent.computeIfAbsent(parentOf(name), first -> new ArrayList<>()).add(name);
      }
    }
    for (String name : withParents(names)) {
      Matcher last = LAST_WORD.matcher(name);
      if (last.find()) {
        lastWords.set(slotOf(name, last.start(1), last.end(1)));
      }
    }
  }

  /**
   * What a pattern such as {@code kv.keep.<unit>} spells of a name; empty if that is a single word.
   */
  private static String parentOf(String name) {
    return name.indexOf('.') < name.lastIndexOf('.')
        ? name.substring(0, name.lastIndexOf('.'))
        : "";
  }

  static List<String> withParents(Collection<String> names) {
    return names.stream()
        .flatMap(name -> Stream.of(name, parentOf(name)))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private static int slotOf(String text, int start, int end) {
    return (int) (CodePieces.hash(text, start, end) >>> (Long.SIZE - Character.SIZE));
  }

  /** Most lines lack even the last word of every name, which is quick to see. */
  private boolean mayHaveName(String line) {
    for (int start = 0, at = 0; at <= line.length(); at++) {
      char c = at < line.length() ? line.charAt(at) : ' ';
      if ((c < 'a' || c > 'z') && (c == ' ' || !Character.isLetterOrDigit(c))) {
        if (at > start
            && (lastWords.get(slotOf(line, start, at))
                || (line.charAt(start) == 'D' && lastWords.get(slotOf(line, start + 1, at))))) {
          return true;
        }
        start = at + 1;
      }
    }
    return false;
  }

  List<Item> in(SourceText file) {
    Map<String, Item> found = new LinkedHashMap<>();
    for (int index = 0; index < file.lineCount(); index++) {
      String line = plain(file.line(index));
      if (!mayHaveName(line)) {
        continue;
      }
      for (Matcher word = WORD.matcher(line); word.find(); ) {
        String name = word.group().startsWith("-D") ? word.group().substring(2) : word.group();
        if (line.startsWith(".<", word.end())) {
          for (String beneath : namesByParent.getOrDefault(name, List.of())) {
            found.putIfAbsent(beneath, Item.of(beneath, file.location(index)));
          }
        }
        // The docs may write a dotted name with more of its first words.
        while (!names.contains(name)
            && name.indexOf('.') > 0
            && name.indexOf('.') < name.length() - LEAST_TAIL) {
          name = name.substring(name.indexOf('.') + 1);
        }
        if (names.contains(name)
            && !found.containsKey(name)
            && counts(name, line, word)
            && !COMMENT.matcher(file.line(index)).matches()) {
          found.put(name, Item.of(name, file.location(index)));
        }
      }
    }
    return new ArrayList<>(found.values());
  }

  /** Takes out the escapes of roff and Markdown. A change of font becomes a control character. */
  static String plain(String line) {
    String plain = line.contains("Fl ") ? line.replaceAll("\\bFl ", "-") : line;
    plain =
        plain.contains(" _") || plain.startsWith("_")
            ? EMPHASIS.matcher(plain).replaceAll("*$1*")
            : plain;
    return plain.indexOf('\\') < 0
        ? plain
        : plain
            .replaceAll("\\\\f(?:[BI]|\\(C.|\\[C?[BIR]?[BIW]])", "\u0001")
            .replaceAll("\\\\f(?:\\[\\w*]|.)", "\u0002")
            .replaceAll("\\\\[&%:^|]|\\\\(?=[-_*])", "");
  }

  private static boolean counts(String name, String line, Matcher word) {
    String before = line.substring(Math.max(0, word.start() - LONGEST_LEAD), word.start());
    if (OptionNames.isLetter(name)
        || LINK_BEFORE.matcher(before).find()
        || LINK_AFTER.matcher(line).region(word.end(), line.length()).lookingAt()) {
      return false;
    }
    if (name.startsWith("-")) {
      return !COMMAND.matcher(before).find();
    }
    boolean isPlainWord = name.substring(1).chars().allMatch(Character::isLowerCase);
    boolean isKey =
        BEFORE_KEY.matcher(before).matches()
            && AFTER_KEY.matcher(line).region(word.end(), line.length()).lookingAt();
    return !isPlainWord
        || isKey
        || (MARKUP.matcher(before).find()
            && (!line.startsWith(" ", word.end()) || line.startsWith(" \u0002", word.end())));
  }

  /** Enough of a line to see the command that an option follows. */
  private static final int LONGEST_LEAD = 120;
}
