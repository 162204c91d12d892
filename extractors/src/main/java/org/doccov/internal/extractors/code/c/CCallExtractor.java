package org.doccov.internal.extractors.code.c;

import java.util.List;
import org.doccov.internal.extractors.code.c.items.CallKeys;
import org.doccov.internal.extractors.code.c.items.RowSource;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;

/**
 * The {@code c-call} extractor: the literals that code passes to functions, compares or returns.
 */
public final class CCallExtractor implements Extractor {
  @Override
  public String name() {
    return "c-call";
  }

  @Override
  public List<Key<?>> keys() {
    return CallKeys.ALL;
  }

  @Override
  public void validate(Options options) {
    CallKeys.validate(options);
  }

  @Override
  public List<Item> extract(Source source) {
    return RowSource.calls(source);
  }
}
