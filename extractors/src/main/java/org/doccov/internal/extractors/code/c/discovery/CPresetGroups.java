package org.doccov.internal.extractors.code.c.discovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.extractors.code.c.items.CallKeys;
import org.doccov.internal.extractors.code.c.items.FileItems;
import org.doccov.internal.extractors.code.c.items.TableKeys;
import org.doccov.internal.extractors.code.c.values.CCall;
import org.doccov.internal.extractors.code.c.values.CTable;
import org.doccov.internal.extractors.code.c.values.ScannedValues;
import org.doccov.internal.extractors.code.c.values.StructLayout;
import org.doccov.spi.NameGroup;
import org.jspecify.annotations.Nullable;

/**
 * Offers each C preset that yields something from a file. The facts here mirror the presets' files.
 */
final class CPresetGroups {
  /**
   * A preset that reads tables.
   *
   * @param letterField null if it yields only long options
   * @param hiddenWord marks the rows that it leaves out unless they are made exempt; else null
   */
  private record TablePreset(
      String name,
      String type,
      String nameField,
      @Nullable String letterField,
      @Nullable String hiddenWord) {}

  private static final List<TablePreset> TABLE_PRESETS =
      List.of(
          new TablePreset("getopt-long", "option", "name", null, null),
          new TablePreset("argp", "argp_option", "name", "key", "OPTION_HIDDEN"),
          new TablePreset("popt", "poptOption", "longName", "shortName", null),
          new TablePreset("glib-options", "GOptionEntry", "long_name", "short_name", null));

  private static final Set<String> GETOPT = Set.of("getopt", "getopt_long", "getopt_long_only");
  private static final Set<String> GETENV =
      Set.of("getenv", "secure_getenv", "__secure_getenv", "_wgetenv", "g_getenv");
  private static final int OPTION_STRING_POSITION = 3;

  private final ScannedValues file;
  private final GroupOutput output;

  CPresetGroups(ScannedValues file, GroupOutput output) {
    this.file = file;
    this.output = output;
  }

  static boolean isReadByPreset(String function) {
    return GETOPT.contains(function) || GETENV.contains(function);
  }

  /** Returns the tables that presets read. */
  List<CTable> offer() {
    offerCalls(
        "getopt",
        GETOPT,
        Map.of("argument", OPTION_STRING_POSITION, "optstring", true),
        NameGroup.Kind.OPTIONS);
    offerCalls("getenv", GETENV, Map.of(), NameGroup.Kind.ENVIRONMENT_VARIABLES);
    List<CTable> read = new ArrayList<>();
    for (TablePreset preset : TABLE_PRESETS) {
      List<CTable> tables = new ArrayList<>();
      for (CTable table : file.tables()) {
        if (file.layouts().withOriginals(table.types()).contains(preset.type())) {
          tables.add(table);
        }
      }
      if (!tables.isEmpty() && tables.stream().allMatch(table -> fits(preset, table))) {
        read.addAll(tables);
        Map<String, Object> keys = NameGroup.keys("preset", preset.name());
        offerTables(preset, keys, tables);
        TableGroups.singly(tables)
            .forEach(
                (narrower, some) ->
                    offerTables(preset, TableGroups.narrowed(keys, narrower), some));
      }
    }
    return read;
  }

  /** A project may have a {@code struct option} of its own. */
  private boolean fits(TablePreset preset, CTable table) {
    StructLayout layout = file.layouts().layoutOf(table);
    return layout != null
        && layout.indexOf(preset.nameField()) == 0
        && layout.indexOf(preset.letterField() == null ? "has_arg" : preset.letterField()) == 1;
  }

  private void offerTables(TablePreset preset, Map<String, Object> keys, List<CTable> tables) {
    FileItems names = items(Map.of("field", preset.nameField()), tables);
    String letterField = preset.letterField();
    boolean yields =
        !names.items().isEmpty()
            || (letterField != null
                && !items(Map.of("field", letterField, "character", true), tables)
                    .items()
                    .isEmpty());
    String hidden = preset.hiddenWord();
    boolean hasHidden =
        hidden != null
            && tables.stream()
                .flatMap(table -> table.rows().stream())
                .anyMatch(row -> row.hasWord(word -> word.is(hidden)));
    if (yields) {
      output.addPreset(
          hidden != null && hasHidden ? GroupKeys.with(keys, "exempt", hidden) : keys,
          names.hasUnresolved(),
          NameGroup.Kind.OPTIONS);
    }
  }

  private FileItems items(Map<String, Object> keys, List<CTable> tables) {
    return TableKeys.items(output.source(), GroupKeys.options(keys), file, tables, Map.of());
  }

  private void offerCalls(
      String preset, Set<String> functions, Map<String, Object> keys, NameGroup.Kind kind) {
    List<CCall> calls = new ArrayList<>();
    for (CCall call : file.calls()) {
      if (call.use() == CCall.Use.ARGUMENT
          && (functions.contains(call.name()) || functions.contains(call.otherName()))) {
        calls.add(call);
      }
    }
    if (!calls.isEmpty()) {
      FileItems result =
          CallKeys.items(output.source(), GroupKeys.options(keys), file, calls, Map.of());
      if (!result.items().isEmpty()) {
        output.addPreset(NameGroup.keys("preset", preset), result.hasUnresolved(), kind);
      }
    }
  }
}
