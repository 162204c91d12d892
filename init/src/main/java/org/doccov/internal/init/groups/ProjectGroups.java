package org.doccov.internal.init.groups;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.jspecify.annotations.Nullable;

/** Every group of names in a project's docs, and those in its code that share a name with them. */
public final class ProjectGroups {
  /** Fewer pages in a folder are no reference with one page for each item. */
  private static final int LEAST_PAGES = 3;

  private static final int LEAST_DOCUMENTED_OF_HUGE = 6;

  /** Nearly every program reads a variable or two of the system. */
  private static final int LEAST_WORTH_NAMING = 3;

  private final Map<String, Map<String, Object>> sections = new LinkedHashMap<>();
  private final Map<Map<String, Object>, Integer> undocumentedByKeys = new ConcurrentHashMap<>();
  private final Map<String, Set<String>> filesBySection = new HashMap<>();
  private final Map<NameGroup.Kind, Set<String>> filesOfPresets = new ConcurrentSkipListMap<>();
  private final Readers readers;
  private final TrialRuns trials;
  private final DocsIndex docs;
  private final @Nullable UnreadDocs unread;
  private final List<CodeGroup> code;
  private final List<CodeGroup> promisingCode;

  /**
   * Reads the project. The sections that the user's rules already have hold in place of those that
   * a reader proposes.
   */
  public ProjectGroups(
      Workspace workspace, ProjectFiles project, Map<String, Map<String, Object>> givenSections) {
    this.trials = new TrialRuns(workspace, sections);
    this.readers = new Readers(project);
    List<String> all = List.copyOf(project.all());
    for (Readers.Reader reader : readers.all()) {
      reader
          .discovery()
          .sections(new DiscoverySource(workspace, reader.files(), new HashSet<>()), all)
          .forEach(
              (name, keys) -> {
                sections.put(name, keys);
                filesBySection.put(name, new HashSet<>(reader.files()));
              });
    }
    sections.putAll(givenSections);
    this.docs = new DocsIndex(docsLists());
    Set<String> read =
        readers.all().stream()
            .flatMap(reader -> reader.files().stream())
            .collect(Collectors.toSet());
    this.unread = isHuge() ? null : new UnreadDocs(project, read);
    this.code = codeGroups();
    this.promisingCode = isHuge() ? code.stream().filter(this::isPromising).toList() : code;
  }

  public List<String> unreadDocs() {
    return unread == null ? List.of() : unread.files();
  }

  public DocsIndex docs() {
    return docs;
  }

  /**
   * The groups worth matching. Among those of a huge project, one with few documented names is
   * chance.
   */
  public List<CodeGroup> promisingCode() {
    return promisingCode;
  }

  private boolean isPromising(CodeGroup group) {
    return group.isPreset()
        || group.kind() == NameGroup.Kind.FUNCTIONS
        || group.names().stream()
            .filter(docs::isListed)
            .skip(LEAST_DOCUMENTED_OF_HUGE - 1)
            .findAny()
            .isPresent();
  }

  /** Each group is of one file. */
  public List<CodeGroup> code() {
    return code;
  }

  /** Whether some group of strings has a name, to the letter. */
  public boolean isStringOfCode(String name) {
    return code.stream().anyMatch(group -> group.isTypedByUsers() && group.names().contains(name));
  }

  /**
   * The files in which a preset finds several options, commands or variables, documented or not.
   */
  public Map<NameGroup.Kind, Set<String>> filesOfPresets() {
    return filesOfPresets;
  }

  private void notePreset(NameGroup group, List<Item> items) {
    if (group.keys().containsKey("preset")
        && items.stream().filter(item -> !item.exempt()).count() >= LEAST_WORTH_NAMING) {
      filesOfPresets
          .computeIfAbsent(group.kind(), first -> new ConcurrentSkipListSet<>())
          .add(group.file());
    }
  }

  public List<String> files(Discovery.Side side) {
    return readers.files(side);
  }

  public boolean isHuge() {
    return readers.isHuge();
  }

  public double shareOfLanguage(String file) {
    return readers.shareOfLanguage(file);
  }

  /** Whether a group's files are {@link Discovery#filesAreClasses classes}. */
  public boolean areClasses(CodeGroup group) {
    return readers.isClass(group.files().get(0));
  }

  public TrialRuns trials() {
    return trials;
  }

  /** The sections that rules need at their top to read these files. */
  public Map<String, Map<String, Object>> sectionsFor(List<String> files) {
    Map<String, Map<String, Object>> needed = new LinkedHashMap<>(sections);
    needed
        .keySet()
        .removeIf(name -> Collections.disjoint(filesBySection.getOrDefault(name, Set.of()), files));
    needed.values().removeIf(Map::isEmpty);
    return needed;
  }

  /** How many names these keys were seen to yield from files in which none is documented. */
  public int undocumented(Map<String, Object> keys) {
    return undocumentedByKeys.getOrDefault(keys, 0);
  }

  private List<DocsList> docsLists() {
    List<DocsList> lists = new ArrayList<>();
    for (Readers.Reader reader : readers.worthRunning(Discovery.Side.DOCS)) {
      List<NameGroup> groups = find(reader, name -> true, group -> true);
      Parallel.map(
              groups,
              group ->
                  ListReadings.of(
                      group, itemsOf(group, Discovery.Side.DOCS), reader.discovery().scopeKeys()))
          .forEach(lists::addAll);
    }
    // A page that only includes another repeats its lists.
    Set<String> pages = new HashSet<>(files(Discovery.Side.DOCS));
    Set<Location> own =
        lists.stream()
            .filter(list -> list.start().file().equals(list.file()))
            .map(DocsList::start)
            .collect(Collectors.toSet());
    lists.removeIf(
        list ->
            list.byKey().values().stream()
                    .allMatch(name -> name.location().file().equals(list.start().file()))
                && !list.start().file().equals(list.file())
                && pages.contains(list.start().file())
                && own.contains(list.start()));
    files(Discovery.Side.DOCS).stream()
        .collect(Collectors.groupingBy(ProjectFiles::folderOf, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(folder -> folder.size() >= LEAST_PAGES)
        .flatMap(List::stream)
        .forEach(page -> lists.add(nameOfPage(page)));
    return lists;
  }

  private static DocsList nameOfPage(String page) {
    NameGroup group =
        new NameGroup(
            NameGroup.keys("extractor", "filenames"), page, null, NameGroup.Kind.NAMES, "");
    String name =
        ProjectFiles.nameOf(page).replaceFirst("\\.gz$", "").replaceFirst("(?<=.)\\.[^.]*$", "");
    return new DocsList(group, null, Map.of(), List.of(Item.of(name, new Location(page, 1))));
  }

  private List<CodeGroup> codeGroups() {
    // Trying each prefix of each name takes a huge project seconds.
    Predicate<String> mayBeDocumented =
        unread == null ? docs::isListed : ((Predicate<String>) docs::mayHave).or(unread::have);
    List<CodeGroup> groups = new ArrayList<>();
    for (Readers.Reader reader : readers.worthRunning(Discovery.Side.CODE)) {
      if (!docs.lists().isEmpty() || !unreadDocs().isEmpty()) {
        List<NameGroup> found =
            find(
                reader,
                mayBeDocumented,
                group ->
                    group.items() == null || sharesName(group, group.items(), mayBeDocumented));
        Parallel.map(found, this::codeGroupOf)
            .forEach(
                group -> {
                  if (group.allNames().anyMatch(mayBeDocumented)) {
                    groups.add(group);
                  } else {
                    undocumentedByKeys.merge(group.keys(), group.names().size(), Integer::sum);
                  }
                });
      }
    }
    return groups;
  }

  private CodeGroup codeGroupOf(NameGroup group) {
    List<Item> items = itemsOf(group, Discovery.Side.CODE);
    notePreset(group, items);
    return CodeGroup.of(group, items);
  }

  private boolean sharesName(NameGroup group, List<Item> items, Predicate<String> mayBeDocumented) {
    notePreset(group, items);
    for (Item item : items) {
      if (mayBeDocumented.test(item.id())) {
        return true;
      }
    }
    undocumentedByKeys.merge(group.keys(), items.size(), Integer::sum);
    return false;
  }

  private List<Item> itemsOf(NameGroup group, Discovery.Side side) {
    List<Item> items = group.items();
    return items != null
        ? items
        : trials.run(SourceDraft.of(group.keys(), List.of(group.file())), side).items();
  }

  /** The groups in the order of the files, however the threads ran. */
  private List<NameGroup> find(
      Readers.Reader reader, Predicate<String> mayBeDocumented, Predicate<NameGroup> keep) {
    List<NameGroup> groups = Collections.synchronizedList(new ArrayList<>());
    Discovery.Sink sink =
        new Discovery.Sink() {
          @Override
          public void add(NameGroup group) {
            if (keep.test(group)) {
              groups.add(group);
            }
          }

          @Override
          public boolean mayBeDocumented(String name) {
            return mayBeDocumented.test(name);
          }
        };
    try {
      reader
          .discovery()
          .findGroups(
              new DiscoverySource(
                  trials.workspaceWithSections(), reader.files(), trials.unreadable()),
              sink);
    } catch (DoccovException failure) {
      trials.unreadable().addAll(failure.problems());
    }
    groups.sort(Comparator.comparing(NameGroup::file));
    return groups;
  }
}
