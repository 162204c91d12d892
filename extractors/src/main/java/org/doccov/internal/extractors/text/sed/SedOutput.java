package org.doccov.internal.extractors.text.sed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.text.sed.regex.SedException;
import org.doccov.internal.extractors.text.sed.regex.SedLimits;

/** Collects the lines that a script prints. */
final class SedOutput {

  /** Each printed line is kept as an item, so output is bounded to fit the heap. */
  private static final int MOST_LINES = 1_000_000;

  private static final int MOST_CHARS = 32 << 20;
  private static final String LISTED_CONTROLS = "\\\007\b\f\n\r\t\013";
  private static final String LISTED_LETTERS = "\\abfnrtv";

  private final SedInput input;
  private final SedLimits budget;
  private final List<PrintedLine> lines = new ArrayList<>();
  private final List<SedBuffer> queued = new ArrayList<>();
  private long chars;

  SedOutput(SedInput input, SedLimits budget) {
    this.input = input;
    this.budget = budget;
  }

  List<PrintedLine> lines() {
    return lines;
  }

  void print(String text) {
    print(onCurrentLine(text));
  }

  void print(SedBuffer space) {
    int start = 0;
    while (start <= space.length()) {
      start = printLine(space, start);
    }
  }

  /** Prints the line that starts at an offset, and tells where the next one would start. */
  int printLine(SedBuffer space, int start) {
    int lineBreak = space.text().indexOf('\n', start);
    int end = lineBreak < 0 ? space.length() : lineBreak;
    chars += end - start;
    checkLimits();
    int origin = space.latestOrigin(start, end);
    Location place = input.location(origin > 0 ? origin : input.lineNumber());
    lines.add(new PrintedLine(space.text().substring(start, end), place));
    return end + 1;
  }

  /** Holds a text back until {@link #flush}, as {@code a} does. */
  void queue(String text) {
    checkLimits();
    queued.add(onCurrentLine(text));
  }

  void flush() {
    for (int i = 0; i < queued.size(); i++) {
      print(queued.get(i));
    }
    queued.clear();
  }

  /** Prints a space as {@code l} does: in plain ASCII, folded, and with its end marked. */
  void list(SedBuffer space, int width) {
    StringBuilder line = new StringBuilder();
    for (byte b : space.text().getBytes(UTF_8)) {
      String spelled = spell(b & 0xFF);
      if (width > 0 && line.length() + spelled.length() >= width) {
        print(line + "\\");
        line.setLength(0);
      }
      line.append(spelled);
    }
    print(line + "$");
  }

  private static String spell(int b) {
    int control = LISTED_CONTROLS.indexOf(b);
    if (control >= 0) {
      return "\\" + LISTED_LETTERS.charAt(control);
    }
    boolean printable = b >= ' ' && b < 0x7F;
    return printable ? Character.toString(b) : "\\" + (b >> 6) + (b >> 3 & 7) + (b & 7);
  }

  private SedBuffer onCurrentLine(String text) {
    return new SedBuffer(text, input.lineNumber(), budget);
  }

  private void checkLimits() {
    if (Math.max(lines.size(), queued.size()) >= MOST_LINES || chars > MOST_CHARS) {
      throw new SedException(
          "prints past the limit of one million lines or 32 million characters; look for a loop"
              + " that never ends, or print identifiers only");
    }
  }
}
