package org.doccov.internal.extractors.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.doccov.internal.run.Permissions;
import org.doccov.testing.Extraction;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextExtractorsTest {
  @TempDir Path folder;

  private Extraction regex(String pattern, String text) {
    return new Extraction(new RegexExtractor(), folder)
        .with("pattern", pattern)
        .file("a.txt", text);
  }

  private Extraction command(boolean allowed, String script) {
    TestFiles.assumeInstalled("sh");
    Extraction run =
        new Extraction(new CommandExtractor(), folder)
            .with("run", List.of("sh", "-c", script))
            .with("pattern", "--\\w+");
    run.workspace().provide(Permissions.class, new Permissions(allowed));
    return run;
  }

  @Test
  void everyMatchOfEveryRangeCounts() {
    Extraction run =
        regex("k(\\d)", "k0\nBEGIN k1\nk2 k3\nEND k4\nk5\nBEGIN\nk6")
            .with("between", List.of("BEGIN", "END"));
    assertThat(run.placed()).containsExactly("1@2", "2@3", "3@3", "4@4", "6@7");
    assertThat(run.workspace().warnings())
        .singleElement()
        .asString()
        .startsWith("a.txt:6: no later line matches the end");
  }

  @Test
  void aRangeThatNeverStartsIsAnError() {
    assertThatThrownBy(() -> regex("k", "k").with("between", List.of("BEGIN", "END")).items())
        .hasMessageContaining("nothing was read");
  }

  @Test
  void aMultilineMatchHasTheLineOfItsIdentifier() {
    assertThat(regex("^int\\s+(\\w+)", "x\nint\n  f\nint g").with("multiline", true).placed())
        .containsExactly("f@3", "g@4");
  }

  @Test
  void ignoreCommentsWorkInAnyUsualSyntaxButNotInProse() {
    String text =
        "k1 # doccov:ignore\nk2\n<!-- doccov:ignore -->\n\nk3\nk4\n;; doccov:ignore, internal\nk5\nk6 says doccov:ignore\n";
    assertThat(regex("k\\d", text).exemptIds()).containsExactly("k1", "k3", "k5");
  }

  @Test
  void aFragmentListedBesideItsManualIsExpandedOnlyAsPartOfIt() {
    Extraction run =
        regex("^k(.*)", "k@value{V}\n")
            .file("m.texi", "\\input texinfo\n@set V 1\n@include a.txt\n")
            .with("expand", true);

    assertThat(run.placed()).containsExactly("1@1");
  }

  @Test
  void aListFileHasOneIdentifierALineAndComments() {
    Extraction run =
        new Extraction(new ListExtractor(), folder)
            .with("items", "given")
            .file("l", "# note\n a \n\n#include\nb # doccov:ignore");
    assertThat(run.placed()).containsExactly("given@1", "a@2", "#include@4", "b@5");
    assertThat(run.exemptIds()).containsExactly("b");
  }

  @Test
  void fileNamesLoseOneExtensionAndGz() {
    Extraction run =
        new Extraction(new FilenamesExtractor(), folder)
            .file("d/a.b.md", "x")
            .file("f.3.gz", "x")
            .file("plain", "");
    assertThat(run.ids()).containsExactly("a.b", "f", "plain");
    assertThat(run.items())
        .extracting(item -> item.entry().described())
        .containsExactly(true, true, false);
  }

  @Test
  void aCommandRunsOnlyWhenAllowed() {
    assertThatThrownBy(() -> command(false, "touch ran").items())
        .hasMessageContaining("--allow-commands");
    assertThat(folder.resolve("ran")).doesNotExist();
    assertThat(command(true, "printf -- '--\\033[1mall\\033[0m --b'").ids())
        .containsExactly("--all", "--b");
  }

  @Test
  void aFailingCommandIsAnErrorUnlessItsStatusIsExpected() {
    String script = "echo --usage >&2; exit 1";
    assertThatThrownBy(() -> command(true, script).items())
        .hasMessageContaining("status 1, saying: --usage");
    assertThatThrownBy(() -> command(true, script).with("status", "1").items())
        .hasMessageContaining("stderr: true");
    assertThat(command(true, script).with("status", "1").with("stderr", true).ids())
        .containsExactly("--usage");
  }
}
