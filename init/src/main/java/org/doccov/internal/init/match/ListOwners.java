package org.doccov.internal.init.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.doccov.internal.init.groups.DocsIndex;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.spi.NameGroup;

/**
 * Gives each list of the docs to the one candidate that fits it best, so that one program's page
 * never serves another.
 */
public final class ListOwners {
  /**
   * A preset knows what is hidden and what is an alias, so it wins over a plain group with the same
   * names.
   */
  private static final double PRESET_BONUS = 1.25;

  private static final double KNOWN_KIND_BONUS = 1.1;

  /**
   * Programs share many options. The one that the page or section is named after wins over one with
   * a few more.
   */
  private static final double NAMED_AFTER_BONUS = 1.6;

  private static final double SAME_MODULE_BONUS = 1.6;

  /**
   * The option {@code --http-proxy} and the variable {@code http_proxy} differ in spelling alone.
   */
  private static final double EXACT_BONUS = 0.5;

  /**
   * What a group counts for if nearly none of its names are documented, against one more if all
   * are.
   */
  private static final double LEAST_WEIGHT = 0.5;

  private static final double LEAST_WEIGHT_OF_JOINED = 0.35;

  /** Users type the strings of the code. A field or a setter is only named after one. */
  private static final double MEMBERS_PENALTY = 0.85;

  /** A spelling rule is one more chance for an accident. */
  private static final double AFFIX_PENALTY = 0.9;

  /**
   * How much the number of its documented names decides between candidates that fit a short list
   * alike.
   */
  private static final double SUPPORT_POWER = 0.1;

  /** A joined group has more names to match with, so one file with the same names goes first. */
  private static final double JOIN_PENALTY = 0.9;

  /** Help texts and settings are often kept under the names of the options. */
  private static final double NO_DASHES_PENALTY = 0.6;

  private static final double MOSTLY = 0.75;

  /** A program may spread its options over about four classes. */
  private static final double PART = 0.25;

  private static final Set<String> NO_PROGRAM =
      Set.of(
          "main",
          "option",
          "options",
          "opts",
          "cli",
          "args",
          "cmdline",
          "index",
          "config",
          "configuration",
          "settings");

  private static final String MAN_PAGE = ".*\\.(?:[168]|man)(?:\\.in)?";

  private ListOwners() {}

  /** The lists of each candidate that has any. */
  static Map<Candidate, List<DocsList>> assign(List<Candidate> candidates, DocsIndex docs) {
    Map<DocsList, Candidate> owners = new HashMap<>();
    Map<DocsList, Double> scores = new HashMap<>();
    Set<DocsList> ofParsers = listsOfParsers(candidates);
    for (Candidate candidate : candidates) {
      double weight = weight(candidate);
      Set<String> ownPages =
          candidate.lists().stream()
              .filter(list -> list.isOptions() && isNamedAfter(list, candidate))
              .map(DocsList::file)
              .collect(Collectors.toSet());
      for (DocsList list :
          candidate.support() < 2 || candidate.hasNeedlessAffix()
              ? Set.<DocsList>of()
              : candidate.lists()) {
        boolean mayOwn =
            candidate.group().kind() == NameGroup.Kind.OPTIONS
                || candidate.group().isPreset()
                || !ofParsers.contains(list);
        // Letters alone do not show that another page is this program's too.
        boolean isOthersPage =
            list.isOptions()
                && list.longNames() == 0
                && !ownPages.isEmpty()
                && !ownPages.contains(list.file())
                && list.file().matches(MAN_PAGE);
        double score =
            mayOwn
                    && !isOthersPage
                    && (candidate.explains(list)
                        || (isParser(candidate)
                            && ofParsers.contains(list)
                            && hasPartOf(candidate, list)))
                ? weight * fit(candidate, list)
                : 0;
        if (score > scores.getOrDefault(list, 0.0)) {
          scores.put(list, score);
          owners.put(list, candidate);
        }
      }
    }
    Map<Candidate, List<DocsList>> owned = new LinkedHashMap<>();
    for (DocsList list : docs.lists()) {
      Candidate owner = owners.get(list);
      if (owner != null) {
        owned.computeIfAbsent(owner, first -> new ArrayList<>()).add(list);
      }
    }
    return owned;
  }

  /**
   * The lists of options that a parsing library mostly explains, from however many files. No plain
   * group may have them.
   */
  private static Set<DocsList> listsOfParsers(List<Candidate> candidates) {
    Map<DocsList, Set<String>> parsed = new HashMap<>();
    candidates.stream()
        .filter(ListOwners::isParser)
        .forEach(
            parser ->
                parser.lists().stream()
                    .filter(DocsList::isOptions)
                    .forEach(
                        list ->
                            parser.sharedWith(list).stream()
                                .filter(DocsList::isLongName)
                                .forEach(
                                    parsed.computeIfAbsent(list, first -> new HashSet<>())::add)));
    parsed
        .entrySet()
        .removeIf(
            list ->
                list.getValue().isEmpty()
                    || list.getValue().size() < MOSTLY * list.getKey().longNames());
    return parsed.keySet();
  }

  private static boolean hasPartOf(Candidate parser, DocsList list) {
    return parser.sharedWith(list).stream().filter(DocsList::isLongName).count()
        >= Math.max(2, PART * list.longNames());
  }

  private static boolean isParser(Candidate candidate) {
    return candidate.group().isPreset() && candidate.group().kind() == NameGroup.Kind.OPTIONS;
  }

  static double weight(Candidate candidate) {
    // The families of a header's constants overlap, and the one that the docs cover best is the
    // list.
    double precision =
        candidate.group().kind() == NameGroup.Kind.CONSTANTS
            ? Math.pow(candidate.precision(), 3)
            : candidate.precision();
    boolean isJoined = candidate.group().files().size() > 1 && !candidate.isKnownKind();
    return ((isJoined ? LEAST_WEIGHT_OF_JOINED : LEAST_WEIGHT) + precision)
        * (candidate.group().areMembers() ? MEMBERS_PENALTY : 1)
        * Math.pow(candidate.support(), SUPPORT_POWER)
        * (candidate.group().isPreset() ? PRESET_BONUS : 1)
        * (isJoined ? JOIN_PENALTY : 1)
        * (candidate.isKnownKind() || candidate.group().kind() == NameGroup.Kind.SETTINGS
            ? KNOWN_KIND_BONUS
            : 1)
        * (candidate.affixes().equals(Affixes.NONE) ? 1 : AFFIX_PENALTY);
  }

  private static double fit(Candidate candidate, DocsList list) {
    Set<String> keys = candidate.sharedWith(list);
    // A list of nothing but --help still belongs to someone.
    return (Evidence.of(list, keys) + keys.size() * Double.MIN_NORMAL)
        * Math.pow((double) keys.size() / list.size(), 2)
        * (list.isOptions() && candidate.group().kind() != NameGroup.Kind.OPTIONS
            ? NO_DASHES_PENALTY
            : 1)
        * (1 + EXACT_BONUS * candidate.exactShareOf(list))
        * (isNamedAfter(list, candidate) ? NAMED_AFTER_BONUS : 1)
        * (isInSameModule(list, candidate) ? SAME_MODULE_BONUS : 1);
  }

  private static boolean isInSameModule(DocsList list, Candidate candidate) {
    String module = ProjectFiles.moduleOf(list.file());
    return !module.isEmpty()
        && candidate.group().files().stream().allMatch(file -> file.startsWith(module));
  }

  /**
   * Whether the list's page or section bears the name of the candidate's file, or of its folder.
   */
  public static boolean isNamedAfter(DocsList list, Candidate candidate) {
    if (candidate.group().files().size() > 1) {
      return false;
    }
    String file = candidate.group().files().get(0);
    String program =
        NameKeys.of(list.isOptions() ? ProjectFiles.commandOf(file) : ProjectFiles.stemOf(file));
    if (NO_PROGRAM.contains(program)) {
      program =
          NameKeys.of(
              ProjectFiles.nameOf(ProjectFiles.folderOf(file).replaceFirst("(/src)?/$", "")));
    }
    return !program.isEmpty() && list.titleKeys().contains(program);
  }
}
