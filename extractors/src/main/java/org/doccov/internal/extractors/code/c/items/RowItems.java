package org.doccov.internal.extractors.code.c.items;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.values.CRow;
import org.doccov.internal.extractors.code.c.values.CValue;
import org.doccov.internal.extractors.code.c.values.FieldSelector;
import org.doccov.internal.extractors.code.c.values.ScannedValues;
import org.doccov.internal.extractors.code.c.values.StructLayout;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.Fact;
import org.doccov.spi.Item;
import org.doccov.spi.OptionArgument;
import org.doccov.spi.Options;
import org.doccov.spi.Source;
import org.doccov.spi.Spellings;
import org.jspecify.annotations.Nullable;

/** Turns one field of some rows of a file into items, with their facts. */
public final class RowItems {
  /**
   * A row that is not skipped.
   *
   * @param original the row that it is an alias of; else itself
   */
  record Chosen(int index, CRow row, CRow original) {}

  private final Source source;
  private final Options options;
  private final FieldSelector field;
  private final CText text;
  private final Map<String, List<CValue>> externs;
  private final CIgnoreComments comments;
  private final WordMatcher unless;
  private final WordMatcher alias;
  private final WordMatcher exempt;
  private final WordMatcher hidden;
  private final RowFacts facts;
  private final RowWarnings warnings;

  /** By place and name, since conditionals inside a row give it several readings. */
  private final Map<String, Item> items = new LinkedHashMap<>();

  private RowItems(
      Source source,
      Options options,
      FieldSelector field,
      ScannedValues file,
      Map<String, List<CValue>> externs) {
    this.source = source;
    this.options = options;
    this.field = field;
    this.text = file.text();
    this.externs = externs;
    this.comments = new CIgnoreComments(text, file.boundaries());
    this.unless = new WordMatcher(options.find(RowKeys.UNLESS), text);
    this.alias = new WordMatcher(options.find(RowKeys.ALIAS), text);
    this.exempt = new WordMatcher(options.find(RowKeys.EXEMPT), text);
    this.hidden = new WordMatcher(options.find(RowKeys.HIDDEN), text);
    this.facts = new RowFacts(options, text);
    this.warnings = new RowWarnings(text, options.get(RowKeys.CHARACTER));
  }

  /** The externs are the string constants of the source's other files. */
  static FileItems of(
      Source source,
      Options options,
      FieldSelector field,
      ScannedValues file,
      List<RowList> lists,
      Map<String, List<CValue>> externs) {
    RowItems reader = new RowItems(source, options, field, file, externs);
    for (RowList list : lists) {
      reader.add(list);
    }
    return FileItems.of(file.text(), new ArrayList<>(reader.items.values()), reader.warnings.all());
  }

  private void add(RowList list) {
    list.missing().forEach(missing -> warnings.add(missing.warning()));
    List<Chosen> chosen = choose(list);
    RowSpellings spellings =
        source.wants(Spellings.FACT) && RowSpellings.areAskedFor(options)
            ? new RowSpellings(options, field, list, chosen)
            : null;
    boolean needsBraces = hasFields(list);
    int passed = 0;
    for (Chosen entry : chosen) {
      CRow row = entry.row();
      // A skipped row uses up a doccov:ignore comment above it too.
      while (passed <= entry.index()) {
        comments.startAt(list.rows().get(passed++).start());
      }
      if (row.braced() || !needsBraces) {
        addRow(list, entry, spellings);
      } else if (!comments.exempts(row.start())) {
        warnings.noteUnbraced(row, list);
      }
    }
    if (passed < list.rows().size()) {
      comments.startAt(list.rows().get(list.rows().size() - 1).start());
    }
  }

  private boolean hasFields(RowList list) {
    StructLayout layout = list.layout();
    return layout != null ? layout.size() > 1 : !field.toString().equals("1");
  }

  private List<Chosen> choose(RowList list) {
    List<Chosen> chosen = new ArrayList<>(list.rows().size());
    CRow original = null;
    boolean skipsOriginal = false;
    for (int i = 0; i < list.rows().size(); i++) {
      CRow row = list.rows().get(i);
      boolean skipped = unless.occursIn(row);
      if (original == null || !alias.occursIn(row)) {
        original = row;
        skipsOriginal = skipped;
      }
      // An alias is hidden only by its own mark, as in argp's --help.
      boolean isHidden =
          hidden.occursIn(row) && !exempt.occursIn(row) && !source.wants(Source.Detail.MENTIONS);
      if (!skipped && !skipsOriginal && !isHidden) {
        chosen.add(new Chosen(i, row, original));
      }
    }
    return chosen;
  }

  private void addRow(RowList list, Chosen chosen, @Nullable RowSpellings spellings) {
    CRow row = chosen.row();
    boolean marked =
        exempt.occursIn(row) || hidden.occursIn(row) || comments.exempts(row.opener().offset());
    for (CRow.Cell cell : list.cellsOf(field, row)) {
      for (CValue value : resolved(cell.values())) {
        boolean isExempt = marked || comments.exempts(value.offset());
        boolean hasLetters =
            value.form() == CValue.Form.STRING_PART && options.get(RowKeys.OPTSTRING);
        String name =
            hasLetters ? value.text() : RowNames.of(value, options.get(RowKeys.CHARACTER));
        warnings.noteValue(value);
        if (name != null) {
          Item item =
              Item.of(options.get(RowKeys.PREFIX).concat(name), text.locationAt(value.offset()))
                  .withExempt(isExempt);
          addItem(withFacts(item, list, chosen, spellings), value);
        } else if (value.isUnresolved() && !isExempt) {
          warnings.noteUnresolved(value, cell, row, list);
        }
      }
    }
  }

  private List<CValue> resolved(List<CValue> values) {
    CValue first = values.get(0);
    List<CValue> defined =
        first.form() == CValue.Form.EXTERN && values.size() == 1 ? externs.get(first.text()) : null;
    return defined == null
        ? values
        : defined.stream().map(value -> value.at(first.offset())).toList();
  }

  private Item withFacts(Item item, RowList list, Chosen chosen, @Nullable RowSpellings spellings) {
    return item.withFact(Spellings.FACT, spellings == null ? null : spellings.of(chosen.row()))
        .withFact(
            OptionArgument.FACT,
            source.wants(OptionArgument.FACT) ? facts.argumentOf(list, chosen.original()) : null)
        .withFact(
            DefaultValue.FACT,
            source.wants(DefaultValue.FACT) ? facts.defaultOf(list, chosen.original()) : null);
  }

  private void addItem(Item item, CValue value) {
    if (!options.get(RowKeys.OPTSTRING)) {
      put(Integer.toString(value.offset()), item);
      return;
    }
    for (Map.Entry<String, OptionArgument> option :
        RowNames.inOptionString(value.text()).entrySet()) {
      put(
          Integer.toString(value.offset()),
          item.withId(option.getKey()).withFact(OptionArgument.FACT, option.getValue()));
    }
  }

  /** A fact on which two readings differ is not certain. */
  private void put(String place, Item item) {
    String key = place.concat(" ").concat(item.id());
    Item known = items.get(key);
    items.put(
        key,
        known == null
            ? item
            : agreed(agreed(known, item, DefaultValue.FACT), item, OptionArgument.FACT));
  }

  private static <T> Item agreed(Item known, Item other, Fact<T> fact) {
    return Objects.equals(known.fact(fact), other.fact(fact)) ? known : known.withFact(fact, null);
  }
}
