package org.doccov.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes the files that the command line names for output. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Text that is written as it is made. */
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  /**
   * Creates missing folders and replaces regular files atomically. Devices and pipes are written
   * to.
   */
  public static void write(Map<Path, Text> texts) {
    Map<Path, AtomicFiles.Contents> regular = new LinkedHashMap<>();
    for (Map.Entry<Path, Text> output : texts.entrySet()) {
      Path file = output.getKey();
      try {
        if (isStream(file)) {
          try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
            encode(output.getValue(), out);
          }
          continue;
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.exists(folder)) {
          Files.createDirectories(folder);
        }
        regular.put(file, out -> encode(output.getValue(), out));
      } catch (IOException failure) {
        throw AtomicFiles.unwritable(file, failure);
      }
    }
    AtomicFiles.streamAll(regular);
  }

  private static void encode(Text text, OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    text.writeTo(writer);
    writer.flush();
  }

  /**
   * Whether to write into a file rather than replace it. {@code /dev/stdout} may link to a regular
   * file that the shell has open.
   */
  public static boolean isStream(Path file) {
    return Files.exists(file)
        && (file.startsWith("/dev/fd")
            || file.toString().startsWith("/dev/std")
            || !(Files.isRegularFile(file) || Files.isDirectory(file)));
  }
}
