package org.doccov.internal.imprimatur.checkdocs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.text.sed.SedScript;
import org.doccov.internal.files.FileErrors;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.Subprocess;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.InputFile;
import org.doccov.spi.SourceText;

/** The check that Imprimatur's check-docs.sh makes. */
public final class CheckDocs {
  /** Far more than makeinfo needs for a large manual. It only ends a command that hangs. */
  private static final int COMMAND_SECONDS = 300;

  private CheckDocs() {}

  /**
   * Returns the lines of the report, which are none if both sides agree.
   *
   * @param commandErrors gets each line of the command's standard error
   */
  public static List<String> run(
      CheckDocsArguments call, Path folder, Consumer<String> commandErrors) {
    SedScript codeScript = call.code();
    SedScript docsScript = call.docs();
    Workspace workspace = new Workspace(folder);
    List<SourceText> sources =
        Parallel.map(
            call.sources(),
            name -> workspace.read(new InputFile(FileErrors.resolve(folder, name), name)));
    PrintedSet code = new PrintedSet(codeScript.items(sources));
    PrintedSet docs =
        new PrintedSet(docsScript.items(List.of(manual(call, folder, commandErrors))));
    if (code.isEmpty() && docs.isEmpty()) {
      throw new DoccovException(
          "neither sed script printed anything for '"
              + call.className()
              + "', so nothing was compared; correct the scripts, or remove the rule");
    }
    List<String> report = new ArrayList<>();
    addSection(report, "Not documented " + call.className() + ":", code.absentFrom(docs));
    addSection(report, "Non-existing " + call.className() + ":", docs.absentFrom(code));
    return report;
  }

  private static SourceText manual(
      CheckDocsArguments call, Path folder, Consumer<String> commandErrors) {
    Subprocess.Result result = Subprocess.run(call.command(), folder, COMMAND_SECONDS);
    if (!result.errors().isEmpty()) {
      result.errors().lines().forEach(commandErrors);
    }
    if (result.status() != 0) {
      throw new DoccovException(
          "the command "
              + call.shownCommand()
              + " ended with status "
              + result.status()
              + ", so the manual may be incomplete; mend what it reports");
    }
    return new SourceText(
        new InputFile(folder, "output of " + call.shownCommand()), result.output());
  }

  private static void addSection(List<String> report, String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      report.add(heading);
      report.addAll(lines);
    }
  }
}
