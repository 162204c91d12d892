package org.doccov.internal.extractors.docs.markdown;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.spi.SourceText;

/** Reads a page for scdoc, which looks like Markdown but is indented by tabs. See scdoc(5). */
final class ScdocReader {
  /** A line without its markup. */
  private record Plain(String text, Location location, List<String> boldSpans) {}

  private static final Pattern BEFORE_PLACEHOLDER = Pattern.compile("\\t*([a-z][\\w.-]*) _\\w");

  private final SourceText page;
  private final Outline outline;
  private final List<List<PlacedLine>> table = new ArrayList<>();

  /** The terms that the reader is within, one for each level of indentation. */
  private final Deque<EntryBody> terms = new ArrayDeque<>();

  private int index;

  ScdocReader(SourceText page, Outline outline) {
    this.page = page;
    this.outline = outline;
  }

  void read() {
    boolean afterPreamble = false;
    for (; index < page.lineCount(); index++) {
      String line = page.line(index);
      String text = line.strip();
      if (line.startsWith(";")) {
        outline.comment(text.substring(1), page.location(index), true);
      } else if (!text.isEmpty() && afterPreamble) {
        readBlock(text, tabs(line));
      } else {
        afterPreamble |= !text.isEmpty();
        endTable();
      }
    }
    endTable();
  }

  private void readBlock(String text, int indent) {
    if (text.matches(table.isEmpty() ? "[\\[|\\]][\\[\\-\\]<=> ].*" : "[|:][\\[\\-\\]<=> ]?.*")) {
      readCell(text);
      return;
    }
    while (terms.size() > indent) {
      outline.endEntry(terms.pop());
    }
    outline.setDepth(terms.size() + 1);
    if (indent == 0 && text.matches("##? .*")) {
      Plain title = plain(text.substring(text.indexOf(' ')), index);
      outline.heading(text.indexOf(' '), title.text(), title.location());
      addSpans(title);
    } else if (text.equals("```")) {
      readLiteral(indent);
    } else if (text.startsWith("- ") || text.startsWith(". ")) {
      readListItem(text, indent);
    } else {
      readParagraph(indent);
    }
  }

  private void readLiteral(int indent) {
    List<PlacedLine> lines = new ArrayList<>();
    while (++index < page.lineCount() && !page.line(index).strip().equals("```")) {
      String line = page.line(index);
      lines.add(new PlacedLine(line.substring(Math.min(indent, tabs(line))), page.location(index)));
    }
    outline.codeBlock("", lines);
  }

  private void readListItem(String text, int indent) {
    int first = index;
    StringBuilder written = new StringBuilder(text.substring(2));
    while (index + 1 < page.lineCount() && page.line(index + 1).startsWith("  ", indent)) {
      written.append(page.line(++index));
    }
    Plain item = plain(written.toString(), first);
    EntryBody body = new EntryBody(item.location(), EntryHeuristics.describesItself(item.text()));
    outline.text();
    outline.add(PartKind.LIST_ITEM, item.text(), item.location(), body);
    outline.endEntry(body);
    addSpans(item);
  }

  /** Lines are terms if the text after them is indented further. */
  private void readParagraph(int indent) {
    List<Plain> lines = new ArrayList<>(List.of(plain(page.line(index), index)));
    while (index + 1 < page.lineCount()
        && tabs(page.line(index + 1)) == indent
        && page.line(index + 1).strip().matches("(?!```|[-.] |#|;|[\\[|\\]][\\[\\-\\]]).+")) {
      index++;
      lines.add(plain(page.line(index), index));
    }
    int next =
        index + 1 < page.lineCount() && page.line(index + 1).isBlank() ? index + 2 : index + 1;
    boolean areTerms =
        next < page.lineCount()
            && !page.line(next).isBlank()
            && tabs(page.line(next)) > indent
            && (next == index + 1 || !lines.get(0).boldSpans().isEmpty());
    EntryBody body = null;
    for (Plain line : lines) {
      boolean isMarked =
          !line.boldSpans().isEmpty() && line.text().startsWith(line.boldSpans().get(0));
      if (areTerms && (body == null || isMarked || EntryHeuristics.startsWithOption(line.text()))) {
        body = outline.entry(line.text(), line.location(), body != null);
        outline.add(PartKind.TERM, line.text(), line.location(), body);
        markWordBeforePlaceholder(line);
      } else if (lines.size() == 1
          && outline.wants(PartKind.LABEL)
          && EntryHeuristics.isLabel(line.text(), isMarked)) {
        outline.add(
            PartKind.LABEL,
            line.text(),
            line.location(),
            outline.entry(line.text(), line.location(), false));
      } else if (!areTerms) {
        outline.text(line.text());
      }
      addSpans(line);
    }
    if (body != null) {
      terms.push(body);
    }
  }

  /** In a term such as {@code remove _module_}, the underlining shows that the word is a name. */
  private void markWordBeforePlaceholder(Plain term) {
    Matcher word = BEFORE_PLACEHOLDER.matcher(page.line(term.location().line() - 1));
    if (word.lookingAt()) {
      outline.boldSpan(word.group(1), term.location());
    }
  }

  /** A colon starts the next cell of a row, or goes on with a cell if a space follows it. */
  private void readCell(String text) {
    Plain cell = plain(text.substring(Math.min(2, text.length())), index);
    if (!text.startsWith(":")) {
      table.add(new ArrayList<>());
    }
    table.get(table.size() - 1).add(new PlacedLine(cell.text(), cell.location()));
    addSpans(cell);
  }

  private void endTable() {
    for (int row = 1; row < table.size(); row++) {
      outline.row(table.get(row), table.get(0));
    }
    table.clear();
  }

  private void addSpans(Plain line) {
    for (String span : line.boldSpans()) {
      outline.boldSpan(span, line.location());
    }
  }

  /** Stars make bold type, and underscores at the edge of a word underline it. */
  private Plain plain(String written, int line) {
    String text = written.endsWith("++") ? written.substring(0, written.length() - 2) : written;
    StringBuilder plain = new StringBuilder();
    List<String> spans = new ArrayList<>();
    int boldStart = -1;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean inWord =
          at > 0
              && at + 1 < text.length()
              && Character.isLetterOrDigit(text.charAt(at - 1))
              && Character.isLetterOrDigit(text.charAt(at + 1));
      if (c == '\\' && at + 1 < text.length()) {
        plain.append(text.charAt(++at));
      } else if (c == '*') {
        if (boldStart >= 0) {
          spans.add(plain.substring(boldStart));
        }
        boldStart = boldStart < 0 ? plain.length() : -1;
      } else if (c != '_' || inWord || boldStart >= 0) {
        plain.append(c);
      }
    }
    return new Plain(EntryHeuristics.squeeze(plain), page.location(line), spans);
  }

  private static int tabs(String line) {
    int count = 0;
    while (line.startsWith("\t", count)) {
      count++;
    }
    return count;
  }
}
