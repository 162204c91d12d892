package org.doccov.internal.init.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.NameGroup;

/**
 * Joins further groups of the code to a pairing, while each brings documented names that the others
 * lack.
 */
final class FurtherGroups {
  /**
   * A group joins if this share of it is in the lists. Otherwise it brings more noise than names.
   */
  private static final double DOCUMENTED_SHARE = 0.75;

  /** A shorter prefix makes a wider family of the same header, with constants of other sorts. */
  private static final double DOCUMENTED_CONSTANTS_SHARE = 0.9;

  /** An option may have four spellings, of which the docs give one. */
  private static final double DOCUMENTED_SPELLINGS_SHARE = 0.2;

  /** A helper that reads a program's variables reads the system's too. */
  private static final double DOCUMENTED_VARIABLES_SHARE = 0.3;

  private final Map<DocsList, List<Candidate>> candidatesByList;
  private final List<Pairing> programs;

  /** Takes the pairings of options, whose files serve no other program. */
  FurtherGroups(Map<DocsList, List<Candidate>> candidatesByList, List<Pairing> programs) {
    this.candidatesByList = candidatesByList;
    this.programs = programs;
  }

  Pairing addTo(Pairing pairing) {
    List<Candidate> code = new ArrayList<>(pairing.code());
    Set<String> documented = pairing.docsKeys();
    Set<String> unexplained = new HashSet<>(documented);
    unexplained.removeAll(pairing.codeKeys());
    Set<String> ownFiles =
        code.stream()
            .flatMap(candidate -> candidate.group().files().stream())
            .collect(Collectors.toSet());
    List<Candidate> others =
        pairing.docs().stream()
            .flatMap(list -> candidatesByList.getOrDefault(list, List.of()).stream())
            .distinct()
            // The letters of a parser are in any list of keys, and would then pass as checked.
            .filter(
                other ->
                    pairing.isOptions()
                        || other.group().kind() != NameGroup.Kind.OPTIONS
                        || other.byKey().keySet().stream().anyMatch(key -> key.length() > 1))
            .filter(
                other ->
                    isPartOfSame(other, pairing, ownFiles)
                        || (other.shareIn(documented) >= leastShare(other, pairing)
                            && !isOfAnotherProgram(other, pairing, ownFiles)))
            .toList();
    while (true) {
      Candidate best = null;
      double most = 0;
      for (Candidate other : others) {
        double gain =
            gain(other, unexplained, pairing, ownFiles)
                * (1 + other.shareIn(documented))
                * (other.group().isPreset() ? 2 : 1);
        if (gain > most) {
          best = other;
          most = gain;
        }
      }
      if (best == null) {
        return new Pairing(code, pairing.docs());
      }
      code.add(best);
      unexplained.removeAll(best.byKey().keySet());
    }
  }

  /** Drops the groups with other keys than the main one's that no longer bring a name. */
  Pairing onlyNeeded(Pairing pairing) {
    Set<String> unexplained = pairing.docsKeys();
    List<Candidate> needed = new ArrayList<>();
    for (Candidate candidate : pairing.code()) {
      if (unexplained.removeAll(candidate.byKey().keySet()) || needed.isEmpty()) {
        needed.add(candidate);
      }
    }
    return new Pairing(needed, pairing.docs());
  }

  /** How many names a group brings; none if they are too few to show that it belongs here. */
  private static int gain(
      Candidate other, Set<String> unexplained, Pairing pairing, Set<String> ownFiles) {
    List<String> brought =
        other.byKey().entrySet().stream()
            .filter(name -> unexplained.contains(name.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    CodeGroup main = pairing.main().group();
    boolean sameFile = ownFiles.containsAll(other.group().files());
    boolean sameWay =
        other.group().keys().equals(main.keys())
            && other.affixes().equals(pairing.main().affixes())
            && ((pairing.main().isKnownKind() && (sameFile || !pairing.isOptions()))
                || brought.stream().anyMatch(NameKeys::isCompound));
    boolean sameKind =
        other.isKnownKind()
            && other.group().kind() == main.kind()
            && (sameFile || !pairing.isOptions());
    boolean isLetters = sameFile && pairing.isOptions() && brought.size() >= Evidence.ENOUGH;
    boolean belongs =
        isPartOfSame(other, pairing, ownFiles)
            || (isMoreOfTheParser(other, pairing)
                && brought.stream().anyMatch(name -> !OptionNames.isLetter(name)))
            || sameWay
            || sameKind
            || isLetters
            || brought.stream().filter(name -> name.length() > 1).mapToDouble(Evidence::of).sum()
                >= Evidence.ENOUGH;
    return belongs ? brought.size() : 0;
  }

  /**
   * The letters and the long names of one program, or a header's functions and its function-like
   * macros.
   */
  static boolean isPartOfSame(Candidate other, Pairing pairing, Set<String> ownFiles) {
    NameGroup.Kind kind = other.group().kind();
    boolean fits =
        kind == NameGroup.Kind.FUNCTION_MACROS
            ? pairing.main().group().kind() == NameGroup.Kind.FUNCTIONS
            : kind == NameGroup.Kind.OPTIONS && other.group().isPreset();
    return fits
        && ownFiles.containsAll(other.group().files())
        && other.affixes().equals(Affixes.NONE)
        && (kind != NameGroup.Kind.OPTIONS || pairing.isOptions());
  }

  private boolean isOfAnotherProgram(Candidate other, Pairing pairing, Set<String> ownFiles) {
    return pairing.isOptions()
        && !ownFiles.containsAll(other.group().files())
        && programs.stream()
            .anyMatch(
                program ->
                    program.main().group().files().equals(other.group().files())
                        && program.docs().stream()
                            .anyMatch(list -> ListOwners.isNamedAfter(list, program.main())));
  }

  private static double leastShare(Candidate other, Pairing pairing) {
    if (other.group().kind() == NameGroup.Kind.CONSTANTS) {
      return DOCUMENTED_CONSTANTS_SHARE;
    }
    if (other.group().kind() == NameGroup.Kind.ENVIRONMENT_VARIABLES
        && pairing.main().group().kind() == NameGroup.Kind.ENVIRONMENT_VARIABLES) {
      return DOCUMENTED_VARIABLES_SHARE;
    }
    return isMoreOfTheParser(other, pairing) ? DOCUMENTED_SPELLINGS_SHARE : DOCUMENTED_SHARE;
  }

  /** Another program would share some options with this one, and a part of this one shares none. */
  private static boolean isMoreOfTheParser(Candidate other, Pairing pairing) {
    return pairing.isOptions()
        && other.group().isPreset()
        && Objects.equals(
            other.group().keys().get("preset"), pairing.main().group().keys().get("preset"))
        && Collections.disjoint(other.byKey().keySet(), pairing.main().byKey().keySet());
  }
}
