package org.doccov.internal.rules.tree;

import java.util.Locale;
import java.util.Map;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.spi.SourceText;

/** Parses the text of a rules file. */
public final class ConfigParser {
  /** Far deeper than any valid rules file. */
  static final int MAX_DEPTH = 50;

  private ConfigParser() {}

  public static ConfigNode parse(SourceText text) {
    boolean json = text.file().name().toLowerCase(Locale.ROOT).endsWith(".json");
    return json ? JsonConfigParser.parse(text) : YamlConfigParser.parse(text);
  }

  static void put(Map<String, ConfigNode.Field> fields, ConfigNode.Field field) {
    ConfigNode.Field earlier = fields.put(field.key(), field);
    if (earlier != null) {
      throw new DoccovException(
          field.where(),
          "the key '"
              + field.key()
              + "' is given twice, first on line "
              + earlier.where().line()
              + "; remove one, or join their values in a list");
    }
  }

  static void checkDepth(int depth, Location where) {
    if (depth > MAX_DEPTH) {
      throw new DoccovException(
          where,
          "lists and mappings nest more than " + MAX_DEPTH + " deep; look for unclosed brackets");
    }
  }
}
