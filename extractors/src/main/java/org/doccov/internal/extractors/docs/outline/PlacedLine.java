package org.doccov.internal.extractors.docs.outline;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.spi.Lines;

/** A line or a table cell, and where its text starts. */
public record PlacedLine(String text, Location location) {
  /** Joins pieces of text into lines. A piece that ends a line ends with a line break. */
  public static List<PlacedLine> joinPieces(List<PlacedLine> pieces) {
    List<PlacedLine> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < pieces.size(); i++) {
      PlacedLine piece = pieces.get(i);
      line.append(piece.text());
      if (piece.text().endsWith("\n") || i + 1 == pieces.size()) {
        lines.add(new PlacedLine(line.toString().stripTrailing(), piece.location()));
        line.setLength(0);
      }
    }
    return lines;
  }

  /** The lines of a text, from an index on. */
  public static List<PlacedLine> linesOf(Lines text, int from) {
    List<PlacedLine> lines = new ArrayList<>();
    for (int i = from; i < text.lineCount(); i++) {
      lines.add(new PlacedLine(text.line(i), text.location(i)));
    }
    return lines;
  }
}
