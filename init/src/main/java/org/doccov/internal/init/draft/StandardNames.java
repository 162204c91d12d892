package org.doccov.internal.init.draft;

import java.util.List;
import java.util.Set;
import org.doccov.internal.files.Glob;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.text.OptionNames;
import org.doccov.internal.text.Regexes;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Spellings;

/**
 * Excuses the names that every program or the system has, such as {@code --help} and {@code HOME}.
 */
final class StandardNames {
  /** Parsing libraries add these by themselves, and manuals often leave them out. */
  private static final Set<String> STANDARD =
      Set.of(
          "--help",
          "-h",
          "-?",
          "-help",
          "--usage",
          "--version",
          "-V",
          "-version",
          "help",
          "version");

  private final TrialRuns trials;

  StandardNames(TrialRuns trials) {
    this.trials = trials;
  }

  void excuse(ClassDraft draft) {
    NameGroup.Kind kind = draft.pairing().main().group().kind();
    if (draft.pairing().isOptions() || ClassNames.nounOf(draft.pairing()).equals("commands")) {
      addOptionalList(
          draft.code,
          draft.differ().nonexistent().stream().filter(STANDARD::contains).toList(),
          "The parser adds these by itself.");
      addOptionalList(
          draft.docs,
          draft.differ().missing().stream()
              .filter(STANDARD::contains)
              .filter(name -> !OptionNames.isLetter(name) || isLetterOfStandard(name, draft))
              .toList(),
          "Every program has these.");
    }
    if (kind == NameGroup.Kind.ENVIRONMENT_VARIABLES) {
      addSystemVariables(draft);
    }
  }

  private void addSystemVariables(ClassDraft draft) {
    SourceDraft all =
        SourceDraft.of(
                NameGroup.keys("preset", "system-variables", RuleKeys.OPTIONAL.name(), true),
                List.of())
            .because("Variables of the system need no entry.");
    // To other programs, this one's variables are the system's.
    String own = NameShape.usualPrefix(draft.pairing().sharedNames());
    boolean isSystem = trials.run(all, Discovery.Side.DOCS).ids().contains(own + "*");
    TrialRuns.Result system =
        trials.run(
            isSystem ? all.with(RuleKeys.PICK.name(), "^(?!" + Regexes.literal(own) + ").+") : all,
            Discovery.Side.DOCS);
    List<Glob> globs = system.items().stream().map(item -> new Glob(item.id())).toList();
    addOptionalList(
        draft.code,
        draft.differ().nonexistent().stream()
            .filter(name -> globs.stream().anyMatch(glob -> glob.matches(name)))
            .toList(),
        "The system's libraries read these.");
    draft.docs.add(system);
  }

  /** {@code -h} may mean something else, such as a host. */
  private static boolean isLetterOfStandard(String letter, ClassDraft draft) {
    return ClassDraft.items(draft.code).stream()
        .map(item -> item.fact(Spellings.FACT))
        .filter(spellings -> spellings != null && spellings.names().contains(letter))
        .allMatch(spellings -> STANDARD.containsAll(spellings.names()));
  }

  private void addOptionalList(List<TrialRuns.Result> side, List<String> names, String reason) {
    if (!names.isEmpty()) {
      side.add(
          trials.run(
              SourceDraft.of(
                      NameGroup.keys(
                          "extractor", "list", "items", names, RuleKeys.OPTIONAL.name(), true),
                      List.of())
                  .because(reason),
              Discovery.Side.DOCS));
    }
  }
}
