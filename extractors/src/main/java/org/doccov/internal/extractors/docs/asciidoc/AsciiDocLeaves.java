package org.doccov.internal.extractors.docs.asciidoc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.docs.asciidoc.AsciiDocLines.Mode;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.Source;

/** Reads what holds no further blocks: code, comments, attribute entries and a table's lines. */
final class AsciiDocLeaves {
  private static final Set<String> NOT_SHOWN_AS_CODE =
      Set.of("comment", "pass", "stem", "latexmath", "asciimath");

  private final Source source;
  private final Outline outline;
  private final DocumentAttributes attributes;
  private final AsciiDocOutliner parts;
  private final UnreadBlocks unread;

  AsciiDocLeaves(
      Source source, Outline outline, DocumentAttributes attributes, AsciiDocOutliner parts) {
    this.source = source;
    this.outline = outline;
    this.attributes = attributes;
    this.parts = parts;
    this.unread = new UnreadBlocks(source, outline);
  }

  void commentBlock(AsciiDocLines input, PlacedLine opener) {
    for (PlacedLine comment : linesOf(input, Mode.COMMENT, opener)) {
      outline.comment(comment.text(), comment.location(), true);
    }
  }

  /** AsciiDoc has no comment within a line, but people write the directive there all the same. */
  PlacedLine withoutComment(PlacedLine line) {
    int at = line.text().lastIndexOf(" //");
    if (at < 0
        || line.text().substring(0, at).isBlank()
        || !IgnoreComments.isDirective(line.text().substring(at))) {
      return line;
    }
    outline.comment(line.text().substring(at), line.location(), false);
    return new PlacedLine(line.text().substring(0, at).stripTrailing(), line.location());
  }

  void attributeEntry(AsciiDocLines input, PlacedLine line) {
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

  List<PlacedLine> tableLines(AsciiDocLines input, PlacedLine opener) {
    List<PlacedLine> lines = new ArrayList<>();
    for (PlacedLine line : linesOf(input, Mode.TEXT, opener)) {
      if (AsciiDocSyntax.isComment(line.text())) {
        outline.comment(line.text(), line.location(), true);
      } else {
        lines.add(withoutComment(line));
      }
    }
    return lines;
  }

  void listing(AsciiDocLines input, AttributeList list, PlacedLine opener) {
    boolean isRaw = opener.text().startsWith("+");
    List<PlacedLine> lines =
        linesOf(input, parts.wantsCode() && !isRaw ? Mode.LISTING : Mode.CODE, opener);
    if (isRaw) {
      unread.checkPassthrough(lines, opener.location());
    } else {
      addCode(
          list,
          opener.text().startsWith("```")
              ? opener.text().substring("```".length()).strip()
              : list.language(),
          lines);
    }
  }

  void addCode(AttributeList list, String language, List<PlacedLine> lines) {
    if (parts.wantsCode() && list.get("subs").contains("attributes")) {
      lines.replaceAll(
          line -> new PlacedLine(attributes.expand(line.text(), line.location()), line.location()));
    }
    if (!NOT_SHOWN_AS_CODE.contains(list.style())) {
      parts.code(language, lines);
    }
  }

  /** The lines up to the closing delimiter. */
  private List<PlacedLine> linesOf(AsciiDocLines input, Mode mode, PlacedLine opener) {
    String closer = requireNonNull(AsciiDocSyntax.closerOf(opener.text()));
    List<PlacedLine> lines = new ArrayList<>();
    // A table's cells may hold code, whose includes are not needed either.
    boolean inCode = false;
    for (PlacedLine line = input.next(mode);
        line != null;
        line = input.next(inCode ? Mode.CODE : mode)) {
      if (line.text().equals(closer) && !input.isIncludedCode()) {
        return lines;
      }
      inCode ^= mode == Mode.TEXT && line.text().equals("----");
      lines.add(line);
    }
    source.warn(
        opener.location(),
        "this block is never closed, so it takes in the rest of the "
            + (input instanceof AsciiDocPreprocessor ? "document" : "cell")
            + "; add '"
            + closer
            + "'");
    return lines;
  }
}
