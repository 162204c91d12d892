package org.doccov.internal.extractors.docs.asciidoc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.man.ManPageSections;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.NestedEntries;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.jspecify.annotations.Nullable;

/** Hands what the block reader finds to the outline, as plain text. */
final class AsciiDocOutliner {
  private static final int LEVEL_OF_DISCRETE_HEADINGS = 1;
  private static final Pattern CALLOUT = Pattern.compile("(?: (?://|#))? <(?:\\d++|\\.)>$");

  /** Bold type or code, perhaps after icons and anchors. */
  private static final Pattern MARKED_START =
      Pattern.compile("(?:[^\\p{ASCII}]| |icon:[\\w-]++\\[[^\\]]*+\\]|\\[\\[[^\\]]*+\\]\\])*+[*`]");

  private final Outline outline;
  private final NestedEntries entries;
  private final AsciiDocText text;
  private final ManPageSections manPage;
  private final ListNesting lists = new ListNesting();
  private final List<PlacedLine> paragraph = new ArrayList<>();
  private boolean paragraphIsItem;
  private boolean paragraphIsDescription;
  private @Nullable EntryBody lastItem;
  private String lastDelimiter = "";
  private int openTables;

  AsciiDocOutliner(Outline outline, AsciiDocText text) {
    this.outline = outline;
    this.text = text;
    this.entries = new NestedEntries(outline);
    this.manPage = new ManPageSections(outline);
  }

  ListNesting lists() {
    return lists;
  }

  /** Ends the lists of the innermost block: what follows describes none of their terms. */
  void endLists() {
    lists.endLists();
    entries.endFrom(itemLevel() + 2);
  }

  /** A label lies between two lists' levels: within the open item, and around a list after it. */
  private int itemLevel() {
    return 2 * lists.depth() + LEVEL_OF_DISCRETE_HEADINGS;
  }

  void heading(int level, PlacedLine title, boolean isDiscrete) {
    paragraphIsDescription = false;
    String name = text.name(List.of(title));
    if (isDiscrete) {
      outline.setDepth(1);
      EntryBody body = entries.entry(itemLevel(), name, title.location(), false);
      outline.setDepth(level);
      outline.add(PartKind.HEADING, name, title.location(), body);
    } else {
      manPage.heading(level, name, title.location());
      entries.heading(level, name, title.location());
    }
    text.addSpans(List.of(title));
  }

  /** Terms with no text between them share the description that follows the last. */
  void term(AsciiDocSyntax.Term term, Location where, boolean continuesList) {
    if (continuesList && !term.delimiter().equals(lastDelimiter)) {
      outline.text();
    }
    lastDelimiter = term.delimiter();
    startItem(term.delimiter());
    List<PlacedLine> written = List.of(new PlacedLine(term.text(), where));
    String name = text.name(written);
    outline.add(PartKind.TERM, name, where, entries.entry(itemLevel(), name, where, continuesList));
    text.addSpans(written);
    paragraphIsDescription = true;
    if (!term.description().isEmpty()) {
      paragraph.add(new PlacedLine(term.description(), where));
    }
  }

  private void startItem(String marker) {
    lists.item(marker);
    outline.setDepth(lists.depth());
  }

  void listItem(String marker, String item, Location where) {
    // "1." and "a." each stand for a whole series.
    startItem(
        Character.isDigit(marker.charAt(0))
            ? "1."
            : Character.isLetter(marker.charAt(0)) ? "a." : marker);
    boolean isTask = item.startsWith("[ ] ") || item.startsWith("[x] ") || item.startsWith("[*] ");
    paragraph.add(new PlacedLine(isTask ? item.substring("[ ] ".length()) : item, where));
    paragraphIsItem = true;
  }

  /** Notes that a block is attached to the last list item. */
  void continuation() {
    if (lastItem != null) {
      lastItem.describe();
    }
  }

  /** Whether the last term has no text yet. */
  boolean awaitsDescription() {
    return paragraphIsDescription;
  }

  void line(PlacedLine line) {
    paragraph.add(line);
  }

  boolean inParagraph() {
    return !paragraph.isEmpty();
  }

  void endParagraph() {
    if (!paragraph.isEmpty()) {
      lastItem = null;
      if (paragraphIsItem) {
        addListItem();
      } else {
        addProse();
      }
      paragraph.clear();
      paragraphIsDescription = false;
    }
    paragraphIsItem = false;
  }

  private void addProse() {
    moveBetweenItems();
    int labels = paragraphIsDescription || openTables > 0 ? 0 : labels();
    if (labels < paragraph.size()) {
      // A row's text has its cells already.
      entries.text(
          outline.wantsText() && openTables == 0
              ? text.plain(paragraph.subList(labels, paragraph.size()))
              : "");
    }
    manPage.paragraph(
        () -> new PlacedLine(text.plain(paragraph), paragraph.get(0).location()),
        () -> BoldPrototypes.asC(paragraph, text::plain));
    text.addSpansOfProse(paragraph);
  }

  private void moveBetweenItems() {
    entries.closeFrom(itemLevel() + 2);
    outline.setDepth(lists.depth() + 1);
  }

  private void addListItem() {
    Location where = paragraph.get(0).location();
    boolean isWanted = outline.wants(PartKind.LIST_ITEM);
    String item = isWanted || outline.wantsText() ? text.name(paragraph) : "";
    lastItem = new EntryBody(where, EntryHeuristics.describesItself(item));
    entries.listItem(itemLevel(), item, where, lastItem);
    if (isWanted || outline.wants(PartKind.CODE_SPAN)) {
      text.addSpans(paragraph);
    }
  }

  /** Adds the lines of names that the paragraph starts with, and returns how many they are. */
  private int labels() {
    int count = 0;
    while (outline.wants(PartKind.LABEL) && count < paragraph.size()) {
      PlacedLine line = paragraph.get(count);
      String name = text.name(List.of(line));
      if (!EntryHeuristics.isLabel(name, MARKED_START.matcher(line.text()).lookingAt())) {
        break;
      }
      outline.add(
          PartKind.LABEL,
          name,
          line.location(),
          entries.entry(itemLevel() + 1, name, line.location(), count++ > 0));
    }
    return count;
  }

  boolean wantsCode() {
    return outline.wantsCodeBlocks() || manPage.wantsPrototypes();
  }

  void code(String language, List<PlacedLine> lines) {
    moveBetweenItems();
    List<PlacedLine> code = new ArrayList<>();
    for (PlacedLine line : wantsCode() ? lines : List.<PlacedLine>of()) {
      code.add(new PlacedLine(CALLOUT.matcher(line.text()).replaceFirst(""), line.location()));
    }
    manPage.code(code);
    if (outline.wantsCodeBlocks()) {
      entries.codeBlock(language.toLowerCase(Locale.ROOT), code);
    }
  }

  void table(AsciiDocTable table, Consumer<List<PlacedLine>> blockReader) {
    moveBetweenItems();
    outline.text();
    openTables++;
    new AsciiDocCells(outline, entries, text)
        .add(
            table,
            cell -> {
              // To the lists in a cell, the table is one more list around them.
              lists.enterBlock();
              lists.item("|");
              blockReader.accept(cell);
              lists.leaveBlock();
              moveBetweenItems();
            });
    openTables--;
  }

  void finish() {
    manPage.finish();
  }
}
