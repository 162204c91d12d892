package org.doccov.internal.extractors.docs.man;

import org.doccov.api.Location;
import org.doccov.internal.extractors.code.c.CPrototypes;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedText;

/** Reads the C prototypes under SYNOPSIS, a paragraph at a time, so that prose spoils none. */
public final class SynopsisSection {
  private final Outline outline;
  private final PlacedText paragraph = new PlacedText();
  private int openBrackets;
  private boolean inNotes;

  public SynopsisSection(Outline outline) {
    this.outline = outline;
  }

  public static boolean hasTitle(String title) {
    return title.contains("SYNOPS") || title.equals("SYNTAX") || title.equals("C SPECIFICATION");
  }

  public void append(String text, Location where) {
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

  public void endParagraph(EntryBody page) {
    if (openBrackets <= 0) {
      read(page);
    }
  }

  public void endSection(EntryBody page) {
    read(page);
    inNotes = false;
  }

  private void read(EntryBody page) {
    if (!paragraph.isEmpty()) {
      for (CPrototypes.Declared declared : CPrototypes.read(paragraph.text())) {
        if (declared.isFunction()) {
          Location where = paragraph.locationAt(declared.offset());
          outline.add(PartKind.SYNOPSIS, declared.name(), where, page, declared.signature());
        }
      }
    }
    paragraph.clear();
    openBrackets = 0;
  }
}
