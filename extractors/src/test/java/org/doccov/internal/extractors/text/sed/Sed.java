package org.doccov.internal.extractors.text.sed;

import java.nio.file.Path;
import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.text.sed.regex.SedLimits;
import org.doccov.spi.InputFile;
import org.doccov.spi.SourceText;

/** Runs scripts on texts, without files. */
final class Sed {
  private Sed() {}

  static SedScript parse(String script) {
    return SedScript.parse("the sed script", script, DoccovException::new);
  }

  static SourceText input(String name, String text) {
    return new SourceText(new InputFile(Path.of(name), name), text);
  }

  static List<PrintedLine> run(String script, String text) {
    return parse(script).run(List.of(input("in", text)));
  }

  /** For scripts that run away: the real budget takes seconds to spend. */
  static List<PrintedLine> runOnSmallBudget(String script, String text) {
    return parse(script).run(List.of(input("in", text)), new SedLimits(2_000_000));
  }

  static List<String> printed(String script, String text) {
    return run(script, text).stream().map(PrintedLine::text).toList();
  }

  /** Input and output have {@code |} between their lines. */
  static String printedOnOneLine(String script, String lines) {
    return String.join("|", printed(script, lines.replace('|', '\n') + "\n"));
  }
}
