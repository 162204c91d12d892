package org.doccov.internal.extractors.docs.outline;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;

/** Splits the data of a table that is written as comma-separated values. */
public final class CsvParser {
  private CsvParser() {}

  /** The records in some lines. A quoted field may run over several. */
  public static List<List<PlacedLine>> records(List<PlacedLine> lines, char separator) {
    List<List<PlacedLine>> records = new ArrayList<>();
    List<PlacedLine> record = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    Location start = null;
    boolean quoted = false;
    for (PlacedLine line : lines) {
      String text = line.text();
      for (int i = 0; i <= text.length() && !text.isEmpty(); i++) {
        start = start == null ? line.location() : start;
        boolean atEnd = i == text.length();
        char c = atEnd ? ' ' : text.charAt(i);
        if (!quoted && (atEnd || c == separator)) {
          record.add(new PlacedLine(field.toString(), start));
          field.setLength(0);
          start = null;
        } else if (quoted && text.startsWith("\"\"", i)) {
          field.append(text.charAt(i++));
        } else if (c == '"' && (quoted || field.isEmpty())) {
          quoted = !quoted;
        } else if (c != ' ' || !field.isEmpty()) {
          field.append(c);
        }
      }
      if (!quoted && !record.isEmpty()) {
        records.add(record);
        record = new ArrayList<>();
      }
    }
    return records;
  }
}
