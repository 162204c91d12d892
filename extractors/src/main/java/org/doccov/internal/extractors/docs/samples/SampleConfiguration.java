package org.doccov.internal.extractors.docs.samples;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.extractors.text.config.ConfigDocument;
import org.doccov.internal.extractors.text.config.ConfigFormat;
import org.doccov.internal.extractors.text.config.ConfigKey;
import org.doccov.spi.Lines;
import org.jspecify.annotations.Nullable;

/** Finds the keys in a code block that shows a configuration. */
public final class SampleConfiguration {
  /** In a block that names no format, one "a=b" is more often a formula or a command. */
  private static final int FEWEST_KEYS_TO_GUESS = 2;

  private SampleConfiguration() {}

  /** Takes the block's language in lower case, or an empty text. */
  public static List<SampleEntry> keysOf(String language, Lines lines) {
    ConfigFormat named = ConfigFormat.named(language);
    ConfigFormat format = named != null ? named : guess(language, lines);
    if (format == null) {
      return List.of();
    }
    List<SampleEntry> entries = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    int capitalized = 0;
    ConfigDocument document = format.parse(lines, ConfigDocument.Reading.SAMPLE);
    for (ConfigKey key : document.keys()) {
      boolean isSentence =
          key.path().contains(" ")
              || (format != ConfigFormat.TOML && key.path().matches("\\p{Lu}\\p{Ll}+"));
      capitalized += isSentence ? 1 : 0;
      // The elements of a list repeat their keys, and a comment may show another value.
      if (seen.add(key.path()) && !key.path().startsWith("-") && !key.path().endsWith("...")) {
        entries.add(
            new SampleEntry(
                SampleEntry.Kind.KEY,
                List.of(key.path()),
                key.location(),
                key.comment(),
                key.depth(),
                key.holdsKeys(),
                key.value()));
      }
    }
    if (named != null) {
      entries.addAll(unreadKeys(document, lines));
    }
    // A program's output, such as "Status: ready", is valid YAML too.
    boolean isOutput = format == ConfigFormat.YAML && capitalized > 0;
    return named != null || (entries.size() >= FEWEST_KEYS_TO_GUESS && !isOutput)
        ? entries
        : List.of();
  }

  /** Samples often hold prose too. Only a line with ":" or "=" could hide a key. */
  private static List<SampleEntry> unreadKeys(ConfigDocument document, Lines lines) {
    Set<Location> unread = new HashSet<>(document.unreadLines());
    List<SampleEntry> entries = new ArrayList<>();
    for (int i = 0; i < lines.lineCount() && !unread.isEmpty(); i++) {
      String line = lines.line(i);
      if ((line.contains(":") || line.contains("=")) && unread.remove(lines.location(i))) {
        entries.add(new SampleEntry(SampleEntry.Kind.UNREAD, List.of(), lines.location(i), "", 1));
      }
    }
    return entries;
  }

  private static @Nullable ConfigFormat guess(String language, Lines lines) {
    if (BlockLanguages.isShell(language)
        && ConfigFormat.ENV.parse(lines, ConfigDocument.Reading.SAMPLE).unreadLines().isEmpty()) {
      return ConfigFormat.ENV;
    }
    return BlockLanguages.isPlain(language) || BlockLanguages.isShell(language)
        ? ConfigFormat.guess(lines, ConfigDocument.Reading.SAMPLE)
        : null;
  }
}
