package org.doccov.internal.maven;

import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.doccov.internal.engine.Engine;
import org.doccov.internal.run.FailureMessages;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.text.Printable;

/** Accepts today's findings, so that only new ones fail, as doccov baseline does. */
@Mojo(name = "baseline", threadSafe = true)
public final class BaselineMojo extends RulesMojo {
  /** Only removes the entries that are no longer needed. */
  @Parameter(property = "doccov.prune", defaultValue = "false")
  private boolean prune;

  @Override
  void run() throws MojoExecutionException {
    try {
      Engine engine = engine(rulesFile(), null);
      try {
        getLog()
            .info(
                Printable.line(
                    Parallel.onLargeStack(() -> engine.updateBaseline(prune)).summary()));
      } finally {
        MavenMessages.warn(getLog(), engine.workspace().warnings());
      }
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      getLog().debug(failure);
      throw MavenMessages.couldNot("write the baseline", FailureMessages.describe(failure));
    }
  }
}
