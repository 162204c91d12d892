package org.doccov.internal.files;

import static java.util.Objects.requireNonNull;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;

/** Replaces files whole or not at all, keeping their permissions and any symbolic links to them. */
public final class AtomicFiles {
  /** Linux follows no longer chain of symbolic links, so more means a loop. */
  private static final int MAX_LINKS = 40;

  private AtomicFiles() {}

  public static void write(Path file, byte[] contents) {
    writeAll(Map.of(file, contents));
  }

  /** What goes into a file, for contents too large to hold in memory. */
  public interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  public static void writeAll(Map<Path, byte[]> contents) {
    Map<Path, Contents> streamed = new LinkedHashMap<>();
    contents.forEach((file, bytes) -> streamed.put(file, out -> out.write(bytes)));
    streamAll(streamed);
  }

  /** Writes every file aside first, so that none changes if one cannot be written. */
  public static void streamAll(Map<Path, Contents> contents) {
    Map<Path, Path> stagedByTarget = new LinkedHashMap<>();
    Path current = null;
    try {
      for (Map.Entry<Path, Contents> file : contents.entrySet()) {
        current = file.getKey();
        Path target = followLinks(current.toAbsolutePath());
        Path staged =
            target.resolveSibling(".doccov-" + Long.toHexString(new Random().nextLong()) + ".tmp");
        if (stagedByTarget.putIfAbsent(target, staged) == null) {
          stage(target, staged, file.getValue());
        }
      }
      for (Map.Entry<Path, Path> file : stagedByTarget.entrySet()) {
        current = file.getKey();
        Files.move(file.getValue(), current, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException failure) {
      throw unwritable(requireNonNull(current), failure);
    } finally {
      for (Path staged : stagedByTarget.values()) {
        var unused = staged.toFile().delete();
      }
    }
  }

  static DoccovException unwritable(Path file, IOException failure) {
    return new DoccovException(
        Problem.in(
            file.toString(),
            "cannot write this file: "
                + FileErrors.reason(failure)
                + "; check its folder, its permissions and the free space"));
  }

  private static void stage(Path target, Path staged, Contents contents) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isRegularFile(target)) {
      throw new IOException("it is not a regular file");
    }
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Files.createFile(staged);
    try (FileOutputStream out = new FileOutputStream(staged.toFile())) {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (exists && old != null) {
        Files.setPosixFilePermissions(staged, old.readAttributes().permissions());
      }
      contents.writeTo(out);
      out.getFD().sync();
    }
  }

  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }
}
