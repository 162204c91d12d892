package org.doccov.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path root;

  @Test
  void permissionsAndLinksAreKept() throws IOException {
    Path real = TestFiles.write(root, "real", "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rwxr-----"));
    Path link = Files.createSymbolicLink(root.resolve("link"), Path.of("real"));
    AtomicFiles.write(link, "new".getBytes(UTF_8));
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rwxr-----");
  }

  @Test
  void nothingChangesIfOneFileCannotBeWritten() {
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    contents.put(TestFiles.write(root, "first", "old"), "new".getBytes(UTF_8));
    contents.put(root.resolve("absent/second"), "new".getBytes(UTF_8));
    assertThatThrownBy(() -> AtomicFiles.writeAll(contents))
        .hasMessageContaining("second: cannot write");
    assertThat(root.resolve("first")).hasContent("old");
    assertThat(root.toFile().list()).containsExactly("first");
  }
}
