package org.doccov.internal.extractors.docs.markdown.site;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.PlacedText;
import org.doccov.internal.run.WorkBudget;
import org.jspecify.annotations.Nullable;

/** A text that a template engine rewrites, in which each line keeps the place that it came from. */
final class TemplateText {
  /** An empty comment, which ends the paragraph, list or table before it and shows nothing. */
  static final String SEPARATOR = "<!-- -->";

  /** Longer than any fence that an author writes, so that none within a block ends it. */
  static final String FENCE = "~".repeat(20);

  private static final Pattern ENTRY_MARK =
      Pattern.compile("\\n *(?:[-*+] |#{1,6} |\\|) *[`*]*\\z");

  /** With its indentation. */
  private static final int LONGEST_MARK = 24;

  private final PlacedText input = new PlacedText();
  private final String text;
  private final WorkBudget budget;
  private final List<PlacedLine> output = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();
  private @Nullable Location lineStart;

  /** Where the first part was cut from this line: the place of a line that ends up empty. */
  private int firstCut = -1;

  private int copied;
  private int dedent;
  private int spacesToDrop;

  TemplateText(List<PlacedLine> lines, WorkBudget budget) {
    for (PlacedLine each : lines) {
      input.append(each.text() + "\n", each.location());
    }
    this.text = input.text();
    this.budget = budget;
  }

  String text() {
    return text;
  }

  Location locationAt(int offset) {
    return input.locationAt(offset);
  }

  /** Whether nothing but white space shares its lines with a part of the text. */
  boolean standsAlone(int start, int end) {
    int after = end;
    while (after < text.length()
        && text.charAt(after) != '\n'
        && Character.isWhitespace(text.charAt(after))) {
      after++;
    }
    return startsLine(start) && (after == text.length() || text.charAt(after) == '\n');
  }

  /**
   * Whether only the mark of a heading, a list item or a row comes before an offset on its line.
   */
  boolean startsEntry(int offset) {
    int from = Math.max(0, offset - LONGEST_MARK);
    return ENTRY_MARK.matcher((from == 0 ? "\n" : "") + text.substring(from, offset)).find();
  }

  boolean startsLine(int offset) {
    int before = offset;
    while (before > 0 && (text.charAt(before - 1) == ' ' || text.charAt(before - 1) == '\t')) {
      before--;
    }
    return before == 0 || text.charAt(before - 1) == '\n';
  }

  /** Copies the text up to a part, and drops the part. */
  void cut(int start, int end) {
    for (; copied < start; copied++) {
      char c = text.charAt(copied);
      if (c == ' ' && spacesToDrop > 0) {
        spacesToDrop--;
      } else {
        spacesToDrop = c == '\n' ? dedent : 0;
        append(c, copied);
      }
    }
    copied = Math.max(copied, end);
    firstCut = firstCut < 0 ? start : firstCut;
  }

  /** Puts other text in place of a part. Each further line gets the indentation of the first. */
  void replace(int start, int end, String replacement) {
    cut(start, end);
    String indented =
        replacement.indexOf('\n') < 0
            ? replacement
            : replacement.replace("\n", "\n" + indentation());
    budget.spend(indented.length(), locationAt(start));
    for (int i = 0; i < indented.length(); i++) {
      append(indented.charAt(i), start);
    }
  }

  /** Puts lines from elsewhere in place of a part, with its indentation. */
  void replace(int start, int end, List<PlacedLine> lines) {
    cut(start, end);
    String indentation = indentation();
    for (int i = 0; i < lines.size(); i++) {
      PlacedLine each = lines.get(i);
      if (i > 0) {
        endLine(start);
        line.append(indentation);
      }
      budget.spendLines(1, indentation.length() + each.text().length(), each.location());
      lineStart = lineStart == null ? each.location() : lineStart;
      line.append(each.text());
    }
  }

  /** Drops this many spaces from each of the lines that are copied next. */
  void setDedent(int spaces) {
    dedent = spaces;
  }

  private String indentation() {
    int end = 0;
    while (end < line.length() && " \t>".indexOf(line.charAt(end)) >= 0) {
      end++;
    }
    return line.substring(0, end);
  }

  private void append(char c, int offset) {
    if (c == '\n') {
      endLine(offset);
    } else {
      lineStart = lineStart == null && c != ' ' ? locationAt(offset) : lineStart;
      line.append(c);
    }
  }

  private void endLine(int offset) {
    output.add(
        new PlacedLine(
            line.toString(),
            lineStart == null ? locationAt(firstCut < 0 ? offset : firstCut) : lineStart));
    firstCut = -1;
    line.setLength(0);
    lineStart = null;
  }

  List<PlacedLine> finish() {
    cut(text.length(), text.length());
    if (!line.isEmpty()) {
      endLine(text.length() - 1);
    }
    return output;
  }

  /** Lines as a fenced block of code. */
  static List<PlacedLine> fenced(String language, List<PlacedLine> code, Location where) {
    List<PlacedLine> lines = new ArrayList<>(List.of(new PlacedLine(FENCE + language, where)));
    lines.addAll(code);
    lines.add(new PlacedLine(FENCE, where));
    return lines;
  }
}
