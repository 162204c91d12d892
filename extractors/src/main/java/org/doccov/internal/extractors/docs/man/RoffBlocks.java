package org.doccov.internal.extractors.docs.man;

import java.util.function.Consumer;
import org.doccov.api.Location;
import org.doccov.spi.Source;
import org.jspecify.annotations.Nullable;

/** Reads the blocks that are not run where they stand: false branches, loops and definitions. */
final class RoffBlocks {
  private final Source source;

  RoffBlocks(Source source) {
    this.source = source;
  }

  /** Takes what follows a condition on its line. Returns it with the further lines of its block. */
  String braced(String firstLine, RoffInput input) {
    Location start = input.location();
    StringBuilder block = new StringBuilder(firstLine);
    for (int open = openedBraces(firstLine); open > 0; ) {
      String line = input.next();
      if (line == null) {
        warnUnclosed(input, start, "\\{", "\\}");
        break;
      }
      open += openedBraces(line);
      block.append('\n').append(line);
    }
    return block.toString();
  }

  private static int openedBraces(String line) {
    int opened = 0;
    for (int at = line.indexOf('\\'); at >= 0; at = line.indexOf('\\', at + 2)) {
      opened += line.startsWith("{", at + 1) ? 1 : line.startsWith("}", at + 1) ? -1 : 0;
    }
    return opened;
  }

  /**
   * Hands on each line of {@code .de} or {@code .ig}. Returns the closing line; null if there is
   * none.
   */
  @Nullable String definition(
      String request, String endName, RoffInput input, Consumer<String> body) {
    Location start = input.location();
    String closer = endName.isEmpty() ? "." : endName;
    for (String line = input.next(); line != null; line = input.next()) {
      int name = RoffEscapes.afterBlanks(line, 1);
      if (line.startsWith(".")
          && line.substring(name, RoffEscapes.requestEnd(line, name)).equals(closer)) {
        return line;
      }
      body.accept(line);
    }
    warnUnclosed(input, start, "." + request, "." + closer);
    return null;
  }

  private void warnUnclosed(RoffInput input, Location start, String opener, String closer) {
    if (input.isFile()) {
      source.warn(
          start,
          "this "
              + opener
              + " is never closed, so it hides the rest of the page; add '"
              + closer
              + "'");
    }
  }
}
