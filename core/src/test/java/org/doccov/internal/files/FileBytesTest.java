package org.doccov.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.doccov.internal.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileBytesTest {
  @TempDir Path root;

  private byte[] read(String name) {
    return FileBytes.read(FileNames.of(root, Path.of(name)));
  }

  private void gzip(String name, byte[] bytes) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(root.resolve(name)))) {
      out.write(bytes);
    }
  }

  @Test
  void gzipIsUnpacked() throws IOException {
    gzip("a.gz", new byte[] {'h', 'i'});
    assertThat(read("a.gz")).containsExactly('h', 'i');
  }

  @Test
  void filesOverTheLimitAreRefusedPackedOrNot() throws IOException {
    try (RandomAccessFile big = new RandomAccessFile(root.resolve("big").toFile(), "rw")) {
      big.setLength(Limits.FILE_BYTES + 1L);
    }
    gzip("bomb.gz", new byte[Limits.FILE_BYTES + 1]);
    assertThatThrownBy(() -> read("big")).hasMessageContaining("big: this file is over the limit");
    assertThatThrownBy(() -> read("bomb.gz")).hasMessageContaining("over the limit");
  }

  @Test
  void aLinkToItselfIsNamedAsTheCause() throws IOException {
    Files.createSymbolicLink(root.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> read("loop")).hasMessageContaining("symbolic link");
  }
}
