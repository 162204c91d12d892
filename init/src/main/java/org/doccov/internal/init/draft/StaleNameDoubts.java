package org.doccov.internal.init.draft;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.doccov.internal.diff.OptionalItems;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.init.match.Evidence;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.rules.marks.Mark;
import org.doccov.internal.rules.marks.RemovalNotes;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.Item;

/** Sets aside the documented names that the code lacks, but that the docs never claimed it has. */
final class StaleNameDoubts {

  private static final Set<String> OF_CONFIGURE =
      Set.of(
          "--prefix",
          "--exec-prefix",
          "--bindir",
          "--libdir",
          "--sysconfdir",
          "--localstatedir",
          "--mandir");

  /** As in {@code server-N-cpu}, {@code threadX.load}, {@code -newerXY} and {@code load.<sec>}. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("[^A-Z]*[a-z][-._]?(?:N+|X+|XYZ?)(?:[-._][^A-Z]*)?|.+<\\w+>.*");

  private final ClassDraft draft;
  private final Searches searches;

  StaleNameDoubts(ClassDraft draft, Searches searches) {
    this.draft = draft;
    this.searches = searches;
  }

  void setAside() {
    if (!draft.differ().nonexistent().isEmpty()) {
      exemptRemovedEntries();
      ignoreWordsThatTheCodeUses();
      reviewConstantsOfLibraries();
      ignoreParents();
      ignoreDigits();
      ignoreWildcards();
      ignorePlaceholders();
      ignoreCapitals();
      draft.ignore(
          "options of the configure script",
          draft.differ().nonexistent().stream().filter(OF_CONFIGURE::contains).toList());
    }
  }

  private void exemptRemovedEntries() {
    Set<String> stale = new HashSet<>(draft.differ().nonexistent());
    Set<String> removed = new LinkedHashSet<>();
    draft.docs.replaceAll(
        source -> {
          List<Item> gone =
              source.items().stream()
                  .filter(
                      item ->
                          !source.draft().isOptional()
                              && stale.contains(item.id())
                              && RemovalNotes.isRemoved(item))
                  .toList();
          gone.forEach(item -> removed.add(item.id()));
          return gone.isEmpty()
              ? source
              : new TrialRuns.Result(
                  source.draft().with(RuleKeys.EXEMPT_MARKED.name(), List.of(Mark.REMOVED.key())),
                  source.items().stream()
                      .map(item -> gone.contains(item) ? OptionalItems.mark(item) : item)
                      .toList(),
                  source.warnings());
        });
    if (!removed.isEmpty()) {
      draft.notes.add("names that the docs call removed: " + NameExamples.of(List.copyOf(removed)));
    }
  }

  /**
   * A list of unknown use also has values, placeholders and words of titles. A name that left the
   * code is gone from all of it, while such a word is still there in some role.
   */
  private void ignoreWordsThatTheCodeUses() {
    if (draft.pairing().isOptions()
        || draft.pairing().main().group().isPreset()
        || draft.pairing().evidence() < Evidence.MOST_NEEDED) {
      return;
    }
    Set<String> missing =
        draft.differ().missing().stream().map(NameKeys::of).collect(Collectors.toSet());
    draft.leaveForReview(
        "the code has these plain words only in other roles",
        draft.differ().nonexistent().stream()
            .filter(
                name ->
                    name.matches("\\p{L}\\p{Ll}*|\\p{Lu}+")
                        && !missing.contains(NameKeys.of(name))
                        && searches.codeHasWord(name))
            .toList());
  }

  /**
   * Docs that list {@code --QUIET} beside {@code --quiet}, time and again, know that the parser
   * takes both.
   */
  private void ignoreCapitals() {
    Set<String> matched = ClassDraft.ids(draft.docs);
    matched.retainAll(ClassDraft.ids(draft.code));
    List<String> capitals =
        draft.differ().nonexistent().stream()
            .filter(
                name ->
                    !OptionNames.isLetter(name) && matched.contains(name.toLowerCase(Locale.ROOT)))
            .toList();
    draft.ignore("documented names in capitals", capitals.size() > 1 ? capitals : List.of());
  }

  /**
   * The code may take {@code pool.size} from a library's {@code POOL_SIZE_CONFIG}, whose value
   * doccov cannot see.
   */
  private void reviewConstantsOfLibraries() {
    List<String> files =
        draft.code.stream()
            .filter(source -> !source.draft().isOptional())
            .flatMap(source -> source.items().stream())
            .map(item -> item.location().file())
            .distinct()
            .toList();
    draft.leaveForReview(
        "the code may take these from a library's constants",
        draft.differ().nonexistent().stream()
            .filter(
                name ->
                    name.indexOf('.') > 0
                        && files.stream()
                            .anyMatch(
                                file ->
                                    searches
                                        .textOf(file)
                                        .contains(
                                            "."
                                                + name.toUpperCase(Locale.ROOT)
                                                    .replaceAll("[.-]", "_"))))
            .toList());
  }

  private void ignoreParents() {
    Set<String> declared = ClassDraft.ids(draft.code);
    draft.ignore(
        "the first words of dotted names",
        draft.differ().nonexistent().stream()
            .filter(
                name ->
                    !name.contains("*")
                        && declared.stream().anyMatch(other -> other.startsWith(name + ".")))
            .toList());
  }

  /** A program that takes a number as an option, as in {@code -9}, seldom declares the digits. */
  private void ignoreDigits() {
    List<String> numbers =
        draft.differ().nonexistent().stream().filter(name -> name.matches("-\\d+")).toList();
    if (numbers.size() > 1) {
      draft.ignore("numbers as options", numbers);
    }
  }

  /**
   * {@code vendor.*} reserves names, and promises none. Only the entry itself is ignored, not all
   * that it fits.
   */
  private void ignoreWildcards() {
    draft.ignore(
        "names that stand for any",
        draft.differ().nonexistent().stream()
            .filter(
                name ->
                    name.matches("[\\w.-]+\\.\\*") && !draft.pairing().main().group().isPreset())
            .map(name -> name.replace("*", "[*]"))
            .toList());
  }

  /** The code puts such a name together at run time, unless its real names have this shape too. */
  private void ignorePlaceholders() {
    if (draft.differ().declared().stream().noneMatch(PLACEHOLDER.asMatchPredicate())) {
      draft.ignore(
          "names with a placeholder",
          draft.differ().nonexistent().stream()
              .filter(PLACEHOLDER.asMatchPredicate())
              .filter(name -> !draft.pairing().main().group().isPreset() || !name.contains("<"))
              .toList());
    }
  }
}
