package org.doccov.internal.texinfo.expand;

import org.doccov.api.Location;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** A text being read: a file, or what a macro or a value stands for. */
final class InputFrame {
  final String text;
  final SourceText file;
  final @Nullable InputFrame below;
  final int includeDepth;
  final int macroDepth;

  /** The macro whose expansion this is. */
  final @Nullable TexinfoMacro macro;

  /** Whether the text comes from an editor's note, such as {@code @FIXME}. */
  final boolean inNote;

  /** Where in {@link #file} the outermost call stands; -1 if the text is the file's own. */
  private final int callOffset;

  int at;

  InputFrame(SourceText file, @Nullable InputFrame below) {
    this.text =
        file.text().endsWith("\n") || file.text().isEmpty() ? file.text() : file.text() + "\n";
    this.file = file;
    this.below = below;
    this.includeDepth = below == null ? 0 : below.includeDepth + 1;
    this.macroDepth = below == null ? 0 : below.macroDepth;
    this.macro = null;
    this.inNote = below != null && below.inNote;
    this.callOffset = -1;
  }

  /** Like Texinfo, this places a call that spans lines on its last line. */
  InputFrame(String text, @Nullable TexinfoMacro macro, boolean isNote, InputFrame caller) {
    this.text = text;
    this.file = caller.file;
    this.below = caller;
    this.includeDepth = caller.includeDepth;
    this.macroDepth = caller.macroDepth + 1;
    this.macro = macro;
    this.inNote = isNote || caller.inNote;
    this.callOffset = caller.fileOffset(Math.max(0, caller.at - 1));
  }

  boolean isFile() {
    return callOffset < 0;
  }

  /** Where in {@link #file} an offset of this text comes from. */
  int fileOffset(int offset) {
    return isFile() ? offset : callOffset;
  }

  Location location(int offset) {
    return file.locationAt(fileOffset(offset));
  }
}
