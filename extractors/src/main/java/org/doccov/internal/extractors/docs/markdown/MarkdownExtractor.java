package org.doccov.internal.extractors.docs.markdown;

import java.util.List;
import org.doccov.internal.extractors.docs.outline.OutlineDiscovery;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PartSelection;
import org.doccov.spi.Discovery;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;

/** The {@code markdown} extractor. */
public final class MarkdownExtractor implements Extractor {
  private static final Key<List<String>> SELECT =
      PartSelection.selectKey(
          PartKind.HEADING,
          PartKind.TABLE_CELL,
          PartKind.LIST_ITEM,
          PartKind.TERM,
          PartKind.LABEL,
          PartKind.CODE_SPAN,
          PartKind.FRONT_MATTER);

  @Override
  public String name() {
    return "markdown";
  }

  @Override
  public List<Key<?>> keys() {
    return PartSelection.withCommonKeys(SELECT);
  }

  @Override
  public void validate(Options options) {
    PartSelection.validateTableKeys(PartSelection.kindsOf(options.get(SELECT)), options);
  }

  @Override
  public List<Item> extract(Source source) {
    return PartSelection.extract(
        source,
        PartSelection.kindsOf(source.options().get(SELECT)),
        (text, outline) -> MarkdownReader.read(source, text, outline));
  }

  @Override
  public Discovery discovery() {
    return new OutlineDiscovery(
        name(),
        (path, text) -> path.matches(".*\\.(md|markdown|mdx|ronn|scd)(\\.in)?"),
        MarkdownReader::read);
  }
}
