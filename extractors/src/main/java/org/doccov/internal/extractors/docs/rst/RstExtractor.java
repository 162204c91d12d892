package org.doccov.internal.extractors.docs.rst;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.doccov.internal.extractors.docs.detect.DocumentFormat;
import org.doccov.internal.extractors.docs.outline.DocumentIncludes;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PartSelection;
import org.doccov.internal.extractors.docs.outline.UnbuiltDiscovery;
import org.doccov.internal.text.Spelling;
import org.doccov.spi.Discovery;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;

/** The {@code rst} extractor. */
public final class RstExtractor implements Extractor {
  static final Key<List<String>> DIRECTIVES =
      Key.texts("directives", "The directives whose names are read, such as c:function or option.");
  static final Key<String> QUALIFY =
      Key.text(
              "qualify",
              "What py:, cpp: and js: names start with: their class, also their module or namespace, or nothing.")
          .oneOf("class", "module", "none")
          .orElse("none");

  static final List<String> C_DIRECTIVES =
      List.of(
          "c:function",
          "c:macro",
          "c:type",
          "c:struct",
          "c:union",
          "c:enum",
          "c:enumerator",
          "c:member",
          "c:var");
  private static final Key<List<String>> SELECT =
      PartSelection.selectKey(
          PartKind.HEADING,
          PartKind.OPTION,
          PartKind.TERM,
          PartKind.FIELD,
          PartKind.TABLE_CELL,
          PartKind.LIST_ITEM,
          PartKind.LABEL,
          PartKind.CODE_SPAN);

  @Override
  public String name() {
    return "rst";
  }

  @Override
  public List<Key<?>> keys() {
    return PartSelection.withCommonKeys(DIRECTIVES, QUALIFY, SELECT, DocumentIncludes.OPTIONAL);
  }

  @Override
  public void validate(Options options) {
    PartSelection.validateTableKeys(kinds(options), options);
    for (String directive : options.get(DIRECTIVES)) {
      if (directive.startsWith("c:") && !C_DIRECTIVES.contains(directive)) {
        throw options.reject(DIRECTIVES, Spelling.notOneOf(directive, C_DIRECTIVES));
      }
      if (directive.startsWith(".") || directive.endsWith(":") || directive.contains(" ")) {
        throw options.reject(
            DIRECTIVES,
            "'"
                + directive
                + "' is not a directive's name; write names alone, as in [c:function, c:macro]");
      }
    }
  }

  private static Set<PartKind> kinds(Options options) {
    boolean selects = options.has(SELECT) || options.get(DIRECTIVES).isEmpty();
    Set<PartKind> kinds = PartSelection.kindsOf(selects ? options.get(SELECT) : List.of());
    kinds.add(PartKind.DIRECTIVE);
    return kinds;
  }

  @Override
  public List<Item> extract(Source source) {
    Set<String> present = new ConcurrentSkipListSet<>();
    List<Item> items =
        PartSelection.extract(
            source,
            kinds(source.options()),
            (text, outline) -> {
              RstReader reader = new RstReader(source, outline);
              reader.read(text);
              present.addAll(reader.declaringDirectives());
            });
    if (items.isEmpty() && source.options().has(DIRECTIVES)) {
      source.explainIfEmpty(
          present.isEmpty()
              ? "these files have no directive that declares a name"
              : "the directives in these files that declare names are "
                  + String.join(", ", present));
    }
    return items;
  }

  @Override
  public Discovery discovery() {
    return new UnbuiltDiscovery(
        name(),
        DocumentFormat.RST::isFormatOf,
        (source, text, outline) -> new RstReader(source, outline).read(text));
  }
}
