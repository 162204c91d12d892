package org.doccov.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.doccov.api.Problem;
import org.doccov.internal.files.FileErrors;
import org.doccov.internal.report.common.ProblemText;
import org.doccov.internal.text.Printable;

/**
 * The surroundings of a command.
 *
 * @param folder the current folder, absolute
 * @param out standard output; a failure to write ends the command with status 2
 * @param colour whether standard output is a terminal that wants colour
 * @param progress whether standard error is a terminal
 */
record Console(Path folder, Writer out, PrintWriter err, boolean colour, boolean progress) {
  /** A path from the command line. */
  Path resolve(String path) {
    return FileErrors.resolve(folder, path);
  }

  /** Prints a line that may hold text from inputs. */
  void println(String line) throws IOException {
    out.write(Printable.line(line) + "\n");
  }

  void errors(List<Problem> errors) {
    tell(errors, "error");
  }

  void warnings(List<Problem> warnings) {
    tell(warnings, "warning");
  }

  private void tell(List<Problem> problems, String severity) {
    for (Problem problem : problems) {
      err.print(ProblemText.of(problem, severity));
    }
    err.flush();
  }
}
