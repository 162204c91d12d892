package org.doccov.internal.texinfo.outline;

import org.doccov.internal.texinfo.expand.Expansion;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.DefinitionForm;
import org.doccov.internal.texinfo.syntax.TexinfoCommands;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;

/** Tells whether a stretch of a manual says anything to its reader. */
public final class TextPresence {
  private static final int TEXT = -1;

  private TextPresence() {}

  /** Headings, index entries, anchors, comments, empty blocks and editor's notes are not text. */
  public static boolean hasText(Expansion expansion, int from, int to) {
    String text = expansion.text();
    int at = from;
    while (at < to) {
      if (TexinfoSyntax.isSpace(text.charAt(at)) || expansion.isNoteText(at)) {
        at++;
      } else {
        at = text.charAt(at) == '@' ? skipSilentCommand(text, at, to) : TEXT;
        if (at == TEXT) {
          return true;
        }
      }
    }
    return expansion.trace().hasUnseenText(from, to);
  }

  /** The end of a command that prints no text, or {@link #TEXT}. */
  private static int skipSilentCommand(String text, int at, int to) {
    int end = TexinfoSyntax.nameEnd(text, at + 1);
    String name = text.substring(at + 1, end);
    CommandRole role = TexinfoCommands.roleOf(name);
    if (role == CommandRole.NOTE || name.equals("anchor") || name.equals("namedanchor")) {
      int brace = TexinfoSyntax.skipBlanks(text, end);
      if (text.startsWith("{", brace)) {
        return TexinfoSyntax.groupEnd(text, brace, to);
      }
      return name.equals("FIXME") ? lineEnd(text, end, to) : end;
    } else if (role == null) {
      if (name.endsWith("heading") || name.equals("part")) {
        return lineEnd(text, end, to);
      }
      return name.equals("noindent") || name.equals("indent") || name.equals("refill") ? end : TEXT;
    }
    return switch (role) {
      case IGNORE -> TexinfoSyntax.blockEnd(text, end, name);
      case DEFINITION -> DefinitionForm.opensBlock(name) ? TEXT : lineEnd(text, end, to);
      case ITEM -> name.equals("itemx") ? lineEnd(text, end, to) : TEXT;
      case VALUE, VERB, VERBATIM, VERBATIM_INCLUDE, RAW, DANGLING_REFERENCE -> TEXT;
      default -> name.equals("defblock") ? TEXT : lineEnd(text, end, to);
    };
  }

  private static int lineEnd(String text, int from, int to) {
    int at = from;
    while (at < to && text.charAt(at) != '\n') {
      at++;
    }
    return at;
  }
}
