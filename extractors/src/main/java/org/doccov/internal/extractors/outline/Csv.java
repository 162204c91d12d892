package org.doccov.internal.extractors.outline;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;

/** Splits the data of a table that is written as comma-separated values. */
public final class Csv {
  private Csv() {}

  /** The records in some lines. A quoted field may run over several. */
  public static List<List<Cell>> records(List<Cell> lines, char separator) {
    List<List<Cell>> records = new ArrayList<>();
    List<Cell> record = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    Location start = null;
    boolean quoted = false;
    for (Cell line : lines) {
      String text = line.text();
      for (int i = 0; i <= text.length() && !text.isEmpty(); i++) {
        start = start == null ? line.location() : start;
        boolean atEnd = i == text.length();
        char c = atEnd ? ' ' : text.charAt(i);
        if (!quoted && (atEnd || c == separator)) {
          record.add(new Cell(field.toString(), start));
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
