package org.doccov.spi;

import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.jspecify.annotations.Nullable;

/** The validated values of an extractor's keys. */
public interface Options {
  /** The value that the rules give, else the key's default, else null. */
  <T> @Nullable T find(Key<T> key);

  /** Whether the rules, or the preset that they name, give this key. */
  boolean has(Key<?> key);

  /** The key's line in the rules file, or the source's first line if the key is not there. */
  Location where(Key<?> key);

  /** An error, to be thrown, that points at the key in the rules file. */
  DoccovException reject(Key<?> key, String message);

  /** The value of a key that is required or has a default. */
  default <T> T get(Key<T> key) {
    T value = find(key);
    if (value == null) {
      throw reject(key, "'" + key.name() + "' is needed here; add it");
    }
    return value;
  }
}
