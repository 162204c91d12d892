package org.doccov.spi;

import java.util.Arrays;
import org.doccov.api.Location;
import org.jspecify.annotations.Nullable;

/** The text of a file: decoded, with composed accents, and with {@code \n} as its line break. */
public final class SourceText implements Lines {
  private final InputFile file;
  private final String text;
  private volatile int @Nullable [] lineStarts;

  public SourceText(InputFile file, String text) {
    this.file = file;
    this.text = text;
  }

  public InputFile file() {
    return file;
  }

  public String text() {
    return text;
  }

  /** The line, from 1, that holds the character at an offset. */
  public int lineAt(int offset) {
    int[] starts = lineStarts();
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found + 1 : -found - 1;
    return Math.max(1, Math.min(line, starts.length - 1));
  }

  public Location locationAt(int offset) {
    return new Location(file.name(), lineAt(offset));
  }

  /** The offset at which the line at an index from 0 starts. */
  public int lineStart(int index) {
    return lineStarts()[index];
  }

  @Override
  public int lineCount() {
    return lineStarts().length - 1;
  }

  @Override
  public String line(int index) {
    int[] starts = lineStarts();
    return text.substring(starts[index], starts[index + 1] - 1);
  }

  @Override
  public Location location(int index) {
    return new Location(file.name(), index + 1);
  }

  /** The start of each line, and then of the line that would follow the last. */
  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = new int[16 + text.length() / 32];
      int count = 1;
      for (int start = 0; start < text.length(); ) {
        int end = text.indexOf('\n', start);
        start = (end < 0 ? text.length() : end) + 1;
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = start;
      }
      starts = Arrays.copyOf(starts, count);
      lineStarts = starts;
    }
    return starts;
  }
}
