package org.doccov.internal.extractors.text.sed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.Manuals;
import org.doccov.internal.texinfo.TexinfoSection;
import org.doccov.internal.texinfo.TexinfoSettings;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Lines;
import org.doccov.spi.Options;
import org.doccov.spi.Source;

/** The lines that a sed script prints. */
public final class SedExtractor implements Extractor {
  private static final Key<String> SCRIPT =
      Key.text("script", "Each line that sed -n prints with this script is an identifier.")
          .required();
  private static final Key<Boolean> EXPAND =
      Key.flag("expand", "The files are Texinfo manuals, to be read expanded.");
  private static final Key<List<String>> PREPEND =
      Key.texts("prepend", "With expand: more folders searched first, as makeinfo -P.");
  private static final Key<List<String>> INCLUDE =
      Key.texts(
          "include", "With expand: more folders searched for included files, as makeinfo -I.");
  private static final Key<Map<String, String>> SET =
      Key.map("set", "With expand: more flags and their values, as makeinfo -D.");
  private static final List<Key<?>> MANUAL_KEYS = List.of(PREPEND, INCLUDE, SET);

  @Override
  public String name() {
    return "sed";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(SCRIPT, EXPAND, PREPEND, INCLUDE, SET);
  }

  @Override
  public void validate(Options options) {
    script(options);
    for (Key<?> key : MANUAL_KEYS) {
      if (options.has(key) && !options.get(EXPAND)) {
        throw options.reject(key, "'" + key.name() + "' is for manuals; add 'expand: true'");
      }
    }
  }

  @Override
  public List<Item> extract(Source source) {
    List<Lines> inputs = new ArrayList<>();
    if (source.options().get(EXPAND)) {
      for (Manual manual : manuals(source).readAll(source.files(), source.encoding())) {
        inputs.add(manual.lines());
      }
    } else {
      inputs.addAll(source.eachFile(List::of));
    }
    List<Item> items = script(source.options()).items(inputs);
    if (items.isEmpty()) {
      int lines = 0;
      for (Lines input : inputs) {
        lines += input.lineCount();
      }
      source.explainIfEmpty(
          "the script read "
              + lines
              + (lines == 1 ? " line" : " lines")
              + " and printed no text; it runs as with sed -n, so it needs 'p', and its regexes are basic ones, with \\( \\) for a group");
    }
    return items;
  }

  private static SedScript script(Options options) {
    return SedScript.parse(
        "the sed script", options.get(SCRIPT), message -> options.reject(SCRIPT, message));
  }

  /** Reads with this source's flags as well as the run's. Sources that agree share an expansion. */
  private static Manuals manuals(Source source) {
    Manuals common = TexinfoSection.manuals(source);
    Options options = source.options();
    Map<String, String> set = options.get(SET);
    TexinfoSettings base = common.settings();
    Map<String, String> flags = new LinkedHashMap<>(base.set());
    flags.putAll(set);
    List<String> clear = new ArrayList<>(base.clear());
    clear.removeAll(set.keySet());
    TexinfoSettings settings =
        new TexinfoSettings(
            joined(options.get(PREPEND), base.prepend()),
            joined(options.get(INCLUDE), base.include()),
            flags,
            clear,
            base.optionalIncludes());
    return new Manuals(common.workspace(), settings);
  }

  private static List<String> joined(List<String> first, List<String> second) {
    List<String> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
