package org.doccov.internal.extractors.code.c;

import java.util.List;
import org.doccov.internal.extractors.code.c.items.RowSource;
import org.doccov.internal.extractors.code.c.items.TableKeys;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;

/** The {@code c-table} extractor: one field of each row of a table, or of each object of a type. */
public final class CTableExtractor implements Extractor {
  @Override
  public String name() {
    return "c-table";
  }

  @Override
  public List<Key<?>> keys() {
    return TableKeys.ALL;
  }

  @Override
  public void validate(Options options) {
    TableKeys.validate(options);
  }

  @Override
  public List<Item> extract(Source source) {
    return RowSource.tables(source);
  }
}
