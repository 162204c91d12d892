package org.doccov.internal.extractors.docs.outline;

import java.util.Map;
import org.doccov.api.Location;
import org.doccov.spi.Entry;
import org.jspecify.annotations.Nullable;

/** The text of an entry. The reader meets the names first, and adds the text as it reads on. */
public final class EntryBody {
  /** Facts stand near the top of an entry, and a heading's entry may hold a whole chapter. */
  private static final int MAX_TEXT = 20_000;

  private final Location start;
  private boolean described;
  private @Nullable StringBuilder text;
  private Map<String, String> cells = Map.of();
  private @Nullable Entry finished;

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

  void addParagraph(String paragraph) {
    if (text == null) {
      text = new StringBuilder();
    }
    if (text.length() < MAX_TEXT) {
      text.append(paragraph, 0, Math.min(paragraph.length(), MAX_TEXT)).append('\n');
    }
  }

  void setCells(Map<String, String> byHeader) {
    cells = byHeader;
  }

  /** Call it once the whole document is read. */
  Entry toEntry() {
    if (finished == null) {
      finished = new Entry(start, described, text == null ? "" : text.toString(), cells);
    }
    return finished;
  }
}
