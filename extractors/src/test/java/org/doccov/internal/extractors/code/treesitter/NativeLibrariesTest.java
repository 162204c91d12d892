package org.doccov.internal.extractors.code.treesitter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.doccov.api.DoccovException;
import org.doccov.spi.InputFile;
import org.doccov.spi.SourceText;
import org.doccov.testing.Extraction;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeLibrariesTest {
  @TempDir Path folder;

  /** A fresh copy of doccov and the binding, as Maven makes for each plugin. */
  private static URLClassLoader freshCopy() throws IOException {
    List<URL> entries = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      entries.add(Path.of(entry).toUri().toURL());
    }
    return new URLClassLoader(entries.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  /** Runs in a fresh copy. */
  public static final class Probe implements Function<Path, List<String>> {
    @Override
    public List<String> apply(Path root) {
      return new Extraction(new TreeSitterExtractor(), root)
          .file("a.py", "f('a')\n")
          .with("select", "call")
          .with("of", "f")
          .ids();
    }
  }

  @SuppressWarnings("unchecked")
  private List<String> runIn(ClassLoader copy, Path temporary) throws ReflectiveOperationException {
    String usual = System.setProperty("java.io.tmpdir", temporary.toString());
    try {
      return ((Function<Path, List<String>>)
              copy.loadClass(Probe.class.getName()).getConstructor().newInstance())
          .apply(folder);
    } finally {
      System.setProperty("java.io.tmpdir", usual);
    }
  }

  private static void assumePosix() {
    assumeTrue(FileSystems.getDefault().supportedFileAttributeViews().contains("unix"));
  }

  private Path folderWithMode(String name, String mode) throws IOException {
    return Files.setPosixFilePermissions(
        Files.createDirectory(folder.resolve(name)), PosixFilePermissions.fromString(mode));
  }

  @Test
  void twoCopiesLoadInOneProcessAndLeaveNothingBehind() throws Exception {
    assumePosix();
    Path temporary = folderWithMode("tmp", "rwx------");
    try (URLClassLoader first = freshCopy();
        URLClassLoader second = freshCopy()) {
      assertThat(runIn(first, temporary)).containsExactly("a");
      assertThat(runIn(second, temporary)).containsExactly("a");
      assertThat(runIn(first, temporary)).containsExactly("a");
    }
    assertThat(temporary).isEmptyDirectory();
    assertThat(System.getProperty("tree-sitter-lib")).isNull();
  }

  @Test
  void aFolderThatOthersCanWriteIsRefusedAndALaterRunStillWorks() throws Exception {
    assumePosix();
    Path shared = folderWithMode("shared", "rwxrwxrwx");
    Path beneath = folderWithMode("shared/mine", "rwx------");
    try (URLClassLoader copy = freshCopy()) {
      assertThatThrownBy(() -> runIn(copy, beneath))
          .hasMessageContaining("another user can write to " + shared.toRealPath())
          .hasMessageContaining("-Djava.io.tmpdir");
      assertThatThrownBy(() -> runIn(copy, folder.resolve("absent")))
          .hasMessageContaining("cannot unpack");
      assertThat(runIn(copy, folderWithMode("tmp", "rwx------"))).containsExactly("a");
    }
    assertThat(beneath).isEmptyDirectory();
  }

  @Test
  void aStickyFolderSuchAsTmpWillDo() throws IOException {
    assumePosix();
    Path sticky = folderWithMode("sticky", "rwxrwxrwx");
    Files.setAttribute(sticky, "unix:mode", 0b1_111_111_111);
    assertThat(Files.getPosixFilePermissions(NativeLibraries.privateFolder(sticky)))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, true",
    "Linux, s390x, false",
    "FreeBSD, amd64, false",
    "Windows 11, aarch64, false"
  })
  void anotherPlatformGetsAWayOut(String system, String processor, boolean musl) {
    assertThatThrownBy(() -> NativeLibraries.resourceName(system, processor, musl, "tree-sitter"))
        .isInstanceOf(DoccovException.class)
        .hasMessageContaining("'regex' extractor");
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, amd64",
    "Linux, aarch64",
    "Mac OS X, x86_64",
    "Mac OS X, aarch64",
    "Windows 11, amd64"
  })
  void eachPromisedPlatformHasEachLanguage(String system, String processor) {
    for (SourceLanguage language : SourceLanguage.values()) {
      assertThat(
              NativeLibraries.resourceName(
                  system, processor, false, "tree-sitter-" + language.key()))
          .contains(language.key());
    }
  }

  @Test
  void aLaterRunRemovesWhatWindowsKept() throws IOException {
    Path old = TestFiles.write(folder, "doccov-native-1/lib/a.dll", "").getParent().getParent();
    Files.setLastModifiedTime(old, FileTime.fromMillis(0));
    TestFiles.write(folder, "doccov-native-2/lib/a.dll", "");
    NativeLibraries.removeOlderFolders(folder);
    assertThat(folder.toFile().list()).containsExactly("doccov-native-2");
  }

  @Test
  void aClosedTreeIsNotRead() {
    SyntaxTree tree =
        SyntaxTree.plain(
            new SourceText(new InputFile(folder, "a.py"), "f()\n"), SourceLanguage.PYTHON, null);
    tree.close();
    assertThatThrownBy(tree.root::children).isInstanceOf(IllegalStateException.class);
  }
}
