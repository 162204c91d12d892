package org.doccov.internal.extractors.docs.man;

import java.util.List;
import org.doccov.internal.extractors.docs.outline.DocumentIncludes;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PartSelection;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;

/** The {@code man} extractor. */
public final class ManExtractor implements Extractor {
  private static final Key<List<String>> SELECT =
      PartSelection.selectKey(
          PartKind.TAG, PartKind.NAME, PartKind.SYNOPSIS, PartKind.HEADING, PartKind.LIST_ITEM);

  @Override
  public String name() {
    return "man";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(SELECT, PartSelection.SECTION, DocumentIncludes.OPTIONAL);
  }

  @Override
  public List<Item> extract(Source source) {
    Options options = source.options();
    return new PartSelection(PartSelection.kindsOf(options.get(SELECT)), options)
        .extract(source, (text, outline) -> new RoffReader(source, outline).read(text));
  }
}
