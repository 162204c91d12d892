package org.doccov.internal.texinfo.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.doccov.internal.texinfo.expand.Expansion;
import org.doccov.internal.texinfo.outline.ManualBlock.Kind;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.DefinitionForm;
import org.doccov.internal.texinfo.syntax.TexinfoCommands;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;
import org.jspecify.annotations.Nullable;

/** Splits an expanded manual into headings, paragraphs, items, rows and examples. */
public final class BlockCollector {
  /** Blocks whose text is no part of the manual's body. */
  private static final Set<String> UNSEEN =
      Set.of("ignore", "menu", "direntry", "titlepage", "copying", "documentdescription");

  /** Line commands without a role that print nothing of their line. */
  private static final Set<String> SILENT =
      Set.of("printindex", "contents", "shortcontents", "insertcopying", "columnfractions");

  private record Open(String command, @Nullable MultitableRows rows) {}

  private final String text;
  private final List<ManualBlock> blocks = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>();

  /** A block without its {@code @end} is read as text, so that it does not hide the rest. */
  private final Set<String> unclosed = new HashSet<>();

  private final StringBuilder paragraph = new StringBuilder();
  private int paragraphStart;
  private boolean startsListItem;
  private int levelShift;

  private BlockCollector(String text) {
    this.text = text;
  }

  /** In the order of the text. */
  public static List<ManualBlock> of(Expansion expansion) {
    BlockCollector collector = new BlockCollector(expansion.text());
    for (int line = 0; line < collector.text.length(); ) {
      line = TexinfoSyntax.lineEnd(collector.text, collector.readLine(line)) + 1;
    }
    collector.endParagraph();
    collector.close(collector.open.size());
    return collector.blocks;
  }

  /** Returns the start of the last line that it took. */
  private int readLine(int line) {
    String command = TexinfoSyntax.leadingCommand(text, line);
    CommandRole role = TexinfoCommands.roleOf(command);
    if (UNSEEN.contains(command) && !unclosed.contains(command)) {
      int end = TexinfoSyntax.blockEnd(text, line, command);
      if (end < text.length()) {
        return end;
      }
      unclosed.add(command);
    } else if (role == CommandRole.VERBATIM || role == CommandRole.PREFORMATTED) {
      endParagraph();
      return example(command, line);
    } else if (role == null ? command.endsWith("heading") : givesStructure(role)) {
      endParagraph();
      structure(command, role, line, argument(command, line));
    } else if (isText(command, role)) {
      Passage written = content(line);
      if (written.isBlank()) {
        endParagraph();
      } else {
        addToParagraph(written);
      }
    }
    return line;
  }

  private static boolean givesStructure(CommandRole role) {
    return switch (role) {
      case DEFINITION, ITEM, TABLE, LIST, END, NODE, SECTION, LEVEL_SHIFT, VERBATIM_INCLUDE -> true;
      default -> false;
    };
  }

  private static boolean isText(String command, @Nullable CommandRole role) {
    return role == null
        ? !SILENT.contains(command)
        : role == CommandRole.VERB || role == CommandRole.VALUE;
  }

  /** A line, less its comment. */
  private Passage content(int from) {
    return new Passage(
        text.substring(
            from, TexinfoSyntax.argumentEnd(text, from, TexinfoSyntax.lineEnd(text, from))),
        from);
  }

  private Passage argument(String command, int line) {
    return content(TexinfoSyntax.skipBlanks(text, line) + 1 + command.length());
  }

  private void addToParagraph(Passage line) {
    paragraphStart = paragraph.isEmpty() ? line.start() : paragraphStart;
    paragraph
        .append(" ".repeat(line.start() - paragraphStart - paragraph.length()))
        .append(line.written());
  }

  private void endParagraph() {
    Passage written = new Passage(paragraph.toString(), paragraphStart);
    paragraph.setLength(0);
    MultitableRows rows = open.isEmpty() ? null : open.element().rows();
    if (written.isBlank()) {
      return;
    } else if (rows != null) {
      rows.append(written);
    } else {
      add(startsListItem ? Kind.LIST_ITEM : Kind.PARAGRAPH, written);
    }
    startsListItem = false;
  }

  private void add(Kind kind, Passage written) {
    blocks.add(ManualBlock.of(kind, open.size(), written));
  }

  private void structure(String command, @Nullable CommandRole role, int line, Passage argument) {
    startsListItem = false;
    switch (role == null ? CommandRole.SECTION : role) {
      case SECTION -> heading(command, role != null, argument);
      case NODE -> close(open.size());
      case LEVEL_SHIFT -> levelShift += command.equals("lowersections") ? 1 : -1;
      case TABLE, LIST -> begin(command);
      case END -> end(argument.written().strip());
      case ITEM -> item(command, line, argument);
      case VERBATIM_INCLUDE -> add(Kind.VERBATIM_FILE, argument);
      default -> {
        if (DefinitionForm.opensBlock(command)) {
          begin(command);
        }
        add(Kind.DEFINITION, argument);
      }
    }
  }

  private void heading(String command, boolean isSection, Passage title) {
    if (isSection) {
      close(open.size());
    }
    int level = TexinfoCommands.sectionLevel(command.equals("heading") ? "section" : command);
    if (level > 0) {
      blocks.add(
          ManualBlock.of(Kind.HEADING, TexinfoCommands.shiftedLevel(level, levelShift), title));
    }
  }

  private void begin(String command) {
    if (open.size() == EntryCollector.MOST_OPEN_BLOCKS) {
      open.removeLast();
    }
    open.push(
        new Open(
            command,
            command.equals("multitable") ? new MultitableRows(blocks, open.size() + 1) : null));
  }

  private void end(String command) {
    int count = 0;
    for (Open block : open) {
      count++;
      if (block.command().equals(command)) {
        close(count);
        return;
      }
    }
  }

  private void close(int count) {
    for (int i = 0; i < count; i++) {
      MultitableRows rows = open.pop().rows();
      if (rows != null) {
        rows.endRow();
      }
    }
  }

  private void item(String command, int line, Passage argument) {
    Open list = open.peek();
    MultitableRows rows = list == null ? null : list.rows();
    if (rows != null) {
      rows.startRow(TexinfoSyntax.skipBlanks(text, line), command.equals("headitem"));
      addToParagraph(argument);
    } else if (list != null && TexinfoCommands.roleOf(list.command()) == CommandRole.LIST) {
      startsListItem = true;
      addToParagraph(argument);
    } else {
      add(Kind.TERM, argument);
    }
  }

  /**
   * Takes the lines of an example. One that holds entries or tables is only a way to indent them,
   * and is read as the text around it is.
   */
  private int example(String command, int start) {
    boolean verbatim = command.equals("verbatim");
    List<Passage> lines = new ArrayList<>();
    int line = TexinfoSyntax.lineEnd(text, start) + 1;
    for (;
        line < text.length() && !TexinfoSyntax.endsBlock(text, line, command);
        line = TexinfoSyntax.lineEnd(text, line) + 1) {
      String inner = TexinfoSyntax.leadingCommand(text, line);
      CommandRole role = TexinfoCommands.roleOf(inner);
      if (verbatim) {
        lines.add(new Passage(text.substring(line, TexinfoSyntax.lineEnd(text, line)), line));
      } else if (role == CommandRole.IGNORE) {
        line = TexinfoSyntax.blockEnd(text, line, inner);
      } else if (isText(inner, role)) {
        lines.add(content(line));
      } else if (role != null
          && role != CommandRole.END
          && (givesStructure(role) || role == CommandRole.VERBATIM)) {
        line = Math.max(start, text.lastIndexOf('\n', line - 2) + 1);
        break;
      }
    }
    String language =
        command.endsWith("lisp")
            ? "lisp"
            : argument(command, start).written().split(",", -1)[0].strip();
    blocks.add(
        new ManualBlock(
            verbatim ? Kind.VERBATIM : Kind.EXAMPLE,
            start,
            open.size(),
            lines,
            List.of(),
            language.toLowerCase(Locale.ROOT)));
    return Math.min(line, text.length());
  }
}
