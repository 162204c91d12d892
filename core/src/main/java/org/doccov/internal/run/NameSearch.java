package org.doccov.internal.run;

import java.util.List;
import java.util.Set;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Source;

/**
 * An extractor that looks for names rather than lists them. It runs after the other sources of its
 * class, and only for the names that they left unmatched. Its items are optional.
 */
public interface NameSearch extends Extractor {
  /** An item for each of the names that the source's files have. */
  List<Item> find(Source source, Set<String> names);

  @Override
  default List<Item> extract(Source source) {
    return find(source, Set.of());
  }
}
