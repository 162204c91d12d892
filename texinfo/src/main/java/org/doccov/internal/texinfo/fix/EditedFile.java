package org.doccov.internal.texinfo.fix;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.internal.files.FileBytes;
import org.doccov.internal.texinfo.PrintableLines;
import org.doccov.internal.text.DecodedText;
import org.doccov.internal.text.Printable;
import org.doccov.internal.text.TextDecoder;
import org.doccov.spi.InputFile;
import org.jspecify.annotations.Nullable;

/** A file as it was saved, and the edits to its lines. */
final class EditedFile {

  /** As in diff -u. */
  private static final int CONTEXT_LINES = 3;

  /** Comparing takes quadratic time, so a longer stretch is shown as replaced whole. */
  private static final int MOST_LINES_COMPARED = 4000;

  private static final int NEW = -1;

  /**
   * A line and its line break, which the last one may lack.
   *
   * @param index where it stood in the saved file, or {@link #NEW}
   */
  private record Line(String text, String ending, int index) {}

  private final InputFile file;
  private final byte[] bytes;
  private final DecodedText saved;
  private final @Nullable Charset inherited;
  private final List<Line> original = new ArrayList<>();
  private final List<Line> lines;

  EditedFile(InputFile file, @Nullable Charset inherited) {
    this.file = file;
    this.inherited = inherited;
    this.bytes = FileBytes.read(file);
    this.saved = TextDecoder.decode(file.name(), bytes, null, inherited);
    String raw = saved.raw();
    int start = 0;
    while (start < raw.length()) {
      int end = start;
      while (end < raw.length() && raw.charAt(end) != '\n' && raw.charAt(end) != '\r') {
        end++;
      }
      int next = Math.min(raw.length(), end + (raw.startsWith("\r\n", end) ? 2 : 1));
      original.add(
          new Line(raw.substring(start, end), raw.substring(end, next).intern(), original.size()));
      start = next;
    }
    this.lines = new ArrayList<>(original);
  }

  InputFile file() {
    return file;
  }

  /** The present text, each line ended by {@code \n}. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (Line line : lines) {
      text.append(line.text).append('\n');
    }
    return text.toString();
  }

  /** Takes a changed {@link #text} that has as many lines as before. */
  void setText(String text) {
    int start = 0;
    for (int i = 0; i < lines.size(); i++) {
      int end = text.indexOf('\n', start);
      String line = text.substring(start, end);
      if (!line.equals(lines.get(i).text)) {
        lines.set(i, new Line(line, lines.get(i).ending, NEW));
      }
      start = end + 1;
    }
  }

  /** Replaces the lines from one index up to another. */
  void splice(int from, int to, List<String> replacement) {
    String ending = lines.get(Math.max(0, Math.min(from, lines.size() - 1) - 1)).ending;
    List<Line> added = new ArrayList<>();
    for (String text : replacement) {
      added.add(new Line(text, ending.isEmpty() ? "\n" : ending, NEW));
    }
    if (from > 0 && lines.get(from - 1).ending.isEmpty() && !added.isEmpty()) {
      lines.set(from - 1, new Line(lines.get(from - 1).text, added.get(0).ending, NEW));
    }
    lines.subList(from, to).clear();
    lines.addAll(from, added);
  }

  boolean changed() {
    return !raw().equals(saved.raw());
  }

  private String raw() {
    StringBuilder raw = new StringBuilder();
    for (Line line : lines) {
      raw.append(line.text).append(line.ending);
    }
    return raw.toString();
  }

  /** The edited file, saved as it was before. */
  byte[] encode() {
    // An ASCII file may gain accents from another file's menu; the manual says how to save them.
    boolean declared = saved.charset().equals(US_ASCII) && inherited != null;
    DecodedText form =
        declared ? new DecodedText(saved.raw(), requireNonNull(inherited), false) : saved;
    String raw = raw();
    byte[] encoded = form.encode(raw);
    if (Arrays.equals(form.encode(saved.raw()), bytes)
        && file.path().toFile().length() == bytes.length
        && TextDecoder.decode(file.name(), encoded, null, inherited).raw().equals(raw)) {
      return encoded;
    }
    throw new DoccovException(
        Problem.in(
            file.name(),
            "cannot save the fixed text in this file's encoding, "
                + form.charset()
                + "; save the file as plain UTF-8 and try again"));
  }

  /** The edits as a unified diff. */
  List<String> diff() {
    List<String> before = shown(original);
    List<String> after = shown(lines);
    Patch<String> patch = new Patch<>();
    int oldFrom = 0;
    int newFrom = 0;
    for (int newTo = 0; newTo <= lines.size(); newTo++) {
      int oldTo = newTo < lines.size() ? lines.get(newTo).index : original.size();
      if (oldTo != NEW) {
        // Comparing only the edited stretches keeps a file with many edits from taking long.
        if (oldFrom < oldTo || newFrom < newTo) {
          addChanges(
              patch,
              before.subList(oldFrom, oldTo),
              oldFrom,
              after.subList(newFrom, newTo),
              newFrom);
        }
        oldFrom = oldTo + 1;
        newFrom = newTo + 1;
      }
    }
    String name = Printable.line(file.name());
    return UnifiedDiffUtils.generateUnifiedDiff(name, name, before, patch, CONTEXT_LINES);
  }

  private static void addChanges(
      Patch<String> patch, List<String> before, int oldFrom, List<String> after, int newFrom) {
    if (before.size() + after.size() > MOST_LINES_COMPARED || Collections.disjoint(before, after)) {
      patch.addDelta(new ChangeDelta<>(new Chunk<>(oldFrom, before), new Chunk<>(newFrom, after)));
      return;
    }
    for (AbstractDelta<String> change : DiffUtils.diff(before, after).getDeltas()) {
      Chunk<String> source = change.getSource();
      Chunk<String> target = change.getTarget();
      patch.addDelta(
          new ChangeDelta<>(
              new Chunk<>(oldFrom + source.getPosition(), source.getLines()),
              new Chunk<>(newFrom + target.getPosition(), target.getLines())));
    }
  }

  private static List<String> shown(List<Line> lines) {
    List<String> shown = new ArrayList<>(lines.size());
    for (Line line : lines) {
      shown.add(
          PrintableLines.line(line.text)
              + switch (line.ending) {
                case "" -> "\n\\ No newline at end of file";
                case "\r\n" -> "\r";
                default -> "";
              });
    }
    return shown;
  }
}
