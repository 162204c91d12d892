package org.doccov.internal.extractors.java;

import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Source;

/** The {@code java-call} extractor. */
public final class JavaCallExtractor implements Extractor {
  @Override
  public String name() {
    return "java-call";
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
