package org.doccov.internal.extractors.text.config;

import java.util.List;
import java.util.Locale;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.Discovery;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** The {@code config} extractor: the keys and placeholders of configuration files. */
public final class ConfigExtractor implements Extractor {
  private static final Key<String> SELECT =
      Key.text("select", "The keys, or the names in placeholders such as ${NAME:default}.")
          .oneOf("key", "placeholder")
          .orElse("key");
  private static final Key<String> FORMAT =
      Key.text("format", "The files' format, where their names do not tell it.")
          .oneOf("properties", "yaml", "toml", "ini", "json", "env");
  private static final Key<Integer> DEPTH =
      Key.number(
          "depth", "Read the keys of this depth, from 1, in place of those that hold values.");
  private static final Key<Boolean> COMMENTED =
      Key.flag("commented", "Also read the keys that are commented out.");

  @Override
  public String name() {
    return "config";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(SELECT, FORMAT, DEPTH, COMMENTED);
  }

  @Override
  public void validate(Options options) {
    for (Key<?> key : List.of(DEPTH, COMMENTED)) {
      if (options.has(key) && !options.get(SELECT).equals("key")) {
        throw options.reject(key, "this applies to keys; write 'select: key', or remove it");
      }
    }
  }

  @Override
  public List<Item> extract(Source source) {
    return source.eachFile(text -> read(source, text));
  }

  private static List<Item> read(Source source, SourceText text) {
    Options options = source.options();
    ConfigDocument.Reading reading =
        options.get(COMMENTED)
            ? ConfigDocument.Reading.WITH_COMMENTED_KEYS
            : ConfigDocument.Reading.STRICT;
    ConfigFormat format =
        options.has(FORMAT) ? ConfigFormat.named(options.get(FORMAT)) : formatOf(text);
    if (format == null) {
      throw new DoccovException(
          Problem.in(
              text.file().name(),
              "cannot tell the format of this file; set 'format' to one of "
                  + String.join(", ", FORMAT.choices())));
    }
    ConfigDocument document = format.parse(text, reading);
    for (Location line : document.unreadLines()) {
      source.warn(
          line,
          "unread configuration",
          "cannot read this line as "
              + format.name().toLowerCase(Locale.ROOT)
              + ", so it may hide a key; correct it, or set 'format'");
    }
    ConfigItems items = new ConfigItems(text, document, source.wants(DefaultValue.FACT));
    if (options.get(SELECT).equals("placeholder")) {
      source.explainIfEmpty("no value holds a placeholder such as ${NAME}");
      return items.placeholders();
    }
    source.explainIfEmpty(
        options.has(DEPTH)
            ? "no key has the depth " + options.get(DEPTH)
            : "no key was found"
                + (options.get(COMMENTED)
                    ? ""
                    : "; 'commented: true' reads those that are commented out"));
    return items.keys(options.find(DEPTH));
  }

  /** Goes by the file's name, and else by its text. */
  static @Nullable ConfigFormat formatOf(SourceText text) {
    ConfigFormat named = ConfigFormat.ofFile(text.file().name());
    return named != null
        ? named
        : ConfigFormat.guess(text, ConfigDocument.Reading.WITH_COMMENTED_KEYS);
  }

  @Override
  public Discovery discovery() {
    return new ConfigDiscovery();
  }
}
