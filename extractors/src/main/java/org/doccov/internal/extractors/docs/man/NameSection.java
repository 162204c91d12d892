package org.doccov.internal.extractors.docs.man;

import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedText;

/** Reads the names that a page documents: "a, b \- what they do". */
public final class NameSection {
  private static final Set<String> TITLES =
      Set.of(
          "NAME",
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

  /** As in "git remote add"; anything longer is prose. */
  private static final int MOST_WORDS = 4;

  private final Outline outline;
  private final PlacedText paragraph = new PlacedText();
  private boolean isFirst = true;

  public NameSection(Outline outline) {
    this.outline = outline;
  }

  public static boolean hasTitle(String title) {
    return TITLES.contains(title);
  }

  public void append(String text, Location where) {
    paragraph.append(text, where);
  }

  public void endParagraph(EntryBody page) {
    String text = paragraph.text();
    int end = summaryStart(text);
    // Past the first paragraph, one without a summary is prose.
    if (end < text.length() || isFirst) {
      int start = text.lastIndexOf(": ", end - 1) + 1;
      for (int i = start; i <= end; i++) {
        if (i == end || text.charAt(i) == ',' || text.charAt(i) == '\n' || isAnd(text, i)) {
          add(text, Math.min(start, i), i, page);
          start = isAnd(text, i) ? i + " and".length() : i + 1;
        }
      }
    }
    isFirst &= text.isBlank();
    paragraph.clear();
  }

  private static boolean isAnd(String text, int at) {
    return text.startsWith(" and ", at) || text.startsWith(" and\n", at);
  }

  private void add(String text, int start, int end, EntryBody page) {
    String name = text.substring(start, end).strip();
    name = name.endsWith("()") ? name.substring(0, name.length() - 2) : name;
    if (!name.isEmpty() && name.split(" ", -1).length <= MOST_WORDS) {
      outline.add(PartKind.NAME, name, paragraph.locationAt(text.indexOf(name, start)), page);
    }
  }

  /** The dash that has a space on at least one side, or else a colon. */
  private static int summaryStart(String text) {
    for (int i = 1; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean spaceAfter = i + 1 == text.length() || Character.isWhitespace(text.charAt(i + 1));
      if (c == '—'
          || c == '–'
          || (c == '-' && (spaceAfter || Character.isWhitespace(text.charAt(i - 1))))) {
        return i;
      }
    }
    int colon = text.indexOf(": ");
    return colon < 0 ? text.length() : colon;
  }
}
