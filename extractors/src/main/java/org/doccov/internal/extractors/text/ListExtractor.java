package org.doccov.internal.extractors.text;

import java.util.ArrayList;
import java.util.List;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/** The identifiers that the rules give, and the lines of files. */
public final class ListExtractor implements Extractor {
  private static final Key<List<String>> ITEMS = Key.texts("items", "The identifiers.");

  // The common key, which docs/reference/rules.md describes.
  private static final Key<List<String>> FILES = Key.texts("files", ""); // doccov:ignore

  @Override
  public String name() {
    return "list";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(ITEMS);
  }

  @Override
  public FileUse fileUse() {
    return FileUse.OPTIONAL;
  }

  @Override
  public void validate(Options options) {
    if (!options.has(ITEMS) && !options.has(FILES)) {
      throw options.reject(ITEMS, "a list needs 'items' or 'files'; add one");
    }
  }

  @Override
  public List<Item> extract(Source source) {
    List<Item> items = new ArrayList<>();
    for (String id : source.options().get(ITEMS)) {
      items.add(Item.of(id, source.options().where(ITEMS)));
    }
    if (!source.files().isEmpty()) {
      items.addAll(source.eachFile(ListExtractor::linesOf));
    }
    return items;
  }

  private static List<Item> linesOf(SourceText text) {
    List<Item> items = new ArrayList<>();
    for (int index = 0; index < text.lineCount(); index++) {
      String line = text.line(index);
      int directive = AnyComments.directiveStart(line);
      String id = (directive < 0 ? line : line.substring(0, directive)).strip();
      // "#include" may be an identifier, so only a hash that stands apart opens a comment.
      if (!id.isEmpty() && !id.startsWith("# ")) {
        items.add(Item.of(id, text.location(index)));
      }
    }
    return AnyComments.apply(text, items);
  }
}
