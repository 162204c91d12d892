package org.doccov.internal.extractors.docs.outline;

import org.doccov.api.Location;
import org.doccov.spi.Entry;

/** The text of an entry. Its names come first, so whether it has any is learnt later. */
public final class EntryBody {
  private final Location start;
  private boolean described;

  public EntryBody(Location start, boolean described) {
    this.start = start;
    this.described = described;
  }

  public void describe() {
    described = true;
  }

  public boolean isDescribed() {
    return described;
  }

  Entry toEntry() {
    return new Entry(start, described);
  }
}
