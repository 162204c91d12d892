package org.doccov.internal.extractors.docs.man;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.jspecify.annotations.Nullable;

/** The sections NAME and SYNOPSIS of a man page that is written in other markup than roff. */
public final class ManPageSections {
  private final Outline outline;
  private final NameSection names;
  private final SynopsisSection synopsis;

  /** The page as an entry: it documents the names in both sections. */
  private @Nullable EntryBody page;

  private boolean inNames;
  private int synopsisLevel = Integer.MAX_VALUE;

  public ManPageSections(Outline outline) {
    this.outline = outline;
    this.names = new NameSection(outline);
    this.synopsis = new SynopsisSection(outline);
  }

  /** Call it before the outline has the heading. */
  public void heading(int level, String title, Location where) {
    finish();
    page = page == null ? new EntryBody(where, true) : page;
    String upperCase = title.toUpperCase(Locale.ROOT);
    inNames = NameSection.hasTitle(upperCase);
    if (level <= synopsisLevel) {
      synopsisLevel = SynopsisSection.hasTitle(upperCase) ? level : Integer.MAX_VALUE;
    }
  }

  public boolean wantsPrototypes() {
    return outline.wants(PartKind.SYNOPSIS)
        && (synopsisLevel < Integer.MAX_VALUE || outline.isInNamedSection());
  }

  /** Takes what makes plain text of a paragraph, and what makes C of it. */
  public void paragraph(Supplier<PlacedLine> plain, Supplier<List<PlacedLine>> asC) {
    if (inNames && page != null && outline.wants(PartKind.NAME)) {
      PlacedLine text = plain.get();
      names.append(text.text(), text.location());
      names.endParagraph(page);
    } else if (wantsPrototypes()) {
      code(asC.get());
    }
  }

  public void code(List<PlacedLine> lines) {
    if (page != null && wantsPrototypes()) {
      for (PlacedLine line : lines) {
        synopsis.append(line.text() + "\n", line.location());
      }
      synopsis.endParagraph(page);
    }
  }

  public void finish() {
    if (page != null) {
      synopsis.endSection(page);
    }
  }
}
