package org.doccov.internal.extractors.code.c.discovery;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.code.c.items.RowList;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.values.CRow;
import org.doccov.internal.extractors.code.c.values.CValue;
import org.doccov.spi.NameGroup;
import org.jspecify.annotations.Nullable;

/** Works out, from all the columns of some rows, the keys with which to read one of them. */
final class ColumnKeys {
  /**
   * A column identifies rows if at least this share of its cells differ. Else it sorts them into
   * kinds.
   */
  private static final double IDENTIFYING_SHARE = 0.65;

  private final List<RowList> lists;
  private final List<RowColumn> columns;

  /** The column with the items' main names, and the one with their option letters; else null. */
  private final @Nullable RowColumn names;

  private final @Nullable RowColumn letters;

  private @Nullable Map<String, Object> marks;

  ColumnKeys(List<RowList> lists, List<RowColumn> columns) {
    this.lists = lists;
    this.columns = columns;
    List<RowColumn> withNames =
        columns.stream()
            .filter(
                column ->
                    column.holdsNames()
                        && !isAlias(column)
                        && areDistinct(column.values(CValue.Form.STRING)))
            .toList();
    this.names =
        withNames.stream()
            .filter(column -> column.isNamedLike("long"))
            .findFirst()
            .orElse(withNames.isEmpty() ? null : withNames.get(0));
    this.letters = columns.stream().filter(ColumnKeys::holdsOptionLetters).findFirst().orElse(null);
  }

  private static boolean holdsOptionLetters(RowColumn column) {
    List<CValue> characters = column.values(CValue.Form.CHARACTER);
    long letters =
        characters.stream().filter(value -> Character.isLetter(value.text().charAt(0))).count();
    return column.holdsLetters()
        && !column.isNamedLike("def", ".")
        && (areDistinct(characters) || column.isNamedLike("short"))
        && 2 * letters > characters.size()
        && (letters > 1 || column.isNamedLike("short"));
  }

  /** Half will do, since conditionals and the tables of subcommands repeat some. */
  private static boolean areDistinct(List<CValue> values) {
    return 2 * values.stream().map(CValue::text).distinct().count() >= values.size();
  }

  private static boolean isAlias(RowColumn column) {
    return column.holdsNames() && column.isNamedLike("alias", "short", "abbr");
  }

  private static boolean hasDashes(RowColumn column) {
    List<CValue> strings = column.values(CValue.Form.STRING);
    return 2 * strings.stream().filter(value -> value.text().startsWith("-")).count()
        > strings.size();
  }

  /** A name beside a letter, or one that is called long, is an option's. */
  private String prefix(RowColumn column) {
    if (names == null || (letters == null && !names.isNamedLike("long")) || hasDashes(column)) {
      return "";
    }
    return column.equals(letters) ? "-" : column.equals(names) || isAlias(column) ? "--" : "";
  }

  NameGroup.Kind kind(RowColumn column, String label) {
    if (!prefix(column).isEmpty() || hasDashes(column)) {
      return NameGroup.Kind.OPTIONS;
    }
    boolean namesEnvironment =
        label.matches(
            "(?i).*getenv.*|(.*([gs]et|put|_))?env(iron(ment)?|_?vars?(iables?)?)?(_table|_names|_add|_[gs]et|\\d)?");
    return namesEnvironment && column.equals(names)
        ? NameGroup.Kind.ENVIRONMENT_VARIABLES
        : NameGroup.Kind.NAMES;
  }

  private boolean isSpelling(RowColumn column) {
    return names != null && (column.equals(names) || column.equals(letters) || isAlias(column));
  }

  /** All but the key that names the column itself. */
  Map<String, Object> keys(RowColumn column) {
    Map<String, Object> keys = new LinkedHashMap<>();
    Map<String, String> spellings = new LinkedHashMap<>();
    for (RowColumn other : columns) {
      if (isSpelling(column) && isSpelling(other) && !other.equals(column)) {
        spellings.put(other.field, prefix(other));
      }
    }
    keys.put("prefix", prefix(column));
    keys.putAll(marks());
    keys.put("spellings", spellings);
    keys.put("same", column.equals(names) && !lists.get(0).isCalls() ? sameFields() : List.of());
    keys.values()
        .removeIf(value -> value.equals("") || value.equals(Map.of()) || value.equals(List.of()));
    return keys;
  }

  private Map<String, Object> marks() {
    Map<String, Object> known = marks;
    if (known == null) {
      known =
          NameGroup.keys(
              "exempt",
              RowMarks.exempting(lists),
              "alias",
              letters == null ? "" : RowMarks.aliasing(lists));
      marks = known;
    }
    return known;
  }

  /**
   * A handler or a key that only a few rows share, and the other fields in which such rows differ.
   */
  private List<String> sameFields() {
    for (RowColumn column : columns) {
      Map<String, List<CRow>> rowsByText = new HashMap<>();
      int counted = 0;
      for (int i = 0; i < column.cells.size(); i++) {
        if (isReference(column.cells.get(i))) {
          rowsByText
              .computeIfAbsent(text(column.cells.get(i)), first -> new ArrayList<>())
              .add(column.rows.get(i));
          counted++;
        }
      }
      if (rowsByText.size() < counted
          && rowsByText.size() >= IDENTIFYING_SHARE * counted
          && names != null
          && counted >= IDENTIFYING_SHARE * names.cells.size()) {
        return withDiffering(column, rowsByText.values());
      }
    }
    return List.of();
  }

  private List<String> withDiffering(RowColumn key, Collection<List<CRow>> families) {
    List<String> fields = new ArrayList<>(List.of(key.field));
    for (RowColumn column : columns) {
      IdentityHashMap<CRow, String> texts = new IdentityHashMap<>();
      for (int i = 0; i < column.cells.size(); i++) {
        texts.put(column.rows.get(i), text(column.cells.get(i)));
      }
      boolean isHelp = !column.holdsNames() && !column.values(CValue.Form.STRING).isEmpty();
      if (!column.equals(key)
          && !isSpelling(column)
          && !isHelp
          && families.stream()
              .anyMatch(
                  rows ->
                      rows.stream().map(row -> texts.getOrDefault(row, "")).distinct().count()
                          > 1)) {
        fields.add(column.field);
      }
    }
    return fields;
  }

  private static boolean isReference(CRow.Cell cell) {
    CValue value = cell.values().get(0);
    return (value.isUnresolved() || value.form() == CValue.Form.ENUMERATOR)
        && cell.tokens().stream().noneMatch(CToken::isLiteralText);
  }

  private static String text(CRow.Cell cell) {
    return String.join(" ", cell.tokens().stream().map(CToken::text).toList());
  }

  /** Each column that could hold a default, or tell whether an option takes an argument. */
  List<Map<String, Object>> factKeys(RowColumn column) {
    List<Map<String, Object>> candidates = new ArrayList<>();
    List<RowColumn> others =
        isSpelling(column)
            ? columns.stream().filter(other -> !isSpelling(other) && !other.holdsRows).toList()
            : List.of();
    List<RowColumn> literals =
        others.stream()
            .filter(
                other ->
                    other.holdsNames()
                        || !other.values(CValue.Form.NUMBER).isEmpty()
                        || other.isNamedLike("def"))
            .toList();
    List<String> named =
        literals.stream()
            .filter(other -> other.isNamedLike("def", "init"))
            .map(other -> other.field)
            .toList();
    if (named.size() > 1) {
      candidates.add(Map.of("default", named));
    }
    for (String field :
        named.isEmpty() ? literals.stream().map(other -> other.field).toList() : named) {
      candidates.add(Map.of("default", List.of(field)));
    }
    for (RowColumn other :
        prefix(column).isEmpty() && !hasDashes(column) ? List.<RowColumn>of() : others) {
      if ((other.holdsNames() && other.isNamedLike("arg"))
          || other.isNamedLike("has_arg")
          || other.cells.stream().allMatch(cell -> text(cell).endsWith("_argument"))) {
        candidates.add(Map.of("has-arg", other.field));
      }
    }
    return candidates;
  }
}
