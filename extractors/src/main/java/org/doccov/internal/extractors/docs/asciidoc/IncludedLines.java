package org.doccov.internal.extractors.docs.asciidoc;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.doccov.spi.SourceText;

/** The lines of an included file that the directive's {@code lines} or {@code tags} choose. */
final class IncludedLines {
  private IncludedLines() {}

  static BitSet choose(SourceText file, AttributeList attributes, Consumer<String> unknownTag) {
    String tags = attributes.get("tag").isEmpty() ? attributes.get("tags") : attributes.get("tag");
    if (!attributes.get("lines").isEmpty()) {
      return numbered(file, attributes.get("lines"));
    } else if (!tags.isEmpty()) {
      return tagged(file, tags, unknownTag);
    }
    return all(file);
  }

  static BitSet all(SourceText file) {
    BitSet lines = new BitSet();
    lines.set(0, file.lineCount());
    return lines;
  }

  private static BitSet numbered(SourceText file, String ranges) {
    BitSet lines = new BitSet();
    for (String range : ranges.replace(',', ';').split(";", -1)) {
      int dots = range.indexOf("..");
      int first = DocumentAttributes.number(dots < 0 ? range : range.substring(0, dots), 0);
      int last = dots < 0 ? first : DocumentAttributes.number(range.substring(dots + 2), -1);
      last = last < 0 ? file.lineCount() : Math.min(last, file.lineCount());
      if (first > 0 && first <= last) {
        lines.set(first - 1, last);
      }
    }
    return lines;
  }

  /** "*" stands for every tagged region, "**" for every line, and "!" leaves one out. */
  private static BitSet tagged(SourceText file, String tags, Consumer<String> unknownTag) {
    Map<String, Boolean> chosen = new LinkedHashMap<>();
    for (String tag : tags.replace(',', ';').split(";", -1)) {
      chosen.put(tag.replace("!", "").strip(), !tag.contains("!"));
    }
    Boolean everything = chosen.remove("**");
    boolean outside = everything != null ? everything : !chosen.containsValue(true);
    Boolean anyRegion = chosen.remove("*");
    Set<String> unseen = new TreeSet<>(chosen.keySet());
    Deque<Boolean> open = new ArrayDeque<>();
    BitSet lines = new BitSet();
    for (int i = 0; i < file.lineCount(); i++) {
      String line = file.line(i);
      boolean keeps = open.isEmpty() ? outside : open.element();
      String tag = tagName(line, "tag::");
      if (!tag.isEmpty()) {
        unseen.remove(tag);
        boolean inherited = anyRegion == null ? keeps : anyRegion && (open.isEmpty() || keeps);
        open.push(chosen.getOrDefault(tag, inherited));
      } else if (!tagName(line, "end::").isEmpty()) {
        open.poll();
      } else {
        lines.set(i, keeps);
      }
    }
    unseen.forEach(unknownTag);
    return lines;
  }

  private static String tagName(String line, String keyword) {
    int start = line.indexOf(keyword);
    int end = start < 0 ? -1 : line.indexOf("[]", start);
    boolean startsWord =
        start == 0 || (start > 0 && !AsciiDocInlineParser.isWordCharacter(line.charAt(start - 1)));
    return end < 0 || !startsWord ? "" : line.substring(start + keyword.length(), end);
  }
}
