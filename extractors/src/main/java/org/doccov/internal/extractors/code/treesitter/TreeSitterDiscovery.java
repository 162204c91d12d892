package org.doccov.internal.extractors.code.treesitter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Offers init the presets that a file seems to need, and the groups of the most promising files.
 */
final class TreeSitterDiscovery implements Discovery {
  /**
   * Groups cost about a second for each million characters, so a large project's best files are
   * read.
   */
  private static final int MOST_CHARS = 1_500_000;

  /** A table or function that has one name in more files is the data of plug-ins, and no list. */
  private static final int MOST_FILES_OF_A_TABLE = 4;

  private static final Set<String> LOCAL_TABLES = Set.of("key", "element", "case");

  /**
   * Scripts that build or release the project or its site, and generated code. Users run none of
   * them.
   */
  private static final String FOR_DEVELOPERS =
      "(dev|build|release|ci)?[-_]?scripts?/.*|(t|hack|ci|dev|devtools|xtask|maint|misc|packaging|profiling|bundle|docs?|website|site|www|static|assets)/.*"
          + "|(.*/)?(setup|noxfile|conf|tasks)\\.py|(.*/)?(build\\.rs|magefile\\.go|(gulp|Grunt)file\\.js|zz_\\w+.*\\.go)|.*(\\.(config|conf|min)\\.[cm]?[jt]s|\\.pb\\.go|_pb2\\.py)";

  private final Pattern forDevelopers = Pattern.compile(FOR_DEVELOPERS);

  /** A file with fewer documented names has no list that the docs describe. */
  private static final int LEAST_DOCUMENTED = 2;

  /** Code with longer lines, on average, is minified or generated. */
  private static final int LONGEST_MEAN_LINE = 200;

  private static final int LONGEST_NAME = 60;

  /** What a plain word counts for, beside a name of several. Any file shares some with the docs. */
  private static final double PLAIN_WORD = 0.1;

  private record RatedFile(
      SourceText text, SourceLanguage language, List<Grammar.PresetOffer> presets, double rating) {}

  @Override
  public Side side() {
    return Side.CODE;
  }

  /** The C reader has the files that C shares, and the tables and calls of C++. */
  @Override
  public boolean accepts(String path, Supplier<String> text) {
    SourceLanguage language = SourceLanguage.of(path, text);
    if (language == null || forDevelopers.matcher(path).matches()) {
      return false;
    }
    String extension = SourceLanguage.extensionOf(path);
    return language == SourceLanguage.CPP
        ? extension.startsWith("h") && !extension.equals("h")
        : !extension.equals("tsx") && !(extension.equals("ts") && text.get().startsWith("<"));
  }

  @Override
  public void findGroups(Source source, Sink sink) {
    List<RatedFile> rated = new ArrayList<>(source.eachFile(file -> rate(file, sink)));
    rated.sort(Comparator.comparingDouble(file -> -file.rating()));
    // Native code that cannot load is one problem, and not one for each file.
    rated.stream().map(RatedFile::language).distinct().forEach(NativeGrammar::of);
    offerPresets(rated, sink);
    Map<String, RatedFile> chosen = new HashMap<>();
    long chars = 0;
    for (RatedFile file : rated) {
      if (file.rating() > 0 && chars + file.text().text().length() <= MOST_CHARS) {
        chars += file.text().text().length();
        chosen.put(file.text().file().name(), file);
      }
    }

    List<NameGroup> groups =
        source.eachFile(text -> groupsOf(chosen.get(text.file().name()), sink));
    Map<Map<String, Object>, Integer> filesByKeys = new HashMap<>();
    groups.forEach(group -> filesByKeys.merge(group.keys(), 1, Integer::sum));
    for (NameGroup group : groups) {
      if (!LOCAL_TABLES.contains(String.valueOf(group.keys().get("select")))
          || filesByKeys.getOrDefault(group.keys(), 0) <= MOST_FILES_OF_A_TABLE) {
        sink.add(group);
      }
    }
  }

  private static List<NameGroup> groupsOf(@Nullable RatedFile file, Sink sink) {
    if (file == null) {
      return List.of();
    }
    try (SyntaxTree tree = SyntaxTree.prepared(file.text(), file.language(), null)) {
      return new ConstructGroups(new OpenFile(tree, ForeignConstants.NONE), file.presets(), sink)
          .find();
    }
  }

  /** Finds the file's presets, and rates it above zero if it may have other groups. */
  private static List<RatedFile> rate(SourceText file, Sink sink) {
    SourceLanguage language = SourceLanguage.of(file.file().name(), file::text);
    if (language == null
        || file.text().length() > (long) LONGEST_MEAN_LINE * (file.lineCount() + 10)) {
      return List.of();
    }
    Set<String> documented = documentedNames(file.text(), sink);
    List<Grammar.PresetOffer> presets = new ArrayList<>();
    for (Grammar.PresetOffer preset : Grammar.of(language).presets) {
      if (!documented.isEmpty() && preset.marker().matcher(file.text()).find()) {
        presets.add(preset);
      }
    }
    long telling = documented.stream().filter(TreeSitterDiscovery::isTelling).count();
    double rating =
        documented.size() < LEAST_DOCUMENTED
            ? 0
            : (telling + documented.size() * PLAIN_WORD) / Math.sqrt(file.text().length());
    return rating == 0 && presets.isEmpty()
        ? List.of()
        : List.of(new RatedFile(file, language, presets, rating));
  }

  /**
   * Init takes each file of options for a program. Where at most one of several files starts a
   * program, they are offered as settings, which it joins.
   */
  private static void offerPresets(List<RatedFile> files, Sink sink) {
    Map<Grammar.PresetOffer, List<RatedFile>> byPreset = new LinkedHashMap<>();
    files.forEach(
        file ->
            file.presets()
                .forEach(
                    preset ->
                        byPreset.computeIfAbsent(preset, first -> new ArrayList<>()).add(file)));
    byPreset.forEach(
        (preset, users) -> {
          boolean isOneProgram =
              preset.kind() == NameGroup.Kind.OPTIONS
                  && users.size() > 1
                  && users.stream().filter(TreeSitterDiscovery::startsProgram).count() <= 1;
          users.forEach(
              file ->
                  sink.add(
                      NameGroup.ofPreset(
                          preset.name(),
                          file.text().file().name(),
                          isOneProgram ? NameGroup.Kind.SETTINGS : preset.kind())));
        });
  }

  private static boolean startsProgram(RatedFile file) {
    Pattern program = Grammar.of(file.language()).pattern("program");
    return program == null || program.matcher(file.text().text()).find();
  }

  /** Names of several words, which files do not share with the docs by chance. */
  private static boolean isTelling(String name) {
    return name.chars().skip(1).anyMatch(c -> !Character.isLowerCase(c));
  }

  /**
   * Of the words that start a string, or that may be declared: those before a colon, a bracket, an
   * equals sign or a line's end.
   */
  static Set<String> documentedNames(String text, Sink sink) {
    Set<String> names = new HashSet<>();
    for (int at = 0; at < text.length(); at++) {
      int start = at;
      boolean isQuoted = start > 0 && "\"'`-".indexOf(text.charAt(start - 1)) >= 0;
      while (at < text.length()
          && (FileWords.isWordChar(text.charAt(at))
              || (isQuoted && at > start && "-.".indexOf(text.charAt(at)) >= 0))) {
        at++;
      }
      if (at - start > 1
          && at - start <= LONGEST_NAME
          && at < text.length()
          && (isQuoted || ":(=,? ".indexOf(text.charAt(at)) >= 0)) {
        names.add(text.substring(start, at));
      }
    }
    names.removeIf(name -> !sink.mayBeDocumented(name));
    return names;
  }
}
