package org.doccov.internal.extractors.docs.pod;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.man.ManPageSections;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.NestedEntries;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.PlacedText;
import org.doccov.internal.extractors.docs.outline.StyledText;
import org.doccov.internal.extractors.docs.outline.UnreadText;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/** Reports the paragraphs of a POD file to an outline. See perlpod. */
final class PodReader {
  private static final Pattern BULLET = Pattern.compile("(?:\\*|\\d++\\.)(?:\\s++|$)");

  private static final Pattern FOREIGN_ENTRY =
      Pattern.compile("(?im)<(?:dt|td|li)[ >]|^\\.(?:TP|IP|TS)\\b");

  /** What Autoconf or Text::Template fills in. */
  private static final Pattern PLACEHOLDER = Pattern.compile("@\\w++@|\\{-.*-}");

  private final Source source;
  private final Outline outline;
  private final NestedEntries entries;
  private final ManPageSections manPage;

  /** The place of each open =over. */
  private final Deque<Location> lists = new ArrayDeque<>();

  /** The open =begin commands. */
  private final Deque<PodParagraph> regions = new ArrayDeque<>();

  /** How many of these hold data for one formatter, in place of POD. */
  private int dataRegions;

  private final List<PlacedLine> verbatim = new ArrayList<>();
  private boolean afterBullet;

  PodReader(Source source, Outline outline) {
    this.source = source;
    this.outline = outline;
    this.entries = new NestedEntries(outline);
    this.manPage = new ManPageSections(outline);
  }

  void read(SourceText file) {
    for (PodParagraph paragraph : PodParagraph.allOf(file)) {
      if (dataRegions == 0 && paragraph.isVerbatim()) {
        if (!verbatim.isEmpty()) {
          verbatim.add(new PlacedLine("", paragraph.start()));
        }
        verbatim.addAll(paragraph.lines());
      } else {
        endVerbatim();
        readParagraph(paragraph);
      }
    }
    endVerbatim();
    manPage.finish();
    if (dataRegions > 0) {
      source.warn(
          regions.getLast().start(),
          "this =begin is never closed, so the rest of the file is not read; add its =end");
    }
  }

  private void readParagraph(PodParagraph paragraph) {
    String command = paragraph.command();
    if (command.equals("begin")) {
      regions.push(paragraph);
      dataRegions += holdsPod(paragraph) ? 0 : 1;
    } else if (command.equals("end")) {
      dataRegions -= regions.isEmpty() || holdsPod(regions.pop()) ? 0 : 1;
    } else if (dataRegions > 0) {
      readData(formatOf(regions.element()), paragraph);
    } else {
      switch (command) {
        case "" -> readText(paragraph);
        case "head1", "head2", "head3", "head4", "head5", "head6" -> readHeading(paragraph);
        case "over" -> openList(paragraph);
        case "item" -> readItem(paragraph);
        case "back" -> closeList();
        case "for" -> readFor(paragraph);
        case "pod", "encoding" -> {}
        default ->
            warn(
                paragraph,
                "POD command",
                "'="
                    + command
                    + "' is not a POD command, so its paragraph is not read; correct it");
      }
    }
  }

  private static String formatOf(PodParagraph region) {
    return region.lines().get(0).text().split("\\s", 2)[0];
  }

  private static boolean holdsPod(PodParagraph region) {
    return formatOf(region).startsWith(":");
  }

  private void readFor(PodParagraph paragraph) {
    String format = formatOf(paragraph);
    if (holdsPod(paragraph)) {
      readText(paragraph.from(format.length()));
    } else {
      readData(format, paragraph.from(format.length()));
    }
  }

  private void readData(String format, PodParagraph data) {
    String text = data.written().text().strip();
    if (format.equals("comment")) {
      outline.comment(text, data.start(), true);
    } else if (FOREIGN_ENTRY.matcher(text).find()) {
      warn(
          data,
          "POD data",
          "the lists and tables in this raw "
              + format
              + " are not read; if they hold items, check the built page");
    }
  }

  private void warn(PodParagraph paragraph, String cause, String message) {
    if (UnreadText.couldHideItems(source, outline)) {
      source.warn(paragraph.start(), cause, message);
    }
  }

  private void readHeading(PodParagraph heading) {
    int level = heading.command().charAt("head".length()) - '0';
    PlacedText written = heading.written();
    StyledText title = PodInlineParser.read(written);
    lists.clear();
    afterBullet = false;
    manPage.heading(level, title.plain(), heading.start());
    entries.heading(level, title.plain(), heading.start());
    title.addSpans(outline, written);
  }

  private void openList(PodParagraph over) {
    lists.push(over.start());
    Limits.checkNesting(lists.size(), over.start());
    afterBullet = false;
  }

  private void closeList() {
    entries.endFrom(Math.max(1, lists.size()));
    lists.poll();
    afterBullet = false;
  }

  /** Formatters open the list that an =item lacks. */
  private void readItem(PodParagraph item) {
    if (lists.isEmpty()) {
      openList(item);
    }
    outline.setDepth(lists.size());
    Matcher bullet = BULLET.matcher(item.lines().get(0).text());
    boolean isBullet = bullet.lookingAt();
    PodParagraph named = isBullet ? item.from(bullet.end()) : item;
    PlacedText written = named.written();
    StyledText text = PodInlineParser.read(written);
    afterBullet = text.plain().isEmpty();
    if (afterBullet) {
      return;
    } else if (isBullet) {
      addListItem(text, item.start());
    } else {
      EntryBody body = entries.entry(lists.size(), text.plain(), item.start(), true);
      outline.add(PartKind.TERM, text.plain(), item.start(), body);
      // Without a blank line, the description is a part of the command.
      if (item.lines().size() > 1 && EntryHeuristics.hasProse(text.plain())) {
        entries.text(text.plain());
      }
    }
    text.addSpans(outline, written);
  }

  private void addListItem(StyledText text, Location where) {
    entries.listItem(
        lists.size(),
        text.plain(),
        where,
        new EntryBody(where, EntryHeuristics.describesItself(text.plain())));
  }

  private void readText(PodParagraph paragraph) {
    PlacedText written = paragraph.written();
    StyledText text = PodInlineParser.read(written);
    String plain = text.plain();
    Location where = paragraph.start();
    boolean isMarked = written.text().startsWith("B<") || written.text().startsWith("C<");
    if (afterBullet) {
      addListItem(text, where);
    } else if (lists.isEmpty()
        && outline.wants(PartKind.LABEL)
        && EntryHeuristics.isLabel(plain, isMarked)) {
      outline.setDepth(1);
      outline.add(PartKind.LABEL, plain, where, entries.entry(1, plain, where, false));
    } else if (!plain.isEmpty()) {
      entries.text(plain);
    }
    afterBullet = false;
    text.addSpans(outline, written);
    manPage.paragraph(
        () -> new PlacedLine(plain, where), () -> List.of(new PlacedLine(plain, where)));
    if (PLACEHOLDER.matcher(plain).matches()
        && UnreadText.suggestsItems(plain, "")
        && UnreadText.couldHideItems(source, outline)) {
      UnreadText.warnOfGenerated(source, plain, where);
    }
  }

  private void endVerbatim() {
    if (!verbatim.isEmpty()) {
      manPage.code(verbatim);
      entries.codeBlock("", List.copyOf(verbatim));
      verbatim.clear();
    }
  }
}
