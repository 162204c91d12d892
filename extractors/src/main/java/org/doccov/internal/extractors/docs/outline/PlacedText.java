package org.doccov.internal.extractors.docs.outline;

import static java.util.Objects.requireNonNull;

import java.util.TreeMap;
import org.doccov.api.Location;

/** Text gathered from many lines, which knows the line that each part of it came from. */
public final class PlacedText {
  private final StringBuilder text = new StringBuilder();
  private final TreeMap<Integer, Location> places = new TreeMap<>();

  public void append(String part, Location where) {
    places.put(text.length(), where);
    text.append(part);
  }

  public String text() {
    return text.toString();
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  public Location locationAt(int offset) {
    return requireNonNull(places.floorEntry(offset)).getValue();
  }

  public void clear() {
    text.setLength(0);
    places.clear();
  }
}
