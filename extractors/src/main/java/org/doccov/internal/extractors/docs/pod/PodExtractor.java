package org.doccov.internal.extractors.docs.pod;

import java.util.List;
import org.doccov.internal.extractors.docs.detect.DocumentFormat;
import org.doccov.internal.extractors.docs.outline.OutlineDiscovery;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PartSelection;
import org.doccov.spi.Discovery;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;

/** The {@code pod} extractor. */
public final class PodExtractor implements Extractor {
  private static final Key<List<String>> SELECT =
      PartSelection.selectKey(
          PartKind.TERM,
          PartKind.HEADING,
          PartKind.LIST_ITEM,
          PartKind.LABEL,
          PartKind.CODE_SPAN,
          PartKind.NAME,
          PartKind.SYNOPSIS);

  @Override
  public String name() {
    return "pod";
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
        (text, outline) -> new PodReader(source, outline).read(text));
  }

  @Override
  public Discovery discovery() {
    return new OutlineDiscovery(
        name(),
        DocumentFormat.POD::isFormatOf,
        (source, text, outline) -> new PodReader(source, outline).read(text));
  }
}
