package org.doccov.internal.imprimatur.autotools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.internal.files.AtomicFiles;
import org.doccov.internal.files.FileBytes;
import org.doccov.internal.files.FileErrors;
import org.doccov.internal.texinfo.expand.ManualIncludes;
import org.doccov.spi.InputFile;

/** The files that take the place of the Imprimatur submodule. */
public final class AutotoolsFiles {
  private static final String SCRIPT = "check-docs.sh";
  private static final String MACROS = "imprimatur.m4";
  private static final String MAKEFILE = "Makefile.am";

  public static final List<String> NAMES =
      List.of(ManualIncludes.RENDITION, MACROS, "imprimatur.mk", SCRIPT, MAKEFILE);

  private AutotoolsFiles() {}

  /** Writes all the files or none, making the folder if need be, and returns any warnings. */
  public static List<Problem> writeTo(InputFile folder) {
    refuseForeignMakefile(folder);
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    for (String name : NAMES) {
      contents.put(folder.path().resolve(name), resource(name));
    }
    makeFolder(folder);
    AtomicFiles.writeAll(contents);
    List<Problem> warnings = new ArrayList<>();
    if (!folder.path().resolve(SCRIPT).toFile().setExecutable(true, false)) {
      warnings.add(
          Problem.in(
              child(folder, SCRIPT).name(), "cannot make this executable; run chmod +x on it"));
    }
    if (Files.isRegularFile(folder.path().resolve(".git"))) {
      warnings.add(
          Problem.in(
              folder.name(),
              "this is still a Git submodule, so your project cannot commit these files; remove it"
                  + " with 'git rm -f', then run this command again"));
    }
    return warnings;
  }

  /**
   * Refuses to overwrite a project's own Makefile.am. Ours and Imprimatur's are recognized by two
   * files that they list.
   */
  private static void refuseForeignMakefile(InputFile folder) {
    InputFile makefile = child(folder, MAKEFILE);
    if (Files.exists(makefile.path())) {
      String text = new String(FileBytes.read(makefile), ISO_8859_1);
      if (!text.contains(MACROS) || !text.contains(SCRIPT)) {
        throw new DoccovException(
            Problem.in(
                makefile.name(),
                "this file is not Imprimatur's and would be lost; name a folder for these files"
                    + " alone, such as 'imprimatur'"));
      }
    }
  }

  private static void makeFolder(InputFile folder) {
    try {
      if (!Files.isDirectory(folder.path())) {
        Files.createDirectories(folder.path());
      }
    } catch (IOException failure) {
      String reason =
          failure instanceof FileAlreadyExistsException
              ? "a file is in the way"
              : FileErrors.reason(failure);
      throw new DoccovException(
          Problem.in(folder.name(), "cannot make this folder: " + reason + "; name another"));
    }
  }

  private static InputFile child(InputFile folder, String name) {
    String separator = folder.name().endsWith("/") ? "" : "/";
    return new InputFile(folder.path().resolve(name), folder.name() + separator + name);
  }

  private static byte[] resource(String name) {
    if (name.equals(ManualIncludes.RENDITION)) {
      return ManualIncludes.ownRendition().getBytes(UTF_8);
    }
    try (InputStream in = requireNonNull(AutotoolsFiles.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
