package org.doccov.internal.texinfo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.InputFile;
import org.doccov.testing.TestFiles;

/** Manuals in a test's folder. The main file is m.texi. */
public final class TestManuals {
  private final Path folder;
  private TexinfoSettings settings = TexinfoSettings.DEFAULT;

  public TestManuals(Path folder) {
    this.folder = folder;
  }

  public TestManuals file(String name, String text) {
    TestFiles.write(folder, name, text);
    return this;
  }

  public TestManuals with(TexinfoSettings newSettings) {
    settings = newSettings;
    return this;
  }

  /** A fresh run, which has read nothing yet. */
  public Manuals reader() {
    return new Manuals(new Workspace(folder), settings);
  }

  public List<InputFile> files(String... names) {
    return Arrays.stream(names).map(new Workspace(folder)::file).toList();
  }

  public Manual read(String text) {
    file("m.texi", text);
    return Parallel.onLargeStack(() -> reader().read(files("m.texi").get(0), null));
  }

  public String expand(String text) {
    return read(text).expansion().text();
  }

  public byte[] bytes(String name) {
    try {
      return Files.readAllBytes(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String text(String name) {
    return new String(bytes(name), UTF_8);
  }
}
