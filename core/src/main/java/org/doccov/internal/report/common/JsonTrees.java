package org.doccov.internal.report.common;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;

/**
 * Writes objects through Jackson's databind. It takes 0.1 s to start, so a plain check never uses
 * it.
 */
public final class JsonTrees {
  private JsonTrees() {}

  public static void write(Object value, Writer out) throws IOException {
    try (JsonGenerator json = JsonOutput.generator(out)) {
      new ObjectMapper().writeValue(json, value);
    }
    out.write('\n');
  }
}
