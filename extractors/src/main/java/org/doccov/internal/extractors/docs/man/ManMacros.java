package org.doccov.internal.extractors.docs.man;

import java.util.List;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.jspecify.annotations.Nullable;

/** The man macro package, and the requests that break lines. */
final class ManMacros {
  private static final Set<String> STANDARD =
      Set.of(
          "TH", "SH", "SS", "TP", "TQ", "IP", "HP", "PP", "LP", "P", "RS", "RE", "PD", "B", "I",
          "SM", "SB", "BI", "BR", "IB", "IR", "RB", "RI", "EX", "EE", "SY", "YS", "OP", "MR", "TS",
          "TE");

  /** What the next line of text is. */
  private enum Expected {
    TEXT,
    SECTION,
    SUBSECTION,
    TAG,
    /** The first line of {@code .HP}, where help2man puts an option that it cannot split. */
    HANGING
  }

  private final PageLayout page;
  private final RoffText roff;
  private final RoffFonts fonts = new RoffFonts();
  private final StringBuilder joined = new StringBuilder();
  private @Nullable Location joinedStart;
  private Expected expected = Expected.TEXT;
  private boolean stacked;
  private boolean noSpace;
  private boolean noParagraphSpace;

  /** The font that a macro or a table's format gives the next line; empty for none. */
  private String nextFont = "";

  private boolean justTagged;
  private boolean breakAfterTag;

  ManMacros(PageLayout page, RoffText roff) {
    this.page = page;
    this.roff = roff;
  }

  static boolean isStandard(String name) {
    return STANDARD.contains(name);
  }

  void macro(String name, List<String> arguments, Location where) {
    switch (name) {
      case "SH", "SS" -> {
        expect(name.equals("SH") ? Expected.SECTION : Expected.SUBSECTION);
        textIfAny(String.join(" ", arguments), where);
      }
      case "TP", "TQ" -> {
        expect(Expected.TAG);
        stacked = name.equals("TQ") || noSpace || noParagraphSpace;
      }
      case "IP" -> indentedParagraph(arguments.isEmpty() ? "" : arguments.get(0), where);
      case "HP" -> expect(Expected.HANGING);
      case "PP", "LP", "P", "YS" -> {
        expect(Expected.TEXT);
        page.plainParagraph();
      }
      case "ft" -> fonts.select(arguments.isEmpty() ? "" : arguments.get(0));
      case "SY" -> {
        expect(Expected.TEXT);
        textIfAny(String.join(" ", arguments), where);
      }
      case "sp" -> blankLine();
      case "br", "ti", "in" -> {
        breakAfterTag = justTagged && name.equals("br");
        page.breakLine();
      }
      case "ns" -> noSpace = true;
      case "PD" ->
          noParagraphSpace =
              !arguments.isEmpty() && new RoffExpression(arguments.get(0) + "v", 0).value() == 0;
      case "RS" -> page.indent();
      case "RE" -> page.outdent();
      case "nf", "EX" -> page.setFilling(false);
      case "fi", "EE" -> page.setFilling(true);
      default -> fontMacro(name, arguments, where);
    }
  }

  private void fontMacro(String name, List<String> arguments, Location where) {
    switch (name) {
      case "B", "I", "SB", "SM" -> {
        nextFont = name.equals("SM") ? nextFont : name.substring(name.length() - 1);
        textIfAny(String.join(" ", arguments), where);
      }
      case "BI", "BR", "IB", "IR", "RB", "RI" -> {
        nextFont = name.substring(0, 1);
        textIfAny(alternating(name, arguments), where);
      }
      case "OP" -> textIfAny("[" + String.join(" ", arguments) + "]", where);
      case "MR" -> {
        if (arguments.size() > 1) {
          String after = arguments.size() > 2 ? arguments.get(2) : "";
          text("\\fB" + arguments.get(0) + "\\fR(" + arguments.get(1) + ")" + after, where);
        }
      }
      default -> {}
    }
  }

  /** Joins arguments in alternating fonts. */
  private static String alternating(String fonts, List<String> arguments) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < arguments.size(); i++) {
      if (!arguments.get(i).isEmpty()) {
        line.append("\\f").append(fonts.charAt(i % 2)).append(arguments.get(i));
      }
    }
    return line.toString();
  }

  /** Starts a cell of a table in a font, or in the regular one if that is empty. */
  void startCell(String font) {
    fonts.reset();
    nextFont = font;
  }

  private void addCodeSpans(String line, Location where) {
    if (!nextFont.isEmpty()) {
      fonts.select(nextFont);
    }
    for (String run : fonts.codeRuns(line)) {
      String text = roff.render(run).strip();
      // Punctuation is often set in the font of the word before it.
      if (text.startsWith("-") || text.chars().anyMatch(Character::isLetterOrDigit)) {
        page.codeSpan(text, where);
      }
    }
    if (!nextFont.isEmpty()) {
      fonts.reset();
    }
    nextFont = "";
  }

  private void expect(Expected next) {
    endJoinedLine();
    page.endParagraph();
    fonts.reset();
    expected = next;
  }

  private void indentedParagraph(String tag, Location where) {
    String text = EntryHeuristics.squeeze(roff.render(tag));
    endJoinedLine();
    expected = Expected.TEXT;
    if (text.isEmpty()) {
      page.indentedParagraph();
    } else if (isListMark(text) || ("o-*+".contains(text) && !RoffText.startsMarked(tag))) {
      page.listItem();
    } else {
      page.tag(text, where, noSpace || noParagraphSpace);
      addCodeSpans(tag, where);
    }
    fonts.reset();
  }

  /** A bullet, or a number as in "1.", "(1)" and "[1]". A bare number is a tag: an exit status. */
  private static boolean isListMark(String tag) {
    if (tag.length() == 1) {
      return "•·○□–—∙⋅".contains(tag);
    }
    int start = tag.startsWith("(") || tag.startsWith("[") ? 1 : 0;
    int end = start;
    while (end < tag.length() && Character.isDigit(tag.charAt(end))) {
      end++;
    }
    return end > start && end == tag.length() - 1 && ".)]".indexOf(tag.charAt(end)) >= 0;
  }

  void blankLine() {
    if (expected == Expected.TEXT) {
      page.endParagraph();
    }
  }

  private void textIfAny(String line, Location where) {
    if (!line.isEmpty()) {
      text("\\&" + line, where);
    }
  }

  void text(String line, Location where) {
    String text = roff.render(line);
    boolean continues = RoffText.continues(line);
    boolean marked = !(nextFont.isEmpty() || nextFont.equals("R")) || RoffText.startsMarked(line);
    noSpace = false;
    if (breakAfterTag
        && expected == Expected.TEXT
        && EntryHeuristics.isOptionList(EntryHeuristics.squeeze(text))) {
      // Pages older than .TQ stack their tags with .br.
      expected = Expected.TAG;
      stacked = true;
    }
    justTagged = false;
    breakAfterTag = false;
    if (expected == Expected.TEXT) {
      if (line.startsWith(" ") || line.startsWith("\t")) {
        page.breakLine();
      }
      page.text(continues ? text : text + "\n", where, marked);
      addCodeSpans(line, where);
      return;
    }
    addCodeSpans(line, where);
    joined.append(text);
    joinedStart = joinedStart == null && (!text.isBlank() || !continues) ? where : joinedStart;
    if (!continues) {
      endJoinedLine();
    }
  }

  private void endJoinedLine() {
    Location where = joinedStart;
    if (where != null) {
      String text = EntryHeuristics.squeeze(joined);
      if (expected == Expected.SECTION || expected == Expected.SUBSECTION) {
        page.heading(expected == Expected.SECTION ? 1 : 2, text, where);
      } else if (expected == Expected.HANGING
          && (!EntryHeuristics.startsWithOption(text) || page.inSynopsis())) {
        page.text(text + "\n", where, false);
      } else if (isListMark(text)) {
        page.listItem();
      } else if (!text.isEmpty()) {
        page.tag(text, where, expected == Expected.TAG && stacked);
        justTagged = true;
      }
      expected = Expected.TEXT;
    }
    joined.setLength(0);
    joinedStart = null;
  }
}
