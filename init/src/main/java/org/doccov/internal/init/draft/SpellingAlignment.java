package org.doccov.internal.init.draft;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.names.LetterCase;
import org.doccov.internal.text.Regexes;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;

/** Where the docs write a name now one way and now another, gives both sides one spelling. */
final class SpellingAlignment {
  /** One such entry may be stale. More show that the parser adds the negations. */
  private static final int LEAST_NEGATIONS = 2;

  private static final String PATH = "^.+\\.";

  /** One or two dotted names may be stale ones, or files. */
  private static final int LEAST_PATHS = 3;

  /** Comparisons that ignore case, and the frameworks that bind names so. */
  private static final Pattern CASELESS =
      Pattern.compile(
          "casecmp|stricmp|EqualFold|eq_ignore_ascii_case|CASE_INSENSITIVE_ORDER|org\\.apache\\.tools\\.ant|@ConfigurationProperties");

  private final ClassDraft draft;
  private final TrialRuns trials;
  private final ProjectFiles project;

  SpellingAlignment(ClassDraft draft, TrialRuns trials, ProjectFiles project) {
    this.draft = draft;
    this.trials = trials;
    this.project = project;
  }

  void apply() {
    for (Map<String, Object> step :
        SpellingRule.of(draft.pairing().main(), draft.pairing().docs()).commonSteps()) {
      rewriteBothSides(step);
    }
    draft.pairing().code().stream()
        .map(candidate -> candidate.affixes().codePrefix())
        .filter(prefix -> !prefix.isEmpty())
        .findFirst()
        .ifPresent(this::dropPrefixEverywhere);
    readNegationsAsTheirOptions();
    allowForRelaxedBinding();
    readPathsAsTheirKeys();
    ignoreCaseIfTheCodeDoes();
  }

  /**
   * The docs write {@code rect.width} where the code sets {@code width} in an object of its own.
   */
  private void readPathsAsTheirKeys() {
    Set<String> declared = ClassDraft.ids(draft.code);
    long paths =
        draft.differ().nonexistent().stream().filter(name -> name.matches(PATH + "\\w+")).count();
    if (paths >= LEAST_PATHS
        && declared.stream().noneMatch(name -> name.contains("."))
        && draft.differ().nonexistent().stream()
            .anyMatch(
                name ->
                    (name.contains(".") && declared.contains(name.substring(0, name.indexOf('.'))))
                        || declared.contains(name.replaceFirst(PATH, "")))) {
      rewrite(draft.docs, NameGroup.keys("from", PATH, "to", ""), Discovery.Side.DOCS);
    }
  }

  private void ignoreCaseIfTheCodeDoes() {
    Set<String> stale =
        draft.differ().nonexistent().stream()
            .map(LetterCase.LOWER::apply)
            .collect(Collectors.toSet());
    boolean isRespelled =
        draft.code.stream().anyMatch(source -> SpellingRule.changesCase(source.draft()));
    draft.ignoresCase =
        ClassDraft.items(draft.code).stream()
            .filter(
                item ->
                    stale.contains(LetterCase.LOWER.apply(item.id())) && !item.id().startsWith("-"))
            .map(item -> item.location().file())
            .distinct()
            .anyMatch(file -> isRespelled || CASELESS.matcher(project.text(file)).find());
  }

  /** Frameworks bind {@code kv.maxSize} and {@code kv.max-size} alike. */
  private void allowForRelaxedBinding() {
    Set<String> declared = ClassDraft.ids(draft.code);
    if (draft.pairing().main().group().isPreset()
        && draft.differ().nonexistent().stream()
            .anyMatch(
                name -> name.indexOf('.') > 0 && declared.contains(LetterCase.KEBAB.apply(name)))) {
      rewriteBothSides(NameGroup.keys("case", LetterCase.KEBAB.key()));
    }
  }

  private void dropPrefixEverywhere(String prefix) {
    Map<String, Object> step = NameGroup.keys("from", "^" + Regexes.literal(prefix), "to", "");
    if (draft.differ().nonexistent().stream().anyMatch(name -> name.startsWith(prefix))) {
      rewrite(draft.docs, step, Discovery.Side.DOCS);
    }
    if (draft.differ().missing().stream().anyMatch(name -> name.startsWith(prefix))) {
      rewriteBothSides(step);
    }
  }

  private void rewriteBothSides(Map<String, Object> step) {
    rewrite(draft.code, step, Discovery.Side.CODE);
    rewrite(draft.docs, step, Discovery.Side.DOCS);
  }

  private void readNegationsAsTheirOptions() {
    Set<String> declared = ClassDraft.ids(draft.code);
    Set<String> documented = ClassDraft.ids(draft.docs);
    long negations =
        documented.stream()
            .filter(
                name ->
                    name.startsWith("--no-")
                        && !declared.contains(name)
                        && declared.contains(name.replaceFirst("no-", "")))
            .count();
    boolean areReported =
        Stream.concat(
                draft.differ().nonexistent().stream().filter(name -> name.startsWith("--no-")),
                draft.differ().missing().stream()
                    .filter(name -> documented.contains(name.replaceFirst("^--", "--no-"))))
            .findAny()
            .isPresent();
    if (areReported
        && negations >= LEAST_NEGATIONS
        && negations > declared.stream().filter(name -> name.startsWith("--no-")).count()) {
      rewriteBothSides(NameGroup.keys("from", "^--no-(?=[a-z])", "to", "--"));
    }
  }

  /** Adds a step to the sources that it changes. */
  private void rewrite(
      List<TrialRuns.Result> sources, Map<String, Object> step, Discovery.Side side) {
    sources.replaceAll(
        source -> {
          TrialRuns.Result changed =
              trials.run(SpellingRule.rewriting(source.draft(), List.of(step)), side);
          return !step.containsKey("case") && changed.ids().equals(source.ids()) ? source : changed;
        });
  }
}
