package org.doccov.internal.baseline;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.doccov.api.DoccovException;
import org.doccov.api.FindingKind;
import org.doccov.api.Location;
import org.doccov.spi.SourceText;

/** The stored form of a baseline: JSON with one sorted line a finding, so that merges are easy. */
public final class BaselineFile {
  /**
   * Version 2 adds "fact". A baseline without one is written as version 1, which older releases
   * read.
   */
  public static final int VERSION = 2;

  private static final List<String> FINDING_FIELDS = List.of("class", "kind", "id");
  private static final List<String> EDITORIAL_FIELDS = List.of("file", "check", "message");

  private final String name;
  private final JsonParser json;
  private final SortedMap<BaselineKey, Integer> counts = new TreeMap<>();
  private final SortedMap<BaselineKey, Location> places = new TreeMap<>();

  private BaselineFile(String name, JsonParser json) {
    this.name = name;
    this.json = json;
  }

  public static String format(Baseline baseline) {
    List<String> findings = new ArrayList<>();
    List<String> editorial = new ArrayList<>();
    baseline
        .counts()
        .forEach(
            (entry, count) -> (entry.editorial() ? editorial : findings).add(row(entry, count)));
    return "{\n  \"version\": "
        + (baseline.counts().keySet().stream().allMatch(key -> key.fact().isEmpty()) ? 1 : VERSION)
        + ",\n  \"findings\": "
        + array(findings)
        + ",\n  \"editorial\": "
        + array(editorial)
        + "\n}\n";
  }

  private static String row(BaselineKey entry, int count) {
    List<String> fields = entry.editorial() ? EDITORIAL_FIELDS : FINDING_FIELDS;
    return "    {"
        + field(fields.get(0), entry.owner())
        + ", "
        + field(fields.get(1), entry.kind())
        + ", "
        + field(fields.get(2), entry.id())
        + (entry.fact().isEmpty() ? "" : ", " + field("fact", entry.fact()))
        + (count > 1 ? ", \"count\": " + count : "")
        + "}";
  }

  private static String field(String name, String value) {
    return "\""
        + name
        + "\": \""
        + new String(JsonStringEncoder.getInstance().quoteAsString(value))
        + "\"";
  }

  private static String array(List<String> rows) {
    return rows.isEmpty() ? "[\n  ]" : "[\n" + String.join(",\n", rows) + "\n  ]";
  }

  /** Reads a baseline. A comma after the last row is fine: merges leave them. */
  public static Baseline parse(SourceText text) {
    String name = text.file().name();
    JsonFactory factory =
        JsonFactory.builder().enable(JsonReadFeature.ALLOW_TRAILING_COMMA).build();
    try {
      // The version comes first, since a newer file may look damaged to this reader.
      try (JsonParser json = factory.createParser(text.text())) {
        new BaselineFile(name, json).checkVersion();
      }
      try (JsonParser json = factory.createParser(text.text())) {
        return new BaselineFile(name, json).read();
      }
    } catch (IOException malformed) {
      int line =
          malformed instanceof JsonProcessingException at && at.getLocation() != null
              ? at.getLocation().getLineNr()
              : 1;
      boolean conflict = text.text().contains("\n<<<<<<<") || text.text().startsWith("<<<<<<<");
      throw damaged(
          new Location(name, Math.max(1, line)),
          conflict ? "it has merge conflict markers" : "it is not valid JSON");
    }
  }

  private void checkVersion() throws IOException {
    expect(json.nextToken() == JsonToken.START_OBJECT, "it is not a JSON object");
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      boolean isVersion = json.currentName().equals("version");
      JsonToken value = json.nextToken();
      if (isVersion) {
        expect(
            value == JsonToken.VALUE_NUMBER_INT && json.getIntValue() > 0,
            "its version is not a number from 1");
        if (json.getIntValue() > VERSION) {
          throw new DoccovException(
              here(),
              "this baseline has version "
                  + json.getText()
                  + ", and this doccov reads version "
                  + VERSION
                  + "; upgrade doccov");
        }
        return;
      }
      json.skipChildren();
    }
    throw damaged(here(), "it has no \"version\"");
  }

  private Baseline read() throws IOException {
    json.nextToken();
    boolean hasFindings = false;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      json.nextToken();
      if (key.equals("findings") || key.equals("editorial")) {
        hasFindings |= key.equals("findings");
        expect(json.currentToken() == JsonToken.START_ARRAY, "\"" + key + "\" is not a list");
        while (json.nextToken() != JsonToken.END_ARRAY) {
          readRow(key.equals("editorial"));
        }
      } else {
        expect(
            key.equals("version") || key.equals("$schema"),
            "it has the unknown key \"" + key + "\"");
        json.skipChildren();
      }
    }
    expect(hasFindings, "it has no \"findings\"");
    expect(json.nextToken() == null, "text follows its end");
    return new Baseline(counts, places);
  }

  private void readRow(boolean editorial) throws IOException {
    Location place = here();
    List<String> fields = editorial ? EDITORIAL_FIELDS : FINDING_FIELDS;
    String shape = "an entry must hold the texts " + String.join(", ", fields);
    expect(json.currentToken() == JsonToken.START_OBJECT, shape);
    String[] values = new String[fields.size()];
    int count = 1;
    String fact = "";
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      if (editorial && key.equals("count")) {
        expect(
            value == JsonToken.VALUE_NUMBER_INT && json.getIntValue() > 0,
            "a count is not a number from 1");
        count = json.getIntValue();
      } else if (!editorial && key.equals("fact") && value == JsonToken.VALUE_STRING) {
        fact = json.getText();
      } else {
        expect(fields.contains(key) && value == JsonToken.VALUE_STRING, shape);
        values[fields.indexOf(key)] = json.getText();
      }
    }
    expect(!Arrays.asList(values).contains(null), shape);
    expect(
        editorial
            || Arrays.stream(FindingKind.values()).anyMatch(kind -> kind.key().equals(values[1])),
        "\"" + values[1] + "\" is no kind of finding");
    BaselineKey entry = new BaselineKey(editorial, values[0], values[1], values[2], fact);
    counts.merge(entry, count, Math::max);
    places.putIfAbsent(entry, place);
  }

  private Location here() {
    return new Location(name, Math.max(1, json.currentTokenLocation().getLineNr()));
  }

  private void expect(boolean holds, String fault) {
    if (!holds) {
      throw damaged(here(), fault);
    }
  }

  private static DoccovException damaged(Location where, String fault) {
    return new DoccovException(
        where,
        "this baseline is damaged: "
            + fault
            + "; restore it from version control, or delete it and run 'doccov baseline'");
  }
}
