package org.doccov.internal.extractors.docs.outline;

import java.util.List;

/**
 * A text without its inline markup, with its code spans and the other spans that mark a name.
 *
 * @param boldSpans in bold type, or else marked as names without being code spans
 */
public record StyledText(InlineText inline, List<InlineText.Span> boldSpans) {
  public String plain() {
    return inline.plain();
  }

  public void addSpans(Outline outline, PlacedText written) {
    inline.addCodeSpans(outline, written);
    for (InlineText.Span span : boldSpans) {
      outline.boldSpan(span.text(), written.locationAt(span.offset()));
    }
  }
}
