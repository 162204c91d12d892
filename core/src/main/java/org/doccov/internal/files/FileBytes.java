package org.doccov.internal.files;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.internal.Limits;
import org.doccov.spi.InputFile;

/** Reads the bytes of an input file, within the size limit, unpacking gzip. */
public final class FileBytes {
  private FileBytes() {}

  public static byte[] read(InputFile file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file.path(), BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        String what = attributes.isDirectory() ? "a folder" : "a device or a pipe";
        throw new DoccovException(
            Problem.in(
                file.name().isEmpty() ? "." : file.name(),
                "this is " + what + "; name a regular file"));
      }
      if (attributes.size() > Limits.FILE_BYTES) {
        throw tooLarge(file);
      }
      byte[] bytes = contents(file.path(), (int) attributes.size());
      return bytes.length > 2 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B
          ? gunzip(file, bytes)
          : bytes;
    } catch (IOException failure) {
      throw new DoccovException(
          Problem.in(
              file.name(),
              "cannot read this file: "
                  + FileErrors.reason(failure)
                  + "; check its path and permissions"));
    }
  }

  private static byte[] contents(Path path, int size) throws IOException {
    // FileInputStream starts faster than NIO, but fails on some names and gives vague errors.
    try (InputStream in = new FileInputStream(path.toFile())) {
      if (size == 0) {
        // The files of /proc claim to be empty.
        return in.readAllBytes();
      }
      byte[] bytes = new byte[size];
      int read = in.readNBytes(bytes, 0, size);
      return read == size ? bytes : Arrays.copyOf(bytes, read);
    } catch (IOException failure) {
      return Files.readAllBytes(path);
    }
  }

  private static byte[] gunzip(InputFile file, byte[] packed) throws IOException {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        throw tooLarge(file);
      }
      return bytes;
    }
  }

  private static DoccovException tooLarge(InputFile file) {
    return new DoccovException(
        Problem.in(
            file.name(),
            "this file is over the limit of "
                + (Limits.FILE_BYTES >> 20)
                + " MiB; split it, or add it to 'exclude'"));
  }
}
