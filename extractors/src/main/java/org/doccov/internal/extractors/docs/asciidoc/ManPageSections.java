package org.doccov.internal.extractors.docs.asciidoc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.man.NameSection;
import org.doccov.internal.extractors.docs.man.SynopsisSection;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.jspecify.annotations.Nullable;

/** The sections NAME and SYNOPSIS of a man page that is written in AsciiDoc. */
final class ManPageSections {
  private static final Pattern BOLD_EDGE =
      Pattern.compile("(?m)^\\*++|(?<!\\*)\\*++(?=;?(?: \\+)?$)");
  private static final Pattern CLOSES_BOLD = Pattern.compile("[^\\s'*\\\\]\\*");

  private final Outline outline;
  private final NameSection names;
  private final SynopsisSection synopsis;

  /** The page as an entry: it documents the names in both sections. */
  private @Nullable EntryBody page;

  private boolean inNames;
  private int synopsisLevel = Integer.MAX_VALUE;

  ManPageSections(Outline outline) {
    this.outline = outline;
    this.names = new NameSection(outline);
    this.synopsis = new SynopsisSection(outline);
  }

  /** Call it before the outline has the heading. */
  void heading(int level, String title, Location where) {
    finish();
    page = page == null ? new EntryBody(where, true) : page;
    String upperCase = title.toUpperCase(Locale.ROOT);
    inNames = NameSection.hasTitle(upperCase);
    if (level <= synopsisLevel) {
      synopsisLevel = SynopsisSection.hasTitle(upperCase) ? level : Integer.MAX_VALUE;
    }
  }

  boolean wantsPrototypes() {
    return outline.wants(PartKind.SYNOPSIS)
        && (synopsisLevel < Integer.MAX_VALUE || outline.isInNamedSection());
  }

  /** Takes a paragraph as written, and what makes plain text of lines. */
  void paragraph(List<PlacedLine> lines, Function<List<PlacedLine>, String> plain) {
    if (inNames && page != null && outline.wants(PartKind.NAME)) {
      names.append(plain.apply(lines), lines.get(0).location());
      names.endParagraph(page);
    } else if (wantsPrototypes()) {
      code(asC(lines, plain));
    }
  }

  /**
   * A prototype in bold has the same asterisk for markup and for pointers. If none of its inner
   * asterisks could end the bold type, all are pointers, whatever AsciiDoc makes of them.
   */
  private static List<PlacedLine> asC(
      List<PlacedLine> lines, Function<List<PlacedLine>, String> plain) {
    List<PlacedLine> code = new ArrayList<>();
    for (PlacedLine line : lines) {
      String inner = BOLD_EDGE.matcher(line.text()).replaceAll("");
      if (!lines.get(0).text().startsWith("*")
          || CLOSES_BOLD.matcher(inner).find()
          || inner.contains("{")) {
        return List.of(
            new PlacedLine(plain.apply(lines).replace("'", ""), lines.get(0).location()));
      }
      // Parameters stand in the quotes or underscores of italics.
      // Four asterisks are how authors get two past AsciiDoc.
      String bare =
          inner
              .replace("****", "**")
              .replaceAll("['\\\\]| \\+$", "")
              .replaceAll("(?<!\\w)_([a-z]\\w*)_(?!\\w)", "$1");
      code.add(new PlacedLine(bare, line.location()));
    }
    return code;
  }

  void code(List<PlacedLine> lines) {
    if (page != null && wantsPrototypes()) {
      for (PlacedLine line : lines) {
        synopsis.append(line.text() + "\n", line.location());
      }
      synopsis.endParagraph(page);
    }
  }

  void finish() {
    if (page != null) {
      synopsis.endSection(page);
    }
  }
}
