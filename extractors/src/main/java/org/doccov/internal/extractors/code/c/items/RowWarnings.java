package org.doccov.internal.extractors.code.c.items;

import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;
import org.doccov.internal.extractors.code.c.scan.WarningCause;
import org.doccov.internal.extractors.code.c.values.CRow;
import org.doccov.internal.extractors.code.c.values.CValue;

/** Collects the values of one file that could hide an item. */
final class RowWarnings {
  /** Endings of the macros that close a table, such as {@code POPT_TABLEEND}. */
  private static final List<String> END_MARKS = List.of("END", "NULL", "SENTINEL", "TERMINATOR");

  private final SortedMap<Integer, CText.Warning> certain = new TreeMap<>();
  private final SortedMap<Integer, CText.Warning> unlessLetters = new TreeMap<>();
  private final boolean wantsLetters;
  private boolean sawString;
  private boolean sawLetter;

  RowWarnings(CText text, boolean wantsLetters) {
    this.wantsLetters = wantsLetters;
    text.warnings().forEach(this::add);
  }

  void add(CText.Warning warning) {
    certain.putIfAbsent(warning.offset(), warning);
  }

  void noteValue(CValue value) {
    sawString |= value.form() == CValue.Form.STRING;
    sawLetter |= value.form() == CValue.Form.CHARACTER;
  }

  void noteUnresolved(CValue value, CRow.Cell cell, CRow row, RowList list) {
    boolean isMacro =
        value.form() == CValue.Form.UNKNOWN && NamingConventions.isMacroLike(value.text());
    if (!cell.isAddress() || list.isCalls()) {
      if (isMacro || !list.isLocalObject()) {
        unlessLetters.putIfAbsent(value.offset(), warning(value, row, list, isMacro));
      }
    }
  }

  /** Takes a row without braces, in a table whose other rows need them. */
  void noteUnbraced(CRow row, RowList list) {
    CRow.Cell cell = row.cells().get(0);
    CValue value = cell.values().get(0);
    boolean isCall = cell.tokens().size() > 1 && cell.tokens().get(1).is('(');
    boolean isMacro =
        value.form() == CValue.Form.UNKNOWN && NamingConventions.isMacroLike(value.text());
    if (value.form() == CValue.Form.STRING) {
      add(
          new CText.Warning(
              row.start(),
              WarningCause.UNBRACED_ROW,
              "this row has no braces of its own, so it is not read; put it in braces"));
    } else if (value.isUnresolved()
        && (isCall || isMacro)
        && END_MARKS.stream().noneMatch(value.text()::endsWith)) {
      add(warning(value, row, list, true));
    }
  }

  private static CText.Warning warning(CValue value, CRow row, RowList list, boolean isMacro) {
    if (isMacro
        || value.form() == CValue.Form.EXTERN
        || (value.form() == CValue.Form.UNKNOWN && !list.isCalls())) {
      return new CText.Warning(
          value.offset(),
          WarningCause.UNKNOWN_VALUE,
          "the value of "
              + value.text()
              + " is not known, so it yields nothing; add the file that defines it to 'files', or give it under 'define'");
    }
    return new CText.Warning(
        value.offset(),
        WarningCause.COMPUTED_VALUE,
        list.isCalls()
            ? "this argument of "
                + row.opener().spelling()
                + " is not a constant string, so it yields nothing; if the call is in a wrapper, add a source for the wrapper, and mark this line with doccov:ignore"
            : "this field of "
                + list.name()
                + " is not a constant string, so it yields nothing; add its name with a 'list' source, and mark this line with doccov:ignore");
  }

  /** Among characters, an unknown name is just another number. */
  Collection<CText.Warning> all() {
    if (!wantsLetters && (sawString || !sawLetter)) {
      unlessLetters.values().forEach(this::add);
    }
    return certain.values();
  }
}
