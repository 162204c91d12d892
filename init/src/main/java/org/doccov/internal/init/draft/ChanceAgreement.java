package org.doccov.internal.init.draft;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.diff.Differ;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.init.groups.ProjectGroups;
import org.doccov.internal.init.match.Evidence;
import org.doccov.internal.init.match.ListOwners;
import org.doccov.internal.init.match.Pairing;
import org.doccov.spi.NameGroup;
import org.jspecify.annotations.Nullable;

/**
 * Among many groups, a short or scattered list of unknown use that nearly agrees is more often
 * about something else than out of date.
 */
final class ChanceAgreement {
  /** A list from more files than a few needs this many names to be trusted when it differs. */
  private static final int SCATTERED_LIST = 90;

  /** With so few differences among many telling names, the list is worth watching from today on. */
  private static final int FEW_DOUBTS = 4;

  /** A language with fewer of the files serves a client, a script or a web page. */
  private static final double SIDE_LANGUAGE = 0.1;

  /** A shorter list of plain words is mostly one of values, such as colours. */
  private static final int LEAST_PLAIN_WORDS = 12;

  private ChanceAgreement() {}

  /**
   * Why a class of unknown use is no good; null if it is, perhaps with a few differences left for
   * review.
   */
  static @Nullable String doubt(ClassDraft draft, long codeFiles) {
    Pairing pairing = draft.pairing();
    int size = pairing.sharedKeys().size();
    long pages = pairing.docs().stream().map(DocsList::file).distinct().count();
    boolean areProperties =
        draft.isOf(NameGroup.Kind.SETTINGS)
            && pairing.sharedNames().stream().allMatch(name -> name.indexOf('.') > 0);
    boolean isReference =
        (ClassNames.isCalledAReference(pairing)
                && codeFiles == 1
                && pairing.evidence() >= Evidence.MOST_NEEDED)
            || (areProperties && pairing.evidence() >= Evidence.MOST_NEEDED);
    boolean isScattered =
        size < SCATTERED_LIST
            && (codeFiles > Plausibility.FEW_FILES || pages > Plausibility.FEW_FILES);
    boolean isShort = size < Plausibility.SHORT_LIST;
    if (isReference || pairing.docsHaveDashes() || !(isShort || isScattered)) {
      return null;
    }
    List<String> differences = differencesOf(draft);
    boolean isTelling =
        pairing.evidence() >= 2 * Evidence.MOST_NEEDED
            || (codeFiles == 1 && pages == 1 && pairing.evidence() >= Evidence.MOST_NEEDED);
    if (differences.size() <= FEW_DOUBTS && isTelling) {
      draft.leaveForReview("these differ but the list may be about something else", differences);
      return null;
    }
    return reviewOrDoubt(draft, differences);
  }

  /** The same for what no sure class took. */
  static @Nullable String doubtOfLeftovers(ClassDraft draft) {
    long telling =
        draft.pairing().sharedNames().stream().filter(name -> Evidence.of(name) == 1).count();
    if ((telling < Evidence.MOST_NEEDED
            && !draft.pairing().isOneSetOfLetters()
            && draft.pairing().sharedKeys().size() < LEAST_PLAIN_WORDS)
        || draft.checksOnlyTheDocs()) {
      return "they agree in too few names to be one list";
    }
    return reviewOrDoubt(draft, differencesOf(draft));
  }

  /**
   * Whether the code is of a sort that often has other things too, as letters and classes of data
   * do. Or of one that only repeats a list: a sample configuration, setters that a preset reads
   * better, constants or variables that are named after the items, or a helper in another language.
   */
  static boolean isUnlikely(Pairing pairing, ProjectGroups groups) {
    CodeGroup main = pairing.main().group();
    if (pairing.isOneSetOfLetters()
        || (main.isOfAnyData() && !ClassNames.areTitledSettings(pairing))) {
      return true;
    }
    if (main.keys().containsValue("config")) {
      return main.keys().containsValue("key");
    }
    if (main.areMembers() && groups.code().stream().anyMatch(other -> bindsMembers(other, main))) {
      return true;
    }
    return ((main.kind() == NameGroup.Kind.CONSTANTS || main.kind() == NameGroup.Kind.VARIABLES)
            && !pairing.main().affixes().codePrefix().isEmpty()
            && !pairing.isOptions())
        || (groups.shareOfLanguage(main.files().get(0)) < SIDE_LANGUAGE
            && !ListOwners.isNamedAfter(pairing.docs().get(0), pairing.main()));
  }

  /** As a framework's {@code kv.pool.max-size} binds {@code setMaxSize}. */
  private static boolean bindsMembers(CodeGroup preset, CodeGroup members) {
    if (!preset.isPreset() || !preset.files().equals(members.files())) {
      return false;
    }
    Set<String> lastWords =
        preset
            .allNames()
            .filter(name -> name.contains("."))
            .map(name -> NameKeys.of(name.substring(name.lastIndexOf('.'))))
            .collect(Collectors.toSet());
    return 2 * members.names().stream().map(NameKeys::of).filter(lastWords::contains).count()
        > members.names().size();
  }

  private static List<String> differencesOf(ClassDraft draft) {
    Differ differ = draft.differ();
    return Stream.concat(differ.missing().stream(), differ.nonexistent().stream()).toList();
  }

  private static @Nullable String reviewOrDoubt(ClassDraft draft, List<String> differences) {
    return differences.isEmpty() || Review.takesAll(draft)
        ? null
        : "they differ in "
            + NameExamples.of(differences)
            + ", and agree in too few names to tell whether that is drift";
  }
}
