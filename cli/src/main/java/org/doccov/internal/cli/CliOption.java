package org.doccov.internal.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * An option of a command.
 *
 * @param label what its value is called in the help; null for a flag
 */
record CliOption(String name, @Nullable String label, boolean repeatable, String description) {
  static CliOption flag(String name, String description) {
    return new CliOption(name, null, false, description);
  }

  static CliOption value(String name, String label, String description) {
    return new CliOption(name, label, false, description);
  }

  static CliOption values(String name, String label, String description) {
    return new CliOption(name, label, true, description);
  }

  static void addAll(List<CliOption> options, CommandSpec spec) {
    for (CliOption option : options) {
      spec.addOption(option.build());
    }
  }

  OptionSpec.Builder builder() {
    OptionSpec.Builder builder = OptionSpec.builder(name).description(description).order(0);
    if (label == null) {
      return builder.type(boolean.class);
    }
    builder.paramLabel(label);
    return repeatable
        ? builder.type(List.class).auxiliaryTypes(String.class)
        : builder.type(String.class);
  }

  OptionSpec build() {
    return builder().build();
  }
}
