package org.doccov.internal.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.api.Report;
import org.doccov.internal.engine.Engine;
import org.doccov.internal.files.AtomicFiles;
import org.doccov.internal.report.common.FindingText;
import org.doccov.internal.rules.RulesFile;
import org.doccov.internal.rules.RunOptions;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.SourceText;

/** Looks at a project and proposes its rules. */
public final class Init {
  static final String RULES_FILE = "doccov.yml";

  /**
   * Proposed rules.
   *
   * @param account what was chosen and how much it covers, line by line
   * @param warnings the files that could not be read and were left out
   */
  public record Proposal(String rules, List<String> account, List<Problem> warnings) {}

  private Init() {}

  /** Proposes rules and writes them to the root, unless it has rules already. */
  public static Proposal write(Workspace workspace) {
    Path existing = RulesFile.in(workspace.root());
    if (existing != null) {
      throw new DoccovException(
          Problem.in(
              existing.getFileName().toString(),
              "this file exists already; edit it, or see fresh rules with 'doccov init --dry-run'"));
    }
    Proposal proposal = propose(workspace);
    AtomicFiles.write(workspace.root().resolve(RULES_FILE), proposal.rules().getBytes(UTF_8));
    return proposal;
  }

  public static Proposal propose(Workspace workspace) {
    if (!Files.isDirectory(workspace.root())) {
      throw new DoccovException(
          "the root " + workspace.root() + " is not a folder; correct --root");
    }
    ProjectFiles project = new ProjectFiles(workspace);
    ManualFiles manuals = new ManualFiles(project);
    Map<String, List<String>> settings = manuals.texinfoSettings();
    List<String> texinfo = ManualFiles.sectionLines(settings);
    Survey survey = new Survey(project, manuals, new Probe(workspace, settings));
    List<Pairing> tried = new ArrayList<>(CApiPairings.find(survey));
    tried.addAll(OptionPairings.find(survey));
    tried.addAll(SettingPairings.find(survey));
    List<Pairing> pairings = tried.stream().filter(Pairing::fits).toList();
    List<Problem> warnings = List.copyOf(survey.probe().unread());
    if (pairings.isEmpty()) {
      return new Proposal(
          RulesText.of(project, texinfo, List.of()), nothingPaired(survey, tried), warnings);
    }
    Vocabulary code = Vocabulary.ofCode(project);
    List<ProposedClass> classes =
        pairings.stream().map(pairing -> ProposedClass.of(pairing, survey, code)).toList();
    boolean readsTexinfo =
        pairings.stream()
            .anyMatch(pairing -> pairing.docs().get(0).draft().reader().startsWith("texinfo"));
    String text = RulesText.of(project, readsTexinfo ? texinfo : List.of(), classes);
    Report report =
        new Engine(
                RulesFile.parse(new SourceText(workspace.file(RULES_FILE), text), workspace.root()),
                RunOptions.ALL,
                workspace)
            .checkWithoutBaseline();
    if (!report.errors().isEmpty()) {
      throw new DoccovException(report.errors());
    }
    return new Proposal(text, account(classes, report, project), warnings);
  }

  private static List<String> account(
      List<ProposedClass> classes, Report report, ProjectFiles project) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < classes.size(); i++) {
      ProposedClass proposed = classes.get(i);
      lines.add(proposed.pairing().name() + ": " + FindingText.counts(report.classes().get(i)));
      proposed
          .pairing()
          .code()
          .forEach(source -> lines.add("  code: " + describe(source.draft(), project)));
      proposed
          .pairing()
          .docs()
          .forEach(source -> lines.add("  docs: " + describe(source.draft(), project)));
      int ignored =
          proposed.mentioned().size()
              + proposed.elsewhere().size()
              + proposed.pairing().foreign().size();
      if (ignored > 0) {
        lines.add("  " + ignored + " set aside under 'ignore', with the reason");
      }
      if (proposed.docsAreWider()) {
        lines.add("  nonexistent items are off, since the docs side names other things too");
      }
    }
    lines.add("Read the rules, then run 'doccov check'.");
    return lines;
  }

  private static String describe(Draft draft, ProjectFiles project) {
    List<String> globs = FileGlobs.of(project, draft.files()).files();
    return draft.reader()
        + " in "
        + (globs.size() <= 3
            ? String.join(", ", globs)
            : globs.get(0) + " and " + (globs.size() - 1) + " more");
  }

  private static List<String> nothingPaired(Survey survey, List<Pairing> tried) {
    ProjectFiles project = survey.project();
    int manuals =
        Stream.of("texinfo", "man", "markdown", "asciidoc", "rst", "html")
            .mapToInt(format -> survey.manuals().of(format).size())
            .sum();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Nothing pairs up: "
            + survey.cSources().size()
            + " C files, "
            + survey.javaSources().size()
            + " Java files and "
            + manuals
            + " files of docs share too few functions, options or settings.");
    for (Pairing miss : tried) {
      if (miss.covered() > 0) {
        lines.add(
            "  "
                + miss.name()
                + ": only "
                + miss.covered()
                + " of "
                + miss.codeIds().size()
                + " from "
                + describe(miss.code().get(0).draft(), project)
                + " are in "
                + describe(miss.docs().get(0).draft(), project));
      }
    }
    lines.add(
        "The rules are a template. Fill in one class: its 'name', and for 'code' and 'docs' an extractor or preset and the 'files' to read.");
    lines.add("'doccov list' then shows what each side sees.");
    return lines;
  }
}
