package org.doccov.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The files that one run reads or names, which its output must never replace. Thread-safe. */
public final class RunInputs {
  private final Set<Path> files = ConcurrentHashMap.newKeySet();
  private volatile boolean complete;

  public void add(Path file) {
    files.add(file.toAbsolutePath().normalize());
  }

  public int count() {
    return files.size();
  }

  /** Records that the run has read all that its rules name, without an error. */
  public void markComplete() {
    complete = true;
  }

  /** False while there may be inputs that the run has not reached. */
  public boolean isComplete() {
    return complete;
  }

  /** Whether a path is an input, under any of its names and links. */
  public boolean contains(Path file) {
    if (files.contains(file.toAbsolutePath().normalize())) {
      return true;
    }
    if (!Files.isRegularFile(file)) {
      return false;
    }
    long length = file.toFile().length();
    Object identity = FileNames.identity(file);
    for (Path input : files) {
      if (input.toFile().length() == length && FileNames.identity(input).equals(identity)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the name of any input ends in this text. */
  public boolean anyEndsWith(String suffix) {
    for (Path input : files) {
      if (input.toString().endsWith(suffix)) {
        return true;
      }
    }
    return false;
  }
}
