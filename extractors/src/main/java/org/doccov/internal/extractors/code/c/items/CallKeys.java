package org.doccov.internal.extractors.code.c.items;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.values.CCall;
import org.doccov.internal.extractors.code.c.values.CCallFilter;
import org.doccov.internal.extractors.code.c.values.CValue;
import org.doccov.internal.extractors.code.c.values.FieldSelector;
import org.doccov.internal.extractors.code.c.values.ScannedValues;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.Source;
import org.jspecify.annotations.Nullable;

/** The keys of {@code c-call}, and the calls of one file that they select. */
public final class CallKeys implements CCallFilter {
  static final Key<Regex> FUNCTION =
      Key.regex("function", "The name of the function or macro, matched whole.");
  static final Key<Integer> ARGUMENT =
      Key.number("argument", "The position of the argument, from 1.").orElse(1);
  static final Key<String> SELECT =
      Key.text(
              "select",
              "What to yield: an argument's text or word, or what is compared, switched on or returned.")
          .oneOf("argument", "identifier", "compared", "case", "return")
          .orElse("argument");

  private static final Key<Regex> AGAINST =
      Key.regex(
          "against", "For 'select: compared': the other side of the comparison, without spaces.");

  public static final List<Key<?>> ALL = RowKeys.after(FUNCTION, ARGUMENT, SELECT, AGAINST);

  private final CCall.Use selected;
  private final WordMatcher functions;
  private final @Nullable WordMatcher within;
  private final @Nullable WordMatcher against;

  public CallKeys(Options options, CText text) {
    this.selected = use(options);
    this.against = options.has(AGAINST) ? new WordMatcher(options.find(AGAINST), text) : null;
    this.functions = new WordMatcher(options.find(FUNCTION), text);
    this.within =
        options.has(RowKeys.WITHIN) ? new WordMatcher(options.find(RowKeys.WITHIN), text) : null;
  }

  static CCall.Use use(Options options) {
    return CCall.Use.valueOf(options.get(SELECT).toUpperCase(Locale.ROOT));
  }

  private static boolean takesArgument(CCall.Use use) {
    return use == CCall.Use.ARGUMENT || use == CCall.Use.IDENTIFIER;
  }

  public static void validate(Options options) {
    CCall.Use use = use(options);
    if (takesArgument(use) && !options.has(FUNCTION)) {
      throw options.reject(FUNCTION, "c-call needs to know which calls to read; add 'function'");
    } else if (!takesArgument(use) && options.has(ARGUMENT)) {
      throw options.reject(
          ARGUMENT, "'select: " + options.get(SELECT) + "' takes no position; remove this key");
    } else if (!takesArgument(use) && use != CCall.Use.COMPARED && options.has(FUNCTION)) {
      throw options.reject(
          FUNCTION,
          "'select: "
              + options.get(SELECT)
              + "' reads no calls; for the function around it, write 'within'");
    } else if (use != CCall.Use.COMPARED && options.has(AGAINST)) {
      throw options.reject(AGAINST, "this is only for comparisons; add 'select: compared'");
    }
    RowKeys.validate(options, true);
  }

  @Override
  public boolean wants(CCall.Use use) {
    return use == selected;
  }

  @Override
  public boolean wants(CCall.Use use, String function, int offset) {
    return use == selected && isSought(function, offset);
  }

  @Override
  public boolean isSought(String function, int offset) {
    return functions.matches(function, offset)
        || (selected == CCall.Use.COMPARED && CCallFilter.comparesStrings(function));
  }

  /** Those of the calls that this filter let through which stand in the right function. */
  public List<CCall> select(List<CCall> calls) {
    List<CCall> chosen = new ArrayList<>();
    for (CCall call : calls) {
      if ((within == null || within.matches(call.within(), call.row().start()))
          && (against == null || against.matches(call.against(), call.row().start()))) {
        chosen.add(call);
      }
    }
    return chosen;
  }

  public static FileItems items(
      Source source,
      Options options,
      ScannedValues file,
      List<CCall> calls,
      Map<String, List<CValue>> externs) {
    FieldSelector field = FieldSelector.of(options.get(ARGUMENT).toString());
    return RowItems.of(
        source, options, field, file, List.of(RowList.ofCalls(calls, file)), externs);
  }
}
