package org.doccov.internal.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.doccov.api.DoccovException;
import org.doccov.internal.rules.tree.ConfigNode;
import org.doccov.internal.rules.tree.ConfigParser;
import org.doccov.internal.text.Spelling;
import org.doccov.spi.InputFile;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * A named source definition that ships with doccov as a data file.
 *
 * @param side {@code code} or {@code docs}: where it is usually used
 * @param definition the text of its file
 */
public record Preset(
    String name, String summary, String side, List<ConfigNode.Mapping> sources, String definition) {
  private static final String FOLDER = "/org/doccov/presets/";

  /** The names of all presets, sorted. */
  public static List<String> names() {
    return List.copyOf(
        new TreeSet<>(
            requireNonNull(resource("index.txt"))
                .lines()
                .filter(line -> !line.isBlank())
                .toList()));
  }

  public static @Nullable Preset named(String name) {
    String text = name.contains("/") || name.contains("\\") ? null : resource(name + ".yml");
    if (text == null) {
      return null;
    }
    ConfigNode root =
        ConfigParser.parse(new SourceText(new InputFile(Path.of(""), "preset " + name), text));
    Map<String, ConfigNode.Field> fields = ((ConfigNode.Mapping) root).fields();
    List<ConfigNode.Mapping> sources = new ArrayList<>();
    for (ConfigNode source :
        NodeConverter.elements(requireNonNull(fields.get("sources")).value())) {
      sources.add((ConfigNode.Mapping) source);
    }
    return new Preset(name, textOf(fields, "summary"), textOf(fields, "side"), sources, text);
  }

  /** The message for a name that is no preset's. */
  public static String unknown(String name) {
    return "unknown preset '"
        + name
        + "' ('doccov presets' lists them)"
        + Spelling.didYouMean(name, names());
  }

  private static String textOf(Map<String, ConfigNode.Field> fields, String key) {
    return ((ConfigNode.Scalar) requireNonNull(fields.get(key)).value()).text().strip();
  }

  private static @Nullable String resource(String file) {
    try (InputStream in = Preset.class.getResourceAsStream(FOLDER + file)) {
      return in == null ? null : new String(in.readAllBytes(), UTF_8);
    } catch (IOException unreadable) {
      throw new DoccovException("cannot read the preset file " + file + "; install doccov again");
    }
  }
}
