package org.doccov.internal.extractors.docs.html;

import java.util.EnumSet;
import java.util.List;
import org.doccov.internal.extractors.docs.outline.DocumentIncludes;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PartSelection;
import org.doccov.internal.extractors.docs.outline.UnbuiltDiscovery;
import org.doccov.spi.Discovery;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;
import org.jsoup.select.Selector;

/** The {@code html} extractor. */
public final class HtmlExtractor implements Extractor {
  static final Key<String> SELECTOR =
      Key.text(
          "selector", "A CSS selector for the elements whose text is read, in place of 'select'.");
  private static final Key<List<String>> SELECT =
      PartSelection.selectKey(
          PartKind.HEADING,
          PartKind.TERM,
          PartKind.LIST_ITEM,
          PartKind.TABLE_CELL,
          PartKind.LABEL,
          PartKind.CODE_SPAN,
          PartKind.NAME,
          PartKind.SYNOPSIS);
  static final Key<String> SYNTAX =
      Key.text("syntax", "How to parse the files, where their names and first tags mislead.")
          .oneOf("html", "xml");

  @Override
  public String name() {
    return "html";
  }

  @Override
  public List<Key<?>> keys() {
    return PartSelection.withCommonKeys(SELECT, SELECTOR, SYNTAX, DocumentIncludes.OPTIONAL);
  }

  @Override
  public void validate(Options options) {
    if (!options.has(SELECTOR)) {
      PartSelection.validateTableKeys(PartSelection.kindsOf(options.get(SELECT)), options);
      return;
    }
    try {
      Selector.evaluatorOf(options.get(SELECTOR));
    } catch (IllegalStateException | IllegalArgumentException invalid) {
      throw options.reject(
          SELECTOR,
          "this is not a CSS selector ("
              + invalid.getMessage()
              + "); write one such as 'dl.options > dt', and ns|name for the XML element ns:name");
    }
  }

  @Override
  public List<Item> extract(Source source) {
    return PartSelection.extract(
        source,
        source.options().has(SELECTOR)
            ? EnumSet.of(PartKind.CHOSEN)
            : PartSelection.kindsOf(source.options().get(SELECT)),
        (text, outline) -> new HtmlReader(source, text, outline).read());
  }

  @Override
  public Discovery discovery() {
    return new UnbuiltDiscovery(
        name(),
        MarkupPages::accepts,
        (source, text, outline) -> {
          if (!MarkupPages.isTemplateOfAnother(text.file())) {
            new HtmlReader(source, text, outline).read();
          }
        });
  }
}
