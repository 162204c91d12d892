package org.doccov.internal.extractors.docs.samples;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.spi.Lines;

/**
 * Finds the elements within {@code <configuration>} in a code block, such as the parameters of a
 * Maven plug-in. A sample is seldom well-formed, so this goes by the tags alone.
 */
public final class SampleElements {
  private static final String CONFIGURATION = "configuration";
  private static final String COMMENT_START = "<!--";
  private static final String COMMENT_END = "-->";
  private static final Pattern TAG =
      Pattern.compile("<(/?)([\\p{L}_][\\w.:-]*+)(?:\\s[^<>]*+|/)?>");

  private final String text;
  private final TreeMap<Integer, Location> lineStarts = new TreeMap<>();
  private final Matcher tag;
  private final List<SampleEntry> entries = new ArrayList<>();

  /** The elements that are open within {@code <configuration>}, itself included. */
  private final Deque<String> open = new ArrayDeque<>();

  private final Set<String> seen = new HashSet<>();
  private String plugin = "";
  private boolean awaitsPlugin = true;
  private String comment = "";
  private int endOfLastTag;

  private SampleElements(Lines lines) {
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < lines.lineCount(); i++) {
      lineStarts.put(joined.length(), lines.location(i));
      joined.append(lines.line(i)).append('\n');
    }
    this.text = joined.toString();
    this.tag = TAG.matcher(text);
  }

  /** Each {@code <configuration>} yields its plug-in, and then each of its elements once. */
  public static List<SampleEntry> of(Lines lines) {
    boolean hasConfiguration = false;
    for (int i = 0; i < lines.lineCount() && !hasConfiguration; i++) {
      // In a usage line, the same tag is a placeholder.
      hasConfiguration =
          lines.line(i).contains("<" + CONFIGURATION)
              && lines.line(i).stripLeading().startsWith("<");
    }
    if (!hasConfiguration) {
      return List.of();
    }
    SampleElements sample = new SampleElements(lines);
    sample.read();
    return sample.entries;
  }

  private void read() {
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
      if (text.startsWith("<![CDATA[", at)) {
        at = endOf("]]>", at);
      } else if (text.startsWith(COMMENT_START, at)) {
        at = readComment(at);
      } else if (tag.region(at, text.length()).lookingAt()) {
        if (tag.group(1).isEmpty()) {
          readStartTag(tag.group(2), at);
        } else {
          close(tag.group(2));
        }
        endOfLastTag = tag.end();
        comment = "";
      }
    }
  }

  private Location locationAt(int offset) {
    return Objects.requireNonNull(lineStarts.floorEntry(offset)).getValue();
  }

  private int endOf(String mark, int from) {
    int end = text.indexOf(mark, from);
    return end < 0 ? text.length() : end;
  }

  /** An element that is commented out counts. Other comments describe the element beside them. */
  private int readComment(int at) {
    int start = at + COMMENT_START.length();
    int end = endOf(COMMENT_END, start);
    String content = text.substring(start, end).strip();
    if (content.startsWith("<") && content.endsWith(">") && !content.contains(COMMENT_START)) {
      return at;
    }
    SampleEntry last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
    if (last != null && last.location().equals(locationAt(at)) && last.text().isEmpty()) {
      entries.set(
          entries.size() - 1,
          new SampleEntry(last.kind(), last.names(), last.location(), content, last.depth()));
    } else if (endOfLastTag == 0 || !locationAt(endOfLastTag - 1).equals(locationAt(at))) {
      comment = content;
    }
    return end;
  }

  private void readStartTag(String name, int at) {
    Location where = locationAt(at);
    if (!open.isEmpty()) {
      if (seen.add(open.size() + name)) {
        entries.add(
            new SampleEntry(SampleEntry.Kind.ELEMENT, List.of(name), where, comment, open.size()));
      }
    } else if (name.equals(CONFIGURATION)) {
      seen.clear();
      entries.add(new SampleEntry(SampleEntry.Kind.PLUGIN, List.of(plugin), where, "", 1));
    } else {
      notePlugin(name);
      return;
    }
    if (!tag.group().endsWith("/>")) {
      open.push(name);
      Limits.checkNesting(open.size(), where);
    }
  }

  /** The first artifactId of a plug-in is its own; later ones are those of its dependencies. */
  private void notePlugin(String element) {
    if (element.equals("plugin")) {
      plugin = "";
      awaitsPlugin = true;
    } else if (element.equals("artifactId") && awaitsPlugin) {
      plugin = text.substring(tag.end(), endOf("<", tag.end())).strip();
      awaitsPlugin = false;
    }
  }

  /**
   * Also ends what is open within the element, such as the placeholder in {@code <a><file></a>}.
   */
  private void close(String name) {
    boolean isOpen = open.contains(name);
    while (isOpen) {
      isOpen = !open.pop().equals(name);
    }
  }
}
