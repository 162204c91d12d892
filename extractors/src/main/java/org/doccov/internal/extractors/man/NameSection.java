package org.doccov.internal.extractors.man;

import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.extractors.outline.Body;
import org.doccov.internal.extractors.outline.Kind;
import org.doccov.internal.extractors.outline.Outline;
import org.doccov.internal.extractors.outline.PlacedText;

/** Reads the names that a page documents: "a, b \- what they do". */
final class NameSection {
  private static final Set<String> TITLES =
      Set.of(
          "NAME",
          "NAMES",
          "NOM",
          "NOME",
          "NOMBRE",
          "NAAM",
          "NAMN",
          "NAVN",
          "NAZWA",
          "BEZEICHNUNG",
          "ИМЯ",
          "НАЗВА",
          "名前",
          "名称");

  private final Outline outline;
  private final PlacedText paragraph = new PlacedText();
  private boolean hasSummary;

  NameSection(Outline outline) {
    this.outline = outline;
  }

  static boolean hasTitle(String title) {
    return TITLES.contains(title);
  }

  void append(String text, Location where) {
    paragraph.append(text, where);
  }

  void endParagraph(Body page) {
    String text = paragraph.text();
    int end = summaryStart(text);
    // Once a summary was seen, a paragraph without one is prose.
    if (end < text.length() || !hasSummary) {
      int start = 0;
      for (int i = 0; i <= end; i++) {
        if (i == end || text.charAt(i) == ',' || text.charAt(i) == '\n') {
          add(text, start, i, page);
          start = i + 1;
        }
      }
    }
    hasSummary |= end < text.length();
    paragraph.clear();
  }

  private void add(String text, int start, int end, Body page) {
    String name = text.substring(start, end).strip();
    name = name.endsWith("()") ? name.substring(0, name.length() - 2) : name;
    if (!name.isEmpty()) {
      outline.add(Kind.NAME, name, paragraph.locationAt(text.indexOf(name, start)), page);
    }
  }

  /** The dash that has a space on at least one side, or a colon before one. */
  private static int summaryStart(String text) {
    for (int i = 1; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean spaceAfter = i + 1 == text.length() || Character.isWhitespace(text.charAt(i + 1));
      if (c == '—'
          || c == '–'
          || (c == '-' && (spaceAfter || Character.isWhitespace(text.charAt(i - 1))))
          || (c == ':' && spaceAfter)) {
        return i;
      }
    }
    return text.length();
  }
}
