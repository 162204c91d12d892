package org.doccov.internal.init.draft;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.text.NamePattern;
import org.doccov.internal.text.OptionNames;
import org.doccov.internal.text.Regexes;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;

/** Takes from the docs side of a class what is about other things than its code. */
final class DocsPruning {

  /**
   * A further layout or page is about other things if more than this share of the names that it
   * adds are not in the code.
   */
  private static final double FOREIGN_SHARE = 0.3;

  /** A second reference adds few names, and this share of it may be stale. */
  private static final double STALE_SHARE = 0.04;

  /** A page about one or two items may well be stale as a whole. */
  private static final int LEAST_ON_A_FOREIGN_PAGE = 4;

  /** Where this share of the real names have several words, a plain word is a title or a remark. */
  private static final double COMPOUND_SHARE = 0.8;

  private final ClassDraft draft;
  private final TrialRuns trials;

  DocsPruning(ClassDraft draft, TrialRuns trials) {
    this.draft = draft;
    this.trials = trials;
  }

  void dropLettersIfCodeHasNone() {
    long letters = draft.differ().nonexistent().stream().filter(OptionNames::isLetter).count();
    if (letters > 0
        && draft.code.stream()
            .filter(source -> !source.draft().isOptional())
            .flatMap(source -> source.ids().stream())
            .noneMatch(OptionNames::isLetter)) {
      draft.docs.replaceAll(
          source ->
              source.draft().isOptional()
                  ? source
                  : trials.run(
                      source
                          .draft()
                          .with(RuleKeys.PICK.name(), "^-..+")
                          .because(
                              "The letters are not checked: no list of them was found in the code."),
                      Discovery.Side.DOCS));
      draft.notes.add(letters + " documented letters, since no list of them was found in the code");
    }
  }

  /** Keeps each source of the docs to the shape of the real names in it. */
  void dropStrayWords(Predicate<String> isInCode) {
    Set<String> unknown = new HashSet<>(draft.differ().nonexistent());
    // What the code has elsewhere is a name, however unusual its shape.
    unknown.removeIf(
        name ->
            NameKeys.isCompound(name)
                && isInCode.test(name)
                && NameKeys.sharedPrefix(List.of(name))
                    .equals(NameShape.usualPrefix(draft.pairing().sharedNames())));
    Set<String> real =
        ClassDraft.items(
                draft.docs.stream().filter(source -> !source.draft().isOptional()).toList())
            .stream()
            .map(Item::id)
            .filter(name -> !unknown.contains(name) && NamePattern.of(name) == null)
            .collect(Collectors.toSet());
    draft.docs.replaceAll(
        source -> {
          boolean mayStray =
              !source.draft().isOptional()
                  && (source.draft().keys().containsKey(RuleKeys.READ_AS.name())
                      || source.draft().reader().equals("filenames")
                      || source.draft().keys().containsValue("prototype"));

          if (!mayStray
              || draft.pairing().isOptions()
              || source.draft().keys().containsKey(RuleKeys.PICK.name())) {
            return source;
          }
          Map<Boolean, List<String>> written =
              trials.asWritten(source, Discovery.Side.DOCS, unknown);
          Collection<String> examples =
              source.draft().keys().containsKey("rewrite")
                  ? written.getOrDefault(false, List.of())
                  : real;
          String pick = NameShape.pickFor(examples, written.getOrDefault(true, List.of()));
          return pick == null
              ? source
              : trials.run(source.draft().with(RuleKeys.PICK.name(), pick), Discovery.Side.DOCS);
        });
  }

  /** Call it once the code has been searched, so that the names left are nowhere in it. */
  void dropWhatIsForeign() {
    if (draft.differ().nonexistent().isEmpty()) {
      return;
    }
    keepToNamespace();
    if (draft.docs.isEmpty()) {
      return;
    }
    relaxForeignLayouts();
    ignorePlainWords();
    ignoreTopics();
  }

  /** Samples set the properties of frameworks and libraries too. */
  private void keepToNamespace() {
    String namespace = NameShape.namespaceOf(draft.pairing().sharedNames());
    long foreign =
        draft.differ().nonexistent().stream().filter(name -> !name.startsWith(namespace)).count();
    if (foreign >= LEAST_ON_A_FOREIGN_PAGE) {
      draft.docs.replaceAll(
          source ->
              source.draft().keys().containsKey("preset")
                      || source.ids().stream().allMatch(name -> name.startsWith(namespace))
                  ? source
                  : trials.run(
                      source
                          .draft()
                          .with(RuleKeys.PICK.name(), "^" + Regexes.literal(namespace) + ".+"),
                      Discovery.Side.DOCS));
      draft.docs.removeIf(source -> source.items().isEmpty());
      draft.notes.add(
          foreign
              + " documented names outside of "
              + namespace
              + "*, which belong to other software");
    }
  }

  /** A page about several items, or about a topic, has a name like an item's. */
  private void ignoreTopics() {
    Set<String> unknown = new HashSet<>(draft.differ().nonexistent());
    List<Item> items = ClassDraft.items(draft.docs);
    items.stream()
        .filter(item -> item.signature() != null)
        .forEach(item -> unknown.remove(item.id()));
    draft.ignore(
        "the names of pages about a topic",
        items.stream()
            .filter(
                item ->
                    unknown.contains(item.id())
                        && item.id().equals(ProjectFiles.stemOf(item.location().file()))
                        && isTopicPage(item.location().file(), items))
            .map(Item::id)
            .distinct()
            .toList());
  }

  /** Section 7 of the Unix manual is for overviews. */
  private static boolean isTopicPage(String page, List<Item> items) {
    return page.endsWith(".7")
        || items.stream()
                .filter(item -> item.location().file().equals(page))
                .map(Item::id)
                .distinct()
                .count()
            > LEAST_ON_A_FOREIGN_PAGE;
  }

  /** Such as the page of a second front end, whose code lies elsewhere. */
  Set<String> foreignPages() {
    Map<String, Set<String>> byPage = new TreeMap<>();
    draft.docs.stream()
        .filter(source -> !source.draft().isOptional())
        .flatMap(source -> source.items().stream())
        .filter(item -> item.signature() == null)
        .forEach(
            item ->
                byPage
                    .computeIfAbsent(item.location().file(), first -> new HashSet<>())
                    .add(item.id()));
    Set<String> unknown = new HashSet<>(draft.differ().nonexistent());
    // A name that is only spelled wrongly is this code's.
    unknown.removeIf(name -> draft.pairing().main().byKey().containsKey(NameKeys.of(name)));
    String module = ProjectFiles.moduleOf(draft.pairing().main().group().files().get(0));
    Set<String> main =
        byPage.values().stream()
            .max(Comparator.comparingLong(names -> names.size() - 2 * count(names, unknown)))
            .orElse(Set.of());
    byPage.keySet().removeIf(page -> !module.isEmpty() && page.startsWith(module));
    Set<String> foreign = new TreeSet<>();
    byPage.forEach(
        (page, names) -> {
          if (!names.equals(main)
              && count(names, unknown) >= LEAST_ON_A_FOREIGN_PAGE
              && isForeign(names, main, unknown)
              && 2 * count(names, main) >= names.size()) {
            foreign.add(page);
          }
        });
    return foreign;
  }

  private void relaxForeignLayouts() {
    Set<String> unknown = new HashSet<>(draft.differ().nonexistent());
    Set<String> earlier = new HashSet<>();
    for (int i = 0; i < draft.docs.size(); i++) {
      TrialRuns.Result source = draft.docs.get(i);
      boolean hasSignatures = source.items().stream().anyMatch(item -> item.signature() != null);
      if (i > 0
          && !source.draft().isOptional()
          && !hasSignatures
          && isForeign(source.ids(), earlier, unknown)
          && count(source.ids(), unknown) > STALE_SHARE * source.ids().size()
          && !looksLikeOptions(source)) {
        draft.docs.set(
            i,
            source.asOptional(
                "These lists also name other things, so they only count as entries."));
        draft.notes.add(
            count(source.ids(), unknown)
                + " names that are not in the code, in mixed lists of "
                + source.draft().files().get(0));
      } else if (!source.draft().isOptional()) {
        earlier.addAll(source.ids());
      }
    }
  }

  /** Dashes show what an entry is about. */
  private boolean looksLikeOptions(TrialRuns.Result source) {
    return draft.pairing().isOptions()
        && source.ids().stream().allMatch(name -> name.startsWith("-"));
  }

  private static boolean isForeign(Set<String> names, Set<String> known, Set<String> unknown) {
    Set<String> added = new HashSet<>(names);
    added.removeAll(known);
    return count(added, unknown) > FOREIGN_SHARE * added.size();
  }

  private static long count(Set<String> names, Set<String> among) {
    return names.stream().filter(among::contains).count();
  }

  private void ignorePlainWords() {
    Set<String> real = new HashSet<>(draft.docs.get(0).ids());
    draft.differ().nonexistent().forEach(real::remove);
    draft.ignore(
        "placeholders",
        draft.differ().nonexistent().stream().filter(name -> name.equals("-#")).toList());
    if (!draft.pairing().isOptions()
        && real.stream().filter(NameKeys::isCompound).count() >= COMPOUND_SHARE * real.size()) {
      draft.ignore(
          "plain words among the names of the docs",
          draft.differ().nonexistent().stream()
              .filter(name -> name.matches("\\p{L}\\p{Ll}*"))
              .toList());
    }
  }
}
