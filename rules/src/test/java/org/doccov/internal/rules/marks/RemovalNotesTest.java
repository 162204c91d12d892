package org.doccov.internal.rules.marks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.doccov.api.Location;
import org.doccov.spi.Entry;
import org.doccov.spi.Item;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemovalNotesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "Removed in 2.5. Use --pace.~ true",
        "This option is no longer supported.~ true",
        "Not supported since it needs a plug-in.~ true",
        "Sets the pace (removed).~ true",
        "Removed files are listed too.~ false",
        "Lists what was removed in the last run.~ false",
        "Sets the pace. Not supported on Windows.~ false"
      })
  void anEntryMustSpeakOfItsOwnItem(String text, boolean removed) {
    Location place = new Location("kv.1", 1);
    assertThat(
            RemovalNotes.isRemoved(
                Item.of("--fast", place).withEntry(new Entry(place, true, text, Map.of()))))
        .isEqualTo(removed);
  }
}
