package org.doccov.internal.extractors.man;

import java.util.List;
import org.doccov.internal.extractors.outline.Includes;
import org.doccov.internal.extractors.outline.Kind;
import org.doccov.internal.extractors.outline.Selection;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;

/** The {@code man} extractor. */
public final class ManExtractor implements Extractor {
  private static final Key<List<String>> SELECT =
      Selection.selectKey(Kind.TAG, Kind.NAME, Kind.SYNOPSIS, Kind.HEADING, Kind.LIST_ITEM);

  @Override
  public String name() {
    return "man";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(SELECT, Selection.SECTION, Includes.OPTIONAL);
  }

  @Override
  public List<Item> extract(Source source) {
    Options options = source.options();
    return new Selection(Selection.kindsOf(options.get(SELECT)), options)
        .extract(source, (text, outline) -> new RoffReader(source, outline).read(text));
  }
}
