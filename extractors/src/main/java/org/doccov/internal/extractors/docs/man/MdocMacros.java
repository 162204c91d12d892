package org.doccov.internal.extractors.docs.man;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.doccov.api.Location;
import org.jspecify.annotations.Nullable;

/** The mdoc macro package: sections, lists and the declarations of a SYNOPSIS. */
final class MdocMacros {
  private static final Set<String> BLOCK_MACROS =
      Set.of(
          "Dd", "Dt", "Os", "Sh", "Ss", "Pp", "Lp", "Bl", "El", "It", "Bd", "Ed", "Dl", "D1", "Nd",
          "Sm", "Fo", "Fc", "Fd", "Ex", "Rv");
  private static final List<String> UNTAGGED_LISTS =
      List.of("-bullet", "-dash", "-hyphen", "-enum", "-item");

  private static final List<String> FILLED_DISPLAYS = List.of("-filled", "-ragged");

  /** The macros that start a name or its arguments. Any other starts an ordinary sentence. */
  private static final Set<String> NAME_MACROS =
      Set.of(
          "Ar", "Cd", "Cm", "Dv", "Em", "Er", "Ev", "Fl", "Fn", "Ic", "Li", "Ns", "Oc", "Oo", "Op",
          "Pa", "Sy", "Va");

  private record ItemList(boolean tagged, boolean columns, boolean compact) {}

  private final PageLayout page;
  private final RoffText roff;
  private final MdocText line;
  private final Deque<ItemList> lists = new ArrayDeque<>();

  /** For each open {@code .Bd}, whether its text is filled. */
  private final Deque<Boolean> displays = new ArrayDeque<>();

  private final MdocColumns columns;
  private boolean active;

  /** Where the tag starts that is being set, perhaps over several lines. */
  private @Nullable Location tagStart;

  /** The parameters so far between {@code .Fo} and {@code .Fc}; -1 outside of them. */
  private int parameters = -1;

  private boolean afterParagraphBreak;

  MdocMacros(PageLayout page, RoffText roff) {
    this.page = page;
    this.roff = roff;
    this.line = new MdocText(roff);
    this.columns = new MdocColumns(page);
  }

  boolean isActiveAndKnows(String name) {
    return active && (BLOCK_MACROS.contains(name) || MdocText.isCallable(name));
  }

  /** Takes a line of text if it continues a tag, or holds cells. */
  boolean text(String text, Location where) {
    if (tagStart != null) {
      continueTag(where);
      line.word(text);
      return true;
    }
    boolean hasCells = inColumns() && text.indexOf(MdocText.NEXT_CELL) >= 0;
    if (hasCells) {
      columns.append(roff.render(text), where, false);
    }
    return hasCells;
  }

  private boolean inColumns() {
    return !lists.isEmpty() && lists.element().columns();
  }

  /** The text of the macros so far, whose code spans go to the page. */
  private String takeLine(Location where) {
    for (String span : line.codeSpans()) {
      page.codeSpan(span, where);
    }
    return line.take();
  }

  /** Returns whether the macro is one of mdoc's. */
  boolean macro(String name, List<String> arguments, Location where) {
    // Pages that are included from others have no prologue.
    active |= name.equals("Dd") || name.equals("Dt") || name.equals("Sh") || name.equals("Bl");
    if (!isActiveAndKnows(name)) {
      return false;
    }
    page.useMdoc();
    if (name.equals("Sm")) {
      line.setSpacing(arguments);
    } else if (!declaration(name, arguments, where)) {
      if (MdocText.isCallable(name)) {
        inline(name, arguments, where);
      } else {
        endTag();
        block(name, arguments, where);
      }
    }
    return true;
  }

  private void block(String name, List<String> arguments, Location where) {
    switch (name) {
      case "Sh", "Ss" -> {
        line.append(arguments);
        page.heading(name.equals("Sh") ? 1 : 2, takeLine(where), where);
        lists.clear();
        displays.clear();
      }
      case "Bl" -> startList(arguments);
      case "El" -> {
        columns.end();
        page.endList();
        lists.poll();
      }
      case "It" -> item(arguments, where);
      case "Pp", "Lp" -> {
        if (lists.isEmpty()) {
          page.plainParagraph();
        } else {
          page.endParagraph();
        }
        afterParagraphBreak = true;
      }
      case "Bd" -> startDisplay(!Collections.disjoint(arguments, FILLED_DISPLAYS));
      case "Ed" -> endDisplay();
      case "Nd" -> page.text("- " + roff.render(String.join(" ", arguments)) + "\n", where, false);
      case "Dl", "D1" -> {
        startDisplay(name.equals("D1"));
        line.append(arguments);
        page.text(takeLine(where) + "\n", where, false);
        endDisplay();
      }
      case "Ex", "Rv" -> {
        line.append(arguments);
        page.text(line.take() + "\n", where, false);
      }
      default -> {}
    }
  }

  private void startList(List<String> arguments) {
    columns.end();
    page.startList();
    lists.push(
        new ItemList(
            Collections.disjoint(arguments, UNTAGGED_LISTS),
            arguments.contains("-column"),
            arguments.contains("-compact")));
  }

  private void startDisplay(boolean filled) {
    displays.push(filled);
    page.setFilling(filled);
    if (filled) {
      page.indent();
    }
  }

  private void endDisplay() {
    if (!displays.isEmpty() && displays.pop()) {
      page.outdent();
    }
    page.setFilling(displays.isEmpty() || displays.element());
  }

  private void item(List<String> arguments, Location where) {
    ItemList list = lists.peek();
    if (list != null && !list.tagged()) {
      page.listItem();
      return;
    }
    if (inColumns()) {
      columns.startRow(
          where, !arguments.isEmpty() && List.of("Sy", "Em").contains(arguments.get(0)));
    }
    tagStart = where;
    line.append(arguments);
    if (!line.isExtended()) {
      endTag();
    }
  }

  /** After {@code .It Xo}, the name stands on a later line. */
  private void continueTag(Location where) {
    tagStart = tagStart != null && line.isEmpty() ? where : tagStart;
  }

  private void endTag() {
    Location where = tagStart;
    if (where == null) {
      return;
    }
    ItemList list = lists.peek();
    if (inColumns()) {
      columns.append(takeLine(where), where, true);
    } else {
      page.tag(takeLine(where), where, list != null && list.compact() && !afterParagraphBreak);
    }
    tagStart = null;
    afterParagraphBreak = false;
  }

  private void inline(String name, List<String> arguments, Location where) {
    continueTag(where);
    arguments.add(0, name);
    line.append(arguments);
    if (tagStart == null && inColumns()) {
      columns.append(takeLine(where), where, false);
    } else if (tagStart == null) {

      page.text(takeLine(where) + "\n", where, NAME_MACROS.contains(name));
    } else if (!line.isExtended()) {
      endTag();
    }
  }

  /** Writes the macros that declare things as the C that they show. */
  private boolean declaration(String name, List<String> arguments, Location where) {
    String words = roff.render(String.join(" ", arguments));
    boolean declares = tagStart == null && page.inSynopsis();
    String code;
    if (name.equals("Fo")) {
      code = words + "(";
      parameters = 0;
    } else if (name.equals("Fa") && parameters >= 0) {
      code = (parameters++ > 0 ? ", " : "") + roff.render(String.join(", ", arguments));
    } else if (name.equals("Fc")) {
      code = declares ? ");\n" : ")\n";
      parameters = -1;
    } else if (declares && name.equals("In")) {
      code = "#include <" + words + ">\n";
    } else if (declares && name.equals("Fd")) {
      code = words + "\n";
    } else if (declares && (name.equals("Fn") || name.equals("Vt"))) {
      arguments.add(0, name);
      line.append(arguments);
      code = line.take() + ";\n";
    } else {
      if (declares && name.equals("Ft")) {
        page.endParagraph();
      }
      return false;
    }
    if (tagStart == null) {
      page.text(code, where, false);
    } else {
      continueTag(where);
      if (name.equals("Fo")) {
        line.word(code);
      } else {
        line.close(code.stripTrailing());
      }
    }
    return true;
  }
}
