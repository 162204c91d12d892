package org.doccov.internal.extractors.docs.man;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.jspecify.annotations.Nullable;

/**
 * A paragraph, held until its end shows what it is. DocBook, Asciidoctor and scdoc write no {@code
 * .TP}: their tag is a short paragraph with an indented block after it.
 */
final class ManParagraph {
  /** Enough for a command with its arguments; a longer line is a sentence. */
  private static final int MOST_WORDS_OF_A_TAG = 10;

  /** What comes after a paragraph. */
  enum Next {
    INDENTED_TEXT,
    /** An indented list or example, which prose leads up to as often as a tag does. */
    INDENTED_BLOCK,
    OTHER
  }

  /** Which options at the start of a paragraph of prose count as tags. */
  private enum RunInTags {
    NONE,
    /** Those in bold, until the section shows that it has tags of a clearer sort. */
    UNTIL_TAGS,
    /** All that have no tag yet: mdoc's {@code .Fl} leaves no doubt that they are options. */
    UNTAGGED
  }

  /** The sections in which an mdoc page describes its own options. */
  private static final Pattern ON_OPTIONS =
      Pattern.compile("OPTION|FLAG|ARGUMENT|DESCRIPTION|USAGE");

  private static final String ARTICLE = "The\n";

  private final Outline outline;
  private final PageEntries entries;
  private final List<OutputLine> lines = new ArrayList<>();
  private boolean lineIsOpen;
  private boolean isListItem;
  private boolean isBody;
  private RunInTags runInTags = RunInTags.NONE;

  /** The rest of a paragraph that starts as "The -x option" does. */
  private @Nullable OutputLine afterArticle;

  ManParagraph(Outline outline, PageEntries entries) {
    this.outline = outline;
    this.entries = entries;
  }

  /** Takes a heading, with its title in upper case. */
  void startSection(int level, String title, boolean isMdoc) {
    if (!isMdoc) {
      runInTags = title.contains("OPTIONS") ? RunInTags.UNTIL_TAGS : RunInTags.NONE;
    } else if (ON_OPTIONS.matcher(title).find()) {
      runInTags = RunInTags.UNTAGGED;
    } else if (level == 1) {
      runInTags = RunInTags.NONE;
    }
  }

  /** Null if the paragraph is empty, or belongs to a tag or a list item. */
  @Nullable OutputLine lastLineOfProse() {
    return lines.isEmpty() || isBody || isListItem ? null : lines.get(lines.size() - 1);
  }

  void noteClearTag() {
    runInTags = runInTags == RunInTags.UNTIL_TAGS ? RunInTags.NONE : runInTags;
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
      if (afterArticle != null) {
        afterArticle.append(text, marked);
      } else if (marked && lines.size() == 1 && lines.get(0).is(ARTICLE)) {
        afterArticle = new OutputLine(text, where, true);
      }
      lines.get(lines.size() - 1).append(text, marked);
    } else if (!text.isBlank()) {
      lines.add(new OutputLine(text, where, marked));
      lineIsOpen = true;
    }
  }

  void breakLine() {
    lineIsOpen = false;
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  /** Hands the paragraph to the outline, and returns whether it was all tags. */
  boolean end(Next next, boolean isNested) {
    int tags = 0;
    if (isListItem && !lines.isEmpty()) {
      entries.listItem(lines.get(0).squeezed(), lines.get(0).location(), lines.size() > 1);
      addText(lines.subList(1, lines.size()));
    } else if (!lines.isEmpty()) {
      tags = addTags(next, isNested);
      addRest(tags, isBody || isNested);
    }
    boolean allTags = tags > 0 && tags == lines.size();
    lines.clear();
    afterArticle = null;
    lineIsOpen = false;
    isListItem = false;
    isBody = false;
    return allTags;
  }

  private int addTags(Next next, boolean isNested) {
    boolean allTags = !isBody && next != Next.OTHER && areTags(next);
    int count = 0;
    for (; count < lines.size() && (allTags || isOptionLine(lines.get(count), isNested)); count++) {
      entries.tag(lines.get(count).text(), lines.get(count).location(), count > 0);
      noteClearTag();
    }
    if (!allTags && count > 0) {
      entries.awaitParagraph();
    }
    return count;
  }

  private void addRest(int tags, boolean isInner) {
    OutputLine first = lines.get(0);
    if (tags == 0 && !isInner && addRunInTag(first)) {
      addText(lines);
    } else if (tags == 0
        && !isBody
        && lines.size() == 1
        && first.marked()
        && !EntryHeuristics.hasProse(first.squeezed())) {
      entries.label(first);
    } else {
      addText(lines.subList(tags, lines.size()));
    }
  }

  private void addText(List<OutputLine> text) {
    if (text.isEmpty()) {
      return;
    }
    outline.text();
    if (OutputLine.areList(text) || (text.size() == 1 && startsWithName(text.get(0)))) {
      entries.labels(text);
    } else if (outline.wantsText()) {
      for (OutputLine line : text) {
        entries.text(line.text());
      }
    }
    if (outline.wantsCodeBlocks()) {
      addIndentedLines(text);
    }
  }

  /** As in "name: what it does" and "name - what it does". */
  private static boolean startsWithName(OutputLine line) {
    String text = line.marked() ? line.squeezed() : "";
    int end = text.indexOf(' ');
    return end > 0
        && (text.charAt(end - 1) == ':'
            || text.startsWith(" - ", end)
            || text.startsWith(" — ", end));
  }

  /** Lines that start with a space print as they stand, which pages use for examples. */
  private void addIndentedLines(List<OutputLine> text) {
    List<PlacedLine> block = new ArrayList<>();
    for (OutputLine line : text) {
      PlacedLine start = line.firstInputLine();
      if (start.text().startsWith("  ") || start.text().startsWith("\t")) {
        block.add(start);
      }
    }
    if (!block.isEmpty()) {
      entries.codeBlock(block);
    }
  }

  /** Takes the options that a paragraph opens with, and that its text runs on from. */
  private boolean addRunInTag(OutputLine first) {
    OutputLine line =
        afterArticle != null && runInTags == RunInTags.UNTAGGED ? afterArticle : first;
    String tag = runInTags == RunInTags.NONE ? "" : leadingOptions(line);
    if (tag.isEmpty() || (runInTags == RunInTags.UNTAGGED && entries.hasTagFor(tag))) {
      return false;
    } else if (line == first) {
      entries.tag(tag, line.location(), false);
    } else {
      entries.optionInProse(tag, line.location());
    }
    return true;
  }

  private static String leadingOptions(OutputLine line) {
    for (String start : List.of(line.markedStart(), line.firstInputLine().text())) {
      int gap = start.indexOf("  ");
      String tag = EntryHeuristics.squeeze(gap < 0 ? start : start.substring(0, gap));
      if (line.marked() && EntryHeuristics.isOptionList(tag)) {
        return tag;
      }
    }
    return "";
  }

  private boolean areTags(Next next) {
    for (OutputLine line : lines) {
      if (!isTag(line.squeezed(), line.marked(), next)) {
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
  private boolean isOptionLine(OutputLine line, boolean isNested) {
    return line.marked() && !isBody && !isNested && EntryHeuristics.isOptionList(line.squeezed());
  }
}
