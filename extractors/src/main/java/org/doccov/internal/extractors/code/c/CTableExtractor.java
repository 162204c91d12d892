package org.doccov.internal.extractors.code.c;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.PredefinedMacros;
import org.doccov.internal.extractors.code.c.values.ArrayInitializer;
import org.doccov.internal.extractors.code.c.values.ArrayInitializer.Row;
import org.doccov.internal.extractors.code.c.values.CValue;
import org.doccov.internal.extractors.code.c.values.FieldSelector;
import org.doccov.internal.extractors.code.c.values.HeaderMacros;
import org.doccov.internal.extractors.code.c.values.StructLayouts;
import org.doccov.internal.extractors.code.c.values.TableScanner;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.Source;
import org.jspecify.annotations.Nullable;

/** The {@code c-table} extractor: one field of each row of an array initializer. */
public final class CTableExtractor implements Extractor {
  private static final Key<Regex> TYPE =
      Key.regex("type", "The tag or typedef name of the rows, matched whole.");
  private static final Key<Regex> VARIABLE =
      Key.regex("variable", "The name of the array, matched whole.");
  private static final Key<String> FIELD =
      Key.text("field", "The field to yield: a position from 1, or a member's name.").orElse("1");
  private static final Key<String> PREFIX =
      Key.text("prefix", "Text to put before each value, such as the dashes of an option.")
          .orElse("");
  private static final Key<Regex> UNLESS =
      Key.regex(
          "unless", "Skips a row that holds a word or a quoted literal that this matches whole.");
  private static final Key<Regex> ALIAS =
      Key.regex(
          "alias", "A word that marks a row as an alias of the one above, and skipped with it.");

  private record Scanned(CText text, TableScanner.Result result) {}

  @Override
  public String name() {
    return "c-table";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(
        TYPE, VARIABLE, FIELD, PREFIX, UNLESS, ALIAS, MacroKeys.DEFINE, MacroKeys.UNDEFINE);
  }

  @Override
  public void validate(Options options) {
    if (!options.has(TYPE) && !options.has(VARIABLE)) {
      throw options.reject(
          TYPE, "c-table needs to know which table to read; add 'type' or 'variable'");
    }
    field(options);
    MacroKeys.read(options);
  }

  private static FieldSelector field(Options options) {
    FieldSelector field = FieldSelector.parse(options.get(FIELD));
    if (field == null) {
      throw options.reject(FIELD, "'field' is a position from 1 or a member's name; correct it");
    }
    return field;
  }

  @Override
  public List<Item> extract(Source source) {
    Options options = source.options();
    PredefinedMacros predefined = HeaderMacros.addTo(MacroKeys.read(options), source);
    TableScanner.Selection selection =
        new TableScanner.Selection(
            options.find(TYPE), options.find(VARIABLE), options.find(UNLESS), options.find(ALIAS));
    List<Scanned> files =
        source.eachFile(
            file -> {
              CText text = new CText(file);
              TableScanner.Result result = TableScanner.scan(text, predefined, selection);
              text.reportWarnings(source);
              // Only a file with tables needs its text from here on.
              return List.of(
                  new Scanned(result.tables().isEmpty() ? CText.of("", "") : text, result));
            });
    StructLayouts all = new StructLayouts();
    for (Scanned file : files) {
      all.addAll(file.result().layouts());
    }
    List<Item> items = new ArrayList<>();
    for (Scanned file : files) {
      CIgnoreComments exemptions = new CIgnoreComments(file.text());
      for (ArrayInitializer table : file.result().tables()) {
        addItems(
            table,
            members(table, file.result().layouts(), all),
            file.text(),
            exemptions,
            options,
            items);
      }
      file.text().reportWarnings(source);
    }
    return items;
  }

  private static @Nullable List<String> members(
      ArrayInitializer table, StructLayouts own, StructLayouts all) {
    List<String> members = table.members();
    for (int i = 0; members == null && i < table.types().size(); i++) {
      members = own.membersOf(table.types().get(i), all);
    }
    return members;
  }

  private static void addItems(
      ArrayInitializer table,
      @Nullable List<String> members,
      CText text,
      CIgnoreComments exemptions,
      Options options,
      List<Item> items) {
    FieldSelector field = field(options);
    Set<String> seen = new HashSet<>();
    List<CValue> unknownFields = new ArrayList<>();
    boolean hasStrings = false;
    for (Row row : table.rows()) {
      exemptions.startAt(row.start());
      if (members != null
          && members.size() > 1
          && isLoneString(row)
          && !exemptions.exempts(row.start())) {
        text.warn(
            row.start(), "this row has no braces of its own, so it is not read; put it in braces");
      }
      for (CValue value : field.in(row, members, table, text)) {
        hasStrings |= value.form() == CValue.Form.STRING;
        if (value.form() != CValue.Form.UNKNOWN_MACRO) {
          // A conditional inside a row gives it several readings.
          if (isVisible(value) && seen.add(value.offset() + value.text())) {
            items.add(exemptions.item(options.get(PREFIX) + value.text(), value.offset()));
          }
        } else if (!row.braced() && !exemptions.exempts(value.offset())) {
          text.warn(value.offset(), value.warning());
        } else if (!exemptions.exempts(value.offset())) {
          unknownFields.add(value);
        }
      }
    }
    // Among characters and numbers, a name in capitals is just another number.
    for (CValue value : hasStrings ? unknownFields : List.<CValue>of()) {
      text.warn(value.offset(), value.warning());
    }
  }

  private static boolean isLoneString(Row row) {
    return !row.braced()
        && !row.cells().isEmpty()
        && row.cells().get(0).values().get(0).form() == CValue.Form.STRING;
  }

  private static boolean isVisible(CValue value) {
    String text = value.text();
    return value.form() == CValue.Form.STRING
        ? !text.isBlank()
        : text.length() == 1 && text.charAt(0) > ' ' && text.charAt(0) < 0x7F;
  }
}
