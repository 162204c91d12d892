package org.doccov.internal.extractors.docs.asciidoc;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.docs.outline.InlineText;

/** Collects the outermost spans of one sort while the inline parser writes its plain text. */
final class SpanCollector {
  final List<InlineText.Span> spans = new ArrayList<>();

  /** Where the closing mark of the latest span stands in the written text. */
  int end = -1;

  private final StringBuilder plain;
  private int offset;
  private int start;

  SpanCollector(StringBuilder plain) {
    this.plain = plain;
  }

  /** Takes the offsets of both marks. */
  void open(int at, int close) {
    if (end < at) {
      offset = at;
      start = plain.length();
      end = close;
    }
  }

  void reach(int at) {
    if (at == end) {
      spans.add(new InlineText.Span(plain.substring(start), offset));
    }
  }

  /** Where the span around an offset of the written text starts in the plain text; else 0. */
  int startAround(int at) {
    return end > at ? start : 0;
  }
}
