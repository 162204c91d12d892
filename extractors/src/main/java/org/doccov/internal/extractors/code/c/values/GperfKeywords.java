package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.code.c.scan.CLexer;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.CToken;

/** Reads the keywords of a gperf file as the table that gperf makes of them. */
final class GperfKeywords {
  /** gperf's default name for the table. */
  private static final String TABLE = "wordlist";

  private GperfKeywords() {}

  static CTable read(CText text, CellReader reader) {
    String all = text.text();
    int separator = all.startsWith("%%") ? 0 : all.indexOf("\n%%");
    List<CRow> rows = new ArrayList<>();
    int start = separator < 0 ? 0 : endOfLine(all, separator + 1) + 1;
    for (;
        start < all.length() && !all.startsWith("%%", start);
        start = endOfLine(all, start) + 1) {
      String line = all.substring(start, endOfLine(all, start));
      if (!line.isBlank() && !line.startsWith("#")) {
        rows.add(row(line, start, reader));
      }
    }
    return new CTable(TABLE, 0, true, List.of(), null, "", rows, List.of());
  }

  private static int endOfLine(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  /** A keyword without quotes ends at the first comma. The other fields are C. */
  private static CRow row(String line, int offset, CellReader reader) {
    int end = line.indexOf(',') < 0 ? line.length() : line.indexOf(',');
    String quoted =
        line.startsWith("\"")
            ? line
            : '"' + line.substring(0, end).strip() + '"' + line.substring(end);
    List<CToken> tokens = new ArrayList<>();
    CLexer lexer = new CLexer(CText.of("", quoted));
    for (CToken token = lexer.next(); token.kind() != CToken.Kind.END; token = lexer.next()) {
      tokens.add(token.movedTo(offset));
    }
    return new CRow(tokens.get(0), offset, true, reader.cells(tokens, Map.of()));
  }
}
