package org.doccov.internal.init.draft;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.doccov.internal.diff.Differ;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.init.match.Evidence;
import org.doccov.internal.init.match.Pairing;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.jspecify.annotations.Nullable;

/**
 * Judges whether the differences of a class are drift, or a sign that its sides list different
 * things.
 */
final class Plausibility {
  /**
   * Where the reader knows that users see the names, even a poorly documented list is worth its
   * findings.
   */
  private static final double COVERAGE_OF_KNOWN = 0.3;

  /**
   * Half of the options may be letters or aliases, so this is less than any share of documented
   * names.
   */
  private static final double LEAST_WITH_ENTRIES = 0.2;

  /** Then up to half of the documented names may be stale. */
  private static final double EXISTING_OF_KNOWN = 0.5;

  /** Any other group is the documented list only if the two mostly agree. */
  private static final double AGREEMENT = 0.75;

  /**
   * A short list of plain words is often a set of values, with synonyms and special cases on either
   * side.
   */
  private static final double AGREEMENT_OF_PLAIN_WORDS = 0.85;

  static final int SHORT_LIST = 20;

  /**
   * Drift comes a name at a time. A long list of unknown use with more gaps than these has other
   * things in it.
   */
  private static final int FEW_GAPS = 4;

  private static final double GAPS_SHARE = 0.12;

  /**
   * Stale entries are rarer than gaps, since users run into them. More show that the sides are
   * misread.
   */
  private static final double STALE_SHARE = 0.06;

  /**
   * Any few members can be picked from enough classes, so a short list from several files must
   * agree closely.
   */
  private static final double AGREEMENT_OF_SCATTERED = 0.9;

  private static final int LONG_LIST = 40;

  private static final double COVERAGE_OF_A_TABLE = 0.6;

  /** A reference may have a few pages, and its code a few files. */
  static final int FEW_FILES = 3;

  /** A class that checks the docs alone must be this long, and this right, to be no accident. */
  private static final int LEAST_FOR_DOCS_ONLY = 12;

  private static final double EXISTING_FOR_DOCS_ONLY = 0.95;

  private final ClassDraft draft;

  private final boolean isKnownKind;
  private final boolean isOneLongTable;
  private final long codeFiles;
  private final double agreement;

  Plausibility(ClassDraft draft) {
    this.draft = draft;
    Set<String> shared = draft.pairing().sharedNames();

    boolean arePlain =
        2 * shared.stream().filter(name -> Evidence.of(name) == 1).count() < shared.size()
            && !draft.pairing().isOptions();
    this.codeFiles =
        draft.code.stream()
            .limit(1)
            .flatMap(source -> source.items().stream())
            .map(item -> item.location().file())
            .distinct()
            .count();
    boolean isPublic =
        codeFiles <= 2
            || ProjectFiles.isPublicHeader(draft.pairing().main().group().files().get(0));
    boolean areFunctions =
        draft.isOf(NameGroup.Kind.FUNCTIONS) || draft.isOf(NameGroup.Kind.FUNCTION_MACROS);
    // Without a prototype or a library's prefix, nothing shows that a list is of these very
    // functions.
    boolean isSameSort = draft.pairing().docsHaveDashes() == draft.isOf(NameGroup.Kind.OPTIONS);
    this.isKnownKind =
        draft.pairing().main().isKnownKind()
            && isSameSort
            && (!areFunctions
                || draft.pairing().docs().stream().anyMatch(DocsList::hasSignatures)
                || draft.pairing().main().group().isPreset()
                || (isPublic && NameShape.usualPrefix(shared).endsWith("_")));
    this.isOneLongTable =
        shared.size() >= LONG_LIST
            && codeFiles == 1
            && EnumSet.of(NameGroup.Kind.NAMES, NameGroup.Kind.SETTINGS)
                .contains(draft.pairing().main().group().kind());
    boolean isScattered =
        shared.size() < LONG_LIST
            && codeFiles > 2
            && !draft.isOf(NameGroup.Kind.SETTINGS)
            && !draft.pairing().isOptions();
    this.agreement =
        isScattered
            ? AGREEMENT_OF_SCATTERED
            : arePlain && shared.size() < SHORT_LIST ? AGREEMENT_OF_PLAIN_WORDS : AGREEMENT;
  }

  /** Makes optional the sources of the code that are far wider than the docs. */
  void relaxWideSources() {
    Set<String> missing = new HashSet<>(draft.differ().missing());
    Set<String> declared = new HashSet<>(draft.differ().declared());
    Set<String> entries =
        ClassDraft.ids(draft.docs.stream().filter(source -> !source.draft().isSearch()).toList());
    draft
        .code
        .subList(1, draft.code.size())
        .removeIf(
            source ->
                !source.ids().isEmpty()
                    && missing.containsAll(source.ids())
                    && !source.draft().keys().containsKey("preset"));
    for (int i = 0; i < draft.code.size(); i++) {
      TrialRuns.Result source = draft.code.get(i);
      CodeGroup group = draft.groupOf(source);
      Set<String> ids = source.ids();
      ids.retainAll(declared);
      long absent = ids.stream().filter(missing::contains).count();
      // Docs that speak of most names only in passing keep no list of them.
      boolean lacksList =
          i == 0
              && absent > (1 - AGREEMENT) * ids.size()
              && ids.size() >= SHORT_LIST
              && ids.stream().filter(entries::contains).count() < LEAST_WITH_ENTRIES * ids.size();
      boolean isKnown =
          group != null
              && isKnownKind
              && (i == 0 || group.isPreset() || group.kind() == NameGroup.Kind.FUNCTION_MACROS);
      double least = isKnown ? (i == 0 ? COVERAGE_OF_KNOWN : EXISTING_OF_KNOWN) : agreement;
      // One table that has so many documented names is their list, however much the docs lack.
      boolean isOneTable = i == 0 && isOneLongTable;
      // Beside a preset, which knows what users see, a plain group only explains names.
      least = i > 0 && !isKnown && draft.pairing().main().group().isPreset() ? 1 : least;
      least = isOneTable ? Math.min(least, COVERAGE_OF_A_TABLE) : least;
      least = areOnlySamples() ? Math.max(least, AGREEMENT_OF_PLAIN_WORDS) : least;
      boolean hasTooManyGaps =
          !isKnown
              && !isOneTable
              && !draft.pairing().isOptions()
              && absent > FEW_GAPS + GAPS_SHARE * ids.size();
      boolean isWide =
          !source.draft().isOptional()
              && (ids.size() - absent < least * ids.size() || hasTooManyGaps);
      if (isWide
          && !lacksList
          && (i == 0 || (2 * absent <= ids.size() && !draft.pairing().isOptions()))
          && Review.mayTake(draft, (int) absent)) {
        draft.leaveForReview(Review.UNDOCUMENTED, ids.stream().filter(missing::contains).toList());
        draft.isDoubtful |= i == 0;
      } else if (isWide || (lacksList && !source.draft().isOptional())) {
        draft.code.set(
            i,
            source.asOptional(
                "The docs lack "
                    + absent
                    + " of these "
                    + ids.size()
                    + ", which may be internal. Remove 'optional' to demand an entry for each."));
        draft.notes.add(
            absent
                + " undocumented of "
                + ids.size()
                + " names in "
                + source.draft().files().get(0)
                + ", which may be internal");
      }
    }
  }

  /** Guides show the settings that their topic needs, and together make no reference. */
  private boolean areOnlySamples() {
    List<DocsList> lists = draft.pairing().docs();
    List<DocsList> samples =
        lists.stream()
            .filter(list -> list.kind() == NameGroup.Kind.SETTINGS || list.isMentions())
            .toList();
    if (draft.isOf(NameGroup.Kind.SETTINGS) && lists.stream().allMatch(DocsList::isMentions)) {
      return true;
    }
    return samples.stream().map(DocsList::file).distinct().count() > FEW_FILES
        && 2 * new Pairing(draft.pairing().code(), samples).sharedKeys().size()
            > draft.pairing().sharedKeys().size()
        && 2
                * new Pairing(
                        draft.pairing().code(),
                        lists.stream().filter(list -> !samples.contains(list)).toList())
                    .sharedKeys()
                    .size()
            < draft.pairing().sharedKeys().size();
  }

  /** Why the class is no good; null if it is. */
  @Nullable String fault() {
    long documented =
        draft.docs.stream()
            .filter(source -> !source.draft().isOptional())
            .flatMap(source -> source.ids().stream())
            .distinct()
            .count();
    long existing = documented - draft.differ().nonexistent().size();
    Set<String> declared =
        draft.code.stream()
            .filter(source -> !source.draft().isSearch())
            .flatMap(source -> source.items().stream())
            .map(Item::id)
            .collect(Collectors.toSet());
    long exact =
        ClassDraft.items(draft.docs).stream()
            .map(Item::id)
            .filter(
                name -> declared.contains(name) || declared.contains(NameKeys.withAnyIndex(name)))
            .distinct()
            .count();
    if (exact < EXISTING_OF_KNOWN * draft.pairing().sharedKeys().size() || exact == 0) {
      return "no rule spells the names alike on both sides";
    }
    long required = draft.differ().declared().size();
    if (!draft.checksOnlyTheDocs()
        && required
            < (draft.pairing().isOptions() || draft.isOf(NameGroup.Kind.ENVIRONMENT_VARIABLES)
                ? 1
                : Evidence.ENOUGH)) {
      return "nearly all of the code's names there are hidden or deprecated";
    }
    if (draft.checksOnlyTheDocs() && !isKnownKind && codeFiles > 1) {
      return "the code has many more names there";
    }
    double least =
        draft.checksOnlyTheDocs() || (!isKnownKind && required < COVERAGE_OF_KNOWN * documented)
            ? EXISTING_FOR_DOCS_ONLY
            : isKnownKind ? EXISTING_OF_KNOWN : agreement;
    boolean hasForeignNames =
        !isKnownKind
            && !draft.pairing().isOptions()
            && documented - existing > FEW_GAPS + STALE_SHARE * documented;
    boolean isMisread =
        draft.isDoubtful
            || existing < least * documented
            || (hasForeignNames && !ignoreForeignNames());
    if (isMisread && !Review.takesAll(draft)) {
      return "only " + existing + " of " + documented + " documented names are in the code";
    }
    return draft.checksOnlyTheDocs()
            && draft.pairing().sharedNames().stream().mapToDouble(Evidence::of).sum()
                < LEAST_FOR_DOCS_ONLY
        ? "the code has many more names there"
        : null;
  }

  /** The list is still worth watching if all the code's names are in it. Returns whether it is. */
  private boolean ignoreForeignNames() {
    Differ differ = draft.differ();
    if (differ.missing().size() > FEW_GAPS || differ.nonexistent().size() > SHORT_LIST) {
      return false;
    }
    draft.leaveForReview(Review.UNKNOWN, differ.nonexistent());
    return true;
  }

  /** Why the class may agree only by chance; null if it does not. */
  @Nullable String doubt() {
    return isKnownKind ? null : ChanceAgreement.doubt(draft, codeFiles);
  }
}
