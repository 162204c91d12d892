package org.doccov.internal.extractors.docs.asciidoc;

import java.util.List;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.PlacedText;
import org.doccov.spi.Key;
import org.doccov.spi.Options;

/** Makes plain text of lines, and hands their spans to the outline. */
final class AsciiDocText {
  /** An inline macro that the parser did not know, as in "configprop:zk.port[]". */
  private static final Pattern EXTENSION_MACRO =
      Pattern.compile("^[a-z][a-z_-]*+:([^\\s\\[:/][^\\s\\[]*+)\\[[^\\]]*+\\]");

  /** Every source has this key; the rules module declares it. */
  private static final Key<String> READ_AS = Key.text("read-as", ""); // doccov:ignore

  private final Outline outline;
  private final DocumentAttributes attributes;
  private final boolean readsNames;

  AsciiDocText(Options options, Outline outline, DocumentAttributes attributes) {
    this.outline = outline;
    this.attributes = attributes;
    this.readsNames = options.has(READ_AS) && !options.get(READ_AS).equals("text");
  }

  String plain(List<PlacedLine> lines) {
    return AsciiDocInlineParser.read(joined(lines).text(), attributes, lines.get(0).location())
        .plain();
  }

  /** For a text that starts with a name. An extension's macro there would hide it from read-as. */
  String name(List<PlacedLine> lines) {
    return readsNames ? EXTENSION_MACRO.matcher(plain(lines)).replaceFirst("$1") : plain(lines);
  }

  /** For running text, whose spans matter only if they are selected or start it. */
  void addSpansOfProse(List<PlacedLine> lines) {
    String first = lines.get(0).text();
    if (outline.wants(PartKind.CODE_SPAN) || first.startsWith("*") || first.startsWith("`")) {
      addSpans(lines);
    }
  }

  void addSpans(List<PlacedLine> lines) {
    PlacedText written = joined(lines);
    AsciiDocInlineParser.read(written.text(), attributes, lines.get(0).location())
        .addSpans(outline, written);
  }

  private static PlacedText joined(List<PlacedLine> lines) {
    PlacedText text = new PlacedText();
    for (PlacedLine line : lines) {
      text.append(line.text() + "\n", line.location());
    }
    return text;
  }
}
