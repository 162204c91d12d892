package org.doccov.internal.texinfo.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.TexinfoCommands;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;

/** Sorts the characters of a source file into zones. */
final class SourceScanner {
  /**
   * The commands whose argument is prose. That of any other command or macro may be code or a name.
   */
  private static final Set<String> PROSE_IN_BRACES =
      Set.of(
          "emph",
          "strong",
          "footnote",
          "caption",
          "shortcaption",
          "i",
          "b",
          "slanted",
          "sansserif",
          "asis",
          "FIXME");

  private static final Set<String> PROSE_FOLLOWS = Set.of("noindent", "indent", "tab");

  private final SourceScan scan;
  private final String text;

  /** The open blocks, innermost first. */
  private final Deque<String> blocks = new ArrayDeque<>();

  private int codeBlocks;
  private int braceDepth;

  /** The depth of the outermost open brace that holds code; 0 if there is none. */
  private int codeBrace;

  private boolean restOfLineIsCode;
  private String node = "";
  private int at;

  SourceScanner(SourceScan scan) {
    this.scan = scan;
    this.text = scan.text();
  }

  void run() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '@') {
        command();
        continue;
      }
      if (c == '{') {
        openBrace(false);
      } else if (c == '}' && braceDepth > 0) {
        codeBrace = codeBrace == braceDepth-- ? 0 : codeBrace;
      } else if (c == '\n') {
        restOfLineIsCode = false;
      } else if (c == '*' && at > 0 && text.charAt(at - 1) == '\n' && inMenu()) {
        scan.menuEntries.set(at);
      }
      advance(at + 1, current());
    }
  }

  private boolean inMenu() {
    return !blocks.isEmpty()
        && (blocks.getFirst().endsWith("menu") || blocks.getFirst().equals("direntry"));
  }

  private TextZone current() {
    return codeBlocks > 0 || codeBrace > 0 || restOfLineIsCode ? TextZone.CODE : TextZone.PROSE;
  }

  private void advance(int to, TextZone zone) {
    scan.mark(at, to, zone);
    at = to;
  }

  private void openBrace(boolean prose) {
    braceDepth++;
    if (!prose && codeBrace == 0) {
      codeBrace = braceDepth;
    }
  }

  private void command() {
    int start = at;
    int end = TexinfoSyntax.nameEnd(text, start + 1);
    if (end == start + 1) {
      advance(Math.min(text.length(), start + 2), current());
      return;
    }
    String name = text.substring(start + 1, end);
    CommandRole role = TexinfoCommands.roleOf(name);
    if (role != null && skipsText(name, role, end)) {
      return;
    }
    advance(end, current());
    if (role == CommandRole.NOTE
        || role == CommandRole.DANGLING_REFERENCE
        || role == CommandRole.INCLUDE
        || role == CommandRole.CONDITIONAL) {
      scan.uses.add(new SourceScan.Use(name, start, node));
    }
    if (text.startsWith("{", end)) {
      openBrace(PROSE_IN_BRACES.contains(name));
      advance(end + 1, current());
    } else if (role != null) {
      lineCommand(name, role);
    } else if (!PROSE_FOLLOWS.contains(name) && TexinfoSyntax.startsLine(text, start)) {
      restOfLineIsCode = true;
    }
  }

  /** Passes over a command whose text Texinfo does not parse; false if it is another. */
  private boolean skipsText(String name, CommandRole role, int nameEnd) {
    switch (role) {
      case COMMENT -> {
        scan.ignored |= TexinfoSyntax.nameAfter(text, nameEnd).equals("imprimatur-ignore");
        advance(TexinfoSyntax.lineEnd(text, at), TextZone.INERT);
      }
      case IGNORE, MACRO_DEFINITION -> inert(blockEnd(name, role == CommandRole.MACRO_DEFINITION));
      case BYE -> inert(text.length());
      case VERBATIM -> advance(blockEnd(name, false), TextZone.VERBATIM);
      case RAW -> advance(blockEnd(name, false), TextZone.CODE);
      case VERB -> advance(TexinfoSyntax.commandEnd(text, at, text.length()), TextZone.VERBATIM);
      default -> {
        return false;
      }
    }
    return true;
  }

  private int blockEnd(String block, boolean nests) {
    int end =
        nests
            ? TexinfoSyntax.nestedBlockEnd(text, at, block)
            : TexinfoSyntax.blockEnd(text, at, block);
    return TexinfoSyntax.lineEnd(text, end);
  }

  /** Marks text as inert, except verbatim text within it, whose tabs must stay. */
  private void inert(int to) {
    while (at < to) {
      int end = Math.min(to, TexinfoSyntax.commandEnd(text, at, to));
      if (text.charAt(at) != '@') {
        advance(at + 1, TextZone.INERT);
      } else if (text.startsWith("@verb{", at)) {
        advance(end, TextZone.VERBATIM);
      } else if (TexinfoSyntax.startsLine(text, at)
          && TexinfoSyntax.leadingCommand(text, at).equals("verbatim")) {
        while (at < to && !TexinfoSyntax.endsBlock(text, at, "verbatim")) {
          advance(Math.min(to, TexinfoSyntax.lineEnd(text, at) + 1), TextZone.VERBATIM);
        }
      } else {
        advance(end, TextZone.INERT);
      }
    }
  }

  private void lineCommand(String name, CommandRole role) {
    restOfLineIsCode |= role != CommandRole.NOTE && (role != CommandRole.ITEM || inTable());
    switch (role) {
      case TABLE, LIST, MENU, PREFORMATTED -> {
        blocks.addFirst(name);
        codeBlocks += holdsCode(name) ? 1 : 0;
      }
      case END -> {
        if (TexinfoSyntax.nameAfter(text, at).equals(blocks.peekFirst())) {
          codeBlocks -= holdsCode(blocks.removeFirst()) ? 1 : 0;
        }
      }
      case NODE -> {
        // Whatever is still open was closed by a macro, or in another branch of a conditional.
        blocks.clear();
        codeBlocks = 0;
        braceDepth = 0;
        codeBrace = 0;
        int end =
            TexinfoSyntax.argumentEnd(
                text, at, Math.min(text.length(), at + TexinfoSyntax.SHOWN_CHARS));
        node = text.substring(at, TexinfoSyntax.find(text, at, end, ",")).strip();
      }
      default -> {}
    }
  }

  private boolean inTable() {
    return blocks.isEmpty() || TexinfoCommands.roleOf(blocks.getFirst()) == CommandRole.TABLE;
  }

  private static boolean holdsCode(String block) {
    CommandRole role = TexinfoCommands.roleOf(block);
    return role == CommandRole.MENU || role == CommandRole.PREFORMATTED;
  }
}
