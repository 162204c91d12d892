package org.doccov.internal.extractors.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.TexinfoSection;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.Source;

/** The matches of a regular expression in any text. */
public final class RegexExtractor implements Extractor {
  private static final Key<Regex> PATTERN =
      Key.regex("pattern", "Group 1 of every match is an identifier.").required();
  private static final Key<List<Regex>> BETWEEN =
      Key.regexes(
          "between",
          "[START, END]: read only from each line that matches START to the next that matches END.");
  private static final Key<Boolean> MULTILINE = Key.flag("multiline", "Let a match span lines.");
  private static final Key<Boolean> EXPAND =
      Key.flag("expand", "The files are Texinfo manuals, to be read expanded.");

  @Override
  public String name() {
    return "regex";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(PATTERN, BETWEEN, MULTILINE, EXPAND);
  }

  @Override
  public void validate(Options options) {
    if (options.has(BETWEEN) && options.get(BETWEEN).size() != 2) {
      throw options.reject(BETWEEN, "give two regexes, as in ['^BEGIN', '^END']");
    }
  }

  @Override
  public List<Item> extract(Source source) {
    Options options = source.options();
    Regex pattern = options.get(PATTERN);
    if (options.get(MULTILINE)) {
      pattern =
          new Regex(
              Pattern.compile(pattern.toString(), pattern.pattern().flags() | Pattern.MULTILINE));
    }
    LineSearch search =
        new LineSearch(pattern, options.get(BETWEEN), options.get(MULTILINE), source);
    List<Item> items = new ArrayList<>();
    if (options.get(EXPAND)) {
      for (Manual manual :
          TexinfoSection.manuals(source).readAll(source.files(), source.encoding())) {
        items.addAll(search.itemsOf(manual.lines()));
      }
    } else {
      items = source.eachFile(search::itemsOf);
    }
    if (options.has(BETWEEN) && !search.enteredRange()) {
      throw options.reject(
          BETWEEN,
          "no line matches the start '"
              + options.get(BETWEEN).get(0)
              + "', so nothing was read; correct it");
    }
    return items;
  }
}
