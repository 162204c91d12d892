package org.doccov.internal.init.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.doccov.internal.init.draft.ClassDraft;
import org.doccov.internal.init.draft.ClassDrafter;
import org.doccov.internal.init.draft.NameExamples;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.DocsIndex;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.init.match.Candidate;
import org.doccov.internal.init.match.PairFinder;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.report.common.FindingText;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.NameGroup;
import org.jspecify.annotations.Nullable;

/**
 * Says what {@code init} paired, what it set aside and why, and which lists of the docs stay
 * unchecked.
 */
public final class Account {
  /** A shorter list is seldom a reference. */
  private static final int SIZEABLE = 6;

  /** A list counts as checked if this share of its names is in a class. */
  private static final double CHECKED = 0.5;

  /** Without {@code --verbose}, the longest lists are enough to show what is left. */
  private static final int LISTS_SHOWN = 20;

  /** Enough to see what a class is about. */
  private static final int EXAMPLES = 3;

  private static final List<String> PARTS_OF_A_PAGE = List.of("NAME", "DESCRIPTION");

  private static final Set<NameGroup.Kind> SEEN_BY_USERS =
      EnumSet.of(
          NameGroup.Kind.OPTIONS, NameGroup.Kind.COMMANDS, NameGroup.Kind.ENVIRONMENT_VARIABLES);

  private final RulesText rules;
  private final boolean verbose;
  private final List<String> lines = new ArrayList<>();

  public Account(RulesText rules, boolean verbose) {
    this.rules = rules;
    this.verbose = verbose;
  }

  public List<String> lines() {
    return lines;
  }

  public void say(String line) {
    lines.add(line);
  }

  public void paired(List<ClassDraft> classes) {
    for (ClassDraft draft : classes) {
      say(draft.name() + ": " + FindingText.counts(draft.report()));
      say(
          "  such as: "
              + draft.pairing().sharedNames().stream()
                  .sorted(Comparator.comparing(OptionNames::isLetter))
                  .limit(EXAMPLES)
                  .collect(Collectors.joining(", ")));
      draft.code().stream()
          .filter(source -> !source.draft().isSearch() && !source.draft().files().isEmpty())
          .forEach(
              source ->
                  say(
                      "  code: "
                          + rules.describe(source.draft())
                          + (source.draft().isOptional() ? ", whose names need no entry" : "")));
      draft.docs().stream()
          .filter(source -> !source.draft().isOptional() || source.equals(draft.docs().get(0)))
          .forEach(source -> say("  docs: " + rules.describe(source.draft())));
      draft.notes().forEach(note -> say("  set aside: " + note));
    }
  }

  /** Names the code whose options, commands or variables no class reads. */
  public void uncheckedCode(
      Map<NameGroup.Kind, Set<String>> filesByKind, List<ClassDraft> classes) {
    filesByKind.forEach(
        (kind, files) -> {
          Set<String> left = new TreeSet<>(files);
          classes.stream()
              .filter(
                  draft ->
                      draft.pairing().code().stream().anyMatch(part -> part.group().kind() == kind))
              .flatMap(draft -> draft.code().stream())
              .filter(source -> !source.draft().isSearch())
              .forEach(source -> source.draft().files().forEach(left::remove));
          if (!left.isEmpty() && SEEN_BY_USERS.contains(kind)) {
            say(
                "Not checked, as no list in the docs matches them: "
                    + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ')
                    + " in "
                    + NameExamples.of(List.copyOf(left)));
          }
        });
  }

  public void filesLeftOut(ProjectFiles project) {
    project.leftOut().keySet().stream()
        .collect(
            Collectors.groupingBy(
                path -> requireNonNull(project.leftOut().get(path)),
                TreeMap::new,
                Collectors.toList()))
        .forEach(
            (reason, paths) ->
                say(
                    "Not read, as "
                        + reason
                        + ": "
                        + NameExamples.of(
                            paths.stream().sorted(Comparator.comparing(String::length)).toList())));
  }

  /**
   * Names each sizeable list of the docs that no class reads.
   *
   * @param checked the keys of the documented names that the user's own classes read
   */
  public void unchecked(
      DocsIndex docs,
      Set<String> checked,
      List<ClassDraft> classes,
      PairFinder finder,
      List<ClassDrafter.Rejected> rejected) {
    Map<DocsList, String> reasons = new HashMap<>();
    rejected.forEach(
        each -> each.pairing().docs().forEach(list -> reasons.put(list, each.reason())));
    // A list of settings is not checked by a class of options with the same names.
    Map<Boolean, Set<String>> seenByIsOptions =
        Map.of(true, new HashSet<>(checked), false, new HashSet<>(checked));
    for (ClassDraft draft : classes) {
      Set<String> keys = draft.pairing().docsKeys();
      draft.docs().stream()
          .filter(source -> !source.draft().isOptional())
          .flatMap(source -> source.ids().stream())
          .map(NameKeys::of)
          .forEach(keys::add);
      requireNonNull(seenByIsOptions.get(draft.pairing().isOptions())).addAll(keys);
    }
    List<DocsList> left = new ArrayList<>();
    for (DocsList list :
        docs.lists().stream()
            .filter(Account::isSizeable)
            .sorted(Comparator.comparing(list -> -list.size()))
            .toList()) {
      Set<String> seen = requireNonNull(seenByIsOptions.get(list.isOptions()));
      if (list.byKey().keySet().stream().filter(seen::contains).count() < CHECKED * list.size()) {
        left.add(list);
        seen.addAll(list.byKey().keySet());
      }
    }
    if (!left.isEmpty()) {
      say("");
      say(
          "Not checked: "
              + left.size()
              + (left.size() == 1 ? " documented list has" : " documented lists have")
              + " no partner in the code.");
    }
    // A list that nearly became a class is the most likely to be worth a rule.
    left.sort(Comparator.comparing(list -> !reasons.containsKey(list)));
    for (DocsList list : verbose ? left : left.subList(0, Math.min(left.size(), LISTS_SHOWN))) {
      say(list.start() + ": " + list.title() + ": " + NameExamples.of(list.names().toList()));
      say(
          "  "
              + nearestMiss(list, finder.nearestTo(list))
              + (reasons.containsKey(list) ? "; " + reasons.get(list) : ""));
    }
    if (!verbose && left.size() > LISTS_SHOWN) {
      say("'doccov init --dry-run --verbose' shows the other " + (left.size() - LISTS_SHOWN) + ".");
    }
  }

  /** Leaves out running text, and lists of titles and of people. */
  private static boolean isSizeable(DocsList list) {
    return !list.isMentions()
        && !list.isNoReference()
        && !list.names().toList().containsAll(PARTS_OF_A_PAGE)
        && list.names().filter(name -> !name.matches("\\p{Lu}\\p{Ll}+|.* .*")).count() >= SIZEABLE;
  }

  private static String nearestMiss(DocsList list, @Nullable Candidate nearest) {
    if (nearest == null) {
      return "nothing that doccov reads in the code has these names";
    }
    CodeGroup group = nearest.group();
    return "nearest: "
        + (group.label().isEmpty() ? "" : group.label() + " in ")
        + group.files().get(0)
        + ", with "
        + nearest.sharedWith(list).size()
        + " of these "
        + list.size()
        + " among its "
        + nearest.byKey().size();
  }
}
