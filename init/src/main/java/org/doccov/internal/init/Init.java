package org.doccov.internal.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.internal.files.AtomicFiles;
import org.doccov.internal.init.draft.ClassDraft;
import org.doccov.internal.init.draft.ClassSearch;
import org.doccov.internal.init.groups.ProjectGroups;
import org.doccov.internal.init.match.PairFinder;
import org.doccov.internal.init.output.Account;
import org.doccov.internal.init.output.ExistingRules;
import org.doccov.internal.init.output.RulesText;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.RulesFile;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.Discovery;
import org.jspecify.annotations.Nullable;

/** Looks at a project and proposes its rules. */
public final class Init {
  /**
   * What the user asks for.
   *
   * @param update whether to add to the rules that the project has
   * @param dryRun whether to leave the rules file as it is
   * @param verbose whether to name every list that stays unchecked
   */
  public record Request(boolean update, boolean dryRun, boolean verbose) {}

  /**
   * What init came to.
   *
   * @param rules a whole rules file, or for an update the classes to add
   * @param account what was done, what was set aside and what stays unchecked, line by line
   * @param warnings the files that could not be read and were left out
   */
  public record Proposal(String rules, List<String> account, List<Problem> warnings) {}

  private final Workspace workspace;
  private final Request request;
  private final @Nullable ExistingRules existing;

  private Init(Workspace workspace, Request request, @Nullable ExistingRules existing) {
    this.workspace = workspace;
    this.request = request;
    this.existing = existing;
  }

  /** Tells {@code progress} each phase as it starts. */
  public static Proposal run(Workspace workspace, Request request, Consumer<String> progress) {
    if (!Files.isDirectory(workspace.root())) {
      throw new DoccovException(
          "the root " + workspace.root() + " is not a folder; correct --root");
    }
    Path file = RulesFile.in(workspace.root());
    if (file != null && !request.update() && !request.dryRun()) {
      throw new DoccovException(
          Problem.in(
              String.valueOf(file.getFileName()),
              "this file exists already; add the classes that it lacks with 'doccov init --update', or see fresh rules with 'doccov init --dry-run'"));
    }
    return new Init(
            workspace,
            request,
            file != null && request.update() ? new ExistingRules(file, workspace) : null)
        .propose(progress);
  }

  private Proposal propose(Consumer<String> progress) {
    progress.accept("reading");
    ProjectFiles project = new ProjectFiles(workspace);
    ProjectGroups groups =
        new ProjectGroups(workspace, project, existing == null ? Map.of() : existing.sections());
    progress.accept("matching");
    PairFinder finder = new PairFinder(groups.promisingCode(), groups::undocumented, groups.docs());
    ClassSearch search = new ClassSearch(project, groups);
    progress.accept("verifying");
    List<ClassDraft> found = search.classes(finder);
    List<ClassDraft> classes =
        found.stream().filter(draft -> existing == null || !existing.has(draft)).toList();
    ClassSearch.name(classes, existing == null ? Set.of() : existing.classNames());

    RulesText writer = new RulesText(project, workspace.root());
    Account account = new Account(writer, request.verbose());
    String rules =
        write(
            writer,
            classes,
            groups.sectionsFor(
                classes.stream()
                    .flatMap(draft -> draft.docs().stream())
                    .flatMap(source -> source.draft().files().stream())
                    .toList()),
            account);
    account.paired(classes);
    account.unchecked(
        groups.docs(),
        existing == null ? Set.of() : existing.documentedKeys(),
        classes,
        finder,
        search.rejected());
    account.say("");
    if (existing == null) {
      account.uncheckedCode(groups.filesOfPresets(), classes);
    } else {
      found.stream()
          .map(existing::unreadFiles)
          .flatMap(List::stream)
          .distinct()
          .forEach(account::say);
    }
    account.filesLeftOut(project);
    account.say(nextStep(classes, groups));
    return new Proposal(rules, account.lines(), List.copyOf(groups.trials().unreadable()));
  }

  private String write(
      RulesText writer,
      List<ClassDraft> classes,
      Map<String, Map<String, Object>> sections,
      Account account) {
    if (existing == null) {
      String rules = writer.of(sections, classes);
      if (!request.dryRun()) {
        AtomicFiles.write(workspace.root().resolve(TrialRuns.RULES_FILE), rules.getBytes(UTF_8));
        account.say("Wrote " + TrialRuns.RULES_FILE + ".");
      }
      return rules;
    }
    if (!request.dryRun() && !classes.isEmpty()) {
      sections.keySet().removeAll(existing.sections().keySet());
      existing.append(writer, classes, sections);
      account.say(
          "Added "
              + classes.size()
              + (classes.size() == 1 ? " class" : " classes")
              + " to the rules.");
    }
    return existing.additions(writer, classes);
  }

  private String nextStep(List<ClassDraft> classes, ProjectGroups groups) {
    if (!classes.isEmpty()) {
      long toReview = classes.stream().mapToLong(ClassDraft::namesToReview).sum();
      return (toReview == 0
              ? ""
              : "'review' lists "
                  + toReview
                  + (toReview == 1 ? " difference" : " differences")
                  + " that may be drift. ")
          + "Read the rules, then run 'doccov check'.";
    }
    return existing != null
        ? "The rules have every class that init can find."
        : "Nothing pairs up: "
            + groups.files(Discovery.Side.CODE).size()
            + " files of code and "
            + groups.files(Discovery.Side.DOCS).size()
            + " files of docs share too few names. Fill in one class of the template; 'doccov list' then shows what each side sees.";
  }
}
