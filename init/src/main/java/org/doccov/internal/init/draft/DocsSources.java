package org.doccov.internal.init.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.init.groups.ProjectGroups;
import org.doccov.internal.init.match.ConvincingLists;
import org.doccov.internal.init.match.Evidence;
import org.doccov.internal.init.match.ListOwners;
import org.doccov.internal.init.match.Pairing;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;

/** Turns the lists of a pairing into few sources, which also read the stale lists beside them. */
final class DocsSources {
  /**
   * A further layout is held to the code only if this share of it exists. Otherwise it lists other
   * things too.
   */
  private static final double FURTHER_LAYOUT_SHARE = 0.8;

  /** Within the main list's own layout, half is enough: the rest may be stale. */
  private static final double SAME_LAYOUT_SHARE = 0.5;

  /** Code with this share of the names that a list's owner has is served by that list too. */
  private static final double NEARLY_AS_MANY = 0.85;

  private static final double SURE_ENTRY_BONUS = 1.3;

  private final ProjectFiles project;
  private final ConvincingLists convincing;
  private final Map<DocsList, Pairing> owners = new HashMap<>();
  private final Set<String> docsFiles;

  DocsSources(ProjectFiles project, ProjectGroups groups, List<Pairing> pairings) {
    this.project = project;
    this.convincing = new ConvincingLists(groups.docs());
    this.docsFiles = new HashSet<>(groups.files(Discovery.Side.DOCS));
    pairings.forEach(pairing -> pairing.docs().forEach(list -> owners.put(list, pairing)));
  }

  /** Whether a list serves other code than this pairing's, and that code alone. */
  boolean isOfOtherCode(DocsList list, Pairing pairing) {
    Pairing owner = owners.get(list);
    return owner != null
        && !owner.main().equals(pairing.main())
        && (ListOwners.isNamedAfter(list, owner.main())
            || shareOf(list, pairing.codeKeys())
                < NEARLY_AS_MANY * shareOf(list, owner.codeKeys()));
  }

  /** The lists that the class reads, by source; the main one first. */
  List<List<DocsList>> choose(Pairing pairing) {
    Set<String> code = pairing.codeKeys();
    // The page of a configuration file may repeat the options, but their own page goes first.
    boolean hasOptionsPage =
        keysOf(pairing.docs().stream().filter(DocsList::isOptions).toList(), code).size()
            >= References.LEAST_TO_SPLIT;
    List<List<DocsList>> layouts =
        pairing.docs().stream()
            .collect(Collectors.groupingBy(DocsList::keys, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(layout -> withSiblings(layout, pairing, code))
            .filter(lists -> !lists.isEmpty())
            .sorted(
                Comparator.<List<DocsList>, Boolean>comparing(
                        lists ->
                            hasOptionsPage
                                && lists.stream().allMatch(OptionsAsSettings::isAboutSettings))
                    .thenComparing(lists -> -worth(lists, code)))
            .toList();
    List<List<DocsList>> chosen = new ArrayList<>();
    for (List<DocsList> lists : layouts) {
      if (chosen.isEmpty() || addsTo(chosen, lists, pairing, code)) {
        chosen.add(lists);
      }
    }
    return chosen;
  }

  private static boolean addsTo(
      List<List<DocsList>> chosen, List<DocsList> lists, Pairing pairing, Set<String> code) {
    List<DocsList> earlier = chosen.stream().flatMap(List::stream).toList();
    Set<String> keys = keysOf(lists, code);
    long all = lists.stream().flatMap(list -> list.byKey().keySet().stream()).distinct().count();
    boolean hadSignatures = earlier.stream().anyMatch(DocsList::hasSignatures);
    if (lists.get(0).isOptions() != earlier.get(0).isOptions() && pairing.isOptions()) {
      return false;
    }
    // A sample shows a few settings with their values, and other programs' too.
    if (lists.get(0).kind() == NameGroup.Kind.SETTINGS && keys.size() < all) {
      return false;
    }
    if (lists.get(0).isMentions()
        || (lists.stream().anyMatch(DocsList::hasSignatures)
            && keys.size() >= SAME_LAYOUT_SHARE * all
            && !hadSignatures)) {
      return true;
    }
    Set<String> pages = lists.stream().map(DocsList::file).collect(Collectors.toSet());
    boolean isElsewhere = earlier.stream().map(DocsList::file).noneMatch(pages::contains);
    if (isElsewhere && keys.stream().allMatch(key -> key.length() == 1)) {
      return false;
    }
    boolean isOtherReference =
        isElsewhere && keys.size() >= References.LEAST_TO_SPLIT * pages.size();
    boolean isSound =
        keys.size() >= FURTHER_LAYOUT_SHARE * all
            || (all - keys.size() == 1 && keys.size() > Evidence.ENOUGH);
    keys.removeAll(keysOf(earlier, code));
    keys.removeIf(key -> key.length() == 1 && !pairing.isOptions());
    // A search of the text finds a stray name, but no letter and no prototype.
    return isSound
        && (isOtherReference || keys.size() >= (pairing.isOptions() || hadSignatures ? 1 : 2));
  }

  /**
   * Prototypes and options with their dashes are the surest entries, so they go before a layout
   * with a few more names.
   */
  private static double worth(List<DocsList> lists, Set<String> code) {
    long all = lists.stream().flatMap(list -> list.byKey().keySet().stream()).distinct().count();
    double known = keysOf(lists, code).size();
    return known
        * Math.sqrt(known / all)
        * (lists.stream().anyMatch(list -> list.hasSignatures() || list.isOptions())
            ? SURE_ENTRY_BONUS
            : 1);
  }

  private static Set<String> keysOf(List<DocsList> lists, Set<String> code) {
    return lists.stream()
        .flatMap(list -> list.byKey().keySet().stream())
        .filter(code::contains)
        .collect(Collectors.toSet());
  }

  private static boolean isOneOption(DocsList list) {
    return list.size() <= 2 && list.scopes().size() <= 1;
  }

  private static double shareOf(DocsList list, Set<String> code) {
    return (double) list.byKey().keySet().stream().filter(code::contains).count() / list.size();
  }

  private List<DocsList> withSiblings(List<DocsList> lists, Pairing pairing, Set<String> code) {
    Set<DocsList> all = new LinkedHashSet<>(lists);
    Set<String> files = lists.stream().map(DocsList::file).collect(Collectors.toSet());
    Set<String> prefixes =
        pairing.sharedNames().stream()
            .flatMap(name -> NameKeys.prefixes(name).stream().limit(1))
            .collect(Collectors.toSet());
    files.addAll(convincing.pagesOfReference(lists));
    if (pairing.isOptions()) {
      // Programs share the pages of single options, which their manuals include.
      boolean hasPageForEach =
          lists.stream().filter(DocsSources::isOneOption).map(DocsList::file).distinct().count()
              >= References.LEAST_TO_SPLIT;
      List<DocsList> pages =
          hasPageForEach
              ? convincing.siblingsOf(lists).stream().filter(DocsSources::isOneOption).toList()
              : List.of();
      // Where nearly all the pages are this program's, the rest are its stale ones.
      boolean areAllOwn =
          pages.stream().filter(list -> shareOf(list, code) == 1).count()
              >= References.COMPLETE * pages.size();
      pages.stream().filter(list -> areAllOwn || shareOf(list, code) == 1).forEach(all::add);
      return new ArrayList<>(all);
    }
    for (DocsList sibling : convincing.siblingsOf(lists)) {
      boolean isKnown =
          shareOf(sibling, code) == 1
              || (shareOf(sibling, code) > SAME_LAYOUT_SHARE
                  && Evidence.of(sibling, code) >= Evidence.ENOUGH);
      if (files.contains(sibling.file())
          && !sibling.isNoReference()
          && (!owners.containsKey(sibling) || (isKnown && sibling.size() == 1))
          && (isKnown || looksStale(sibling, pairing, prefixes))) {
        all.add(sibling);
      }
    }
    return new ArrayList<>(all);
  }

  /**
   * A list of which the code has too little may be about things that are gone, if its names look
   * like the others.
   */
  private boolean looksStale(DocsList list, Pairing pairing, Set<String> prefixes) {
    boolean isFunctions = pairing.main().group().kind() == NameGroup.Kind.FUNCTIONS;
    if (isFunctions && list.hasSignatures()) {
      return list.names().anyMatch(name -> prefixes.stream().anyMatch(name::startsWith));
    }
    boolean alike =
        prefixes.size() == 1
            && list.names()
                .allMatch(
                    name ->
                        name.startsWith(prefixes.iterator().next())
                            && name.startsWith(pairing.main().family()));
    // A page about a topic has a name like a function's, but never shows it with arguments.
    return alike
        && (!isFunctions
            || list.names()
                .allMatch(
                    name ->
                        Pattern.compile(Pattern.quote(name) + " ?\\((?!\\d\\w*\\))")
                            .matcher(project.text(list.file()))
                            .find()));
  }

  /** The source for lists of one layout. */
  SourceDraft sourceOf(List<DocsList> lists) {
    Set<DocsList> wanted = new HashSet<>(lists);
    Set<String> files =
        lists.stream().map(DocsList::file).collect(Collectors.toCollection(TreeSet::new));
    List<DocsList> siblings =
        convincing.siblingsOf(lists).stream().filter(list -> !wanted.contains(list)).toList();
    Map<String, Object> sections =
        lists.get(0).isMentions()
            ? Map.of()
            : SectionChoice.keysFor(
                lists, siblings.stream().filter(list -> files.contains(list.file())).toList());
    if (files.size() > 1 && !lists.get(0).isMentions()) {
      files.addAll(pagesWithoutSuchLists(files, siblings));
    }
    Map<String, Object> keys = new LinkedHashMap<>(lists.get(0).keys());
    keys.putAll(sections);
    SourceDraft source = SourceDraft.of(keys, files);
    return lists.get(0).isMentions()
        ? source
            .with(RuleKeys.OPTIONAL.name(), true)
            .because("The docs keep no list of these. Their text also names other programs' own.")
        : source;
  }

  /**
   * Pages beside the chosen ones that would add nothing today. With them, a glob can stand for all.
   */
  private List<String> pagesWithoutSuchLists(Set<String> files, List<DocsList> siblings) {
    Set<String> withLists = siblings.stream().map(DocsList::file).collect(Collectors.toSet());
    Function<String, String> place = ProjectFiles::placeOf;
    Map<String, Long> chosen =
        files.stream().collect(Collectors.groupingBy(place, Collectors.counting()));
    Map<String, Long> all =
        docsFiles.stream().collect(Collectors.groupingBy(place, Collectors.counting()));
    return docsFiles.stream()
        .filter(
            file ->
                !withLists.contains(file)
                    && chosen.getOrDefault(place.apply(file), 0L)
                        > SAME_LAYOUT_SHARE * all.getOrDefault(place.apply(file), 0L))
        .toList();
  }
}
