package org.doccov.internal.cli;

import java.nio.file.Path;
import java.util.Map;
import org.doccov.internal.files.OutputFiles;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the man page and the shell completion from the commands' own help, during the build. */
public final class DistributionFiles {
  private DistributionFiles() {}

  /** Takes the {@code share} folder to write into. */
  public static void main(String[] arguments) {
    Path share = Path.of(arguments[0]);
    OutputFiles.write(
        Map.of(
            share.resolve("man/man1/doccov.1"), out -> out.write(ManPage.of(Subcommands.topSpec())),
            share.resolve("bash-completion/completions/doccov"), out -> out.write(completion())));
  }

  /** For bash and zsh. */
  private static String completion() {
    return AutoComplete.bash("doccov", new CommandLine(Subcommands.topSpec()))
        .replace("\r\n", "\n");
  }
}
