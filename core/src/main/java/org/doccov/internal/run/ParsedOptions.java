package org.doccov.internal.run;

import java.util.Map;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.jspecify.annotations.Nullable;

/**
 * Options held in maps by the names of their keys.
 *
 * @param values each of the type that its key's shape calls for
 * @param places the keys' lines in the rules file
 * @param start the source's first line there
 */
public record ParsedOptions(
    Map<String, Object> values, Map<String, Location> places, Location start) implements Options {
  @Override
  @SuppressWarnings("unchecked")
  public <T> @Nullable T find(Key<T> key) {
    Object value = values.get(key.name());
    return value != null ? (T) value : key.defaultValue();
  }

  @Override
  public boolean has(Key<?> key) {
    return values.containsKey(key.name());
  }

  @Override
  public Location where(Key<?> key) {
    return places.getOrDefault(key.name(), start);
  }

  @Override
  public DoccovException reject(Key<?> key, String message) {
    return new DoccovException(where(key), key.name() + ": " + message);
  }
}
