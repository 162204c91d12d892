package org.doccov.internal.extractors.code.c.items;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.values.CRow;
import org.doccov.internal.extractors.code.c.values.CValue;
import org.doccov.internal.extractors.code.c.values.FieldSelector;
import org.doccov.spi.Options;
import org.doccov.spi.Spellings;
import org.jspecify.annotations.Nullable;

/** Works out which names of a table are spellings of one item. */
final class RowSpellings {
  /** More rows with one key share a handler that tells them apart, and are no aliases. */
  private static final int MAX_ROWS_WITH_ONE_KEY = 4;

  private final Options options;
  private final FieldSelector own;
  private final RowList list;
  private final IdentityHashMap<CRow, List<CRow>> families = new IdentityHashMap<>();

  /** Takes each row with the row that it is an alias of, or with itself. */
  RowSpellings(Options options, FieldSelector own, RowList list, List<RowItems.Chosen> rows) {
    this.options = options;
    this.own = own;
    this.list = list;
    Map<String, List<CRow>> byKey = new HashMap<>();
    for (RowItems.Chosen row : rows) {
      List<CRow> family = families.computeIfAbsent(row.original(), first -> new ArrayList<>());
      family.add(row.row());
      families.put(row.row(), family);
      String key = key(row.row());
      if (key != null) {
        byKey.computeIfAbsent(key, first -> new ArrayList<>()).add(row.row());
      }
    }
    for (List<CRow> alike : byKey.values()) {
      if (alike.size() > 1 && ownNames(alike).size() <= MAX_ROWS_WITH_ONE_KEY) {
        alike.forEach(row -> families.put(row, alike));
      }
    }
  }

  static boolean areAskedFor(Options options) {
    return options.has(RowKeys.SPELLINGS)
        || options.has(RowKeys.SAME)
        || options.has(RowKeys.ALIAS);
  }

  /** Equal for rows that do the same; null if the fields are all zero, and so say nothing. */
  private @Nullable String key(CRow row) {
    StringBuilder key = new StringBuilder();
    boolean allZero = true;
    for (String field : options.get(RowKeys.SAME)) {
      String text = text(RowKeys.field(field), row);
      allZero &= text.equals("0");
      key.append(text).append('\n');
    }
    String hasArg = options.find(RowKeys.HAS_ARG);
    if (allZero) {
      return null;
    }
    // Rows with other arguments, and a negated form, are other options.
    key.append(
        hasArg == null ? "" : new RowFacts(options, list.file().text()).argumentOf(list, row));
    return key.append(
            ownNames(List.of(row)).stream()
                .anyMatch(name -> name.matches("-*(no|disable|without)[-_].*")))
        .toString();
  }

  private String text(FieldSelector field, CRow row) {
    CValue value = list.valueOf(field, row);
    Long number = value == null || value.form() == CValue.Form.ENUMERATOR ? null : value.number();
    if (number != null) {
      return number.toString();
    }
    StringJoiner text = new StringJoiner(" ");
    for (CRow.Cell cell : list.cellsOf(field, row)) {
      for (CToken token : cell.tokens()) {
        text.add(token.kind() == CToken.Kind.BLOCK ? "{" + token.offset() : token.text());
      }
    }
    return text.toString();
  }

  private Set<String> ownNames(List<CRow> rows) {
    Set<String> names = new LinkedHashSet<>();
    for (CRow row : rows) {
      addNames(own, options.get(RowKeys.PREFIX), options.get(RowKeys.CHARACTER), row, names);
    }
    return names;
  }

  Spellings of(CRow row) {
    List<CRow> family = families.getOrDefault(row, List.of(row));
    Set<String> names = ownNames(family);
    for (CRow member : family) {
      options
          .get(RowKeys.SPELLINGS)
          .forEach(
              (field, prefix) -> {
                if (isOnlyKey(field, member)) {
                  // A key that joins rows is often a counted code, which is no letter even if it
                  // could be one.
                  addNames(
                      RowKeys.field(field),
                      prefix,
                      prefix.equals("-") && !options.get(RowKeys.SAME).contains(field),
                      member,
                      names);
                }
              });
    }
    return new Spellings(List.copyOf(names));
  }

  /**
   * getopt_long's {@code val} is a letter only if {@code flag} is null; else it is what is stored.
   */
  private boolean isOnlyKey(String field, CRow row) {
    List<String> same = options.get(RowKeys.SAME);
    return !same.contains(field)
        || same.stream()
            .allMatch(other -> other.equals(field) || text(RowKeys.field(other), row).equals("0"));
  }

  private void addNames(
      FieldSelector field, String prefix, boolean numberIsCharacter, CRow row, Set<String> to) {
    for (CRow.Cell cell : list.cellsOf(field, row)) {
      for (CValue value : cell.values()) {
        String name = RowNames.of(value, numberIsCharacter);
        if (name != null) {
          to.add(prefix + name);
        }
      }
    }
  }
}
