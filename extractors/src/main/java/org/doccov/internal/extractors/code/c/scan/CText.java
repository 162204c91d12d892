package org.doccov.internal.extractors.code.c.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/** A text of C, with what was noticed while reading it. */
public final class CText {
  /** More of them in one file would tell the user nothing new. */
  private static final int MAX_WARNINGS = 10;

  private final SourceText source;
  private final byte[] bytes;
  private final SortedMap<Integer, String> warnings = new TreeMap<>();
  private final NavigableSet<Integer> ignoreComments = new TreeSet<>();
  private final BitSet loneComments = new BitSet(0);

  public CText(SourceText source) {
    this.source = source;
    this.bytes = oneByteEach(source.text());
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

  public String text() {
    return source.text();
  }

  /** The text with {@code ?} for each character beyond Latin-1. */
  byte[] bytes() {
    return bytes;
  }

  public String fileName() {
    return source.file().name();
  }

  public Location locationAt(int offset) {
    return source.locationAt(offset);
  }

  /** How many blanks start the line that holds an offset. */
  int indentAt(int offset) {
    int start = source.lineStart(source.lineAt(offset) - 1);
    int end = start;
    while (end < offset && (bytes[end] == ' ' || bytes[end] == '\t')) {
      end++;
    }
    return end - start;
  }

  public void warn(int offset, String message) {
    warnings.putIfAbsent(offset, message);
    if (warnings.size() > MAX_WARNINGS) {
      warnings.remove(warnings.lastKey());
    }
  }

  public void reportWarnings(Source to) {
    for (Map.Entry<Integer, String> warning : warnings.entrySet()) {
      to.warn(locationAt(warning.getKey()), warning.getValue());
    }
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
  }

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
    // Of a comment over several lines, the end that has code beside it counts.
    int place = first ? end - 1 : start;
    ignoreComments.add(place);
    loneComments.set(place, first && last);
  }

  /** Forgets the {@code doccov:ignore} comments that stand alone between two offsets. */
  public void dropLoneIgnoreComments(int from, int to) {
    if (!ignoreComments.isEmpty() && from < to) {
      ignoreComments.subSet(from, to).removeIf(loneComments::get);
    }
  }

  public boolean hasIgnoreComments() {
    return !ignoreComments.isEmpty();
  }

  public IgnoreComments ignoreComments() {
    IgnoreComments comments = new IgnoreComments();
    for (int offset : ignoreComments) {
      comments.add(source.lineAt(offset), loneComments.get(offset));
    }
    return comments;
  }
}
