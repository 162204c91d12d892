package org.doccov.internal.texinfo.fix;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.texinfo.outline.ManualNode;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.TexinfoCommands;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;
import org.doccov.spi.Lines;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a menu, as written.
 *
 * @param target the plain name of the node that it leads to
 */
record MenuEntry(List<String> lines, String target, boolean described) {

  static boolean startsEntry(String line) {
    return line.startsWith("* ") || line.startsWith("*\t");
  }

  /** The entry that starts on the line at an index; null if none does. */
  static @Nullable MenuEntry at(Lines text, int index) {
    String first = text.line(index);
    int colon = TexinfoSyntax.find(first, 0, first.length(), ":");
    if (!startsEntry(first) || colon == first.length()) {
      return null;
    }
    List<String> lines = new ArrayList<>(List.of(first));
    for (int i = index + 1; i < text.lineCount() && continuesDescription(text.line(i)); i++) {
      lines.add(text.line(i));
    }
    boolean labelled = !first.startsWith("::", colon);
    int start = labelled ? TexinfoSyntax.skipBlanks(first, colon + 1) : 1;
    int end = labelled ? nodeNameEnd(first, start) : colon;
    String rest = first.substring(Math.min(first.length(), end + (labelled ? 1 : 2)));
    return new MenuEntry(
        lines,
        ManualNode.plainName(first.substring(start, end), text.location(index)),
        lines.size() > 1 || !TexinfoSyntax.argument(rest).isEmpty());
  }

  /** After a label, the name ends at a comma, a tab, or a period that ends a word. */
  static int nodeNameEnd(String line, int start) {
    int end = TexinfoSyntax.find(line, start, line.length(), ",\t.");
    while (end + 1 < line.length()
        && line.charAt(end) == '.'
        && !TexinfoSyntax.isBlank(line.charAt(end + 1))) {
      end = TexinfoSyntax.find(line, end + 1, line.length(), ",\t.");
    }
    return end;
  }

  private static boolean continuesDescription(String line) {
    CommandRole role = TexinfoCommands.roleOf(TexinfoSyntax.leadingCommand(line, 0));
    return !line.isBlank()
        && !startsEntry(line)
        && !line.contains("@anchor{")
        && (role == null || role == CommandRole.VALUE || role == CommandRole.INLINE_CONDITIONAL);
  }
}
