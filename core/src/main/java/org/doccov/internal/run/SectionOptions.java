package org.doccov.internal.run;

import java.util.Map;
import org.doccov.spi.Options;
import org.jspecify.annotations.Nullable;

/**
 * The values of the sections that a rules file has. Extractors get this from {@code
 * Source.service}.
 */
public record SectionOptions(Map<String, Options> byName) {
  /** Null if the rules lack the section. */
  public @Nullable Options of(String name) {
    return byName.get(name);
  }
}
