package org.doccov.internal.extractors.code.c.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.InputFile;
import org.doccov.spi.SourceText;

/**
 * A text of C, with what was noticed while reading it. Files that are read in the place of an
 * {@code #include} get offsets past its end, so that one number places any token.
 */
public final class CText {
  /** Something that was not read. */
  public record Warning(int offset, WarningCause cause, String message) {}

  /** Bounds the memory for a file that is not C at all. */
  private static final int MAX_WARNINGS = 1000;

  private final SourceText source;
  private final byte[] bytes;
  private final int base;
  private final SortedMap<Integer, Warning> warnings;
  private final NavigableMap<Integer, CText> included = new TreeMap<>();
  private final NavigableSet<Integer> ignoreComments = new TreeSet<>();
  private final BitSet loneComments = new BitSet(0);
  private int countedUpTo;
  private int countedLines = 1;

  public CText(SourceText source) {
    this(source, 0, new TreeMap<>());
  }

  private CText(SourceText source, int base, SortedMap<Integer, Warning> warnings) {
    this.source = source;
    this.bytes = oneByteEach(source.text());
    this.base = base;
    this.warnings = warnings;
  }

  /** A text that is not a file of its own; messages about it name that file. */
  public static CText of(String file, String text) {
    return new CText(new SourceText(new InputFile(Path.of(""), file), text));
  }

  /** Scanning an array is several times as fast as {@code charAt} under the quick compiler. */
  private static byte[] oneByteEach(String text) {
    byte[] bytes = text.getBytes(ISO_8859_1);
    if (bytes.length != text.length()) {
      bytes = new byte[text.length()];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) (text.charAt(i) > 0xFF ? '?' : text.charAt(i));
      }
    }
    return bytes;
  }

  /** Gives an included file the next free offsets. */
  CText include(SourceText file) {
    CText last = included.isEmpty() ? this : included.lastEntry().getValue();
    CText part = new CText(file, last.base + last.bytes.length + 1, warnings);
    included.put(part.base, part);
    return part;
  }

  /** The files that were read in the place of an {@code #include}. */
  public Collection<CText> included() {
    return included.values();
  }

  /** This text, or the included one that holds an offset. */
  public CText partAt(int offset) {
    Map.Entry<Integer, CText> part = included.isEmpty() ? null : included.floorEntry(offset);
    return part == null ? this : part.getValue();
  }

  public String text() {
    return source.text();
  }

  /** The text with {@code ?} for each character beyond Latin-1. */
  byte[] bytes() {
    return bytes;
  }

  /** The offset of the first character. */
  int base() {
    return base;
  }

  public InputFile file() {
    return source.file();
  }

  public String fileName() {
    return source.file().name();
  }

  public Location locationAt(int offset) {
    CText part = partAt(offset);
    return new Location(part.fileName(), part.lineAt(offset - part.base));
  }

  /**
   * Places are mostly asked for in order, and counting on from the last is cheaper than an index.
   */
  private synchronized int lineAt(int position) {
    if (position < countedUpTo || position >= bytes.length) {
      return source.lineAt(position);
    }
    byte[] all = bytes;
    int line = countedLines;
    for (int i = countedUpTo; i < position; i++) {
      line += all[i] == '\n' ? 1 : 0;
    }
    countedUpTo = position;
    countedLines = line;
    return line;
  }

  boolean hasAt(int offset, String expected) {
    CText part = partAt(offset);
    return part.text().startsWith(expected, offset - part.base);
  }

  /** How many blanks start the line that holds an offset. */
  int indentAt(int offset) {
    CText part = partAt(offset);
    int local = offset - part.base;
    int start = part.source.lineStart(part.source.lineAt(local) - 1);
    int end = start;
    while (end < local && (part.bytes[end] == ' ' || part.bytes[end] == '\t')) {
      end++;
    }
    return end - start;
  }

  public void warn(int offset, WarningCause cause, String message) {
    if (warnings.size() < MAX_WARNINGS) {
      warnings.putIfAbsent(offset, new Warning(offset, cause, message));
    }
  }

  public Collection<Warning> warnings() {
    return warnings.values();
  }

  /** An error, to be thrown, about input past a limit. */
  public DoccovException refuse(int offset, String message) {
    return new DoccovException(locationAt(offset), message);
  }

  public DoccovException tooDeep(int offset) {
    return refuse(
        offset,
        "the nesting here is over the limit of "
            + Limits.NESTING
            + " levels; flatten it, or add the file to 'exclude'");
  }

  /** Drops what an earlier reading of the text noticed. */
  public void startOver() {
    warnings.clear();
    ignoreComments.clear();
    included.clear();
  }

  /** Takes positions in this text's own characters. */
  void noteIgnoreComment(int start, int end) {
    int before = start;
    while (before > 0 && (bytes[before - 1] == ' ' || bytes[before - 1] == '\t')) {
      before--;
    }
    int after = end;
    while (after < bytes.length && (bytes[after] == ' ' || bytes[after] == '\t')) {
      after++;
    }
    boolean first = before == 0 || bytes[before - 1] == '\n';
    boolean last = after == bytes.length || bytes[after] == '\n';
    // A comment over several lines belongs to the line that it shares with code.
    int place = first ? end - 1 : start;
    ignoreComments.add(place);
    loneComments.set(place, first && last);
  }

  /**
   * Forgets the {@code doccov:ignore} comments that stand alone between two offsets of one file.
   */
  public void dropLoneIgnoreComments(int from, int to) {
    CText part = partAt(to);
    if (!part.ignoreComments.isEmpty() && from < to) {
      part.ignoreComments.subSet(from - part.base, to - part.base).removeIf(part.loneComments::get);
    }
  }

  public boolean hasIgnoreComments() {
    if (included.isEmpty()) {
      return !ignoreComments.isEmpty();
    }
    boolean any = !ignoreComments.isEmpty();
    for (CText part : included.values()) {
      any |= part.hasIgnoreComments();
    }
    return any;
  }

  /** Those of this file, without the included ones. */
  public IgnoreComments ignoreComments() {
    IgnoreComments comments = new IgnoreComments();
    for (int offset : ignoreComments) {
      comments.add(source.lineAt(offset), loneComments.get(offset));
    }
    return comments;
  }
}
