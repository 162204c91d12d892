package org.doccov.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes the files that the command line names for output. */
public final class OutputFiles {
  private OutputFiles() {}

  /**
   * Creates missing folders and replaces regular files atomically. Devices and pipes are written
   * to.
   */
  public static void write(Map<Path, byte[]> contents) {
    Map<Path, byte[]> regular = new LinkedHashMap<>();
    for (Map.Entry<Path, byte[]> output : contents.entrySet()) {
      Path file = output.getKey();
      try {
        if (isStream(file)) {
          Files.write(file, output.getValue(), StandardOpenOption.APPEND);
          continue;
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.exists(folder)) {
          Files.createDirectories(folder);
        }
        regular.put(file, output.getValue());
      } catch (IOException failure) {
        throw AtomicFiles.unwritable(file, failure);
      }
    }
    AtomicFiles.writeAll(regular);
  }

  /** {@code /dev/stdout} may lead to a regular file, which must not be replaced under its owner. */
  private static boolean isStream(Path file) throws IOException {
    return Files.exists(file)
        && (file.startsWith("/dev/fd")
            || file.toString().startsWith("/dev/std")
            || Files.readAttributes(file, BasicFileAttributes.class).isOther());
  }
}
