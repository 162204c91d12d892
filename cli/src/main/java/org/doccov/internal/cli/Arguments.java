package org.doccov.internal.cli;

import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.internal.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Short ways to declare options and to read their values. */
final class Arguments {
  private Arguments() {}

  static OptionSpec.Builder flag(String name, String description) {
    return OptionSpec.builder(name).type(boolean.class).description(description).order(0);
  }

  static OptionSpec.Builder value(String name, String label, String description) {
    return OptionSpec.builder(name)
        .type(String.class)
        .paramLabel(label)
        .description(description)
        .order(0);
  }

  /** An option that may be repeated. */
  static OptionSpec.Builder values(String name, String label, String description) {
    return value(name, label, description).type(List.class).auxiliaryTypes(String.class);
  }

  static @Nullable String find(ParseResult arguments, String name) {
    return arguments.matchedOptionValue(name, null);
  }

  static List<String> all(ParseResult arguments, String name) {
    return arguments.matchedOptionValue(name, List.of());
  }

  /** The value of an option that takes one of some words. */
  static @Nullable String choice(ParseResult arguments, String name, List<String> words) {
    String word = find(arguments, name);
    if (word != null && !words.contains(word)) {
      throw new DoccovException(
          name
              + ": '"
              + word
              + "' is not one of "
              + String.join(", ", words)
              + Spelling.didYouMean(word, words));
    }
    return word;
  }
}
