package org.doccov.internal.maven;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.logging.Log;
import org.doccov.api.Problem;
import org.doccov.internal.report.common.ProblemText;

/** Logs doccov's messages, with Maven's goals where they advise a command. */
final class MavenMessages {
  private static final Pattern ADVICE =
      Pattern.compile("'doccov (check|baseline|init)((?: --[a-z-]+)*)'");
  private static final Pattern DASHED_LETTER = Pattern.compile("-([a-z])");

  private MavenMessages() {}

  /** Turns {@code 'doccov init --dry-run'} into {@code 'mvn doccov:init -Ddoccov.dryRun'}. */
  static String withGoals(String text) {
    return ADVICE
        .matcher(text)
        .replaceAll(
            command -> "'mvn doccov:" + command.group(1) + properties(command.group(2)) + "'");
  }

  private static String properties(String options) {
    return DASHED_LETTER
        .matcher(options.replace(" --", " -Ddoccov."))
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  /** One message, so that the modules of a parallel build do not mix their lines. */
  static void warn(Log log, List<Problem> warnings) {
    if (!warnings.isEmpty()) {
      log.warn(lines(warnings, "warning"));
    }
  }

  /** The failure of a goal that could not do its task, such as "check". */
  static MojoExecutionException couldNot(String task, List<Problem> errors) {
    return new MojoExecutionException("doccov could not " + task + ":\n" + lines(errors, "error"));
  }

  private static String lines(List<Problem> problems, String severity) {
    return withGoals(
        problems.stream()
            .map(problem -> ProblemText.of(problem, severity))
            .collect(Collectors.joining())
            .stripTrailing());
  }
}
