package org.doccov.internal.extractors.text.sed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.spi.Lines;

/** Several inputs, one after the other. */
final class JoinedLines implements Lines {
  private final List<Lines> inputs = new ArrayList<>();

  /** The index of each input's first line. Empty inputs are left out, so no two are equal. */
  private final int[] starts;

  private int lineCount;

  JoinedLines(List<? extends Lines> all) {
    this.starts = new int[all.size()];
    for (Lines input : all) {
      if (input.lineCount() > 0) {
        starts[inputs.size()] = lineCount;
        inputs.add(input);
        lineCount += input.lineCount();
      }
    }
  }

  @Override
  public int lineCount() {
    return lineCount;
  }

  @Override
  public String line(int index) {
    int input = inputAt(index);
    return inputs.get(input).line(index - starts[input]);
  }

  @Override
  public Location location(int index) {
    int input = inputAt(index);
    return inputs.get(input).location(index - starts[input]);
  }

  private int inputAt(int index) {
    int found = Arrays.binarySearch(starts, 0, inputs.size(), index);
    return found >= 0 ? found : -found - 2;
  }
}
