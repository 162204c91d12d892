package org.doccov.internal.init.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.doccov.internal.init.groups.DocsIndex;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.project.ProjectFiles;

/** Chooses, of the lists that share names with some code, those that are surely about it. */
public final class ConvincingLists {
  /**
   * A folder is a reference with a page for each item if this share of its pages with such a list
   * are about the code.
   */
  private static final double PER_PAGE_SHARE = 0.5;

  /** Beside the best list, two telling names are enough for another. */
  private static final double ENOUGH_NEARBY = 2;

  /**
   * A list on another page may be for another front end, which has most of the names and some of
   * its own.
   */
  private static final double ELSEWHERE_SHARE = 0.85;

  /** The lists of one layout in one folder. */
  private record Layout(Map<String, Object> keys, String folder) {
    static Layout of(DocsList list) {
      return new Layout(list.keys(), ProjectFiles.folderOf(list.file()));
    }
  }

  private final Map<Layout, List<DocsList>> byLayout;

  public ConvincingLists(DocsIndex docs) {
    this.byLayout = docs.lists().stream().collect(Collectors.groupingBy(Layout::of));
  }

  /** Of each layout the best list, and the others that agree well with the code. */
  List<DocsList> among(List<DocsList> lists, Set<String> code) {
    List<DocsList> convincing = new ArrayList<>();
    for (List<DocsList> layout :
        lists.stream()
            .collect(Collectors.groupingBy(DocsList::keys, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      DocsList best =
          layout.stream()
              .max(Comparator.comparingDouble(list -> Evidence.of(list, code)))
              .orElseThrow();
      Set<String> pages = pagesOfReference(layout);
      layout.stream()
          .filter(
              list ->
                  list.equals(best)
                      || isConvincing(
                          list,
                          code,
                          list.file().equals(best.file())
                              || (pages.contains(list.file()) && list.size() <= LONGEST_OF_A_PAGE)))
          .forEach(convincing::add);
    }
    return convincing;
  }

  private static boolean isConvincing(DocsList list, Set<String> code, boolean isNear) {
    long unknown = list.byKey().keySet().stream().filter(key -> !code.contains(key)).count();
    double evidence = Evidence.of(list, code);
    if (isNear) {
      return unknown == 0 || (evidence > unknown && evidence >= ENOUGH_NEARBY);
    }
    return evidence >= Evidence.ENOUGH
        && (unknown <= 1 || unknown <= (1 - ELSEWHERE_SHARE) * list.size());
  }

  /** The lists of the same layouts in the same folders, these among them. */
  public List<DocsList> siblingsOf(List<DocsList> lists) {
    return lists.stream()
        .map(Layout::of)
        .distinct()
        .flatMap(layout -> byLayout.getOrDefault(layout, List.of()).stream())
        .toList();
  }

  /**
   * All pages of the folders that have a page for each item, and whose pages are mostly those of
   * these lists.
   */
  public Set<String> pagesOfReference(List<DocsList> lists) {
    Set<String> files = lists.stream().map(DocsList::file).collect(Collectors.toSet());
    Set<String> reference = new HashSet<>();
    for (Layout layout : lists.stream().map(Layout::of).distinct().toList()) {
      Set<String> pages =
          byLayout.getOrDefault(layout, List.of()).stream()
              .map(DocsList::file)
              .collect(Collectors.toSet());
      long own = pages.stream().filter(files::contains).count();
      if (own > 2 && own >= PER_PAGE_SHARE * pages.size()) {
        reference.addAll(pages);
      }
      // Deep trees of pages have few in each folder, and a folder may hold several references.
      else if (files.size() >= LARGE_REFERENCE) {
        pages.stream().filter(files::contains).forEach(reference::add);
      }
    }
    return reference;
  }

  /** A page about one item has a short list. A long one is a reference by itself. */
  private static final int LONGEST_OF_A_PAGE = 25;

  /** So many pages of one layout are no accident. */
  private static final int LARGE_REFERENCE = 12;
}
