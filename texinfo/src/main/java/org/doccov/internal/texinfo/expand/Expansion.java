package org.doccov.internal.texinfo.expand;

import java.util.BitSet;
import java.util.List;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;

/** A manual with its includes, conditionals, values and macros resolved, as for Info output. */
public final class Expansion {
  private final String text;
  private final SourceMap origins;
  private final List<CommandMark> marks;
  private final BitSet noteText;
  private final ExpansionTrace trace;
  private final ManualDefinitions definitions;

  Expansion(ExpandedText output, ExpansionTrace trace, ManualDefinitions definitions) {
    this.text = output.finish();
    this.origins = output.origins;
    this.marks = output.marks;
    this.noteText = output.noteText;
    this.trace = trace;
    this.definitions = definitions;
  }

  /** Comments, {@code @ignore} blocks and verbatim text stay; macro definitions do not. */
  public String text() {
    return text;
  }

  public SourceMap origins() {
    return origins;
  }

  /** In the order of the text. The only comments among them are {@code doccov:ignore} ones. */
  public List<CommandMark> marks() {
    return marks;
  }

  public ExpansionTrace trace() {
    return trace;
  }

  /** What follows the command of the mark at an index, up to a comment or the end of the line. */
  public String argument(int markIndex) {
    int from = marks.get(markIndex).argumentStart();
    int to = argumentEnd(markIndex);
    return from >= to ? "" : text.substring(from, to).strip();
  }

  /** Where {@link #argument} ends. */
  public int argumentEnd(int markIndex) {
    int limit = markIndex + 1 < marks.size() ? marks.get(markIndex + 1).start() : text.length();
    return TexinfoSyntax.argumentEnd(text, marks.get(markIndex).start(), limit);
  }

  /** Whether an editor's note, such as {@code @FIXME}, made the character at an offset. */
  public boolean isNoteText(int offset) {
    return noteText.get(offset);
  }

  /** Whether Texinfo or the manual defines a command. */
  public boolean defines(String command) {
    return definitions.isCommand(command);
  }

  public boolean isMacroOrAlias(String command) {
    return definitions.isReplaced(command);
  }
}
