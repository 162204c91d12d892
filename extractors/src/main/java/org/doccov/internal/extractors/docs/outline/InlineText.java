package org.doccov.internal.extractors.docs.outline;

import java.util.List;

/** A text without its inline markup, and the code spans that it had. */
public record InlineText(String plain, List<Span> codeSpans) {
  /**
   * A code span.
   *
   * @param offset where it starts in the text as written
   */
  public record Span(String text, int offset) {}

  public void addCodeSpans(Outline outline, PlacedText written) {
    for (Span span : codeSpans) {
      outline.codeSpan(span.text(), written.locationAt(span.offset()));
    }
  }
}
