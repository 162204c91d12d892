package org.doccov.internal.extractors.rst;

import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Source;

/** The {@code rst} extractor. */
public final class RstExtractor implements Extractor {
  @Override
  public String name() {
    return "rst";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of();
  }

  @Override
  public List<Item> extract(Source source) {
    throw new DoccovException("not built yet");
  }
}
