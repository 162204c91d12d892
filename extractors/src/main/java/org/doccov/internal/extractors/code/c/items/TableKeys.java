package org.doccov.internal.extractors.code.c.items;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.c.values.CTable;
import org.doccov.internal.extractors.code.c.values.CValue;
import org.doccov.internal.extractors.code.c.values.ScannedValues;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.Source;
import org.jspecify.annotations.Nullable;

/** The keys of {@code c-table}, and the rows that they select. */
public final class TableKeys {
  static final Key<Regex> TYPE =
      Key.regex("type", "The tag or typedef name of the rows, matched whole.");
  static final Key<Regex> VARIABLE =
      Key.regex("variable", "The name of the array or the object, matched whole.");
  static final Key<Regex> CONSTANTS =
      Key.regex(
          "constants", "In place of a table: the names of string macros and string constants.");
  private static final Key<String> ROWS =
      Key.text("rows", "The field that holds a nested array, whose elements are then the rows.");
  private static final Key<String> FIELD =
      Key.text("field", "The field to yield: a position from 1, or a member's name.").orElse("1");

  public static final List<Key<?>> ALL = RowKeys.after(TYPE, VARIABLE, CONSTANTS, ROWS, FIELD);

  private TableKeys() {}

  public static void validate(Options options) {
    boolean namesTable = options.has(TYPE) || options.has(VARIABLE);
    if (!namesTable && !options.has(CONSTANTS)) {
      throw options.reject(
          TYPE, "c-table needs to know which table to read; add 'type' or 'variable'");
    } else if (namesTable && options.has(CONSTANTS)) {
      throw options.reject(
          CONSTANTS, "a source reads constants or tables, not both; make two sources");
    }
    String rows = options.find(ROWS);
    RowKeys.validateFields(options, FIELD, List.of(options.get(FIELD)), false);
    RowKeys.validateFields(options, ROWS, rows == null ? List.of() : List.of(rows), false);
    RowKeys.validate(options, false);
  }

  public static boolean readsConstants(Options options) {
    return options.has(CONSTANTS);
  }

  public static List<CTable> select(Options options, ScannedValues file) {
    List<CTable> selected = new ArrayList<>(0);
    for (CTable table : readsConstants(options) ? file.constants() : file.tables()) {
      Location where = file.text().locationAt(table.offset());
      if (allows(
              options.find(readsConstants(options) ? CONSTANTS : VARIABLE),
              List.of(table.name()),
              where)
          && allows(options.find(RowKeys.WITHIN), List.of(table.within()), where)
          && (!options.has(TYPE)
              || allows(options.find(TYPE), file.layouts().withOriginals(table.types()), where))) {
        selected.add(table);
      }
    }
    return selected;
  }

  private static boolean allows(@Nullable Regex regex, List<String> names, Location where) {
    boolean matches = regex == null;
    for (String name : names) {
      matches = matches || (regex != null && regex.matchesWhole(name, where));
    }
    return matches;
  }

  public static List<RowList> rows(Options options, ScannedValues file, List<CTable> tables) {
    String nested = options.find(ROWS);
    List<RowList> lists = new ArrayList<>(tables.size());
    for (CTable table : tables) {
      RowList list = RowList.of(table, file);
      lists.add(nested == null ? list : list.nestedIn(RowKeys.field(nested)));
    }
    return lists;
  }

  public static FileItems items(
      Source source,
      Options options,
      ScannedValues file,
      List<CTable> tables,
      Map<String, List<CValue>> externs) {
    return RowItems.of(
        source,
        options,
        RowKeys.field(options.get(FIELD)),
        file,
        rows(options, file, tables),
        externs);
  }

  static String fieldText(Options options) {
    return options.get(FIELD);
  }
}
