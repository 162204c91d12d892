package org.doccov.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.doccov.internal.diff.OptionalItems;
import org.doccov.internal.report.common.JsonOutput;
import org.doccov.internal.report.common.ReportShapes;
import org.doccov.internal.text.NamePattern;
import org.doccov.internal.text.Printable;
import org.doccov.spi.Item;

/** What {@code doccov list} prints: a row for each occurrence of an item. */
public record ItemList(List<ItemList.Row> rows) {
  /**
   * An item in its class.
   *
   * @param side {@code code} or {@code docs}
   */
  public record Row(String className, String side, Item item) {
    boolean isPattern() {
      return NamePattern.of(item.id()) != null || NamePattern.alternatives(item.id()).size() > 1;
    }
  }

  public void writeText(Writer out) throws IOException {
    String heading = "";
    for (Row row : rows) {
      String own = row.className() + " (" + row.side() + "):";
      if (!own.equals(heading)) {
        out.write((heading.isEmpty() ? "" : "\n") + Printable.line(own) + "\n");
        heading = own;
      }
      Item item = row.item();
      out.write(
          Printable.line(item.location() + ": " + item.id())
              + (row.isPattern() ? " (pattern)" : "")
              + (item.exempt()
                  ? " (exempt)\n"
                  : OptionalItems.isMarked(item) ? " (optional)\n" : "\n"));
    }
  }

  public void writeJson(Writer out) throws IOException {
    try (JsonGenerator json = JsonOutput.generator(out)) {
      json.writeStartObject();
      json.writeNumberField("schemaVersion", JsonOutput.SCHEMA_VERSION);
      json.writeArrayFieldStart("items");
      for (Row row : rows) {
        json.writeStartObject();
        json.writeStringField("class", row.className());
        json.writeStringField("side", row.side());
        json.writeStringField("id", row.item().id());
        JsonOutput.writePlace(row.item().location(), json);
        if (row.item().exempt()) {
          json.writeBooleanField("exempt", true);
        }
        if (OptionalItems.isMarked(row.item())) {
          json.writeBooleanField("optional", true);
        }
        if (row.isPattern()) {
          json.writeBooleanField("pattern", true);
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    out.write('\n');
  }

  /** Whether a whole text is such a list, as text or as JSON. */
  static boolean recognizes(String text) {
    String heading = "[^\n]* \\((code|docs)\\):";
    return ReportShapes.startsWith(text, "\\{\\s*\"schemaVersion\":\\s*\\d+,\\s*\"items\":")
        || (ReportShapes.startsWith(text, heading + "\n")
            && ReportShapes.everyLine(text, heading + "$|.*:\\d+: "));
  }
}
