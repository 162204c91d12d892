package org.doccov.internal.init.draft;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.init.groups.ProjectGroups;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.text.Regexes;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;

/** Takes from the code side of a class what the docs do not set out to list. */
final class CodePruning {

  /** A file with less of its names in the docs serves another purpose too. */
  private static final double DOCUMENTED_FILE = 0.6;

  /** One undocumented name in a file is a gap, however short the file. */
  private static final int LEAST_UNDOCUMENTED = 2;

  /** A list from more files than this takes in classes by their folder alone. */
  private static final int FILES_OF_A_FRAMEWORK = 10;

  /** With this share of dotted names, a list's own names seldom lack a dot. */
  private static final double DOTTED = 0.9;

  private final ClassDraft draft;
  private final ProjectGroups groups;
  private final TrialRuns trials;

  CodePruning(ClassDraft draft, ProjectGroups groups) {
    this.draft = draft;
    this.groups = groups;
    this.trials = groups.trials();
  }

  /**
   * Keeps each source of strings to the shape of a name, and the macros beside functions to the
   * functions' prefix.
   */
  void dropStrayStrings() {
    Set<String> missing = new HashSet<>(draft.differ().missing());
    draft.code.replaceAll(
        source -> {
          Map<String, Object> keys = source.draft().keys();
          CodeGroup group = draft.groupOf(source);
          if (group == null
              || keys.containsKey(RuleKeys.PICK.name())
              || source.ids().stream().noneMatch(missing::contains)) {
            return source;
          }
          Map<Boolean, List<String>> byMissing =
              trials.asWritten(source, Discovery.Side.CODE, missing);
          List<String> real = byMissing.getOrDefault(false, List.of());
          List<String> others = byMissing.getOrDefault(true, List.of());
          String prefix = NameShape.usualPrefix(draft.pairing().sharedNames());
          String pick =
              group.kind() == NameGroup.Kind.FUNCTION_MACROS
                      && !prefix.isEmpty()
                      && real.stream()
                          .allMatch(name -> name.regionMatches(true, 0, prefix, 0, prefix.length()))
                  ? (real.stream().allMatch(name -> name.startsWith(prefix)) ? "^" : "(?i)^")
                      + Regexes.literal(prefix)
                      + ".*"
                  : group.isPreset() || group.kind() == NameGroup.Kind.FUNCTIONS
                      ? null
                      : NameShape.pickForCode(real, others);
          return pick == null
              ? source
              : trials.run(source.draft().with(RuleKeys.PICK.name(), pick), Discovery.Side.CODE);
        });
  }

  /**
   * Among dotted names, a plain word is mostly read beneath a prefix that the code adds elsewhere.
   */
  void reviewPlainWords() {
    Set<String> shared = draft.pairing().sharedNames();
    if (shared.stream().filter(name -> name.indexOf('.') > 0).count() >= DOTTED * shared.size()) {
      draft.leaveForReview(
          "these may be written after a prefix",
          draft.differ().missing().stream().filter(name -> name.matches("[a-z]+")).toList());
    }
  }

  /** Of a source over several files, demands entries only for the files that the docs are about. */
  void relaxMixedFiles() {
    Set<String> missing = new HashSet<>(draft.differ().missing());
    Set<String> listed = draft.pairing().sharedKeys();
    for (TrialRuns.Result source : List.copyOf(draft.code)) {
      CodeGroup group = draft.groupOf(source);
      if (group == null
          || source.draft().isOptional()
          || (group.isPreset() && !group.isOfAnyData())
          || source.ids().isEmpty()) {
        continue;
      }
      Map<String, Set<String>> byFile = new TreeMap<>();
      source.items().stream()
          .filter(item -> !item.exempt())
          .forEach(
              item ->
                  byFile
                      .computeIfAbsent(item.location().file(), first -> new HashSet<>())
                      .add(item.id()));
      // Every class has setters and fields, so only a telling name shows that it is a part of the
      // list.
      boolean isAnyClass =
          byFile.size() > FILES_OF_A_FRAMEWORK
              && source.draft().keys().containsKey("kinds")
              && groups.areClasses(group);
      boolean hasPublicHeaders = byFile.keySet().stream().anyMatch(ProjectFiles::isPublicHeader);
      String mainFile =
          Collections.max(
              byFile.keySet(),
              Comparator.comparingLong(
                  file ->
                      byFile.getOrDefault(file, Set.of()).stream()
                          .filter(name -> !missing.contains(name))
                          .count()));
      List<String> mixed =
          source.draft().files().stream()
              .filter(
                  file ->
                      !file.equals(mainFile)
                          && !ProjectFiles.isPublicHeader(file)
                          && (isMixed(
                                  byFile.getOrDefault(file, Set.of()), missing, hasPublicHeaders)
                              || (isAnyClass
                                  && isUnrelated(
                                      byFile.getOrDefault(file, Set.of()), missing, listed))))
              .toList();
      List<String> names =
          mixed.stream()
              .flatMap(file -> byFile.getOrDefault(file, Set.of()).stream())
              .distinct()
              .sorted()
              .toList();
      List<String> gaps = names.stream().filter(missing::contains).toList();
      int documented = names.size() - gaps.size();
      if (group.kind() == NameGroup.Kind.SETTINGS
          && 2 * documented >= gaps.size()
          && Review.mayTake(draft, gaps.size())) {
        draft.leaveForReview(Review.UNDOCUMENTED, gaps);
      } else if (!mixed.isEmpty() && mixed.size() < byFile.size()) {
        split(source, mixed);
      }
    }
  }

  private static boolean isMixed(Set<String> names, Set<String> missing, boolean isPrivate) {
    long undocumented = names.stream().filter(missing::contains).count();
    return isPrivate
        ? undocumented > 0
        : undocumented >= LEAST_UNDOCUMENTED
            && names.size() - undocumented < DOCUMENTED_FILE * names.size();
  }

  private static boolean isUnrelated(Set<String> names, Set<String> missing, Set<String> listed) {
    return !Collections.disjoint(names, missing)
        && names.stream()
            .noneMatch(name -> NameKeys.isCompound(name) && listed.contains(NameKeys.of(name)));
  }

  private void split(TrialRuns.Result source, List<String> mixed) {
    SourceDraft whole = source.draft();
    int missingBefore = draft.differ().missing().size();
    int unknownBefore = draft.differ().nonexistent().size();
    int index = draft.code.indexOf(source);
    draft.code.set(
        index,
        trials.run(
            whole.withFiles(whole.files().stream().filter(file -> !mixed.contains(file)).toList()),
            Discovery.Side.CODE));
    if (draft.differ().nonexistent().size() > unknownBefore) {
      draft.code.add(
          index + 1,
          trials.run(
              SourceDraft.of(whole.keys(), mixed)
                  .asOptional(
                      "These files also have internal names. Remove 'optional' to demand an entry for each."),
              Discovery.Side.CODE));
    }
    draft.notes.add(
        (missingBefore - draft.differ().missing().size())
            + " undocumented names in "
            + mixed.get(0)
            + (mixed.size() > 1 ? " and " + (mixed.size() - 1) + " more" : "")
            + ", which may be internal");
  }
}
