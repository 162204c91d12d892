package org.doccov.internal.extractors.asciidoc;

import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.outline.Includes;
import org.doccov.internal.extractors.outline.Kind;
import org.doccov.internal.extractors.outline.Selection;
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
      Selection.selectKey(
          Kind.HEADING, Kind.TABLE_CELL, Kind.LIST_ITEM, Kind.TERM, Kind.LABEL, Kind.CODE_SPAN);

  @Override
  public String name() {
    return "asciidoc";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(
        SELECT,
        Selection.SECTION,
        Selection.COLUMN,
        Selection.HEADER,
        ATTRIBUTES,
        Includes.OPTIONAL);
  }

  @Override
  public void validate(Options options) {
    Selection.validateTableKeys(Selection.kindsOf(options.get(SELECT)), options);
  }

  @Override
  public List<Item> extract(Source source) {
    Options options = source.options();
    return new Selection(Selection.kindsOf(options.get(SELECT)), options)
        .extract(source, (text, outline) -> AsciiDocReader.read(source, text, outline));
  }
}
