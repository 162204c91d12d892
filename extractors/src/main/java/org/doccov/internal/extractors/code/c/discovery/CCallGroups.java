package org.doccov.internal.extractors.code.c.discovery;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.extractors.code.c.items.CallKeys;
import org.doccov.internal.extractors.code.c.items.RowList;
import org.doccov.internal.extractors.code.c.values.CCall;
import org.doccov.internal.extractors.code.c.values.CCall.Use;
import org.doccov.internal.extractors.code.c.values.CRow;
import org.doccov.internal.extractors.code.c.values.CValue;
import org.doccov.internal.extractors.code.c.values.ScannedValues;
import org.doccov.internal.text.Regexes;
import org.doccov.spi.NameGroup;

/** The groups in a file's calls, comparisons, switches and return statements. */
final class CCallGroups {
  /** Fewer uses of a macro, or fewer different words in them, are no list. */
  private static final int MIN_IDENTIFIERS = 3;

  /** Fewer cases of a switch, or fewer comparisons with one variable, are no list. */
  private static final int MIN_CASES = 3;

  private final ScannedValues file;
  private final GroupOutput output;

  CCallGroups(ScannedValues file, GroupOutput output) {
    this.file = file;
    this.output = output;
  }

  /** The functions that are passed a documented name, or an option string. */
  static Set<String> documentedFunctions(List<CCall> calls, GroupOutput output) {
    Set<String> functions = new LinkedHashSet<>();
    for (CCall call : calls) {
      if (call.use() == Use.ARGUMENT
          && !functions.contains(call.name())
          && !isStandardComparison(call.name())
          && (takesOptionString(call.name()) || isDocumented(call, output))) {
        functions.add(call.name());
      }
      if (call.use() == Use.ARGUMENT
          && !call.otherName().equals(call.name())
          && functions.contains(call.name())
          && !isStandardComparison(call.otherName())) {
        functions.add(call.otherName());
      }
    }
    return functions;
  }

  /** Their strings are among those that are compared, whatever their position. */
  private static boolean isStandardComparison(String function) {
    return function.endsWith("cmp") && (function.startsWith("str") || function.startsWith("mem"));
  }

  private static boolean takesOptionString(String function) {
    return function.contains("getopt") && !CPresetGroups.isReadByPreset(function);
  }

  /** A table that the code looks into is a group by itself. */
  private static boolean isDocumented(CCall call, GroupOutput output) {
    for (CRow.Cell cell : call.row().cells()) {
      for (CValue value : cell.values()) {
        if (!value.fromTable() && output.isDocumented(value)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The declared names are those of the file, if it is a header. */
  void offer(Set<String> functions, Set<String> declared) {
    Map<String, List<CCall>> byFunction = new LinkedHashMap<>();
    Map<String, List<CCall>> byMacro = new LinkedHashMap<>();
    Map<Use, Map<String, List<CCall>>> byEnclosing = new EnumMap<>(Use.class);
    for (CCall call : file.calls()) {
      if (call.use() == Use.ARGUMENT || call.use() == Use.IDENTIFIER) {
        for (String name :
            call.name().equals(call.otherName())
                ? List.of(call.name())
                : List.of(call.name(), call.otherName())) {
          if (call.use() == Use.IDENTIFIER || functions.contains(name)) {
            (call.use() == Use.IDENTIFIER ? byMacro : byFunction)
                .computeIfAbsent(name, first -> new ArrayList<>())
                .add(call);
          }
        }
      } else {
        byEnclosing
            .computeIfAbsent(call.use(), first -> new LinkedHashMap<>())
            .computeIfAbsent(call.within(), first -> new ArrayList<>())
            .add(call);
      }
    }
    byFunction.forEach(this::offerArguments);
    byMacro.forEach((macro, calls) -> offerIdentifiers(macro, calls, declared));
    byEnclosing.forEach(this::offerOperands);
  }

  private void offerArguments(String function, List<CCall> calls) {
    // Another macro's body made these calls, and that macro's own group has the same names.
    if (calls.stream().noneMatch(call -> call.written() || hasMadeText(call))) {
      return;
    }
    List<RowList> lists = List.of(RowList.ofCalls(calls, file));
    List<RowColumn> columns = RowColumn.of(lists);
    ColumnKeys guesses = new ColumnKeys(lists, columns);
    for (RowColumn column : columns) {
      Map<String, Object> keys = keys(function, column);
      if (takesOptionString(function) && !column.values(CValue.Form.STRING).isEmpty()) {
        add(
            GroupKeys.with(keys, "optstring", true),
            calls,
            NameGroup.Kind.OPTIONS,
            function,
            List.of());
      } else if ((column.holdsNames() || column.holdsLetters())
          && column.isDocumented(output)
          && !column.isMostlyFromTables()
          && !(CPresetGroups.isReadByPreset(function) && function.startsWith("getopt"))) {
        keys.putAll(guesses.keys(column));
        add(keys, calls, guesses.kind(column, function), function, guesses.factKeys(column));
      }
    }
  }

  private static boolean hasMadeText(CCall call) {
    return call.row().cells().stream()
        .anyMatch(
            cell ->
                cell.hasText()
                    && cell.tokens().stream()
                        .anyMatch(token -> token.isLiteralText() && token.fromMacro()));
  }

  private static Map<String, Object> keys(String function, RowColumn column) {
    Map<String, Object> keys =
        NameGroup.keys("extractor", "c-call", "function", Regexes.literal(function));
    keys.putAll(column.field.equals("1") ? Map.of() : Map.of("argument", column.key()));
    return keys;
  }

  /** Only a macro that stands outside all functions makes a list. */
  private void offerIdentifiers(String macro, List<CCall> calls, Set<String> declared) {
    if (calls.size() < MIN_IDENTIFIERS
        || calls.stream().allMatch(call -> !call.within().isEmpty() || !call.written())) {
      return;
    }
    List<RowList> lists = List.of(RowList.ofCalls(calls, file));
    for (RowColumn column : RowColumn.of(lists)) {
      List<String> words =
          column.values(CValue.Form.IDENTIFIER).stream().map(CValue::text).distinct().toList();
      if (words.size() >= MIN_IDENTIFIERS
          && column.isDocumented(output)
          && !areDeclared(words, declared)) {
        add(
            GroupKeys.with(keys(macro, column), "select", "identifier"),
            calls,
            NameGroup.Kind.NAMES,
            macro,
            List.of());
      }
    }
  }

  /** Whether most of the words are declared names, or their ends after a prefix. */
  private static boolean areDeclared(List<String> words, Set<String> declared) {
    Set<String> left = new HashSet<>(words);
    for (String name : declared) {
      for (int start = 0;
          start >= 0 && start < name.length();
          start = name.indexOf('_', start + 1)) {
        left.remove(name.substring(start == 0 ? 0 : start + 1));
      }
    }
    return 2 * left.size() < words.size();
  }

  private void offerOperands(Use use, Map<String, List<CCall>> byFunction) {
    Map<String, Object> keys =
        NameGroup.keys("extractor", "c-call", "select", use.name().toLowerCase(Locale.ROOT));
    List<CCall> all = new ArrayList<>();
    int offered = 0;
    for (Map.Entry<String, List<CCall>> function : byFunction.entrySet()) {
      List<CCall> calls = function.getValue();
      all.addAll(calls);
      if (!function.getKey().isEmpty()
          && (use != Use.CASE || calls.size() >= MIN_CASES)
          && calls.stream().anyMatch(call -> isDocumented(call, output))) {
        Map<String, Object> within =
            GroupKeys.with(keys, "within", Regexes.literal(function.getKey()));
        offered += offerOperands(within, calls, function.getKey()) ? 1 : 0;
        offerByOtherSide(within, calls, function.getKey());
      }
    }
    // A parser is often split into several functions.
    if (use == Use.COMPARED && offered > 1) {
      offerOperands(keys, all, "compared strings");
    }
  }

  /** A parser compares one variable with the names, and others with their values. */
  private void offerByOtherSide(Map<String, Object> keys, List<CCall> calls, String function) {
    Map<String, List<CCall>> bySide = new LinkedHashMap<>();
    for (CCall call : calls) {
      bySide.computeIfAbsent(call.against(), first -> new ArrayList<>()).add(call);
    }
    bySide.forEach(
        (side, some) -> {
          if (!side.isEmpty()
              && some.size() >= MIN_CASES
              && some.size() < calls.size()
              && some.stream().anyMatch(call -> isDocumented(call, output))) {
            offerOperands(GroupKeys.with(keys, "against", Regexes.literal(side)), some, function);
          }
        });
  }

  private boolean offerOperands(Map<String, Object> keys, List<CCall> calls, String label) {
    List<RowList> lists = List.of(RowList.ofCalls(calls, file));
    List<RowColumn> columns = RowColumn.of(lists);
    RowColumn only = columns.get(0);
    boolean holdsNames = only.holdsNames() || only.holdsLetters();
    if (holdsNames) {
      add(keys, calls, new ColumnKeys(lists, columns).kind(only, ""), label, List.of());
    }
    return holdsNames;
  }

  private void add(
      Map<String, Object> keys,
      List<CCall> calls,
      NameGroup.Kind kind,
      String label,
      List<Map<String, Object>> factKeys) {
    output.add(
        keys,
        CallKeys.items(output.source(), GroupKeys.options(keys), file, calls, Map.of()),
        kind,
        label,
        factKeys);
  }
}
