package org.doccov.internal.texinfo.fix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.expand.CommandMark;
import org.doccov.internal.texinfo.expand.Expansion;
import org.doccov.internal.texinfo.expand.SourceMap;
import org.doccov.internal.texinfo.outline.ManualNode;
import org.doccov.internal.texinfo.outline.NodeCollector;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.TexinfoCommands;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;
import org.doccov.spi.Lines;
import org.jspecify.annotations.Nullable;

/** The menus of a manual: those that it has, and those that makeinfo would make. */
final class Menus {
  /** An entry, and an offset of the expanded text that lies within the same conditionals. */
  record Placed(MenuEntry entry, int offset) {}

  /** The offsets of the commands that open and close a block. */
  record Span(int start, int end) {}

  private final Expansion expansion;
  private final Lines expanded;
  private final Manual manual;
  private final List<ManualNode> nodes;
  private final Map<Integer, List<Span>> menusByNode = new HashMap<>();
  private final Map<Integer, Span> detailByNode = new HashMap<>();

  Menus(Manual manual) {
    this.manual = manual;
    this.expansion = manual.expansion();
    this.expanded = manual.lines();
    this.nodes = manual.nodes();
    Map<String, Integer> opened = new HashMap<>();
    for (CommandMark mark : expansion.marks()) {
      Integer start = mark.role() == CommandRole.END ? opened.remove(mark.name()) : null;
      if (mark.role() == CommandRole.MENU) {
        opened.put(mark.name(), mark.start());
      } else if (start != null && mark.name().equals("menu")) {
        menusByNode
            .computeIfAbsent(NodeCollector.indexAt(nodes, start), node -> new ArrayList<>())
            .add(new Span(start, mark.start()));
      } else if (start != null) {
        detailByNode.putIfAbsent(
            NodeCollector.indexAt(nodes, start), new Span(start, mark.start()));
      }
    }
  }

  List<Span> menusOf(int node) {
    return menusByNode.getOrDefault(node, List.of());
  }

  @Nullable Span detailMenuOf(int node) {
    return detailByNode.get(node);
  }

  /** The entries of the node at an index; if it has no menu, one for each node just beneath it. */
  List<Placed> entriesOf(int node) {
    List<Placed> entries = new ArrayList<>();
    for (Span menu : menusOf(node)) {
      addEntries(menu, entries);
    }
    return menusOf(node).isEmpty() ? children(node) : entries;
  }

  private void addEntries(Span menu, List<Placed> entries) {
    String text = expansion.text();
    int at = menu.start;
    while (at < menu.end) {
      String command = TexinfoSyntax.leadingCommand(text, at);
      if (command.equals("ignore") || command.equals("verbatim")) {
        at = TexinfoSyntax.blockEnd(text, at, command);
      } else if (text.startsWith("*", at)) {
        // Take the entry from the source file, where its macros and values are not expanded.
        SourceMap origins = expansion.origins();
        MenuEntry entry =
            origins.isCopied(at)
                ? MenuEntry.at(origins.file(at), origins.location(at).line() - 1)
                : null;
        entry = entry != null ? entry : MenuEntry.at(expanded, manual.lineIndexAt(at));
        if (entry != null) {
          entries.add(new Placed(entry, at));
        }
      }
      at = TexinfoSyntax.lineEnd(text, at) + 1;
    }
  }

  private List<Placed> children(int index) {
    List<Placed> children = new ArrayList<>();
    ManualNode parent = nodes.get(index);
    int covered = 0;
    for (int i = index + 1; i < nodes.size() && nodes.get(i).start() < parent.sectionEnd(); i++) {
      ManualNode node = nodes.get(i);
      if (node.start() >= covered && node.level() != ManualNode.NO_LEVEL) {
        MenuEntry entry =
            new MenuEntry(List.of("* " + quotingColons(node.written()) + "::"), node.name(), false);
        children.add(new Placed(entry, node.start()));
        covered = node.sectionEnd();
      }
    }
    return children;
  }

  /** A bare colon would end the name in a menu entry. */
  private static String quotingColons(String node) {
    return node.replaceAll("(?<!@)(?<!@asis\\{):+", "@asis{$0}");
  }

  /** The title of a node's section as written, made fit to stand in a menu. */
  String titleOf(ManualNode node) {
    String title = node.title().isEmpty() ? node.written() : node.title();
    for (SourceMap.LineRange range : expansion.origins().lines(node.start(), node.end())) {
      for (int i = range.first() - 1; i < range.last(); i++) {
        String line = range.file().line(i);
        String command = TexinfoSyntax.leadingCommand(line, 0);
        if (TexinfoCommands.roleOf(command) == CommandRole.SECTION && !node.title().isEmpty()) {
          return fit(TexinfoSyntax.argument(line.strip().substring(1 + command.length())), node);
        }
      }
    }
    return fit(title, node);
  }

  /**
   * Makes a title safe to copy: it must not repeat an anchor or a footnote, or look like a menu
   * entry.
   */
  private static String fit(String title, ManualNode node) {
    String fit = title.contains("@anchor") || title.contains("@footnote") ? node.written() : title;
    return (fit.startsWith("*") ? " " : "") + fit.replaceAll("[ \t]+", " ");
  }
}
