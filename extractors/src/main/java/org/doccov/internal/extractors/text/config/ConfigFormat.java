package org.doccov.internal.extractors.text.config;

import java.util.List;
import java.util.Locale;
import org.doccov.spi.Lines;
import org.jspecify.annotations.Nullable;

/** The languages of configuration files and of their samples in manuals. */
public enum ConfigFormat {
  PROPERTIES,
  YAML,
  TOML,
  INI,
  JSON,
  ENV;

  /** The format that a file extension or a code block's language names; null if it names none. */
  public static @Nullable ConfigFormat named(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "properties", "props", "java-properties", "jproperties" -> PROPERTIES;
      case "yaml", "yml" -> YAML;
      case "toml" -> TOML;
      case "ini", "dosini", "cnf", "gitconfig", "editorconfig", "systemd", "desktop" -> INI;
      case "json", "jsonc", "json5" -> JSON;
      case "env", "dotenv" -> ENV;
      default -> null;
    };
  }

  /** Goes by the last extension that names a format, as in "app.yml.example" and ".env.local". */
  static @Nullable ConfigFormat ofFile(String path) {
    String[] parts = path.substring(path.lastIndexOf('/') + 1).split("\\.", -1);
    for (int i = parts.length - 1; i > 0; i--) {
      ConfigFormat format = named(parts[i]);
      if (format != null) {
        return format;
      }
    }
    return null;
  }

  /** The format in which every line of a text can be read; null if there is none. */
  public static @Nullable ConfigFormat guess(Lines lines, ConfigDocument.Reading reading) {
    int first = 0;
    while (first < lines.lineCount() && lines.line(first).isBlank()) {
      first++;
    }
    boolean opensObject = first < lines.lineCount() && lines.line(first).strip().startsWith("{");
    for (ConfigFormat format : opensObject ? List.of(JSON) : List.of(YAML, TOML, INI)) {
      ConfigDocument document = format.parse(lines, reading);
      if (document.unreadLines().isEmpty() && document.hasValues()) {
        return format;
      }
    }
    return null;
  }

  /** Reads what it can, and notes the lines that it cannot. */
  public ConfigDocument parse(Lines lines, ConfigDocument.Reading reading) {
    ConfigDocument document = new ConfigDocument(lines, reading);
    switch (this) {
      case YAML -> new YamlKeyParser(document).read();
      case JSON -> new BracketedValueParser(document, this, 0, 0).readDocument();
      case PROPERTIES, TOML, INI, ENV -> new AssignmentParser(document, this).read();
    }
    return document;
  }
}
