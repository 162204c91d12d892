package org.doccov.internal.extractors.code.treesitter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.doccov.spi.Discovery;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/**
 * Offers init the presets that a file seems to need, and the groups of the most promising files.
 */
final class TreeSitterDiscovery implements Discovery {
  /**
   * Groups cost about a second for each million characters, so a large project's best files are
   * read.
   */
  private static final int MOST_CHARS = 2_500_000;

  /** A file with fewer documented names has no list that the docs describe. */
  private static final int LEAST_DOCUMENTED = 2;

  /** Code with longer lines, on average, is minified or generated. */
  private static final int LONGEST_MEAN_LINE = 200;

  private static final int LONGEST_NAME = 60;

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
    String extension = SourceLanguage.extensionOf(path);
    return language == SourceLanguage.CPP
        ? extension.startsWith("h") && !extension.equals("h")
        : language != null
            && !extension.equals("tsx")
            && !(extension.equals("ts") && text.get().startsWith("<"));
  }

  @Override
  public void findGroups(Source source, Sink sink) {
    List<RatedFile> rated = new ArrayList<>(source.eachFile(file -> rate(file, sink)));
    rated.sort(Comparator.comparingDouble(file -> -file.rating()));
    Map<String, RatedFile> chosen = new HashMap<>();
    long chars = 0;
    for (RatedFile file : rated) {
      if (chars + file.text().text().length() <= MOST_CHARS) {
        chars += file.text().text().length();
        chosen.put(file.text().file().name(), file);
      }
    }
    // Native code that cannot load is one problem, and not one for each file.
    chosen.values().stream().map(RatedFile::language).distinct().forEach(NativeGrammar::of);
    source.eachFile(
        text -> {
          RatedFile file = chosen.get(text.file().name());
          if (file != null) {
            try (SyntaxTree tree = SyntaxTree.prepared(text, file.language(), null)) {
              new ConstructGroups(new OpenFile(tree, ForeignConstants.NONE), file.presets(), sink)
                  .offer();
            }
          }
          return List.of();
        });
  }

  /** Offers the file's presets, and rates it if it may have other groups. */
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
        sink.add(NameGroup.ofPreset(preset.name(), file.file().name(), preset.kind()));
      }
    }
    long telling = documented.stream().filter(TreeSitterDiscovery::isTelling).count();
    return documented.size() < LEAST_DOCUMENTED
        ? List.of()
        : List.of(
            new RatedFile(
                file,
                language,
                presets,
                (telling + documented.size() / 10.0) / Math.sqrt(file.text().length())));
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
