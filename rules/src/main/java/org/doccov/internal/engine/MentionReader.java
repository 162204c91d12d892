package org.doccov.internal.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.extractors.Extractors;
import org.doccov.internal.run.FileSource;
import org.doccov.internal.run.ParsedOptions;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.Discovery;
import org.doccov.spi.Extractor;
import org.doccov.spi.InputFile;
import org.doccov.spi.Item;
import org.doccov.spi.Source;

/**
 * Reads the mentions of files whose source knows no markup, such as {@code filenames} or {@code
 * regex}.
 */
final class MentionReader {
  private MentionReader() {}

  /** Reads each file with the first reader of manuals that takes it. */
  static List<Item> byFormat(Source source, Workspace workspace, Location where) {
    List<InputFile> left = new ArrayList<>(source.files());
    List<Item> mentions = new ArrayList<>();
    for (Extractor extractor : Extractors.all()) {
      Discovery discovery = extractor.discovery();
      if (discovery != null && discovery.side() == Discovery.Side.DOCS) {
        List<InputFile> taken =
            left.stream()
                .filter(file -> discovery.accepts(file.name(), () -> source.read(file).text()))
                .toList();
        left.removeAll(new HashSet<>(taken));
        if (!taken.isEmpty()) {
          mentions.addAll(
              extractor.extract(
                  new FileSource(
                      workspace,
                      new ParsedOptions(Map.of(), Map.of(), where),
                      taken,
                      source.encoding(),
                      Set.of(Source.Detail.MENTIONS),
                      Set.of(),
                      file -> false,
                      explanation -> {})));
        }
      }
    }
    for (InputFile file : left) {
      source.warn(
          new Location(file.name(), 1),
          "mentions of " + where,
          "'mentions' does not read this file, since its format is not known; name its extractor in a source of the docs");
    }
    return mentions;
  }
}
