package org.doccov.internal.init.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.DocsIndex;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.NameGroup;

/**
 * Makes the candidates of a project: each group alone, with its like in other files, and by the
 * prefixes of its constants.
 */
final class Candidates {
  /** A prefix or suffix is a rule only if this many names need it. */
  private static final int LEAST_NAMES = 3;

  /** And only if it makes this share of the names that have it match. */
  private static final double AFFIX_SHARE = 0.3;

  /** A file with this share of its names in the docs is a part of what they describe. */
  private static final double DOCUMENTED_FILE = 0.4;

  /**
   * A header has constants of many sorts. They are one list only if nearly all are documented, and
   * a family if most are.
   */
  private static final double ALL_CONSTANTS_SHARE = 0.9;

  private static final double FAMILY_SHARE = 0.6;

  /** In a short enumeration, a gap or two is a large share. */
  private static final int FEW_UNDOCUMENTED = 2;

  /** Any few names can be picked from enough files, so a join must bring this many. */
  private static final int LEAST_JOINED = 6;

  /** Some file has any one word. */
  private static final int LEAST_IN_A_FILE = 2;

  private final DocsIndex docs;

  private Candidates(DocsIndex docs) {
    this.docs = docs;
  }

  static List<Candidate> of(
      List<CodeGroup> code, ToIntFunction<Map<String, Object>> undocumented, DocsIndex docs) {
    Candidates maker = new Candidates(docs);
    List<CodeGroup> groups = withoutPartsOfPresets(code);
    List.copyOf(groups).stream()
        .collect(
            Collectors.groupingBy(CodeGroup::selection, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(
            alike -> {
              int others =
                  alike.stream().map(CodeGroup::keys).distinct().mapToInt(undocumented).sum();
              // Each file of options may be another program.
              if (alike.size() > 1 && alike.get(0).kind() != NameGroup.Kind.OPTIONS) {
                groups.add(CodeGroup.join(alike, others));
                List<CodeGroup> documented = alike.stream().filter(maker::isDocumented).toList();
                if (documented.size() > 1 && (documented.size() < alike.size() || others > 0)) {
                  groups.add(CodeGroup.join(documented, 0));
                }
              }
            });
    return Parallel.map(groups, maker::candidatesOf).stream()
        .flatMap(List::stream)
        .filter(Candidates::isWorthKeeping)
        .toList();
  }

  /**
   * A preset knows which options are hidden and which are aliases, so a plain group of the same
   * names could only do worse.
   */
  private static List<CodeGroup> withoutPartsOfPresets(List<CodeGroup> code) {
    Map<String, Set<String>> optionsByFile = new HashMap<>();
    code.stream()
        .filter(group -> group.isPreset() && group.kind() == NameGroup.Kind.OPTIONS)
        .forEach(
            group ->
                group
                    .allNames()
                    .map(OptionNames::withoutDashes)
                    .forEach(
                        optionsByFile.computeIfAbsent(
                                group.files().get(0), first -> new HashSet<>())
                            ::add));
    return code.stream()
        .filter(
            group ->
                group.isPreset()
                    || group.kind() == NameGroup.Kind.COMMANDS
                    || group.kind() == NameGroup.Kind.SETTINGS
                    || !group
                        .allNames()
                        .map(OptionNames::withoutDashes)
                        .allMatch(
                            optionsByFile.getOrDefault(group.files().get(0), Set.of())::contains))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static boolean isWorthKeeping(Candidate candidate) {
    return !candidate.lists().isEmpty()
        && (candidate.group().files().size() == 1
            || isOneInterface(candidate)
            || (candidate.support() >= LEAST_JOINED && candidate.precision() >= DOCUMENTED_FILE))
        && (candidate.group().kind() != NameGroup.Kind.CONSTANTS
            || (candidate.support() >= LEAST_JOINED
                && candidate.requiredKeys().size() - candidate.support() <= FEW_UNDOCUMENTED)
            || candidate.precision()
                >= (candidate.family().isEmpty() ? ALL_CONSTANTS_SHARE : FAMILY_SHARE));
  }

  /**
   * The methods of enough classes have any names, so they are one interface only if the docs give
   * prototypes.
   */
  private static boolean isOneInterface(Candidate candidate) {
    return candidate.isKnownKind()
        && (candidate.group().kind() != NameGroup.Kind.FUNCTIONS
            || candidate.group().isPreset()
            || (candidate.affixes().equals(Affixes.NONE) && !candidate.group().areMembers())
            || candidate.lists().stream()
                .anyMatch(list -> list.hasSignatures() && candidate.explains(list)));
  }

  private boolean isDocumented(CodeGroup group) {
    List<String> listed = group.names().stream().filter(docs::isListed).toList();
    return listed.size() >= DOCUMENTED_FILE * group.names().size()
        && listed.stream().filter(NameKeys::isCompound).count()
            >= (group.isPreset() || group.kind() == NameGroup.Kind.FUNCTIONS ? 1 : LEAST_IN_A_FILE);
  }

  private List<Candidate> candidatesOf(CodeGroup group) {
    List<Candidate> candidates =
        new ArrayList<>(List.of(new Candidate(group, Affixes.NONE, "", docs)));
    boolean hasFamilies = group.kind() == NameGroup.Kind.CONSTANTS;
    Map<Affixes, Integer> matches = new LinkedHashMap<>();
    Map<String, Integer> families = new TreeMap<>();
    // A parser of options has them as users type them.
    boolean isAsTyped = group.isPreset() && group.kind() == NameGroup.Kind.OPTIONS;
    for (String name :
        group.names().size() < LEAST_NAMES || isAsTyped ? Set.<String>of() : group.names()) {
      if (docs.isListed(name)) {
        NameKeys.prefixes(name).stream()
            .filter(prefix -> hasFamilies)
            .forEach(prefix -> families.merge(prefix, 1, Integer::sum));
        // A variable often has the name of a setting, after the program's prefix.
        docs.prefixesBefore(NameKeys.of(name)).stream()
            .filter(prefix -> group.kind() == NameGroup.Kind.ENVIRONMENT_VARIABLES)
            .forEach(prefix -> matches.merge(new Affixes("", "", prefix), 1, Integer::sum));
      } else {
        Affixes.thatMatch(name, docs).forEach(affixes -> matches.merge(affixes, 1, Integer::sum));
      }
    }
    families.forEach(
        (prefix, count) -> {
          if (count >= LEAST_NAMES
              && (!group.names().stream().allMatch(name -> name.startsWith(prefix))
                  || families.keySet().stream()
                      .noneMatch(
                          longer ->
                              longer.length() > prefix.length()
                                  && count.equals(families.get(longer))))) {
            candidates.add(new Candidate(group, Affixes.NONE, prefix, docs));
          }
        });

    matches.forEach(
        (affixes, count) -> {
          if (count >= LEAST_NAMES
              && count >= AFFIX_SHARE * group.names().stream().filter(affixes::fits).count()) {
            candidates.add(
                new Candidate(group, affixes, hasFamilies ? affixes.codePrefix() : "", docs));
          }
        });
    return candidates;
  }
}
