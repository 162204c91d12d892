package org.doccov.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The files that one run reads or names, which its output must never replace. Thread-safe. */
public final class RunInputs {
  /** As they were given, with repeats: most runs add thousands and never ask. */
  private final List<Path> added = Collections.synchronizedList(new ArrayList<>());

  private volatile boolean complete;

  public void add(Path file) {
    added.add(file);
  }

  private Set<Path> files() {
    Set<Path> files = new HashSet<>();
    for (Path file : List.copyOf(added)) {
      files.add(file.toAbsolutePath().normalize());
    }
    return files;
  }

  public int count() {
    return Set.copyOf(List.copyOf(added)).size();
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
    Set<Path> files = files();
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
    for (Path input : files()) {
      if (input.toString().endsWith(suffix)) {
        return true;
      }
    }
    return false;
  }
}
