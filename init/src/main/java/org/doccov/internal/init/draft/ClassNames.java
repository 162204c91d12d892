package org.doccov.internal.init.draft;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.match.Pairing;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.rules.names.LetterCase;

/** Names classes as a person would: by what they list, and by whose they are. */
final class ClassNames {
  private static final Pattern NO_PROGRAM =
      Pattern.compile(
          "(?i)main|options?|opts|cli|args|arguments|cmd(line)?|index|readme|usage|manual|reference|flags|config(uration)?|overview|src|docs?|man|howto|.*(parser|options)");
  private static final Pattern NO_TOPIC =
      Pattern.compile(
          "(?i)description|name|synopsis|overview|usage|reference|readme.*|api|notes|.{33,}|.*[.(].*");

  private ClassNames() {}

  /** The program whose options a pairing has; empty if nothing tells. */
  static String programOf(Pairing pairing, ProjectFiles project) {
    String file = pairing.main().group().files().get(0);
    DocsList list =
        pairing.docs().stream().max(Comparator.comparingInt(DocsList::size)).orElseThrow();
    String page = ProjectFiles.stemOf(list.file());
    List<String> titleWords =
        list.scopes().stream().flatMap(title -> Arrays.stream(title.split("[ :,(]+"))).toList();
    String stem = ProjectFiles.stemOf(file);
    return Stream.of(
            titleWords.contains(stem) ? stem : "",
            list.file().matches(".*\\.[168](\\.\\w+)?") ? page : "",
            page.equals(stem) || titleWords.contains(page) ? page : "",
            pairing.docs().stream().allMatch(other -> !other.file().contains("/"))
                ? project.name()
                : "",
            page,
            stem,
            project.name())
        .filter(name -> !name.isEmpty() && !NO_PROGRAM.matcher(name).matches())
        .findFirst()
        .orElse("");
  }

  static void assign(List<ClassDraft> classes, Set<String> taken) {
    Map<String, List<ClassDraft>> byNoun =
        classes.stream()
            .collect(
                Collectors.groupingBy(ClassNames::nounOf, LinkedHashMap::new, Collectors.toList()));
    Set<String> used = new HashSet<>(taken);
    byNoun.forEach(
        (noun, alike) ->
            alike.forEach(
                draft -> {
                  String owner =
                      draft.pairing().isOptions()
                          ? draft.program
                          : ProjectFiles.stemOf(draft.pairing().main().group().files().get(0));
                  boolean ownerTells =
                      alike.stream()
                              .map(
                                  other ->
                                      other.pairing().isOptions()
                                          ? other.program
                                          : other.pairing().main().group().files().get(0))
                              .distinct()
                              .count()
                          > 1;
                  String owned = ownerTells && !owner.isEmpty() ? owner + " " + noun : noun;
                  String placed =
                      owned + " in " + ProjectFiles.nameOf(ClassDraft.files(draft.docs).get(0));
                  draft.name =
                      Stream.concat(
                              Stream.of(owned, placed),
                              IntStream.iterate(2, n -> n + 1)
                                  .mapToObj(n -> placed + " (" + n + ")"))
                          .filter(name -> !used.contains(name))
                          .findFirst()
                          .orElseThrow();
                  used.add(draft.name);
                }));
  }

  private static String nounOf(ClassDraft draft) {
    Pairing pairing = draft.pairing();
    if (pairing.isOptions()) {
      return "options";
    }
    String family = pairing.main().family().replaceFirst("[-_.]$", "");
    return switch (pairing.main().group().kind()) {
      case FUNCTIONS -> "functions";
      case FUNCTION_MACROS -> "macros";
      case ENVIRONMENT_VARIABLES -> "environment variables";
      case COMMANDS -> "commands";
      case VARIABLES -> "variables";
      case TYPES -> "types";
      case SETTINGS -> "settings";
      case CONSTANTS -> family.isEmpty() ? "constants" : family + " constants";
      case OPTIONS, NAMES, ENTRIES, MENTIONS -> topicOf(pairing);
    };
  }

  /** The innermost title above most of the names, or else what the code calls them. */
  private static String topicOf(Pairing pairing) {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    pairing
        .docs()
        .forEach(
            list -> list.scopes().forEach(title -> sizes.merge(title, list.size(), Integer::sum)));
    int all = pairing.docs().stream().mapToInt(DocsList::size).sum();
    String label = pairing.main().group().label();
    return sizes.keySet().stream()
        .filter(
            title -> 2 * sizes.getOrDefault(title, 0) > all && !NO_TOPIC.matcher(title).matches())
        .reduce((outer, inner) -> inner)
        .map(title -> title.replaceAll("[^\\p{L}\\p{N} _-]", "").strip().toLowerCase(Locale.ROOT))
        .filter(title -> !title.isEmpty())
        .orElse(
            label.isEmpty() ? "names" : LetterCase.SNAKE.apply(label).replace('_', ' ').strip());
  }
}
