package org.doccov.internal.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.doccov.api.DoccovException;
import org.doccov.internal.engine.Engine;
import org.doccov.internal.rules.RulesFile;
import org.doccov.internal.rules.RunOptions;
import org.jspecify.annotations.Nullable;

/** A goal that runs a module's rules file. */
abstract class RulesMojo extends AbstractMojo {
  /** Skips the goal. */
  @Parameter(property = "doccov.skip", defaultValue = "false")
  private boolean skip;

  /** The rules file. By default doccov.yml, doccov.yaml or doccov.json in the module's folder. */
  @Parameter(property = "doccov.rules")
  private @Nullable File rules;

  /** The folder that paths are relative to. By default that of the rules file. */
  @Parameter(property = "doccov.root")
  private @Nullable File root;

  /** The names of the classes to check. By default all. */
  @Parameter(property = "doccov.classes")
  private List<String> classes = List.of();

  /** Lets the command extractor run programs. */
  @Parameter(property = "doccov.allowCommands", defaultValue = "false")
  private boolean allowCommands;

  @Parameter(defaultValue = "${project}", readonly = true)
  private MavenProject project = new MavenProject();

  @Parameter(defaultValue = "${reactorProjects}", readonly = true)
  private List<MavenProject> modules = List.of();

  @Parameter(defaultValue = "${mojoExecution}", readonly = true)
  private MojoExecution execution = new MojoExecution(null);

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("doccov is skipped");
      return;
    }
    MavenProject other = isCalledByName() && !hasRules(project) ? moduleWithRules() : null;
    if (other != null) {
      getLog().info("doccov has no rules in this module; it runs in " + other.getArtifactId());
      return;
    }
    run();
  }

  abstract void run() throws MojoExecutionException, MojoFailureException;

  /** Maven runs such a goal in every module, whatever {@code <inherited>} says. */
  private boolean isCalledByName() {
    return execution.getSource() == MojoExecution.Source.CLI;
  }

  /** Null if this build would look at nothing, which must fail. */
  private @Nullable MavenProject moduleWithRules() {
    for (MavenProject module : modules) {
      if (hasRules(module)) {
        return module;
      }
    }
    // Then -Ddoccov.rules names a file of the folder that Maven was started in.
    for (MavenProject module : modules) {
      if (rules != null && module.isExecutionRoot() && !module.equals(project)) {
        return module;
      }
    }
    return null;
  }

  /** Whether a module has a rules file, or its POM says that it should. */
  private boolean hasRules(MavenProject module) {
    Plugin plugin = module.getPlugin(execution.getGroupId() + ":" + execution.getArtifactId());
    if (plugin != null
        && (!plugin.getExecutions().isEmpty()
            || (plugin.getConfiguration() instanceof Xpp3Dom configured
                && configured.getChild("rules") != null))) {
      return true;
    }
    return RulesFile.in(module.getBasedir().toPath()) != null
        || (module.equals(project) && rules != null && rules.exists());
  }

  final Path basedir() {
    return project.getBasedir().toPath();
  }

  final Path rulesFile() {
    Path file = rules != null ? rules.toPath() : RulesFile.in(basedir());
    if (file != null) {
      return file;
    }
    // Looking upwards would repeat a parent's check in each of its modules.
    throw new DoccovException(
        "there is no doccov.yml in "
            + basedir()
            + "; write one with 'doccov init', name one with <rules>, or, if only the parent has rules, "
            + (hasRules(project)
                ? "give its plugin <inherited>false</inherited>"
                : "run Maven on the parent"));
  }

  final Engine engine(Path rulesFile, @Nullable Double minCoverage) {
    return new Engine(
        RulesFile.load(rulesFile, root == null ? null : root.toPath()),
        new RunOptions(classes, allowCommands, minCoverage));
  }
}
