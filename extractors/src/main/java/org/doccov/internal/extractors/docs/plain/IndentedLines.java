package org.doccov.internal.extractors.docs.plain;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.samples.TerminalLines;
import org.doccov.spi.SourceText;

/** The lines of a text as their indentation and their words. Lines past its ends are blank. */
final class IndentedLines {
  private final SourceText file;
  private final String[] texts;
  private final int[] indents;

  IndentedLines(SourceText file) {
    this.file = file;
    this.texts = new String[file.lineCount()];
    this.indents = new int[file.lineCount()];
    for (int i = 0; i < texts.length; i++) {
      String line = TerminalLines.withoutTabs(file.line(i)).stripTrailing();
      texts[i] = line.stripLeading();
      indents[i] = line.length() - texts[i].length();
    }
  }

  int count() {
    return texts.length;
  }

  String text(int line) {
    return line < 0 || line >= texts.length ? "" : texts[line];
  }

  /** -1 for a blank line. */
  int indent(int line) {
    return isBlank(line) ? -1 : indents[line];
  }

  boolean isBlank(int line) {
    return text(line).isEmpty();
  }

  /** The first line from this one on that is not blank, or {@link #count}. */
  int nextFilled(int from) {
    int line = from;
    while (line < texts.length && isBlank(line)) {
      line++;
    }
    return line;
  }

  Location location(int line) {
    return file.location(line);
  }

  /** The lines as written. */
  List<PlacedLine> block(int from, int to) {
    List<PlacedLine> lines = new ArrayList<>();
    for (int i = from; i < to; i++) {
      lines.add(new PlacedLine(file.line(i), location(i)));
    }
    return lines;
  }
}
