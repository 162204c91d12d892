package org.doccov.internal.extractors.docs.outline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.spi.Entry;
import org.doccov.spi.Item;

/**
 * Pasted help often repeats what the manual says in full elsewhere, and each subcommand's help
 * repeats the common options. That is no second entry, so it joins the first.
 */
final class RepeatedHelp {
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--?[\\w?][\\w-]*");

  private final Map<String, Location> entryStarts = new HashMap<>();

  /** Takes note of the options that a text outside pasted help starts with. */
  void noteEntry(Item item) {
    if (EntryHeuristics.startsWithOption(item.id())) {
      Entry entry = item.entry();
      for (String option : optionsOf(item.id())) {
        entryStarts.putIfAbsent(option, entry == null ? item.location() : entry.start());
      }
    }
  }

  /** The option of pasted help, within the entry that first had its longest name. */
  Item join(Item help) {
    String longest = "";
    for (String option : optionsOf(help.id())) {
      longest = option.length() > longest.length() ? option : longest;
    }
    Entry own = requireNonNull(help.entry());
    Location first = entryStarts.putIfAbsent(longest, own.start());
    return first == null ? help : help.withEntry(own.withStart(first));
  }

  /** The options before the first word of prose. */
  private static List<String> optionsOf(String text) {
    List<String> options = new ArrayList<>();
    Matcher option = OPTION.matcher(text);
    for (int end = 0;
        option.find()
            && !EntryHeuristics.hasProse(
                "-" + text.substring(end, option.start()).replaceFirst(" \\S+", ""));
        end = option.end()) {
      options.add(option.group());
    }
    return options;
  }
}
