package org.doccov.api;

/**
 * A line of a file.
 *
 * @param file the path relative to the root, with forward slashes
 * @param line counted from 1
 */
public record Location(String file, int line) implements Comparable<Location> {
  @Override
  public int compareTo(Location other) {
    int byFile = file.compareTo(other.file);
    return byFile != 0 ? byFile : Integer.compare(line, other.line);
  }

  @Override
  public String toString() {
    return file + ":" + line;
  }
}
