package org.doccov.internal.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.doccov.internal.engine.Engine;
import org.doccov.internal.files.OutputFiles;
import org.doccov.internal.report.ItemList;
import org.doccov.internal.report.ReportFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code doccov list}. */
final class ListCommand implements Subcommand {
  private static final List<String> SIDES = List.of(Engine.CODE, Engine.DOCS);

  @Override
  public void define(CommandSpec spec) {
    spec.usageMessage()
        .description("Print each item that the extractors see, with its place.")
        .footer("  doccov list --side docs --class options", "  doccov list --format json");
    spec.addOption(CliOption.value("--side", "SIDE", "Only code, or only docs.").build());
    CliOption.addAll(RulesArguments.OPTIONS, spec);
    spec.addOption(CliOption.value("--format", "FORMAT", "text (default) or json.").build());
    spec.addOption(
        CliOption.value("--output", "FILE", "Write to this file, not to standard output.").build());
  }

  @Override
  public int run(ParseResult parsed, Console console) throws IOException {
    ParsedArguments arguments = ParsedArguments.of(parsed);
    boolean json = "json".equals(arguments.choice("--format", List.of("text", "json")));
    ReportOutputs failures = new ReportOutputs(arguments, console);
    String output = Objects.toString(arguments.find("--output"), "-");
    try {
      failures.protect(RulesArguments.rulesFile(arguments, console));
      Engine engine = RulesArguments.engine(arguments, console, null);
      failures.belongTo(engine.workspace());
      ItemList items = list(engine, arguments.choice("--side", SIDES), console);
      OutputFiles.Text text = json ? items::writeJson : items::writeText;
      if (output.equals("-")) {
        text.writeTo(console.out());
      } else {
        new ReportFiles(engine.workspace()).write(console.resolve(output), text);
      }
      return 0;
    } catch (RuntimeException | Error failure) {
      return failures.publishFailure(failure, arguments);
    }
  }

  private static ItemList list(Engine engine, @Nullable String side, Console console) {
    try (ProgressIndicator unused = ProgressIndicator.start(console, engine.workspace())) {
      return engine.list(side == null ? SIDES : List.of(side));
    } finally {
      console.warnings(engine.workspace().warnings());
    }
  }
}
