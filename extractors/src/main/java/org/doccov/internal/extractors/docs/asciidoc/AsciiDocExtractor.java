package org.doccov.internal.extractors.docs.asciidoc;

import java.util.List;
import java.util.Map;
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

/** The {@code asciidoc} extractor. */
public final class AsciiDocExtractor implements Extractor {
  static final Key<Map<String, String>> ATTRIBUTES =
      Key.map("attributes", "Attributes that the build sets; the document cannot change them.");
  private static final Key<List<String>> SELECT =
      PartSelection.selectKey(
          PartKind.HEADING,
          PartKind.TABLE_CELL,
          PartKind.LIST_ITEM,
          PartKind.TERM,
          PartKind.LABEL,
          PartKind.CODE_SPAN,
          PartKind.NAME,
          PartKind.SYNOPSIS);

  @Override
  public String name() {
    return "asciidoc";
  }

  @Override
  public List<Key<?>> keys() {
    return PartSelection.withCommonKeys(SELECT, ATTRIBUTES, DocumentIncludes.OPTIONAL);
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
        (text, outline) -> AsciiDocReader.read(source, text, outline));
  }

  @Override
  public Discovery discovery() {
    return new UnbuiltDiscovery(
        name(),
        DocumentFormat.ASCIIDOC::isFormatOf,
        (source, text, outline) -> AsciiDocReader.read(source, text, outline));
  }
}
