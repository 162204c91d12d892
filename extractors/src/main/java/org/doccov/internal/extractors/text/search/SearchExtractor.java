package org.doccov.internal.extractors.text.search;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.internal.run.NameSearch;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Source;

/** The {@code search} extractor: which of the other side's unmatched names occur in some files. */
public final class SearchExtractor implements NameSearch {
  private static final Key<String> WITHIN =
      Key.text(
              "within",
              "Where a name counts: in the string literals of code, anywhere in code but its comments, or in the text of a manual.")
          .oneOf("strings", "code", "text")
          .required();

  private static final Key<List<String>> ONLY =
      Key.texts("only", "The names to look for. Default: all that the other side has alone.");

  @Override
  public String name() {
    return "search";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(WITHIN, ONLY);
  }

  @Override
  public List<Item> find(Source source, Set<String> unmatched) {
    Set<String> names = new HashSet<>(unmatched);
    if (source.options().has(ONLY)) {
      names.retainAll(source.options().get(ONLY));
    }
    String within = source.options().get(WITHIN);
    if (names.isEmpty()) {
      return List.of();
    }
    if (within.equals("text")) {
      List<Item> found = source.eachFile(new TextMentions(names)::in);
      Set<String> seen = new HashSet<>();
      return found.stream().filter(item -> seen.add(item.id())).toList();
    }
    SpelledNames spelled = new SpelledNames(names);
    return spelled.among(source.eachFile(text -> spelled.piecesIn(text, within.equals("code"))));
  }
}
