package org.doccov.internal.extractors.markdown;

import java.util.List;
import org.doccov.internal.extractors.outline.Kind;
import org.doccov.internal.extractors.outline.Selection;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;

/** The {@code markdown} extractor. */
public final class MarkdownExtractor implements Extractor {
  private static final Key<List<String>> SELECT =
      Selection.selectKey(
          Kind.HEADING, Kind.TABLE_CELL, Kind.LIST_ITEM, Kind.TERM, Kind.LABEL, Kind.CODE_SPAN);

  @Override
  public String name() {
    return "markdown";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(SELECT, Selection.SECTION, Selection.COLUMN, Selection.HEADER);
  }

  @Override
  public void validate(Options options) {
    Selection.validateTableKeys(Selection.kindsOf(options.get(SELECT)), options);
  }

  @Override
  public List<Item> extract(Source source) {
    Options options = source.options();
    return new Selection(Selection.kindsOf(options.get(SELECT)), options)
        .extract(source, (text, outline) -> new MarkdownReader(source, text, outline).read());
  }
}
