package org.doccov.internal.init.draft;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;

/**
 * Many programs take each long option in a configuration file too, and document some of them only
 * there.
 */
final class OptionsAsSettings {
  /** Fewer names may be values, or words of the text. */
  private static final int LEAST_NAMES = 8;

  /** With more names of its own, the file has a parser of its own. */
  private static final double ARE_OPTIONS = 0.85;

  private OptionsAsSettings() {}

  /** Takes all the lists that went to the class's code, with those that have no dashes. */
  static void add(ClassDraft draft, List<DocsList> lists, DocsSources sources, TrialRuns trials) {
    Set<String> declared = ClassDraft.ids(draft.code);

    Map<Map<String, Object>, List<DocsList>> byLayout =
        lists.stream()
            .filter(list -> list.kind() == NameGroup.Kind.ENTRIES && areOptions(list, declared))
            .sorted(Comparator.comparing(list -> -list.size()))
            .collect(
                Collectors.groupingBy(DocsList::keys, LinkedHashMap::new, Collectors.toList()));
    byLayout.values().stream()
        .limit(1)
        .forEach(
            alike -> {
              SourceDraft source =
                  SpellingRule.rewriting(
                      sources.sourceOf(alike), List.of(NameGroup.keys("from", "^", "to", "--")));
              draft.docs.add(
                  trials.run(
                      source.because("The options, as a configuration file writes them."),
                      Discovery.Side.DOCS));
            });
  }

  private static boolean areOptions(DocsList list, Set<String> declared) {
    long options = list.names().filter(name -> declared.contains("--" + name)).count();
    return options >= LEAST_NAMES && options >= ARE_OPTIONS * list.size() && isAboutSettings(list);
  }

  static boolean isAboutSettings(DocsList list) {
    return !list.isOptions()
        && Stream.concat(Stream.of(ProjectFiles.nameOf(list.file())), list.scopes().stream())
            .anyMatch(title -> title.matches("(?i).*(\\bconf|rc\\b|\\.5\\b).*"));
  }
}
