package org.doccov.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.doccov.api.DoccovException;
import org.doccov.internal.rules.Preset;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code doccov presets}. */
final class PresetsCommand implements Subcommand {
  @Override
  public void define(CommandSpec spec) {
    spec.usageMessage()
        .description("List the presets, or show how one is defined.")
        .footer("  doccov presets", "  doccov presets getopt-long");
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("NAME")
            .arity("0..1")
            .index("0")
            .type(String.class)
            .description("The preset to show.")
            .build());
  }

  @Override
  public int run(ParseResult arguments, Console console) throws IOException {
    String wanted = arguments.matchedPositionalValue(0, null);
    if (wanted != null) {
      Preset preset = Preset.named(wanted);
      if (preset == null) {
        throw new DoccovException(Preset.unknown(wanted));
      }
      console.out().write(preset.definition());
      return 0;
    }
    int width = Preset.names().stream().mapToInt(String::length).max().orElse(0);
    for (String name : Preset.names()) {
      Preset preset = requireNonNull(Preset.named(name));
      console.println(
          name + " ".repeat(width - name.length() + 2) + preset.side() + "  " + preset.summary());
    }
    return 0;
  }
}
