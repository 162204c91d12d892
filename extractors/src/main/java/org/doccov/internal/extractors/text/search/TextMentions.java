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
import org.doccov.spi.Item;
import org.doccov.spi.SourceText;

/** Finds the names that the source text of a manual explains, in any format. */
final class TextMentions {
  private static final Pattern WORD =
      Pattern.compile(
          "(?<![\\w-])-{0,2}[\\p{L}_][\\p{L}\\p{N}_]*+(?:(?:[-.]|::)[\\p{L}\\p{N}_]++)*+");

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
            && new MentionContext(line, word.start(), word.end()).explains(name)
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
}
