package org.doccov.internal.init.patterns;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.api.Location;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.init.match.Evidence;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;

/** Finds the regex that yields a known list of names from files that no reader gives it for. */
final class PatternLearner {
  /** Fewer telling names share a context by chance. */
  static final int LEAST_NAMES = 5;

  /** Files with less of a list only use some of its names. */
  private static final double LEAST_FOUND = 0.6;

  /** A regex that yields more unknown names than known ones reads something wider. */
  private static final double LEAST_KNOWN = 0.6;

  /**
   * Quotes or brackets alone stand around many things, so such a regex must fit a long list
   * closely.
   */
  private static final double LEAST_SCORE_IF_VAGUE = 0.8;

  private static final int LEAST_NAMES_IF_VAGUE = 12;

  /**
   * A regex for one letter case would miss a new name in the other, so it must fit clearly better.
   */
  private static final double ONE_CASE_PENALTY = 0.85;

  /** The list itself is among the few places that have most of its names. */
  private static final int PLACES_TRIED = 4;

  private static final int CONTEXTS_TRIED = 20;

  /** A larger folder has any names, and takes long to try. */
  private static final int LARGEST_FOLDER = 150;

  /** A regex with what it yields from each of its files. */
  record Learned(String regex, Map<String, List<Item>> itemsByFile, long found, double score) {
    /** The keys of the source that yields these items. */
    Map<String, Object> keys() {
      Map<String, Object> keys = NameGroup.keys("extractor", "regex", "pattern", regex);
      if (regex.contains(NameRegexes.ROFF_DASH)) {
        keys.put("rewrite", List.of(NameGroup.keys("from", "\\\\", "to", "")));
      }
      return keys;
    }
  }

  private final Occurrences occurrences;
  private final UnaryOperator<String> reader;
  private final Map<String, Occurrences.Within> within;
  private final Map<String, List<String>> filesByPlace;
  private final Map<String, List<String>> linesByFile = new ConcurrentHashMap<>();

  PatternLearner(
      Set<String> wanted, Map<String, Occurrences.Within> files, UnaryOperator<String> reader) {
    this.occurrences = new Occurrences(wanted, files, reader);
    this.reader = reader;
    this.within = files;
    this.filesByPlace =
        files.keySet().stream().collect(Collectors.groupingBy(ProjectFiles::placeOf));
  }

  /**
   * Takes the {@link NameKeys keys} of the list, and a test for those of the lists beside it, which
   * the regex may yield too.
   */
  Optional<Learned> learn(Set<String> keys, Predicate<String> isKnown) {
    Map<List<String>, List<Occurrence>> byFiles = new LinkedHashMap<>();
    List<Occurrence> all =
        keys.stream().sorted().flatMap(key -> occurrences.of(key).stream()).toList();
    all.forEach(
        place ->
            byFiles.computeIfAbsent(List.of(place.file()), first -> new ArrayList<>()).add(place));
    byFiles.values().removeIf(places -> !areEnough(places, keys));
    if (byFiles.isEmpty()) {
      all.stream()
          .collect(
              Collectors.groupingBy(
                  place -> ProjectFiles.placeOf(place.file()), TreeMap::new, Collectors.toList()))
          .forEach(
              (folder, places) -> byFiles.put(requireNonNull(filesByPlace.get(folder)), places));
      byFiles
          .entrySet()
          .removeIf(
              folder ->
                  folder.getKey().size() > LARGEST_FOLDER || !areEnough(folder.getValue(), keys));
    }
    return byFiles.entrySet().stream()
        .sorted(Comparator.comparing(files -> -namesAt(files.getValue()).size()))
        .limit(PLACES_TRIED)
        .flatMap(files -> learnFrom(files.getKey(), files.getValue(), keys, isKnown))
        .max(
            Comparator.comparingDouble(Learned::score)
                .thenComparing(learned -> learned.regex().length()))
        .map(best -> withFilesBeside(best, isKnown.or(keys::contains)));
  }

  /** A list may go on in the next file. */
  private Learned withFilesBeside(Learned learned, Predicate<String> isKnown) {
    Map<String, List<Item>> itemsByFile = new TreeMap<>(learned.itemsByFile());
    List<String> beside =
        requireNonNull(
            filesByPlace.get(ProjectFiles.placeOf(itemsByFile.keySet().iterator().next())));
    if (learned.regex().startsWith("^") && beside.size() <= LARGEST_FOLDER) {
      Set<String> had = keysIn(itemsByFile.values());
      itemsOf(learned.regex(), beside)
          .forEach(
              (file, items) -> {
                Set<String> keys = keysIn(List.of(items));
                if (keys.stream().filter(key -> isKnown.test(key) && !had.contains(key)).count()
                    >= Math.max(Evidence.ENOUGH, LEAST_KNOWN * keys.size())) {
                  itemsByFile.put(file, items);
                }
              });
    }
    return new Learned(learned.regex(), itemsByFile, learned.found(), learned.score());
  }

  private Stream<Learned> learnFrom(
      List<String> files, List<Occurrence> places, Set<String> keys, Predicate<String> isKnown) {
    Map<LineContext, List<Occurrence>> byContext = new LinkedHashMap<>();
    places.forEach(
        place ->
            LineContext.around(place)
                .forEach(
                    context ->
                        byContext.computeIfAbsent(context, first -> new ArrayList<>()).add(place)));
    return byContext.entrySet().stream()
        .filter(
            context ->
                areEnough(context.getValue(), keys)
                    && (files.size() == 1 || context.getKey().hasWord()))
        .sorted(Comparator.comparing(context -> -namesAt(context.getValue()).size()))
        .flatMap(
            context ->
                NameRegexes.forNames(namesAt(context.getValue()), context.getKey()).stream()
                    .map(name -> Map.entry(context.getKey(), context.getKey().regexFor(name))))
        .limit(CONTEXTS_TRIED)
        .flatMap(
            regex ->
                run(regex.getValue(), files, keys, isKnown)
                    .filter(
                        learned ->
                            !isVague(regex.getKey(), files.get(0))
                                || (learned.score() >= LEAST_SCORE_IF_VAGUE
                                    && learned.found() >= LEAST_NAMES_IF_VAGUE))
                    .stream());
  }

  /** In code, a word before the name is a function's. In a manual it is only a word. */
  private boolean isVague(LineContext context, String file) {
    return !context.startsLine()
        && !context.before().equals(LineContext.ANYWHERE)
        && !(context.hasWord() && within.get(file) != Occurrences.Within.TEXT);
  }

  private static boolean areEnough(List<Occurrence> places, Set<String> keys) {
    Set<String> names = places.size() < LEAST_NAMES ? Set.of() : namesAt(places);
    return names.stream().map(NameKeys::of).distinct().count() >= LEAST_FOUND * keys.size()
        && names.stream().mapToDouble(Evidence::of).sum() >= LEAST_NAMES;
  }

  private static Set<String> namesAt(List<Occurrence> places) {
    return places.stream().map(Occurrence::name).collect(Collectors.toCollection(TreeSet::new));
  }

  private Optional<Learned> run(
      String regex, List<String> files, Set<String> keys, Predicate<String> isKnown) {
    Map<String, List<Item>> itemsByFile = itemsOf(regex, files);
    Set<String> yielded = keysIn(itemsByFile.values());
    long found = yielded.stream().filter(keys::contains).count();
    double known =
        (double) yielded.stream().filter(isKnown.or(keys::contains)).count()
            / Math.max(1, yielded.size());
    return found >= LEAST_FOUND * keys.size() && known >= LEAST_KNOWN
        ? Optional.of(
            new Learned(
                regex,
                itemsByFile,
                found,
                known
                    * found
                    / keys.size()
                    * (regex.contains(NameRegexes.ANY_LETTER) ? 1 : ONE_CASE_PENALTY)))
        : Optional.empty();
  }

  private static Set<String> keysIn(Collection<List<Item>> items) {
    return items.stream()
        .flatMap(List::stream)
        .map(item -> NameKeys.of(item.id()))
        .collect(Collectors.toSet());
  }

  private Map<String, List<Item>> itemsOf(String regex, List<String> files) {
    Matcher name = Pattern.compile(regex).matcher("");
    Map<String, List<Item>> itemsByFile = new TreeMap<>();
    for (String file : files) {
      List<String> lines =
          linesByFile.computeIfAbsent(file, unread -> reader.apply(file).lines().toList());
      for (int i = 0; i < lines.size(); i++) {
        for (name.reset(lines.get(i)); name.find(); ) {
          itemsByFile
              .computeIfAbsent(file, first -> new ArrayList<>())
              .add(Item.of(NameRegexes.withoutEscapes(name.group(1)), new Location(file, i + 1)));
        }
      }
    }
    return itemsByFile;
  }
}
