package org.doccov.internal.texinfo.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.texinfo.expand.CommandMark;
import org.doccov.internal.texinfo.expand.Expansion;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.TexinfoCommands;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;

/** Works out the nodes of a manual and how its sections nest. */
public final class NodeCollector {
  private static final class Draft {
    private final int mark;
    private int level = ManualNode.NO_LEVEL;
    private String title = "";
    private int sectionEnd = Integer.MAX_VALUE;

    Draft(int mark) {
      this.mark = mark;
    }
  }

  private NodeCollector() {}

  public static List<ManualNode> of(Expansion expansion) {
    List<Draft> drafts = drafts(expansion);
    List<ManualNode> nodes = new ArrayList<>(drafts.size());
    for (int i = 0; i < drafts.size(); i++) {
      Draft draft = drafts.get(i);
      int start = expansion.marks().get(draft.mark).start();
      int length = expansion.text().length();
      int end =
          i + 1 < drafts.size() ? expansion.marks().get(drafts.get(i + 1).mark).start() : length;
      String line = expansion.argument(draft.mark);
      String written = line.substring(0, TexinfoSyntax.find(line, 0, line.length(), ",")).strip();
      Location where = expansion.origins().location(start);
      String name = ManualNode.plainName(written, where);
      int sectionEnd =
          name.equals("Top")
              ? length
              : draft.level == ManualNode.NO_LEVEL
                  ? end
                  : Math.min(length, Math.max(end, draft.sectionEnd));
      int parent = i - 1;
      while (parent >= 0 && (nodes.get(parent).sectionEnd() <= start || name.equals("Top"))) {
        parent = nodes.get(parent).parent();
      }
      nodes.add(
          new ManualNode(
              name, written, where, start, end, sectionEnd, draft.level, draft.title, parent));
    }
    return nodes;
  }

  /** The index of the node that holds an offset, or -1 if that is before the first. */
  public static int indexAt(List<ManualNode> nodes, int offset) {
    int low = -1;
    int high = nodes.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >> 1;
      if (nodes.get(middle).start() <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private static List<Draft> drafts(Expansion expansion) {
    List<CommandMark> marks = expansion.marks();
    List<Draft> drafts = new ArrayList<>();
    Deque<Draft> open = new ArrayDeque<>();
    Draft untitled = null;
    int shift = 0;
    for (int i = 0; i < marks.size(); i++) {
      CommandMark mark = marks.get(i);
      if (mark.role() == CommandRole.NODE) {
        untitled = new Draft(i);
        drafts.add(untitled);
      } else if (mark.role() == CommandRole.LEVEL_SHIFT) {
        shift += mark.name().equals("lowersections") ? 1 : -1;
      } else if (mark.role() == CommandRole.SECTION) {
        int written = TexinfoCommands.sectionLevel(mark.name());
        int level = written == 0 ? 0 : TexinfoCommands.shiftedLevel(written, shift);
        int start = untitled == null ? mark.start() : marks.get(untitled.mark).start();
        while (!open.isEmpty() && open.getFirst().level >= level) {
          open.removeFirst().sectionEnd = start;
        }
        if (untitled != null) {
          untitled.level = level;
          untitled.title = expansion.argument(i);
          open.addFirst(untitled);
          untitled = null;
        }
      }
    }
    return drafts;
  }
}
