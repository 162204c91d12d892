package org.doccov.internal.init.draft;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
          "(?i)main|options?|opts|cli|args|arguments|(cmd|command)[-_]?(line)?|index|readme|usage|manual|reference|flags|config(uration)?|overview|src|docs?|man|howto|.*(parser|options|arguments|args|cli)");
  private static final Pattern NO_TOPIC =
      Pattern.compile(
          "(?i)description|name|content|introduction|important|advanced|special|general|syntax|examples?|installation|requirements|list|type|body|synopsis|overview|usage|reference|readme.*|api|notes|.{33,}|.*[.(].*");

  /** The end of a type's name, which says how the names are kept. */
  private static final String TYPE_SUFFIX = "(?:_(?:t|s|tbl|table|map|info|entry|spec))+$";

  /** A program's name may have dots, as in {@code mkfs.fat.8.in}. */
  private static final Pattern MAN_PAGE = Pattern.compile("(.+)\\.[168](?:\\.\\w+)?");

  private static final int MOST_FILES_OF_A_PARSER = 6;

  /** What a list holds, by a word in its title or in the name that the code gives it. */
  private static final List<Map.Entry<String, String>> NOUNS =
      List.of(
          Map.entry("cmds?|(sub)?commands?|tools|actions|operations", "commands"),
          Map.entry(
              "opts?|options?|conf|config|configuration|settings?|param(eter)?s?|props?|propert(y|ies)|prefs?",
              "settings"),
          Map.entry("errors?|errno", "error codes"),
          Map.entry("keywords?", "keywords"),
          Map.entry("vars?|variables?", "variables"),
          Map.entry("funcs?|functions?|builtins?", "functions"));

  private ClassNames() {}

  /** The program whose options a pairing has; empty if nothing tells. */
  static String programOf(Pairing pairing, ProjectFiles project) {
    String file = pairing.main().group().files().get(0);
    // A page for each subcommand is named after that.
    if (pairing.code().stream()
            .flatMap(candidate -> candidate.group().files().stream())
            .distinct()
            .count()
        > MOST_FILES_OF_A_PARSER) {
      return project.name();
    }
    DocsList list = largestList(pairing);
    Matcher manPage = MAN_PAGE.matcher(ProjectFiles.nameOf(list.file()));
    boolean isManPage = manPage.matches();
    String page = isManPage ? manPage.group(1) : ProjectFiles.stemOf(list.file());
    List<String> titleWords =
        list.scopes().stream().flatMap(title -> Arrays.stream(title.split("[ :,(]+"))).toList();
    String written = ProjectFiles.stemOf(file);
    String stem =
        titleWords.contains(written) || !written.matches("\\p{Lu}.*")
            ? written
            : LetterCase.KEBAB.apply(ProjectFiles.commandOf(file));
    boolean hasManPage =
        project.all().stream()
            .anyMatch(
                other ->
                    ProjectFiles.nameOf(other).startsWith(stem + ".1")
                        || ProjectFiles.nameOf(other).startsWith(stem + ".8"));
    return Stream.of(
            titleWords.contains(stem) || (hasManPage && !isManPage) ? stem : "",
            isManPage ? page : "",
            page.equals(stem) || titleWords.contains(page) ? page : "",
            pairing.docs().stream().allMatch(other -> !other.file().contains("/"))
                ? project.name()
                : "",
            page,
            stem,
            project.name())
        .map(name -> name.replaceFirst("^man(page)?[-_]", ""))
        .filter(name -> !name.isEmpty() && !NO_PROGRAM.matcher(name).matches())
        .findFirst()
        .orElse("");
  }

  static void assign(List<ClassDraft> classes, Set<String> taken) {
    Set<String> used = new HashSet<>(taken);
    long programs =
        classes.stream()
            .filter(draft -> draft.pairing().isOptions())
            .map(draft -> draft.pairing().main().group().files())
            .distinct()
            .count();
    for (ClassDraft draft : classes) {
      String noun = nounOf(draft.pairing());
      String plain =
          draft.pairing().isOptions() && programs > 1 && !draft.program.isEmpty()
              ? draft.program + " " + noun
              : noun;

      String page = largestList(draft.pairing()).file();
      Optional<String> twin =
          classes.stream()
              .filter(
                  other ->
                      !other.name.isEmpty()
                          && other.pairing().code().equals(draft.pairing().code()))
              .map(ClassDraft::name)
              .findFirst();
      String first = twin.orElse(plain);
      Stream<String> choices =
          twin.isPresent()
              ? Stream.empty()
              : Stream.concat(
                  Stream.of(plain),
                  qualifiers(draft.pairing())
                      .filter(word -> !noun.contains(word.replace('-', ' ')))
                      .map(
                          word ->
                              nounIn(word).equals(noun) || word.contains(noun)
                                  ? word
                                  : word + " " + noun));
      draft.name =
          Stream.of(
                  choices,
                  Stream.of(
                      first + " in " + ProjectFiles.nameOf(page),
                      first + " in " + page,
                      first
                          + " of "
                          + ProjectFiles.nameOf(draft.pairing().main().group().files().get(0))),
                  IntStream.rangeClosed(2, used.size() + 2).mapToObj(n -> first + " (" + n + ")"))
              .flatMap(names -> names)
              .filter(name -> !used.contains(name))
              .findFirst()
              .orElseThrow();
      used.add(draft.name);
    }
  }

  /** What tells a list from others of its kind: its title, its module, or its page. */
  private static Stream<String> qualifiers(Pairing pairing) {
    String page = largestList(pairing).file();
    String module = ProjectFiles.moduleOf(page);
    boolean isInModule = pairing.main().group().files().get(0).startsWith(module);
    return Stream.of(
            isInModule ? module.replace("/", "") : "",
            titleOf(pairing),
            ProjectFiles.stemOf(page).toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty() && !NO_PROGRAM.matcher(word).matches());
  }

  private static DocsList largestList(Pairing pairing) {
    return pairing.docs().stream().max(Comparator.comparingInt(DocsList::size)).orElseThrow();
  }

  static String nounOf(Pairing pairing) {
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

  /** Whether the code or the docs call the names commands, settings or the like. */
  static boolean isCalledAReference(Pairing pairing) {
    return Stream.of(labelOf(pairing), titleOf(pairing)).anyMatch(text -> !nounIn(text).isEmpty());
  }

  /** Whether a title above some list, or the name of its page, speaks of settings. */
  static boolean areTitledSettings(Pairing pairing) {
    return pairing.docs().stream()
        .filter(list -> !list.isMentions())
        .flatMap(list -> list.titleKeys().stream())
        .anyMatch(word -> nounIn(word).equals("settings"));
  }

  private static String topicOf(Pairing pairing) {
    String title = titleOf(pairing);
    String label = labelOf(pairing);
    String page = largestList(pairing).file();
    String stem = ProjectFiles.stemOf(page).toLowerCase(Locale.ROOT);
    // The name of a helper says what is done to the names, and not what they are.
    boolean isHelper =
        String.valueOf(pairing.main().group().keys().get("extractor")).endsWith("-call")
            && !label.equals("compared strings");
    // Section 5 of the Unix manual is for configuration files.
    return Stream.of(
            nounIn(label),
            nounIn(title),
            title,
            nounIn(stem.replaceAll("[^a-z]+|(?=cmds|commands)", " ")),
            page.matches(".*(\\.conf|\\.5\\b).*") ? "settings" : "",
            isHelper ? "" : label.replace("compared strings", "keywords"),
            NO_PROGRAM.matcher(stem).matches()
                ? "keywords"
                : stem.replaceAll("[^a-z0-9]+", " ").strip() + " names")
        .filter(name -> name.length() > 2)
        .findFirst()
        .orElseThrow();
  }

  private static String labelOf(Pairing pairing) {
    return LetterCase.SNAKE
        .apply(pairing.main().group().label())
        .replaceFirst(TYPE_SUFFIX, "")
        .replaceAll("[^a-z0-9]+", " ")
        .strip();
  }

  /** Empty if no word of the text tells. */
  private static String nounIn(String text) {
    return NOUNS.stream()
        .filter(
            noun -> Arrays.stream(text.split(" ")).anyMatch(word -> word.matches(noun.getKey())))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }

  /** The innermost title above most of the names; empty if there is none. */
  private static String titleOf(Pairing pairing) {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    pairing
        .docs()
        .forEach(
            list -> list.scopes().forEach(title -> sizes.merge(title, list.size(), Integer::sum)));
    int all = pairing.docs().stream().mapToInt(DocsList::size).sum();

    return sizes.keySet().stream()
        .filter(
            title -> 2 * sizes.getOrDefault(title, 0) > all && !NO_TOPIC.matcher(title).matches())
        .reduce((outer, inner) -> inner)
        .map(title -> title.replaceAll("[^\\p{L}\\p{N}_-]+", " ").strip().toLowerCase(Locale.ROOT))
        .orElse("");
  }
}
