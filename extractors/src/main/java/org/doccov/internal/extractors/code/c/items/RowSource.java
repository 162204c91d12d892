package org.doccov.internal.extractors.code.c.items;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.code.c.scan.CContext;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.values.CCall;
import org.doccov.internal.extractors.code.c.values.CTable;
import org.doccov.internal.extractors.code.c.values.CValue;
import org.doccov.internal.extractors.code.c.values.HeaderValues;
import org.doccov.internal.extractors.code.c.values.ScannedValues;
import org.doccov.internal.extractors.code.c.values.StructLayouts;
import org.doccov.internal.extractors.code.c.values.ValueScanner;
import org.doccov.spi.Item;
import org.doccov.spi.Options;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** Runs a {@code c-table} or a {@code c-call} source over its files. */
public final class RowSource {
  /**
   * What is kept of a file until all are read, since one may need another's types and constants.
   *
   * @param values null if the file has nothing that is selected
   */
  private record Kept(
      FileItems unread,
      StructLayouts layouts,
      List<CTable> constants,
      @Nullable ScannedValues values,
      List<CTable> tables,
      List<CCall> calls) {}

  private final Source source;
  private final Options options;
  private final boolean readsCalls;
  private final CContext context;
  private final HeaderValues headers;

  private RowSource(Source source, boolean readsCalls) {
    this.source = source;
    this.options = source.options();
    this.readsCalls = readsCalls;
    this.context =
        MacroKeys.context(source, options, source.files())
            .followingAngleBrackets()
            .assuming(source.files());
    this.headers = MacroKeys.headerValues(source, options, context);
  }

  public static List<Item> tables(Source source) {
    return new RowSource(source, false).items();
  }

  public static List<Item> calls(Source source) {
    return new RowSource(source, true).items();
  }

  private List<Kept> scan(SourceText input) {
    CText text = new CText(input);
    CallKeys filter = readsCalls ? new CallKeys(options, text) : null;
    ScannedValues file =
        ValueScanner.scan(text, context, headers, filter)
            .result(!readsCalls && TableKeys.readsConstants(options));
    List<CTable> tables = readsCalls ? List.of() : TableKeys.select(options, file);
    List<CCall> calls = filter == null ? List.of() : filter.select(file.calls());
    boolean isUsed = !tables.isEmpty() || !calls.isEmpty();
    return List.of(
        new Kept(
            FileItems.of(text, List.of(), text.warnings()),
            isUsed ? file.layouts() : file.layouts().withoutHeaders(),
            file.constants(),
            isUsed ? file : null,
            tables,
            calls));
  }

  private List<Item> items() {
    List<Kept> files = source.eachFile(this::scan);
    List<StructLayouts> layouts = new ArrayList<>();
    Map<String, List<CValue>> externs = new HashMap<>();
    for (Kept file : files) {
      layouts.add(file.layouts());
      for (CTable constant : file.constants()) {
        externs.putIfAbsent(constant.name(), constant.rows().get(0).cells().get(0).values());
      }
    }
    StructLayouts.share(layouts);
    List<FileItems> results = new ArrayList<>();
    String firstFound = null;
    for (Kept file : files) {
      ScannedValues values = file.values();
      if (values == null) {
        results.add(file.unread());
      } else {
        results.add(
            readsCalls
                ? CallKeys.items(source, options, values, file.calls(), externs)
                : TableKeys.items(source, options, values, file.tables(), externs));
        firstFound =
            firstFound != null
                ? firstFound
                : EmptyExplanations.ofFound(options, values, file.tables(), file.calls());
      }
    }
    List<Item> items = FileItems.join(results, source);
    if (items.isEmpty()) {
      source.explainIfEmpty(
          firstFound != null ? firstFound : EmptyExplanations.ofNotFound(source, readsCalls));
    }
    return items;
  }
}
