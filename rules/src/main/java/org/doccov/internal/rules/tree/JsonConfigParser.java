package org.doccov.internal.rules.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.spi.SourceText;

/** Reads rules written in JSON. */
final class JsonConfigParser {
  private final String file;
  private final JsonParser json;

  private JsonConfigParser(String file, JsonParser json) {
    this.file = file;
    this.json = json;
  }

  static ConfigNode parse(SourceText text) {
    String file = text.file().name();
    try (JsonParser json = new JsonFactory().createParser(text.text())) {
      JsonConfigParser reader = new JsonConfigParser(file, json);
      if (json.nextToken() == null) {
        return new ConfigNode.Scalar("", true, new Location(file, 1));
      }
      ConfigNode root = reader.value(0);
      if (json.nextToken() != null) {
        throw new DoccovException(reader.here(), "text follows the end of the rules; remove it");
      }
      return root;
    } catch (IOException malformed) {
      throw explain(text, malformed);
    }
  }

  private ConfigNode value(int depth) throws IOException {
    Location where = here();
    ConfigParser.checkDepth(depth, where);
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, ConfigNode.Field> fields = new LinkedHashMap<>();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        Location ofKey = here();
        json.nextToken();
        ConfigParser.put(fields, new ConfigNode.Field(key, ofKey, value(depth + 1)));
      }
      return new ConfigNode.Mapping(fields, where);
    } else if (json.currentToken() == JsonToken.START_ARRAY) {
      List<ConfigNode> elements = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        elements.add(value(depth + 1));
      }
      return new ConfigNode.Sequence(elements, where);
    }
    boolean absent = json.currentToken() == JsonToken.VALUE_NULL;
    return new ConfigNode.Scalar(absent ? "" : json.getText(), absent, where);
  }

  private Location here() {
    return new Location(file, Math.max(1, json.currentTokenLocation().getLineNr()));
  }

  private static DoccovException explain(SourceText text, IOException malformed) {
    JsonLocation stop =
        malformed instanceof JsonProcessingException parsing ? parsing.getLocation() : null;
    int offset =
        stop == null ? 0 : (int) Math.max(0, Math.min(stop.getCharOffset(), text.text().length()));
    String fault;
    if (offset == text.text().length()) {
      fault = "it ends too early; close each quote and bracket";
    } else if (text.text().startsWith("\\", offset - 1)) {
      fault = "a backslash starts an unknown escape; in JSON, write each backslash twice";
    } else {
      fault =
          "reading stopped at column "
              + (offset - text.lineStart(text.lineAt(offset) - 1) + 1)
              + "; check the commas, quotes and brackets, and remove any comment";
    }
    return new DoccovException(text.locationAt(offset), "this is not valid JSON: " + fault);
  }
}
