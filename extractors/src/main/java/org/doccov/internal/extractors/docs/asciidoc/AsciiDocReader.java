package org.doccov.internal.extractors.docs.asciidoc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.asciidoc.AsciiDocLines.Mode;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.run.WorkBudget;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** Splits AsciiDoc into blocks, a line at a time, as Asciidoctor does. */
final class AsciiDocReader {
  private static final Set<String> CODE_STYLES =
      Set.of("source", "listing", "literal", "pass", "stem", "latexmath", "asciimath", "synopsis");

  /** A block that holds other blocks, and whether it was attached to a list item. */
  private record OpenBlock(String closer, boolean inList) {}

  private final Outline outline;
  private final WorkBudget budget = WorkBudget.forDocument();
  private final DocumentAttributes attributes;
  private final UnreadBlocks unread;
  private final AsciiDocLeaves leaves;
  private AsciiDocLines input;
  private final AsciiDocOutliner parts;
  private final Deque<OpenBlock> blocks = new ArrayDeque<>();
  private AttributeList above = new AttributeList();
  private boolean inList;

  /** Whether the next block belongs to the last list item. */
  private boolean attached;

  private boolean afterBlankLine;

  /** The lines of a paragraph that is indented or has a style such as [source]. */
  private final List<PlacedLine> code = new ArrayList<>();

  private AttributeList codeAttributes = new AttributeList();

  /** Whether the code paragraph has a style such as [source]; then no markup ends it. */
  private boolean inStyledCode;

  private boolean seenHeading;

  private AsciiDocReader(Source source, SourceText document, Outline outline) {
    this.outline = outline;
    this.attributes =
        new DocumentAttributes(
            source.options().get(AsciiDocExtractor.ATTRIBUTES), document.file(), budget);
    this.unread = new UnreadBlocks(source, outline);
    this.input = new AsciiDocPreprocessor(source, document, attributes, budget, outline);
    this.parts =
        new AsciiDocOutliner(outline, new AsciiDocText(source.options(), outline, attributes));
    this.leaves = new AsciiDocLeaves(source, outline, attributes, parts);
  }

  static void read(Source source, SourceText document, Outline outline) {
    AsciiDocReader reader = new AsciiDocReader(source, document, outline);
    reader.skipFrontMatter();
    reader.readLines();
    reader.parts.finish();
  }

  private void readLines() {
    for (PlacedLine line = next(); line != null; line = next()) {
      readLine(line);
      afterBlankLine = line.text().isEmpty();
    }
    endParagraph();
  }

  private void readCell(List<PlacedLine> lines) {
    AsciiDocLines document = input;
    int outerBlocks = blocks.size();
    input = AsciiDocLines.of(lines);
    // No delimiter closes this block, and titles within it start no section.
    enterBlock("", lines.get(0).location());
    readLines();
    while (blocks.size() > outerBlocks) {
      leaveBlock();
    }
    above = new AttributeList();
    input = document;
  }

  private void enterBlock(String closer, Location where) {
    blocks.push(new OpenBlock(closer, inList));
    Limits.checkNesting(blocks.size(), where);
    parts.lists().enterBlock();
    inList = false;
  }

  private void leaveBlock() {
    inList = blocks.pop().inList();
    parts.lists().leaveBlock();
    attached = false;
  }

  /** Site generators put YAML between lines of three dashes at the top. */
  private void skipFrontMatter() {
    if (input.peek().equals("---")) {
      input.next(Mode.COMMENT);
      while (!input.peek().isEmpty() && !input.peek().equals("---")) {
        input.next(Mode.COMMENT);
      }
    }
  }

  private @Nullable PlacedLine next() {
    boolean isCode = !code.isEmpty() || CODE_STYLES.contains(above.style());
    return input.next(isCode ? Mode.CODE : Mode.TEXT);
  }

  private void readLine(PlacedLine line) {
    String text = line.text();
    if (afterBlankLine
        && !attached
        && AsciiDocSyntax.separatesLists(text, parts.lists().inDescriptionList())) {
      parts.lists().endLists();
    }
    if (text.isEmpty()) {
      endParagraph();
    } else if (AsciiDocSyntax.isComment(text)) {
      outline.comment(text, line.location(), true);
    } else if (text.equals("+") && (inList || !code.isEmpty())) {
      endParagraph();
      parts.continuation();
      attached = true;
    } else if (inStyledCode && (blocks.isEmpty() || !blocks.element().closer().equals(text))) {
      code.add(line);
    } else if (AsciiDocSyntax.isAttributeList(text)) {
      endParagraph();
      if (!text.startsWith("[[")) {
        above.add(attributes.expand(text.substring(1, text.length() - 1), line.location()));
      }
    } else if (AsciiDocSyntax.closerOf(text) != null) {
      endParagraph();
      delimiter(line);
    } else if (parts.inParagraph() || !code.isEmpty()) {
      if (inList && listItem(line)) {
        return;
      } else if (code.isEmpty()) {
        parts.line(leaves.withoutComment(line));
      } else {
        code.add(line);
      }
    } else if (AsciiDocSyntax.attributeNameEnd(text) > 0) {
      leaves.attributeEntry(input, line);
    } else if (!AsciiDocSyntax.isBlockTitle(text) || AsciiDocSyntax.term(text) != null) {
      startBlock(leaves.withoutComment(line));
      above = new AttributeList();
    }
  }

  private void endParagraph() {
    parts.endParagraph();
    if (!code.isEmpty()) {
      leaves.addCode(codeAttributes, codeAttributes.language(), code);
      code.clear();
    }
    inStyledCode = false;
  }

  private void startBlock(PlacedLine line) {
    boolean isCode = CODE_STYLES.contains(above.style()) || above.style().equals("comment");
    if (heading(line) || (!isCode && listItem(line))) {
      return;
    }
    boolean isIndented = Character.isWhitespace(line.text().charAt(0));
    // The text of a term may be indented, and may follow after blank lines.
    boolean describesTerm = inList && attached && parts.awaitsDescription();
    leaveListUnless(attached || isIndented);
    if (isCode || (isIndented && !describesTerm && !above.style().equals("normal"))) {
      code.add(line);
      codeAttributes = above;
      inStyledCode = isCode;
      if (!above.style().equals("comment")) {
        parts.continuation();
        outline.text();
      }
    } else {
      unread.checkForMacro(line);
      parts.line(line);
    }
  }

  private void leaveListUnless(boolean stays) {
    if (inList && !stays) {
      inList = false;
      parts.endLists();
    }
    attached = false;
  }

  private boolean heading(PlacedLine line) {
    String text = line.text();
    boolean isDiscrete = above.style().equals("discrete") || above.style().equals("float");
    int marks = AsciiDocSyntax.headingMarks(text);
    if (!blocks.isEmpty() && !isDiscrete) {
      return false;
    } else if (marks > 0) {
      String closing = " " + text.substring(0, marks);
      text = text.substring(marks);
      text = text.endsWith(closing) ? text.substring(0, text.length() - closing.length()) : text;
    } else {
      marks = inList && attached ? 0 : AsciiDocSyntax.underlineMarks(text, input.peek());
      if (marks == 0) {
        return false;
      }
      input.next(Mode.COMMENT);
      if (marks == 1 && !seenHeading) {
        // An underlined document title asks for the inline syntax of AsciiDoc.py.
        attributes.set("compat-mode", "");
      }
    }
    seenHeading = true;
    leaveListUnless(false);
    parts.heading(
        marks + attributes.levelOffset(),
        new PlacedLine(text.strip(), line.location()),
        isDiscrete);
    return true;
  }

  private boolean listItem(PlacedLine written) {
    PlacedLine line = leaves.withoutComment(written);
    int start = AsciiDocSyntax.listItemStart(line.text());
    AsciiDocSyntax.Term term = start > 0 ? null : AsciiDocSyntax.term(line.text());
    if (start == 0 && term == null) {
      return false;
    }
    endParagraph();
    if (term != null) {
      parts.term(term, line.location(), inList);
    } else {
      parts.listItem(
          line.text().substring(0, start).strip(),
          line.text().substring(start).strip(),
          line.location());
    }
    attached = term != null && term.description().isEmpty();
    inList = true;
    return true;
  }

  private void delimiter(PlacedLine line) {
    String closer = requireNonNull(AsciiDocSyntax.closerOf(line.text()));
    AttributeList list = above;
    above = new AttributeList();
    if (!blocks.isEmpty() && blocks.element().closer().equals(closer)) {
      leaveBlock();
    } else if (closer.startsWith("/") || list.style().equals("comment")) {
      leaves.commentBlock(input, line);
    } else {
      leaveListUnless(attached);
      outline.text();
      if (AsciiDocSyntax.isTableDelimiter(closer)) {
        parts.table(
            new AsciiDocTable(closer.charAt(0), list, leaves.tableLines(input, line), budget),
            this::readCell);
      } else if (closer.equals("--")
          ? CODE_STYLES.contains(list.style())
          : "-.+`".indexOf(closer.charAt(0)) >= 0) {
        leaves.listing(input, list, line);
      } else {
        enterBlock(closer, line.location());
      }
    }
  }
}
