package org.doccov.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A warning, or a reason why a check could not be done.
 *
 * @param file null when no file is at fault
 * @param line counted from 1; 0 when no line is at fault
 * @param excerpt the text of that line, where showing it helps
 * @param cause what a program can react to; the message is only for people
 */
public record Problem(
    String message,
    @Nullable String file,
    int line,
    @Nullable String excerpt,
    Problem.@Nullable Cause cause)
    implements Comparable<Problem> {
  /** The causes that doccov tells apart. Later releases may add some. */
  public interface Cause {}

  /** A document includes a file that is not there, under this name. */
  public record MissingInclude(String name) implements Cause {}

  public Problem(String message, @Nullable String file, int line, @Nullable String excerpt) {
    this(message, file, line, excerpt, null);
  }

  public static Problem of(String message) {
    return new Problem(message, null, 0, null);
  }

  public static Problem in(String file, String message) {
    return new Problem(message, file, 0, null);
  }

  public static Problem at(Location where, String message) {
    return new Problem(message, where.file(), where.line(), null);
  }

  /** {@code file:line: }, {@code file: } or nothing. */
  public String placePrefix() {
    return file == null ? "" : line > 0 ? file + ":" + line + ": " : file + ": ";
  }

  @Override
  public int compareTo(Problem other) {
    int order = Objects.toString(file, "").compareTo(Objects.toString(other.file, ""));
    if (order == 0) {
      order = Integer.compare(line, other.line);
    }
    return order != 0 ? order : message.compareTo(other.message);
  }

  @Override
  public String toString() {
    return placePrefix() + message;
  }

  public Problem withCause(Cause newCause) {
    return new Problem(message, file, line, excerpt, newCause);
  }
}
