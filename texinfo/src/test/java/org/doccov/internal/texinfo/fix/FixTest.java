package org.doccov.internal.texinfo.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.doccov.internal.texinfo.TestManuals;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixTest {
  @TempDir Path folder;
  private TestManuals manuals;

  @BeforeEach
  void setUp() {
    manuals = new TestManuals(folder);
  }

  private FixPlan plan(String fixer) {
    return FixPlan.plan(fixer, manuals.reader(), manuals.files("m.texi"), false);
  }

  private String fixed(String fixer, String text) {
    manuals.file("m.texi", text);
    plan(fixer).save();
    assertThat(plan(fixer).diff()).as("a second run").isEmpty();
    return manuals.text("m.texi");
  }

  @Test
  void untabifyKeepsColumnsAndVerbatimText() {
    String verbatim =
        "@verbatim\n\tx\n@end verbatim\n@macro m\n@verbatim\n\ty\n@end verbatim\n@end macro\n@verb{|\t|}\n";
    assertThat(fixed("untabify", "a\tb\t@c\tc\ne\u0301漢\td\n" + verbatim))
        .isEqualTo("a       b       @c      c\ne\u0301漢     d\n" + verbatim);
  }

  @Test
  void aTabThatEndsANodeNameInAMenuBecomesAPeriod() {
    assertThat(fixed("untabify", "@menu\n* A: B\tText\n* C::\tMore\n@end menu\n"))
        .isEqualTo("@menu\n* A: B. Text\n* C::   More\n@end menu\n");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "windows-1252,false"})
  void encodingAndLineEndingsAreKept(String charset, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    Files.write(
        folder.resolve("m.texi"), (mark + "Café. One.\r\nTwo. Three.\rEnd. Now").getBytes(charset));
    plan("sentence-spacing").save();
    assertThat(manuals.bytes("m.texi"))
        .isEqualTo((mark + "Café.  One.\r\nTwo.  Three.\rEnd.  Now").getBytes(charset));
  }

  @Test
  void linksAndPermissionsAreKept() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path real = TestFiles.write(folder, "real.texi", "\tx\n");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rwxr-----"));
    Files.createSymbolicLink(folder.resolve("m.texi"), real);
    plan("untabify").save();
    assertThat(folder.resolve("m.texi")).isSymbolicLink().hasContent("        x\n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rwxr-----");
  }

  @Test
  void nothingChangesIfAnyFileIsMissing() {
    manuals.file("m.texi", "\tx\n@include gone.texi\n");
    assertThatThrownBy(() -> plan("untabify").save()).hasMessageContaining("gone.texi");
    assertThat(manuals.text("m.texi")).startsWith("\t");
  }

  @Test
  void theDiffIsUnified() {
    manuals.file("m.texi", "1\n2\n3\n4\na\tb\n5\nc\td");
    assertThat(String.join("\n", plan("untabify").diff()))
        .isEqualTo(
            "--- m.texi\n+++ m.texi\n@@ -2,6 +2,6 @@\n 2\n 3\n 4\n-a\tb\n+a       b\n 5\n"
                + "-c\td\n\\ No newline at end of file\n+c       d\n\\ No newline at end of file");
  }

  @Test
  void theMasterMenuListsTheOtherMenusAsWritten() {
    manuals.file(
        "part.texi",
        """
        @node A
        @chapter About @value{P}
        @menu
        * B::  Of @value{P},
               in two lines.
        @c * Never::
        * C::
        @ifclear SHORT
        * Label: D.
        @end ifclear
        @end menu
        @node B
        @section B
        @node E
        @subsection E
        """);
    String top = "@set P zk\n@node Top\n@top T\n@menu\n* A::  Mine.\n\n@detailmenu\n -- Liste --\n";
    String end = "\n@end detailmenu\n@end menu\n@include part.texi\n";
    assertThat(fixed("master-menu", top + "* Gone::\n* C::  Only here.\n" + end))
        .isEqualTo(
            top
                + "\nAbout @value{P}\n\n* B::  Of @value{P},\n       in two lines.\n* C::  Only here.\n"
                + "@ifclear SHORT\n* Label: D.\n@end ifclear\n\nB\n\n* E::\n"
                + end);
  }

  @Test
  void aListingWithoutDetailmenuIsReplacedToo() {
    assertThat(
            fixed(
                "master-menu",
                "@node Top\n@menu\n* A::\n\n --- The Detailed Node Listing ---\n* Old::\n@end menu\n@node A\n@menu\n* B::\n@end menu\n"))
        .containsOnlyOnce("Detailed Node")
        .contains("@detailmenu")
        .doesNotContain("Old");
  }

  @Test
  void aTopNodeWithoutAMenuGetsOneThatMakeinfoAccepts() {
    String text =
        "@ifnottex\n@node Top\n@top T\nText.\n@end ifnottex\n@part P\n@node A\n@chapter A\n@node B\n@section B\n@bye\n";
    assertThat(fixed("master-menu", text))
        .contains(
            "Text.\n\n@menu\n* A::\n\n@detailmenu\n",
            "* B::\n\n@end detailmenu\n@end menu\n@end ifnottex\n");
    TestFiles.assumeInstalled("makeinfo");
    assertThat(TestFiles.run(folder, "makeinfo", "m.texi").status()).isZero();
  }

  @Test
  void aCopiedEntryIsSavedInTheManualsEncoding() throws IOException {
    Files.write(
        folder.resolve("a.texi"), "@node A\n@menu\n* B::  Café\n@end menu\n".getBytes(ISO_8859_1));
    manuals.file(
        "m.texi",
        "@documentencoding ISO-8859-1\r\n@node Top\r\n@menu\r\n* A::\r\n@end menu\r\n@include a.texi\r\n");
    plan("master-menu").save();
    assertThat(new String(manuals.bytes("m.texi"), ISO_8859_1)).contains("* B::  Café\r\n");
  }

  @Test
  void aMasterMenuNeedsATopNode() {
    manuals.file("m.texi", "@node A\n");
    assertThatThrownBy(() -> plan("master-menu")).hasMessageContaining("no Top node");
  }
}
