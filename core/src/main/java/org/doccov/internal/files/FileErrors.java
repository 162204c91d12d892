package org.doccov.internal.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.doccov.api.DoccovException;

/** Makes the error message for a failed file operation. */
public final class FileErrors {
  private FileErrors() {}

  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return Objects.toString(failure.getMessage(), "input/output error");
  }

  /** Resolves a path that a user wrote, which may not be a valid one. */
  public static Path resolve(Path folder, String path) {
    try {
      return folder.resolve(path);
    } catch (InvalidPathException invalid) {
      throw new DoccovException(
          "cannot use the path '"
              + path
              + "': "
              + invalid.getReason()
              + "; if it is not plain ASCII, run doccov in a UTF-8 locale, such as LC_ALL=C.UTF-8");
    }
  }
}
