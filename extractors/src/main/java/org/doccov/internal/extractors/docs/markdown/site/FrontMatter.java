package org.doccov.internal.extractors.docs.markdown.site;

import java.util.LinkedHashMap;
import java.util.Map;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.text.config.ConfigDocument;
import org.doccov.internal.extractors.text.config.ConfigFormat;
import org.doccov.internal.extractors.text.config.ConfigKey;
import org.doccov.spi.SourceText;

/**
 * The YAML or TOML at the top of a page.
 *
 * @param lineCount how many lines it takes, with its marks; 0 if the page has none
 * @param fields each key that has a single value, with that value
 */
public record FrontMatter(int lineCount, Map<String, PlacedLine> fields) {
  public static FrontMatter of(SourceText text) {
    String opening = text.lineCount() == 0 ? "" : text.line(0).stripTrailing();
    boolean isYaml = opening.equals("---");
    for (int end = 1; (isYaml || opening.equals("+++")) && end < text.lineCount(); end++) {
      String line = text.line(end).stripTrailing();
      if (line.equals(opening) || (isYaml && line.equals("..."))) {
        // The text keeps its first line, empty, so that the keys keep their places.
        SourceText head =
            new SourceText(
                text.file(), text.text().substring(text.line(0).length(), text.lineStart(end)));
        Map<String, PlacedLine> fields = new LinkedHashMap<>();
        ConfigDocument document =
            (isYaml ? ConfigFormat.YAML : ConfigFormat.TOML)
                .parse(head, ConfigDocument.Reading.STRICT);
        for (ConfigKey key : document.keys()) {
          if (key.value() != null) {
            fields.putIfAbsent(key.path(), new PlacedLine(key.value(), key.location()));
          }
        }
        // Text between two rules is no front matter.
        boolean isText = document.keys().isEmpty() && !document.unreadLines().isEmpty();
        return isText ? new FrontMatter(0, Map.of()) : new FrontMatter(end + 1, fields);
      }
    }
    return new FrontMatter(0, Map.of());
  }
}
