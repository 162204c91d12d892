package org.doccov.spi;

import java.util.List;

/**
 * All the names of one option, command or setting: its letter, its long names and its aliases. A
 * negated form is another option.
 *
 * @param names as the extractor yields them, the item's own included
 */
public record Spellings(List<String> names) {
  public static final Fact<Spellings> FACT = new Fact<>("spellings", Spellings.class);

  public Spellings {
    names = List.copyOf(names);
  }
}
