package org.doccov.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.FindingKind;
import org.doccov.internal.facts.FactComparisons;
import org.doccov.spi.Extractor;
import org.doccov.spi.Key;
import org.doccov.spi.Regex;

/** The keys of a rules file, other than the extractors' own. */
public final class RuleKeys {
  /** The newest version of the rules file that this doccov reads. */
  public static final int VERSION = 1;

  public static final Key<String> BASELINE =
      Key.text("baseline", "The baseline file, used when it exists.")
          .orElse("doccov-baseline.json");
  public static final List<Key<?>> TOP =
      List.of(BASELINE, Key.text("$schema", "The JSON Schema, for editors."));

  /** Keys of the top level that no {@link Key} can describe, besides the sections of formats. */
  public static final List<String> TOP_OTHERS = List.of("version", "classes");

  public static final Key<String> NAME =
      Key.text("name", "What reports and the baseline call the class.").required();
  public static final Key<List<String>> IGNORE =
      Key.texts("ignore", "Globs of identifiers to leave out on both sides.");
  public static final Key<List<String>> REVIEW =
      Key.texts(
          "review",
          "Missing or nonexistent names that nobody has judged yet. Reports count them, and they fail nothing.");
  public static final Key<Boolean> SIGNATURES =
      Key.flag("signatures", "The same as 'compare: signature'.");
  public static final Key<List<String>> COMPARE =
      Key.texts("compare", "The facts to compare, for the names that both sides have.")
          .oneOf(FactComparisons.names().toArray(new String[0]));
  public static final Key<String> ALIASES =
      Key.text(
              "aliases",
              "optional: one documented spelling of an item stands for its aliases and its negation. any: also a letter for a long name, and the reverse.")
          .oneOf("required", "optional", "any")
          .orElse("required");
  public static final Key<Boolean> IGNORE_CASE =
      Key.flag("ignore-case", "The docs may write a name in another letter case.");
  public static final List<Key<?>> CLASS =
      List.of(NAME, IGNORE, REVIEW, SIGNATURES, COMPARE, ALIASES, IGNORE_CASE);

  public static final Key<List<String>> PREFIX =
      Key.texts("prefix", "Looks at the names with this prefix in inline code and in examples.");
  public static final Key<List<String>> PROGRAM =
      Key.texts("program", "Looks at the options on command lines that run this program.");
  public static final Key<Boolean> BEFORE_OPERANDS =
      Key.flag(
          "before-operands",
          "Options after the first operand belong to a subcommand or to another program.");
  public static final List<Key<?>> MENTIONS = List.of(PREFIX, PROGRAM, BEFORE_OPERANDS);

  public static final List<String> CLASS_OTHERS =
      List.of("code", "docs", "severity", "mentions", "min-coverage", "min-items");

  /** A key for each {@link FindingKind}, in their order. */
  public static final List<Key<String>> SEVERITY = severityKeys();

  public static final Key<List<String>> FILES =
      Key.texts("files", "Paths or globs; **/ matches any depth.");
  public static final Key<List<String>> EXCLUDE =
      Key.texts("exclude", "Paths, folders or globs to leave out.");
  public static final Key<String> ENCODING =
      Key.text("encoding", "The files' encoding, when detection is wrong.");

  public static final Key<String> READ_AS =
      Key.text(
              "read-as",
              "options: each text starts with options, as in '-j, --jobs=N'. names: it starts with names, as in 'size=N, sz=N'.")
          .oneOf("text", "options", "names")
          .orElse("text");
  public static final Key<Regex> PICK =
      Key.regex(
          "pick", "Every match in an extracted text is an identifier; no match drops the text.");

  public static final Key<Boolean> OPTIONAL =
      Key.flag("optional", "Its items satisfy the other side, but are never reported themselves.");

  public static final Key<List<String>> EXEMPT_MARKED =
      Key.texts(
              "exempt-marked",
              "An item is not reported if the code, or its entry in the docs, shows it to be one of these.")
          .oneOf("deprecated", "internal", "debug", "ignored", "value", "removed");
  public static final Key<List<String>> MARKED_IN =
      Key.texts(
          "marked-in",
          "Further files in which 'exempt-marked' looks for an item's handler, or for a call that hides it.");
  public static final Key<Boolean> EXEMPT_RETIRED =
      Key.flag(
          "exempt-retired",
          "Whether an item needs no entry if a short comment beside it calls it deprecated, obsolete or undocumented. 'exempt-marked' knows more signs.");

  /** For every source. */
  public static final List<Key<?>> SOURCE =
      List.of(READ_AS, PICK, OPTIONAL, EXEMPT_MARKED, MARKED_IN, EXEMPT_RETIRED);

  public static final List<String> SOURCE_OTHERS = List.of("extractor", "preset", "rewrite");

  public static final Key<Regex> FROM = Key.regex("from", "What to replace.");
  public static final Key<String> TO = Key.text("to", "What to put in its place; $1 is a group.");
  public static final Key<String> CASE =
      Key.text("case", "The case to give the whole identifier afterwards.")
          .oneOf("lower", "upper", "kebab", "snake", "upper-snake", "camel");
  public static final List<Key<?>> REWRITE = List.of(FROM, TO, CASE);

  private RuleKeys() {}

  /** All the keys that a source of this extractor takes, but {@link #SOURCE_OTHERS}. */
  public static List<Key<?>> ofSource(Extractor extractor) {
    List<Key<?>> keys = new ArrayList<>(extractor.keys());
    if (extractor.fileUse() != Extractor.FileUse.NONE) {
      keys.add(extractor.fileUse() == Extractor.FileUse.REQUIRED ? FILES.required() : FILES);
      keys.add(EXCLUDE);
      keys.add(ENCODING);
    }
    keys.addAll(SOURCE);
    return keys;
  }

  static Key<String> severityOf(FindingKind kind) {
    // doccov:ignore: these keys are the kinds of finding.
    return Key.text(kind.key(), "How much a finding of this kind weighs.")
        .oneOf("error", "warning", "off");
  }

  private static List<Key<String>> severityKeys() {
    List<Key<String>> keys = new ArrayList<>();
    for (FindingKind kind : FindingKind.values()) {
      keys.add(severityOf(kind));
    }
    return List.copyOf(keys);
  }
}
