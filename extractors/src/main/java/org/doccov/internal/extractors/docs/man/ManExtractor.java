package org.doccov.internal.extractors.docs.man;

import java.util.List;
import org.doccov.internal.extractors.docs.detect.DocumentFormat;
import org.doccov.internal.extractors.docs.outline.DocumentIncludes;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PartSelection;
import org.doccov.internal.extractors.docs.outline.UnbuiltDiscovery;
import org.doccov.spi.Discovery;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;

/** The {@code man} extractor. */
public final class ManExtractor implements Extractor {
  private static final Key<List<String>> SELECT =
      PartSelection.selectKey(
          PartKind.TAG,
          PartKind.NAME,
          PartKind.SYNOPSIS,
          PartKind.HEADING,
          PartKind.LIST_ITEM,
          PartKind.TABLE_CELL,
          PartKind.LABEL,
          PartKind.CODE_SPAN);

  @Override
  public String name() {
    return "man";
  }

  @Override
  public List<Key<?>> keys() {
    return PartSelection.withCommonKeys(SELECT, DocumentIncludes.OPTIONAL);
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
        (text, outline) -> new RoffReader(source, outline).read(text));
  }

  @Override
  public Discovery discovery() {
    return new UnbuiltDiscovery(
        name(),
        DocumentFormat.MAN::isFormatOf,
        (source, text, outline) -> new RoffReader(source, outline).read(text));
  }
}
