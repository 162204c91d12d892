package org.doccov.internal.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.doccov.spi.InputFile;

/** Gives files the names that reports show. */
public final class FileNames {
  private FileNames() {}

  /** A relative path starts at the root, which is absolute. */
  public static InputFile of(Path root, Path path) {
    Path absolute = root.resolve(path).normalize();
    boolean reachable = Objects.equals(absolute.getRoot(), root.getRoot());
    String name = (reachable ? root.relativize(absolute) : absolute).toString();
    return new InputFile(absolute, Glob.composed(name.replace(File.separatorChar, '/')));
  }

  /** Equal for all the names and links of one file. */
  public static Object identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key != null ? key : file.toRealPath();
    } catch (IOException absent) {
      return file;
    }
  }
}
