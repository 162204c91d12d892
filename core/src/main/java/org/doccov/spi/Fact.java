package org.doccov.spi;

/**
 * A kind of thing that is known about an item besides its name, such as its signature. Each fact is
 * one constant, and is compared by identity.
 *
 * @param <T> the type of its values
 */
public final class Fact<T> {
  private final String name;
  private final Class<T> type;

  public Fact(String name, Class<T> type) {
    this.name = name;
    this.type = type;
  }

  /** The word used in rules files, baselines and reports. */
  public String name() {
    return name;
  }

  T cast(Object value) {
    return type.cast(value);
  }

  @Override
  public String toString() {
    return name;
  }
}
