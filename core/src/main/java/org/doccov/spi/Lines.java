package org.doccov.spi;

import org.doccov.api.Location;

/** Lines of text that know where they came from. */
public interface Lines {
  int lineCount();

  /** The line at an index from 0, without its line break. */
  String line(int index);

  /** Where the line at an index from 0 was written. */
  Location location(int index);
}
