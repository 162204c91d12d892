package org.doccov.internal.extractors.docs.asciidoc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.asciidoc.AsciiDocPreprocessor.Mode;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.run.WorkBudget;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** Splits AsciiDoc into blocks, a line at a time, as Asciidoctor does. */
final class AsciiDocReader {
  private static final Set<String> CODE_STYLES =
      Set.of("source", "listing", "literal", "pass", "stem", "latexmath", "asciimath", "synopsis");

  /** A block that holds other blocks, and whether it was attached to a list item. */
  private record OpenBlock(String closer, boolean inList) {}

  private final Source source;
  private final Outline outline;
  private final WorkBudget budget = WorkBudget.forDocument();
  private final DocumentAttributes attributes;
  private final AsciiDocPreprocessor input;
  private final AsciiDocOutliner parts;
  private final Deque<OpenBlock> blocks = new ArrayDeque<>();
  private AttributeList above = new AttributeList();
  private boolean inList;

  /** Whether the next block belongs to the last list item. */
  private boolean attached;

  private boolean inCodeParagraph;

  /** Whether the code paragraph has a style such as [source]; then no markup ends it. */
  private boolean inStyledCode;

  private boolean seenHeading;

  private AsciiDocReader(Source source, SourceText document, Outline outline) {
    this.source = source;
    this.outline = outline;
    this.attributes =
        new DocumentAttributes(
            source.options().get(AsciiDocExtractor.ATTRIBUTES), document.file(), budget);
    this.input = new AsciiDocPreprocessor(source, document, attributes, budget);
    this.parts = new AsciiDocOutliner(outline, attributes);
  }

  static void read(Source source, SourceText document, Outline outline) {
    AsciiDocReader reader = new AsciiDocReader(source, document, outline);
    reader.skipFrontMatter();
    for (PlacedLine line = reader.next(); line != null; line = reader.next()) {
      reader.readLine(line);
    }
    reader.endParagraph();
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
    boolean isCode = inCodeParagraph || CODE_STYLES.contains(above.style());
    return input.next(isCode ? Mode.CODE : Mode.TEXT);
  }

  private void readLine(PlacedLine line) {
    String text = line.text();
    if (text.isEmpty()) {
      endParagraph();
    } else if (AsciiDocSyntax.isComment(text)) {
      outline.comment(text, line.location(), true);
    } else if (text.equals("+") && (inList || inCodeParagraph)) {
      endParagraph();
      parts.continuation();
      attached = true;
    } else if (inStyledCode && (blocks.isEmpty() || !blocks.element().closer().equals(text))) {
      return;
    } else if (AsciiDocSyntax.isAttributeList(text)) {
      endParagraph();
      if (!text.startsWith("[[")) {
        above.add(attributes.expand(text.substring(1, text.length() - 1), line.location()));
      }
    } else if (AsciiDocSyntax.closerOf(text) != null) {
      endParagraph();
      delimiter(line);
    } else if (parts.inParagraph() || inCodeParagraph) {
      if (!(inList && listItem(line)) && !inCodeParagraph) {
        parts.line(withoutComment(line));
      }
    } else if (AsciiDocSyntax.attributeNameEnd(text) > 0) {
      attributeEntry(line);
    } else if (!AsciiDocSyntax.isBlockTitle(text) || AsciiDocSyntax.term(text) != null) {
      startBlock(withoutComment(line));
      above = new AttributeList();
    }
  }

  /** AsciiDoc has no comment within a line, but people write the directive there all the same. */
  private PlacedLine withoutComment(PlacedLine line) {
    int at = line.text().lastIndexOf(" //");
    if (at < 0
        || line.text().substring(0, at).isBlank()
        || !IgnoreComments.isDirective(line.text().substring(at))) {
      return line;
    }
    outline.comment(line.text().substring(at), line.location(), false);
    return new PlacedLine(line.text().substring(0, at).stripTrailing(), line.location());
  }

  private void endParagraph() {
    parts.endParagraph();
    inCodeParagraph = false;
    inStyledCode = false;
  }

  private void attributeEntry(PlacedLine line) {
    int nameEnd = AsciiDocSyntax.attributeNameEnd(line.text());
    StringBuilder value = new StringBuilder(line.text().substring(nameEnd + 1).strip());
    for (PlacedLine part = line;
        part != null && part.text().endsWith(" \\") && !value.isEmpty(); ) {
      value.setLength(value.length() - 1);
      part = input.next(Mode.CODE);
      value.append(part == null ? "" : part.text().strip());
    }
    String text = attributes.expand(value.toString(), line.location());
    if (text.startsWith("pass:") && text.endsWith("]") && text.indexOf('[') > 0) {
      text = text.substring(text.indexOf('[') + 1, text.length() - 1);
    }
    attributes.set(line.text().substring(1, nameEnd), text);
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
      inCodeParagraph = true;
      inStyledCode = isCode;
      if (!above.style().equals("comment")) {
        parts.continuation();
        outline.text();
      }
    } else {
      parts.line(line);
    }
  }

  private void leaveListUnless(boolean stays) {
    if (inList && !stays) {
      inList = false;
      outline.endEntry();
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
    PlacedLine line = withoutComment(written);
    int start = AsciiDocSyntax.listItemStart(line.text());
    AsciiDocSyntax.Term term = start > 0 ? null : AsciiDocSyntax.term(line.text());
    if (start == 0 && term == null) {
      return false;
    }
    endParagraph();
    if (term != null) {
      parts.term(term, line.location(), inList);
    } else {
      parts.listItem(line.text().substring(start).strip(), line.location());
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
      inList = blocks.pop().inList();
      attached = false;
    } else if (closer.startsWith("/") || list.style().equals("comment")) {
      for (PlacedLine comment : linesUntil(closer, Mode.COMMENT, line)) {
        outline.comment(comment.text(), comment.location(), true);
      }
    } else {
      leaveListUnless(attached);
      outline.text();
      if (AsciiDocSyntax.isTableDelimiter(closer)) {
        parts.table(new AsciiDocTable(closer.charAt(0), list, tableLines(closer, line), budget));
      } else if (closer.equals("--")
          ? CODE_STYLES.contains(list.style())
          : "-.+`".indexOf(closer.charAt(0)) >= 0) {
        linesUntil(closer, Mode.CODE, line);
      } else {
        blocks.push(new OpenBlock(closer, inList));
        Limits.checkNesting(blocks.size(), line.location());
        inList = false;
      }
    }
  }

  private List<PlacedLine> tableLines(String closer, PlacedLine opener) {
    List<PlacedLine> lines = new ArrayList<>();
    for (PlacedLine line : linesUntil(closer, Mode.TEXT, opener)) {
      if (AsciiDocSyntax.isComment(line.text())) {
        outline.comment(line.text(), line.location(), true);
      } else {
        lines.add(withoutComment(line));
      }
    }
    return lines;
  }

  private List<PlacedLine> linesUntil(String closer, Mode mode, PlacedLine opener) {
    List<PlacedLine> lines = new ArrayList<>();
    // A table's cells may hold code, whose includes are not needed either.
    boolean inCode = false;
    for (PlacedLine line = input.next(mode);
        line != null;
        line = input.next(inCode ? Mode.CODE : mode)) {
      if (line.text().equals(closer)) {
        return lines;
      }
      inCode ^= mode == Mode.TEXT && line.text().equals("----");
      lines.add(line);
    }
    source.warn(
        opener.location(),
        "this block is never closed, so it takes in the rest of the document; add '"
            + closer
            + "'");
    return lines;
  }
}
