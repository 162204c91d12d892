package org.doccov.internal.texinfo.fix;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.doccov.api.DoccovException;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.expand.ExpansionTrace;
import org.doccov.internal.texinfo.expand.SourceMap;
import org.doccov.internal.texinfo.outline.ManualNode;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.TexinfoCommands;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** Works out the detailed listing that the Top node's menu should hold. */
final class MasterMenu {
  /** Lines to put in the place of those from one index up to another. */
  record Edit(SourceText file, int from, int to, List<String> lines) {}

  private static final String HEADER = " --- The Detailed Node Listing ---";

  private final Manual manual;
  private final SourceMap origins;
  private final Menus menus;
  private final int top;

  private MasterMenu(Manual manual, int top) {
    this.manual = manual;
    this.origins = manual.expansion().origins();
    this.menus = new Menus(manual);
    this.top = top;
  }

  /** Null if the manual has no Top node. */
  static @Nullable Edit of(Manual manual) {
    for (int i = 0; i < manual.nodes().size(); i++) {
      if (manual.nodes().get(i).name().equals("Top")) {
        return new MasterMenu(manual, i).edit();
      }
    }
    return null;
  }

  private Edit edit() {
    List<Menus.Span> own = menus.menusOf(top);
    if (own.isEmpty()) {
      return newMenu();
    }
    Menus.Span detail = menus.detailMenuOf(top);
    Menus.Span block = detail != null ? detail : own.get(own.size() - 1);
    SourceText file = origins.file(block.start());
    int first = origins.location(block.start()).line() - 1;
    int last = origins.location(block.end()).line() - 1;
    if (!origins.isCopied(block.start())
        || origins.file(block.end()) != file
        || first >= last
        || !TexinfoSyntax.leadingCommand(file.line(first), 0).endsWith("menu")
        || !TexinfoSyntax.endsBlock(file.line(last), 0, detail != null ? "detailmenu" : "menu")) {
      throw new DoccovException(
          origins.location(block.start()),
          "cannot rewrite this menu; write its opening line and its @end in one file, each on a"
              + " line of its own and not through a macro");
    }
    return detail != null
        ? replace(file, first, last + 1, block.start())
        : withinMenu(file, first, last, block.end());
  }

  /**
   * Looks for the old listing in the source lines, since a conditional may hide it. Old manuals
   * mark it only with a header line.
   */
  private Edit withinMenu(SourceText file, int opening, int closing, int position) {
    for (int i = opening; i < closing; i++) {
      if (TexinfoSyntax.leadingCommand(file.line(i), 0).equals("detailmenu")) {
        int end = i;
        while (end < closing - 1 && !TexinfoSyntax.endsBlock(file.line(end), 0, "detailmenu")) {
          end++;
        }
        return replace(file, i, end + 1, position);
      } else if (file.line(i).strip().equals(HEADER.strip())) {
        return replace(file, i, closing, position);
      }
    }
    Edit edit = replace(file, closing, closing, position);
    if (!edit.lines.isEmpty() && !file.line(closing - 1).isBlank()) {
      edit.lines.add(0, "");
    }
    return edit;
  }

  private Edit replace(SourceText file, int from, int to, int position) {
    Map<String, MenuEntry> former = new HashMap<>();
    for (int i = from; i < to; i++) {
      MenuEntry entry = MenuEntry.at(file, i);
      if (entry != null) {
        former.putIfAbsent(entry.target(), entry);
      }
    }
    int second = from + 1;
    while (second < to && file.line(second).isBlank()) {
      second++;
    }
    String line = second < to ? file.line(second) : "";
    boolean ownHeader = line.strip().startsWith("--") && line.strip().endsWith("--");
    return new Edit(file, from, to, detailMenu(ownHeader ? line : HEADER, position, former));
  }

  private List<String> detailMenu(String header, int position, Map<String, MenuEntry> former) {
    DetailedMenuWriter listing = new DetailedMenuWriter(manual, position, former);
    for (int i = top + 1; i < manual.nodes().size(); i++) {
      List<Menus.Placed> entries = menus.entriesOf(i);
      if (!entries.isEmpty()) {
        listing.add(menus.titleOf(manual.nodes().get(i)), entries);
      }
    }
    List<String> lines = listing.finish();
    if (!lines.isEmpty()) {
      lines.addAll(0, List.of("@detailmenu", header));
      Collections.addAll(lines, "", "@end detailmenu");
    }
    return lines;
  }

  private Edit newMenu() {
    int position = lastLineOfTop();
    DetailedMenuWriter chapters = new DetailedMenuWriter(manual, position, Map.of());
    chapters.add("", menus.entriesOf(top));
    List<String> lines = chapters.finish();
    if (!lines.isEmpty()) {
      List<String> detail = detailMenu(HEADER, position, Map.of());
      lines.addAll(0, List.of("", "@menu"));
      lines.addAll(detail.isEmpty() ? List.of() : List.of(""));
      lines.addAll(detail);
      lines.add("@end menu");
    }
    int line = origins.location(position).line();
    return new Edit(origins.file(position), line, line, lines);
  }

  /** The end of the last line of Top that has the same file and conditionals as its node line. */
  private int lastLineOfTop() {
    ManualNode node = manual.nodes().get(top);
    ExpansionTrace trace = manual.expansion().trace();
    String text = manual.expansion().text();
    int found = node.start();
    for (int at = node.start(); at < node.end(); at = TexinfoSyntax.lineEnd(text, at) + 1) {
      int end = TexinfoSyntax.lineEnd(text, at);
      String command = TexinfoSyntax.leadingCommand(text, at);
      if (command.equals("part") || command.equals("bye") || end >= node.end()) {
        break;
      } else if (TexinfoSyntax.skipBlanks(text, at) < end
          && TexinfoCommands.roleOf(command) != CommandRole.COMMENT
          && origins.file(end) == origins.file(node.start())
          && Objects.equals(trace.conditionAt(end), trace.conditionAt(node.start()))) {
        found = end;
      }
    }
    return found;
  }
}
