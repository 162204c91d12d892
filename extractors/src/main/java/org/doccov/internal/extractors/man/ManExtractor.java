package org.doccov.internal.extractors.man;

import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Source;

/** The {@code man} extractor. */
public final class ManExtractor implements Extractor {
  @Override
  public String name() {
    return "man";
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
