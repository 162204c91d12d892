package org.doccov.internal.extractors.code.c.discovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.code.c.items.FileItems;
import org.doccov.internal.extractors.code.c.items.RowList;
import org.doccov.internal.extractors.code.c.items.TableKeys;
import org.doccov.internal.extractors.code.c.values.BracedList;
import org.doccov.internal.extractors.code.c.values.CRow;
import org.doccov.internal.extractors.code.c.values.CTable;
import org.doccov.internal.extractors.code.c.values.ScannedValues;
import org.doccov.internal.extractors.code.c.values.StructLayout;
import org.doccov.internal.text.Regexes;
import org.doccov.spi.NameGroup;

/** The groups in a file's tables, objects and string constants. */
final class TableGroups {
  /** Fewer constants with one prefix are not a list of their own. */
  private static final int MIN_CONSTANTS_WITH_PREFIX = 3;

  private final ScannedValues file;
  private final GroupOutput output;

  TableGroups(ScannedValues file, GroupOutput output) {
    this.file = file;
    this.output = output;
  }

  /** Leaves out the tables that presets read, since those know more about them. */
  void offer(List<CTable> readByPresets) {
    Set<CTable> done = Collections.newSetFromMap(new IdentityHashMap<>());
    done.addAll(readByPresets);
    Set<Map<String, Object>> selections = new LinkedHashSet<>();
    for (CTable table : file.tables()) {
      if (!done.contains(table) && isDocumented(table)) {
        if (hasOwnType(table)) {
          selections.add(Map.of("type", Regexes.literal(table.types().get(0))));
        } else if (!table.name().isEmpty()) {
          selections.add(Map.of("variable", Regexes.literal(table.name())));
        }
      }
    }
    for (Map<String, Object> selection : selections) {
      Map<String, Object> keys = narrowed(NameGroup.keys("extractor", "c-table"), selection);
      List<CTable> tables = TableKeys.select(GroupKeys.options(keys), file);
      offerColumns(
          keys,
          tables,
          tables.size() == 1 && tables.get(0).isArray() && !tables.get(0).name().isEmpty()
              ? tables.get(0).name()
              : String.valueOf(selection.values().iterator().next()));
      singly(tables)
          .forEach(
              (narrower, some) -> offerColumns(narrowed(keys, narrower), some, some.get(0).name()));
    }
    offerConstants();
  }

  private boolean isDocumented(CTable table) {
    return table.rows().stream().anyMatch(this::isDocumented);
  }

  private boolean isDocumented(CRow row) {
    for (CRow.Cell cell : row.cells()) {
      BracedList nested = cell.nested();
      if (nested == null
          ? cell.values().stream().anyMatch(output::isDocumented)
          : nested.rows().stream().anyMatch(this::isDocumented)) {
        return true;
      }
    }
    return false;
  }

  /** Strings, pairs and anonymous structures are types that unrelated tables share. */
  private static boolean hasOwnType(CTable table) {
    return !table.types().isEmpty()
        && !StructLayout.PAIR.equals(table.layout())
        && !table.types().get(0).matches("(?i)(u_?|w)?char(_[tu])?|string(_view)?")
        && table.rows().stream().anyMatch(CRow::braced);
  }

  /** The keys that pick single arrays from among these tables, each with what it picks. */
  static Map<Map<String, Object>, List<CTable>> singly(List<CTable> tables) {
    Map<String, List<CTable>> byName = new LinkedHashMap<>();
    for (CTable table : tables) {
      byName.computeIfAbsent(table.name(), first -> new ArrayList<>()).add(table);
    }
    Map<Map<String, Object>, List<CTable>> found = new LinkedHashMap<>();
    byName.forEach(
        (name, named) -> {
          if (name.isEmpty() || !named.get(0).isArray()) {
            return;
          } else if (byName.size() > 1) {
            found.put(Map.of("variable", Regexes.literal(name)), named);
          }
          boolean inOneFunction =
              named.stream().allMatch(table -> table.within().equals(named.get(0).within()));
          for (CTable table : named) {
            if (!inOneFunction && !table.within().isEmpty()) {
              found
                  .computeIfAbsent(
                      NameGroup.keys(
                          "variable",
                          Regexes.literal(name),
                          "within",
                          Regexes.literal(table.within())),
                      first -> new ArrayList<>())
                  .add(table);
            }
          }
        });
    return found;
  }

  static Map<String, Object> narrowed(Map<String, Object> keys, Map<String, Object> more) {
    Map<String, Object> all = new LinkedHashMap<>(keys);
    all.putAll(more);
    return all;
  }

  private void offerColumns(Map<String, Object> selection, List<CTable> tables, String label) {
    try {
      List<RowList> lists = TableKeys.rows(GroupKeys.options(selection), file, tables);
      List<RowColumn> columns = RowColumn.of(lists);
      ColumnKeys guesses = new ColumnKeys(lists, columns);
      for (RowColumn column : columns) {
        if (column.holdsRows && !selection.containsKey("rows")) {
          offerColumns(GroupKeys.with(selection, "rows", column.key()), tables, label);
        } else if ((column.holdsNames() || column.holdsLetters()) && column.isDocumented(output)) {
          offerColumn(selection, tables, column, guesses, label);
        }
      }
    } catch (DoccovException needsLayout) {
      // The nested rows cannot be found without a structure that the project lacks.
      return;
    }
  }

  private void offerColumn(
      Map<String, Object> selection,
      List<CTable> tables,
      RowColumn column,
      ColumnKeys guesses,
      String label) {
    Map<String, Object> keys =
        narrowed(
            column.field.equals("1") ? selection : GroupKeys.with(selection, "field", column.key()),
            guesses.keys(column));
    try {
      FileItems items =
          TableKeys.items(output.source(), GroupKeys.options(keys), file, tables, Map.of());
      output.add(keys, items, guesses.kind(column, label), label, guesses.factKeys(column));
    } catch (DoccovException needsLayout) {
      // Some rows name their fields and others do not, and the structure is not in the project.
      return;
    }
  }

  private void offerConstants() {
    Map<String, Integer> byPrefix = new LinkedHashMap<>();
    Set<String> documented = new HashSet<>();
    for (CTable constant : file.constants()) {
      String name = constant.name();
      // The first word, and the first two, as in KEY_ and ZK_KEY_.
      for (int end = name.indexOf('_', 1), words = 0;
          end > 0 && words < 2;
          end = name.indexOf('_', end + 1), words++) {
        byPrefix.merge(name.substring(0, end + 1), 1, Integer::sum);
      }
      if (isDocumented(constant)) {
        documented.add(name);
      }
    }
    byPrefix.values().removeIf(count -> count < MIN_CONSTANTS_WITH_PREFIX);
    if (!byPrefix.containsValue(file.constants().size())) {
      byPrefix.put("", file.constants().size());
    }
    byPrefix.forEach(
        (prefix, count) -> {
          boolean sameAsShorter =
              count.equals(byPrefix.get(prefix.substring(0, prefix.indexOf('_', 1) + 1)))
                  && prefix.indexOf('_', 1) + 1 < prefix.length();
          if (!sameAsShorter && documented.stream().anyMatch(name -> name.startsWith(prefix))) {
            Map<String, Object> keys =
                NameGroup.keys("extractor", "c-table", "constants", Regexes.literal(prefix) + ".*");
            offerColumns(
                keys, TableKeys.select(GroupKeys.options(keys), file), prefix + "* constants");
          }
        });
  }
}
