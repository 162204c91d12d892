package org.doccov.internal.texinfo.expand;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.spi.SourceText;

/** Says for each offset of an expanded text where it was written. */
public final class SourceMap {
  /**
   * The text from {@code start} up to the next piece's start.
   *
   * @param copied whether it is copied from the file unchanged; if not, a call at that offset made
   *     it
   */
  private record Piece(int start, SourceText file, int fileOffset, boolean copied) {
    int fileOffsetOf(int offset) {
      return copied ? fileOffset + offset - start : fileOffset;
    }
  }

  /** The lines of one file, from 1, both ends included. */
  public record LineRange(SourceText file, int first, int last) {}

  private final List<Piece> pieces = new ArrayList<>();

  SourceMap(SourceText manual) {
    pieces.add(new Piece(0, manual, 0, true));
  }

  /** Notes that the text from {@code start} on comes from an offset of a frame. */
  void add(int start, InputFrame frame, int offset) {
    while (!pieces.isEmpty() && pieces.get(pieces.size() - 1).start >= start) {
      pieces.remove(pieces.size() - 1);
    }
    int fileOffset = frame.fileOffset(offset);
    Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
    if (last == null
        || last.file != frame.file
        || last.copied != frame.isFile()
        || last.fileOffsetOf(start) != fileOffset) {
      pieces.add(new Piece(start, frame.file, fileOffset, frame.isFile()));
    }
  }

  public SourceText file(int offset) {
    return pieces.get(indexOf(offset)).file;
  }

  public Location location(int offset) {
    Piece piece = pieces.get(indexOf(offset));
    return piece.file.locationAt(piece.fileOffsetOf(offset));
  }

  /**
   * Whether the character at an offset is copied from its file, and not made by a macro or value.
   */
  public boolean isCopied(int offset) {
    return pieces.get(indexOf(offset)).copied;
  }

  /** The source lines behind a stretch of the text, in the order of the text. */
  public List<LineRange> lines(int from, int to) {
    List<LineRange> ranges = new ArrayList<>();
    for (int i = indexOf(from); from < to && i < pieces.size() && pieces.get(i).start < to; i++) {
      Piece piece = pieces.get(i);
      int end = i + 1 < pieces.size() ? Math.min(to, pieces.get(i + 1).start) : to;
      ranges.add(
          new LineRange(
              piece.file,
              piece.file.lineAt(piece.fileOffsetOf(Math.max(from, piece.start))),
              piece.file.lineAt(piece.fileOffsetOf(end - 1))));
    }
    return ranges;
  }

  private int indexOf(int offset) {
    int low = 0;
    int high = pieces.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (pieces.get(middle).start <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
