package org.doccov.internal.extractors.code.treesitter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.Discovery;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Reads C++, Go, JavaScript, Python, Rust and TypeScript. Native code is loaded with the first file
 * that can match.
 */
public final class TreeSitterExtractor implements Extractor {
  @Override
  public String name() {
    return "tree-sitter";
  }

  @Override
  public List<Key<?>> keys() {
    List<Key<?>> keys =
        new ArrayList<>(
            List.of(TreeSitterKeys.LANGUAGE, TreeSitterKeys.QUERY, TreeSitterKeys.SELECT));
    keys.addAll(TreeSitterKeys.OF_SELECT);
    keys.addAll(
        List.of(
            TreeSitterKeys.CONTAINS,
            TreeSitterKeys.BLANK,
            TreeSitterKeys.SYNTAX_ERRORS,
            UnresolvedValues.KEY));
    return keys;
  }

  @Override
  public void validate(Options options) {
    boolean hasQuery = options.has(TreeSitterKeys.QUERY);
    if (hasQuery == !options.get(TreeSitterKeys.SELECT).isEmpty()) {
      throw options.reject(TreeSitterKeys.QUERY, "give either 'query' or 'select'");
    }
    for (Key<?> key : TreeSitterKeys.OF_SELECT) {
      if (hasQuery && options.has(key)) {
        throw options.reject(
            key, "'" + key.name() + "' goes with 'select', not with 'query'; remove it");
      }
    }
  }

  @Override
  public List<Item> extract(Source source) {
    Map<SourceLanguage, SyntaxQuery> queries = new ConcurrentHashMap<>();
    Options options = source.options();
    ConstructItems reader = new ConstructItems(options, source.wants(DefaultValue.FACT));
    if (!options.has(TreeSitterKeys.QUERY)) {
      source.explainIfEmpty(
          "no "
              + String.join(" or ", options.get(TreeSitterKeys.SELECT))
              + (options.has(TreeSitterKeys.OF)
                  ? " of '" + options.get(TreeSitterKeys.OF) + "'"
                  : "")
              + " in these files has a string for a name");
    }
    try (ForeignConstants constants = new ForeignConstants(source)) {
      return source.eachFile(
          file ->
              !hasNeededText(options, file)
                  ? List.of()
                  : options.has(TreeSitterKeys.QUERY)
                      ? queried(source, file, queries, constants)
                      : selected(source, file, reader, constants));
    } catch (DoccovException failure) {
      // A wrong query, or native code that cannot load, fails in the same way for each file.
      throw new DoccovException(new LinkedHashSet<>(failure.problems()));
    } finally {
      queries.values().forEach(SyntaxQuery::close);
    }
  }

  private static boolean hasNeededText(Options options, SourceText file) {
    for (String text : options.get(TreeSitterKeys.CONTAINS)) {
      if (file.text().contains(text)) {
        return true;
      }
    }
    return options.get(TreeSitterKeys.CONTAINS).isEmpty();
  }

  private static List<Item> selected(
      Source source, SourceText text, ConstructItems reader, ForeignConstants constants) {
    ConstructSelection selection = new ConstructSelection(source.options(), text);
    if (!selection.mayMatch()) {
      return List.of();
    }
    try (SyntaxTree tree = selection.parse(text, languageOf(source, text), blank(source))) {
      OpenFile file = new OpenFile(tree, constants);
      List<Item> items = selection.items(file, reader);
      file.reportGaps(source, error -> selection.couldHideItem(error, file));
      return items;
    }
  }

  private static List<Item> queried(
      Source source,
      SourceText text,
      Map<SourceLanguage, SyntaxQuery> queries,
      ForeignConstants constants) {
    SourceLanguage language = languageOf(source, text);
    SyntaxQuery query =
        queries.computeIfAbsent(language, first -> new SyntaxQuery(source.options(), language));
    BitSet relevant = query.relevant(text.text());
    if (relevant.isEmpty()) {
      return List.of();
    }
    try (SyntaxTree tree = SyntaxTree.plain(text, language, blank(source))) {
      OpenFile file = new OpenFile(tree, constants);
      List<Item> items = query.items(file, relevant, SyntaxTree.TIME_LIMIT);
      file.reportGaps(source, error -> file.isNear(error, relevant));
      return items;
    }
  }

  private static @Nullable Pattern blank(Source source) {
    Regex blank = source.options().find(TreeSitterKeys.BLANK);
    return blank == null ? null : blank.pattern();
  }

  private static SourceLanguage languageOf(Source source, SourceText file) {
    String given = source.options().find(TreeSitterKeys.LANGUAGE);
    SourceLanguage language =
        given != null
            ? SourceLanguage.named(given)
            : SourceLanguage.of(file.file().name(), file::text);
    if (language == null) {
      throw new DoccovException(
          file.locationAt(0),
          "the name and the first line of this file do not tell its language; set 'language', or add it to 'exclude'");
    }
    return language;
  }

  @Override
  public Discovery discovery() {
    return new TreeSitterDiscovery();
  }
}
