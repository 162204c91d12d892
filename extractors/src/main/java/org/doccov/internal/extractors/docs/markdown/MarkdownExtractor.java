package org.doccov.internal.extractors.docs.markdown;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.doccov.internal.extractors.docs.markdown.site.MarkdownDialect;
import org.doccov.internal.extractors.docs.markdown.site.PageExpander;
import org.doccov.internal.extractors.docs.outline.DocumentIncludes;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.OutlineDiscovery;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PartSelection;
import org.doccov.internal.extractors.docs.rst.EmbeddedRst;
import org.doccov.spi.Discovery;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/** The {@code markdown} extractor. */
public final class MarkdownExtractor implements Extractor {
  private static final Key<List<String>> SELECT =
      PartSelection.selectKey(
          PartKind.HEADING,
          PartKind.TABLE_CELL,
          PartKind.LIST_ITEM,
          PartKind.TERM,
          PartKind.LABEL,
          PartKind.CODE_SPAN,
          PartKind.FRONT_MATTER);

  private static final Key<String> DIALECT =
      Key.text(
              "dialect",
              "The generator that the files are written for, where the files and the site's configuration do not tell.")
          .oneOf(
              "commonmark", "mkdocs", "mdx", "myst", "hugo", "jekyll", "mdbook", "ronn", "scdoc");

  @Override
  public String name() {
    return "markdown";
  }

  @Override
  public List<Key<?>> keys() {
    return PartSelection.withCommonKeys(
        SELECT, DIALECT, EmbeddedRst.DIRECTIVES, DocumentIncludes.OPTIONAL);
  }

  @Override
  public void validate(Options options) {
    PartSelection.validateTableKeys(kinds(options), options);
  }

  /** With {@code directives}, headings are no longer read by default. */
  private static Set<PartKind> kinds(Options options) {
    boolean selects = options.has(SELECT) || options.get(EmbeddedRst.DIRECTIVES).isEmpty();
    Set<PartKind> kinds = PartSelection.kindsOf(selects ? options.get(SELECT) : List.of());
    kinds.add(PartKind.DIRECTIVE);
    return kinds;
  }

  @Override
  public List<Item> extract(Source source) {
    return PartSelection.extract(
        source, kinds(source.options()), (text, outline) -> read(source, text, outline));
  }

  private static void read(Source source, SourceText text, Outline outline) {
    String given = source.options().find(DIALECT);
    PageExpander expander =
        new PageExpander(
            source,
            text,
            given == null ? null : MarkdownDialect.valueOf(given.toUpperCase(Locale.ROOT)));
    if (expander.dialect() == MarkdownDialect.SCDOC) {
      new ScdocReader(text, outline).read();
    } else {
      new MarkdownReader(source, text, outline, expander).read();
    }
  }

  @Override
  public Discovery discovery() {
    return new OutlineDiscovery(
        name(),
        (path, text) ->
            path.matches("(?i).*\\.(md|markdown|mdown|mkd|mdx|myst|ronn|scd|scdoc)(\\.in)?"),
        MarkdownExtractor::read);
  }
}
