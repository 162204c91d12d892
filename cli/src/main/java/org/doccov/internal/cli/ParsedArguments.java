package org.doccov.internal.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.doccov.api.DoccovException;
import org.doccov.internal.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The options given on a command line, each with its values in order. */
record ParsedArguments(Map<String, List<String>> valuesByName) {
  static ParsedArguments of(ParseResult parsed) {
    Map<String, List<String>> given = new HashMap<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      given.put(
          option.longestName(), option.type() == boolean.class ? List.of() : option.stringValues());
    }
    return new ParsedArguments(given);
  }

  /**
   * Reads a command line that is nothing but these options and their values, which spares a small
   * check the quarter of its time that picocli takes to start. Null for any other: that is left to
   * picocli, with its help and its errors.
   */
  static @Nullable ParsedArguments ifPlain(List<String> words, List<CliOption> options) {
    Map<String, List<String>> given = new HashMap<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      CliOption option = named(word, options);
      if (option == null) {
        return null;
      }
      List<String> values = new ArrayList<>(given.getOrDefault(word, List.of()));
      if (option.label() != null) {
        String value = rest.hasNext() ? rest.next() : "";
        if (value.isEmpty() || value.startsWith("-")) {
          return null;
        }
        values.add(value);
      }
      given.put(word, values);
    }
    return new ParsedArguments(given);
  }

  private static @Nullable CliOption named(String name, List<CliOption> options) {
    for (CliOption option : options) {
      if (option.name().equals(name)) {
        return option;
      }
    }
    return null;
  }

  boolean has(String name) {
    return valuesByName.containsKey(name);
  }

  /** The last value of an option. */
  @Nullable String find(String name) {
    List<String> values = all(name);
    return values.isEmpty() ? null : values.get(values.size() - 1);
  }

  List<String> all(String name) {
    return valuesByName.getOrDefault(name, List.of());
  }

  /** The value of an option that takes one of some words. */
  @Nullable String choice(String name, List<String> words) {
    String word = find(name);
    if (word != null && !words.contains(word)) {
      throw new DoccovException(name + ": " + Spelling.notOneOf(word, words));
    }
    return word;
  }
}
