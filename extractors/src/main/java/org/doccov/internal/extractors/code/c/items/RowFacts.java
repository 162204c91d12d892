package org.doccov.internal.extractors.code.c.items;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.values.CRow;
import org.doccov.internal.extractors.code.c.values.CValue;
import org.doccov.internal.extractors.code.c.values.FieldSelector;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.OptionArgument;
import org.doccov.spi.Options;
import org.jspecify.annotations.Nullable;

/** Works out a row's default value, and whether its option takes an argument. */
final class RowFacts {
  /**
   * The values of {@code has_arg} in getopt_long's table, by name and in the order of their
   * numbers.
   */
  private static final List<String> GETOPT_NAMES =
      List.of("no_argument", "required_argument", "optional_argument");

  private static final List<OptionArgument> GETOPT_VALUES =
      List.of(OptionArgument.NONE, OptionArgument.REQUIRED, OptionArgument.OPTIONAL);

  private final List<FieldSelector> defaults = new ArrayList<>();
  private final @Nullable FieldSelector hasArg;
  private final WordMatcher none;
  private final WordMatcher optional;
  private final WordMatcher required;

  RowFacts(Options options, CText text) {
    for (String field : options.get(RowKeys.DEFAULT)) {
      defaults.add(RowKeys.field(field));
    }
    String field = options.find(RowKeys.HAS_ARG);
    this.hasArg = field == null ? null : RowKeys.field(field);
    this.none = new WordMatcher(options.find(RowKeys.NO_ARG), text);
    this.optional = new WordMatcher(options.find(RowKeys.OPTIONAL_ARG), text);
    this.required = new WordMatcher(options.find(RowKeys.REQUIRED_ARG), text);
  }

  /**
   * A null pointer, an empty string and an enumerator's number are nothing that a user would write.
   */
  @Nullable DefaultValue defaultOf(RowList list, CRow row) {
    for (FieldSelector field : defaults) {
      CValue value = list.valueOf(field, row);
      if (value == null) {
        return null;
      } else if (value.form() != CValue.Form.NULL) {
        boolean literal =
            value.form() == CValue.Form.NUMBER
                || (value.form() == CValue.Form.STRING && !value.text().isEmpty())
                || RowNames.isPrintableCharacter(value);
        return literal ? new DefaultValue(value.text()) : null;
      }
    }
    return null;
  }

  @Nullable OptionArgument argumentOf(RowList list, CRow row) {
    if (none.occursIn(row)) {
      return OptionArgument.NONE;
    } else if (optional.occursIn(row)) {
      return OptionArgument.OPTIONAL;
    } else if (required.occursIn(row)) {
      return OptionArgument.REQUIRED;
    }
    CValue value = hasArg == null ? null : list.valueOf(hasArg, row);
    if (value == null || value.form() == CValue.Form.STRING) {
      return value == null
          ? null
          : value.text().isEmpty() ? OptionArgument.NONE : OptionArgument.REQUIRED;
    }
    // A project's own enumeration may count in another order.
    int named =
        GETOPT_NAMES.indexOf(
            value.form() == CValue.Form.ENUMERATOR && hasArg != null
                ? list.cellsOf(hasArg, row).get(0).tokens().get(0).text()
                : value.text());
    Long number = value.form() == CValue.Form.ENUMERATOR ? null : value.number();
    long index = named >= 0 || number == null ? named : number;
    return index >= 0 && index < GETOPT_VALUES.size() ? GETOPT_VALUES.get((int) index) : null;
  }
}
