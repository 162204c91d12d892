package org.doccov.internal.maven;

import java.io.File;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.doccov.internal.init.Init;
import org.doccov.internal.run.FailureMessages;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.Workspace;
import org.doccov.internal.text.Printable;

/** Looks at the project and writes its doccov.yml, once for all modules, as doccov init does. */
@Mojo(name = "init", aggregator = true, requiresProject = false, threadSafe = true)
public final class InitMojo extends AbstractMojo {
  /** The project's top folder. By default that of the top module. */
  @Parameter(property = "doccov.root", defaultValue = "${basedir}")
  private File root = new File("");

  /** Adds the classes that the project's rules lack. */
  @Parameter(property = "doccov.update", defaultValue = "false")
  private boolean update;

  /** Logs the rules, and writes nothing. */
  @Parameter(property = "doccov.dryRun", defaultValue = "false")
  private boolean dryRun;

  /** Names every documented list that stays unchecked. */
  @Parameter(property = "doccov.verbose", defaultValue = "false")
  private boolean verbose;

  @Override
  public void execute() throws MojoExecutionException {
    Init.Request request = new Init.Request(update, dryRun, verbose);
    Init.Proposal proposal;
    try {
      proposal =
          Parallel.onLargeStack(
              () -> Init.run(new Workspace(root.toPath()), request, getLog()::debug));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      getLog().debug(failure);
      throw MavenMessages.couldNot("write the rules", FailureMessages.describe(failure));
    }
    MavenMessages.warn(getLog(), proposal.warnings());
    if (dryRun && !proposal.rules().isBlank()) {
      // In one message the lines get no prefix, so they can be copied.
      getLog().info("doccov would write:\n" + proposal.rules());
    }
    for (String line : proposal.account()) {
      getLog().info(MavenMessages.withGoals(Printable.line(line)));
    }
  }
}
