package org.doccov.internal.init.draft;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.init.groups.CodeGroup;
import org.doccov.internal.init.groups.DocsIndex;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.init.groups.ProjectGroups;
import org.doccov.internal.init.match.PairFinder;
import org.doccov.internal.init.match.Pairing;
import org.doccov.internal.init.patterns.LearnedGroups;
import org.doccov.spi.NameGroup;

/** The lists and groups whose names some classes do not check. */
final class Leftovers {
  /** With this share of its names in classes, a list is theirs, or a copy of theirs. */
  private static final double CHECKED = 0.5;

  /** Settings often have the names of the options, and are a list of their own all the same. */
  private final Set<String> ofOptions = new HashSet<>();

  private final Set<String> ofOthers = new HashSet<>();

  Leftovers(List<ClassDraft> classes) {
    for (ClassDraft draft : classes) {
      Set<String> keys = isWeak(draft) ? Set.of() : checkedKeys(draft);
      if (draft.pairing().isOptions()) {
        ofOptions.addAll(keys);
      }
      if (!draft.pairing().isOptions() || !draft.pairing().docsHaveDashes()) {
        ofOthers.addAll(keys);
      }
    }
  }

  /** As the rules spell the names and as the code does, which may differ by a prefix. */
  private static Set<String> checkedKeys(ClassDraft draft) {
    Set<String> declared =
        ClassDraft.ids(draft.code.stream().filter(source -> !source.draft().isOptional()).toList())
            .stream()
            .map(NameKeys::of)
            .collect(Collectors.toSet());
    Stream<String> written =
        draft.pairing().code().stream()
            .flatMap(part -> part.byKey().entrySet().stream())
            .filter(name -> declared.contains(name.getKey()))
            .map(name -> NameKeys.of(name.getValue()));
    return Stream.concat(declared.stream(), written).collect(Collectors.toSet());
  }

  /** Whether it sees only half of the drift, since it demands no entry or has few. */
  static boolean isWeak(ClassDraft draft) {
    return draft.checksOnlyTheDocs()
        || ClassDraft.ids(draft.docs.stream().filter(source -> !source.draft().isSearch()).toList())
                .size()
            < ClassDraft.ids(
                    draft.docs.stream().filter(source -> source.draft().isSearch()).toList())
                .size();
  }

  boolean includes(Pairing pairing) {
    return areUnchecked(pairing.sharedKeys(), pairing.isOptions());
  }

  /** Pairs what is left, with the partners that can be learned for it. */
  PairFinder finder(ProjectGroups groups, LearnedGroups learned) {
    List<DocsList> lists =
        groups.docs().lists().stream()
            .filter(
                list ->
                    !list.isMentions()
                        && !list.isNoReference()
                        && areUnchecked(list.byKey().keySet(), list.isOptions()))
            .toList();
    List<CodeGroup> code =
        groups.code().stream()
            .filter(
                group ->
                    group.isTypedByUsers()
                        && areUnchecked(
                            group.names().stream().map(NameKeys::of).toList(),
                            group.kind() == NameGroup.Kind.OPTIONS))
            .toList();
    Stream<CodeGroup> joined =
        code.stream()
            .collect(
                Collectors.groupingBy(
                    CodeGroup::selection, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .filter(alike -> alike.size() > 1)
            .map(alike -> CodeGroup.join(alike, 0));
    List<DocsList> newLists = learned.docsFor(Stream.concat(code.stream(), joined).toList());
    return new PairFinder(
        Stream.concat(code.stream(), learned.codeFor(lists).stream()).toList(),
        groups::undocumented,
        new DocsIndex(Stream.concat(lists.stream(), newLists.stream()).toList()));
  }

  private boolean areUnchecked(Collection<String> keys, boolean areOptions) {
    return keys.stream().filter((areOptions ? ofOptions : ofOthers)::contains).count()
        < CHECKED * keys.size();
  }
}
