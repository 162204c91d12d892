package org.doccov.internal.extractors.docs.plain;

import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.docs.detect.DocumentFormat;
import org.doccov.internal.extractors.docs.outline.OutlineDiscovery;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PartSelection;
import org.doccov.spi.Discovery;
import org.doccov.spi.Extractor;
import org.doccov.spi.InputFile;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Options;
import org.doccov.spi.Source;

/** The {@code plain-text} extractor. */
public final class PlainTextExtractor implements Extractor {
  private static final Key<List<String>> SELECT =
      PartSelection.selectKey(
          PartKind.TERM,
          PartKind.HEADING,
          PartKind.LIST_ITEM,
          PartKind.TABLE_CELL,
          PartKind.CODE_SPAN);

  private static final List<String> SOURCE_EXTENSIONS =
      List.of(".md", ".rst", ".adoc", ".pod", ".texi", ".xml", ".sgml");
  private static final Pattern WORDS_IN_CAPITALS = Pattern.compile("\\p{Lu}++ [\\p{Lu} ]++");

  @Override
  public String name() {
    return "plain-text";
  }

  @Override
  public List<Key<?>> keys() {
    return PartSelection.withCommonKeys(SELECT);
  }

  @Override
  public void validate(Options options) {
    PartSelection.validateTableKeys(PartSelection.kindsOf(options.get(SELECT)), options);
  }

  @Override
  public List<Item> extract(Source source) {
    return PartSelection.extract(
        source,
        PartSelection.kindsOf(source.options().get(SELECT)),
        (text, outline) -> new PlainTextReader(text, outline).read());
  }

  @Override
  public Discovery discovery() {
    return new OutlineDiscovery(
        name(),
        DocumentFormat.PLAIN_TEXT::isFormatOf,
        (source, text, outline) -> {
          if (!isRenderingOfAnother(text.file())) {
            new PlainTextReader(text, outline).read();
          }
        },
        group -> !areChapterTitles(group));
  }

  /** Whether the page that a text is made from lies beside it, as doc.md does beside doc.txt. */
  private static boolean isRenderingOfAnother(InputFile file) {
    String stem = String.valueOf(file.path().getFileName()).replaceFirst("(?i)\\.te?xt$", "");
    return SOURCE_EXTENSIONS.stream()
        .anyMatch(extension -> Files.exists(file.path().resolveSibling(stem + extension)));
  }

  /** Titles in capitals look like constants. Among names, none would be several words. */
  private static boolean areChapterTitles(NameGroup group) {
    List<Item> items = group.items();
    return group.keys().containsKey(PartSelection.LEVEL.name())
        && items != null
        && items.stream().anyMatch(title -> WORDS_IN_CAPITALS.matcher(title.id()).matches());
  }
}
