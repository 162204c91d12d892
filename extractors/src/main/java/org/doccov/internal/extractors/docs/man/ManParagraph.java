package org.doccov.internal.extractors.docs.man;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;

/**
 * A paragraph, held until its end shows what it is. DocBook, Asciidoctor and scdoc write no {@code
 * .TP}: their tag is a short paragraph with an indented block after it.
 */
final class ManParagraph {
  private static final int MOST_WORDS_OF_A_TAG = 10;

  /** What comes after a paragraph. */
  enum Next {
    INDENTED_TEXT,
    /** An indented list or example, which prose leads up to as often as a tag does. */
    INDENTED_BLOCK,
    OTHER
  }

  private record Line(StringBuilder text, Location location, boolean marked) {}

  private final Outline outline;
  private final List<Line> lines = new ArrayList<>();
  private boolean lineIsOpen;
  private boolean isListItem;
  private boolean isBody;
  private boolean takesRunInTags;

  ManParagraph(Outline outline) {
    this.outline = outline;
  }

  /** True for a section on options, until it shows that it has tags of a clearer sort. */
  void setTakesRunInTags(boolean takes) {
    takesRunInTags = takes;
  }

  void startListItem() {
    isListItem = true;
  }

  /** The paragraph lies beneath a tag, where a line of options is more likely an example. */
  void startBody() {
    isBody = true;
  }

  void append(String text, Location where, boolean marked) {
    if (lines.isEmpty() && text.stripLeading().startsWith("•")) {
      isListItem = true;
      append(text.substring(text.indexOf('•') + 1).replace('•', ' '), where, marked);
    } else if (lineIsOpen) {
      lines.get(lines.size() - 1).text().append(text);
    } else if (!text.isBlank()) {
      lines.add(new Line(new StringBuilder(text), where, marked));
      lineIsOpen = true;
    }
  }

  void breakLine() {
    lineIsOpen = false;
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  /** Hands the paragraph to the outline. */
  void end(Next next, boolean isNested) {
    if (lines.isEmpty()) {
      isListItem = false;
      isBody = false;
      return;
    }
    if (isListItem) {
      addListItem();
    } else {
      boolean allTags = !isBody && next != Next.OTHER && areTags(next);
      int count = 0;
      for (; count < lines.size() && (allTags || isLabel(lines.get(count), isNested)); count++) {

        String tag = lines.get(count).text().toString();
        Location where = lines.get(count).location();
        outline.add(PartKind.TAG, tag, where, outline.entry(tag, where, count > 0));
        takesRunInTags = false;
      }
      if (count == 0 && takesRunInTags && !isBody && !isNested) {
        addRunInTag(lines.get(0));
      }
      if (count < lines.size()) {
        outline.text(
            outline.wantsText()
                ? String.join(" ", lines.stream().skip(count).map(Line::text).toList())
                : "");
      }
    }
    lines.clear();
    lineIsOpen = false;
    isListItem = false;
    isBody = false;
  }

  /** Takes the options in bold that a paragraph opens with, and that its text runs on from. */
  private void addRunInTag(Line line) {
    String text = line.text().toString();
    int end = 0;
    while (end < text.length() && text.charAt(end) != '\n' && !text.startsWith("  ", end)) {
      end++;
    }
    String tag = EntryHeuristics.squeeze(text.substring(0, end));
    if (line.marked() && EntryHeuristics.isOptionList(tag)) {
      outline.add(PartKind.TAG, tag, line.location(), outline.entry(tag, line.location(), false));
    }
  }

  private void addListItem() {
    Line first = lines.get(0);
    String text = EntryHeuristics.squeeze(first.text());
    outline.text();
    EntryBody body =
        new EntryBody(first.location(), lines.size() > 1 || EntryHeuristics.describesItself(text));
    outline.add(PartKind.LIST_ITEM, text, first.location(), body);
  }

  private boolean areTags(Next next) {
    for (Line line : lines) {
      if (!isTag(EntryHeuristics.squeeze(line.text()), line.marked(), next)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isTag(String text, boolean marked, Next next) {
    if (EntryHeuristics.isOptionList(text)) {
      return true;
    } else if (text.endsWith(":")
        || (text.endsWith(".") && !text.endsWith("..") && text.length() > 1)) {
      return false;
    } else if (!EntryHeuristics.hasProse(text)) {
      return marked || next == Next.INDENTED_TEXT;
    }
    return EntryHeuristics.startsWithOption(text)
        || (marked
            && next == Next.INDENTED_TEXT
            && text.split(" ", -1).length <= MOST_WORDS_OF_A_TAG);
  }

  /** Whether a line that nothing is indented beneath still introduces options. */
  private boolean isLabel(Line line, boolean isNested) {
    return line.marked()
        && !isBody
        && !isNested
        && EntryHeuristics.isOptionList(EntryHeuristics.squeeze(line.text()));
  }
}
