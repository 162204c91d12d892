package org.doccov.internal.extractors.man;

import org.doccov.api.Location;
import org.doccov.internal.extractors.c.CPrototypes;
import org.doccov.internal.extractors.outline.Body;
import org.doccov.internal.extractors.outline.Kind;
import org.doccov.internal.extractors.outline.Outline;
import org.doccov.internal.extractors.outline.PlacedText;

/** Reads the C prototypes under SYNOPSIS, a paragraph at a time, so that prose spoils none. */
final class Synopsis {
  private final Outline outline;
  private final PlacedText paragraph = new PlacedText();
  private int openBrackets;
  private boolean inNotes;

  Synopsis(Outline outline) {
    this.outline = outline;
  }

  static boolean hasTitle(String title) {
    return title.contains("SYNOPS") || title.equals("SYNTAX") || title.equals("C SPECIFICATION");
  }

  void append(String text, Location where) {
    // The Linux pages end the section with notes that name functions again.
    inNotes |= text.startsWith("Feature Test Macro Requirements");
    if (inNotes) {
      return;
    }
    paragraph.append(text, where);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      openBrackets += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
    }
  }

  void endParagraph(Body page) {
    if (openBrackets <= 0) {
      read(page);
    }
  }

  void endSection(Body page) {
    read(page);
    inNotes = false;
  }

  private void read(Body page) {
    if (!paragraph.isEmpty()) {
      for (CPrototypes.Declared declared : CPrototypes.read(paragraph.text())) {
        if (declared.isFunction()) {
          Location where = paragraph.locationAt(declared.offset());
          outline.add(Kind.SYNOPSIS, declared.name(), where, page, declared.signature());
        }
      }
    }
    paragraph.clear();
    openBrackets = 0;
  }
}
