package org.doccov.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.spi.InputFile;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileFinderTest {
  @TempDir Path root;

  @BeforeEach
  void layOut() {
    for (String name :
        List.of(
            "a.h",
            "b.c",
            "src/z.h",
            "src/deep/y.h",
            "vendor/v.h",
            ".git/x.h",
            "src/.#z.h",
            "my docs/[old].md")) {
      TestFiles.write(root, name, "");
    }
  }

  private List<String> find(String pattern, String... excludes) {
    return new FileFinder(root)
        .find(List.of(pattern), List.of(excludes), new Location("rules", 4)).stream()
            .map(InputFile::name)
            .toList();
  }

  @Test
  void twoStarsMatchAnyDepthIncludingNoneAndSkipDotNames() {
    assertThat(find("**/*.h")).containsExactly("a.h", "src/z.h", "src/deep/y.h", "vendor/v.h");
    assertThat(find("src/**")).containsExactly("src/z.h", "src/deep/y.h");
    assertThat(find(".git/*.h")).containsExactly(".git/x.h");
  }

  @Test
  void pathsMayHaveBackslashesBracesDotsAndBrackets() {
    assertThat(find(".\\src\\z.h")).containsExactly("src/z.h");
    assertThat(find("*.{c,h}")).containsExactly("b.c", "a.h");
    assertThat(find("src/../a.h")).containsExactly("a.h");
    assertThat(find("my docs/[old].md")).containsExactly("my docs/[old].md");
    assertThat(find(root + "/src/*.h")).containsExactly("src/z.h");
  }

  @Test
  void excludeTakesFilesFoldersAndGlobs() {
    assertThat(find("**/*.h", "vendor", "**/y.h", "./a.h")).containsExactly("src/z.h");
    assertThat(find("**/*.h", "src/**", "vendor/")).containsExactly("a.h");
  }

  @Test
  void lookingAtNothingIsAnError() {
    assertThatThrownBy(() -> find("lib/*.h"))
        .hasMessageStartingWith("rules:4: no file matches 'lib/*.h'");
    assertThatThrownBy(() -> find("src")).hasMessageContaining("'src' names a folder");
    assertThatThrownBy(() -> find("*.h", "a.h")).hasMessageContaining("'exclude' leaves none");
  }

  @Test
  void linkLoopsEndAndLinksOutOfTheTreeAreFollowedOnce() throws IOException {
    Files.createSymbolicLink(root.resolve("src/deep/up"), Path.of(".."));
    Files.createSymbolicLink(root.resolve("src/top"), Path.of(".."));
    Files.createSymbolicLink(root.resolve("src/self"), Path.of("self"));
    Files.createSymbolicLink(root.resolve("src/out1"), Path.of("../vendor"));
    Files.createSymbolicLink(root.resolve("src/out2"), Path.of("../vendor"));
    assertThat(find("src/**/*.h")).containsExactly("src/z.h", "src/deep/y.h", "src/out1/v.h");
  }

  @Test
  void composedAndDecomposedNamesAreTheSame() {
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")));
    TestFiles.write(root, "gro\u0308sse.txt", "");
    assertThat(find("grösse.txt")).containsExactly("grösse.txt");
  }
}
