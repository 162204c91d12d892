package org.doccov.internal.extractors.code.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.internal.extractors.code.c.scan.CContext;
import org.doccov.internal.run.FileSource;
import org.doccov.internal.run.ParsedOptions;
import org.doccov.spi.InputFile;
import org.doccov.spi.Item;
import org.doccov.spi.Signature;
import org.doccov.spi.Source;
import org.doccov.testing.Extraction;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CIncludesTest {
  @TempDir Path folder;

  private Extraction constants() {
    return new Extraction(new CExtractor(), folder).with("kinds", "enum-constant");
  }

  private static List<String> quietIds(Extraction extraction) {
    List<String> ids = extraction.ids();
    assertThat(extraction.workspace().warnings()).isEmpty();
    return ids;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readsRowsFromAnIncludedFileOnceAndAtTheirOwnPlace(boolean listed) {
    Extraction extraction =
        constants()
            .file(
                "a.h",
                "enum { OK,\n#define CODE(id, text) id,\n#include \"codes.def\"\n#undef CODE\nLAST };");
    String rows = "\nCODE(FULL, \"no room\")\nCODE(BUSY, \"locked\") /* doccov:ignore */\n";
    extraction =
        listed ? extraction.file("codes.def", rows) : extraction.unlistedFile("codes.def", rows);
    assertThat(extraction.items())
        .extracting(Item::toString)
        .containsExactlyInAnyOrder(
            "OK (a.h:1)", "FULL (codes.def:2)", "BUSY (codes.def:3)", "LAST (a.h:5)");
    assertThat(extraction.exemptIds()).containsExactly("BUSY");
    assertThat(extraction.workspace().warnings()).isEmpty();
  }

  @Test
  void takesMacrosButNoDeclarationsFromHeadersAnywhereInTheProject() {
    Extraction extraction =
        new Extraction(new CExtractor(), folder)
            .file(
                "src/a.h",
                "#include \"lib/all.h\"\n#include <proj/list.h>\nPRIVATE int hidden(void);\nDECLARE(open)\nDECLARE_LIST(item);")
            .unlistedFile(
                "other/lib/all.h", "#include \"deep.h\"\n#include \"all.h\"\nint not_listed(void);")
            .unlistedFile(
                "other/lib/deep.h.in",
                "#define PRIVATE static\n#define DECLARE(n) int zk_##n(void);")
            .unlistedFile("include/proj/list.h", "#define DECLARE_LIST(n) int n##_add(void)");
    assertThat(quietIds(extraction)).containsExactly("zk_open", "item_add");
  }

  @Test
  void countsOnlyTheRowsOfAnUnlistedFileAtFileScope() {
    Extraction extraction =
        new Extraction(new CExtractor(), folder)
            .file("a.h", "#define F(n) int n(void);\n#include \"all.inc\"\nint last(void);")
            .unlistedFile("all.inc", "F(a) F(b)\nint own(void);\n#ifdef X\nF(c)\n#endif\n");
    assertThat(quietIds(extraction)).containsExactlyInAnyOrder("a", "b", "c", "last");
  }

  @Test
  void readsEveryPlatformsHeaderUnlessOneIsListed() {
    Extraction extraction =
        constants()
            .file("a.h", "#include \"fields.h\"\nenum { PID,\nFIELDS\nLAST };")
            .unlistedFile("linux/fields.h", "#define FIELDS CGROUP, OOM,")
            .unlistedFile("bsd/fields.h", "#define FIELDS JAIL,");
    assertThat(quietIds(extraction))
        .containsExactlyInAnyOrder("PID", "CGROUP", "OOM", "JAIL", "LAST");
    assertThat(extraction.file("bsd/fields.h", "#define FIELDS JAIL,").ids())
        .containsExactly("PID", "JAIL", "LAST");
  }

  @Test
  void readsEachPlatformsRowsWithTheMacroThatTheyUndefine() {
    Extraction extraction =
        constants()
            .file("a.h", "#define X(n) n,\nenum {\n#include \"rows.def\"\n};")
            .unlistedFile("one/rows.def", "X(A)\n#undef X")
            .unlistedFile("two/rows.def", "X(B)\n#undef X");
    assertThat(quietIds(extraction)).containsExactly("A", "B");
  }

  @Test
  void staysWithinTheProjectAndPrefersTheNearestHeader() {
    TestFiles.write(folder, "outside.h", "#define MORE OUTSIDE,");
    Extraction extraction =
        new Extraction(new CExtractor(), folder.resolve("root"))
            .with("kinds", "enum-constant")
            .file(
                "app/src/a.h",
                "#include \"../../../outside.h\"\n#include \"more.h\"\nenum { MORE LAST };")
            .unlistedFile("app/inc/more.h", "#define MORE NEAR,")
            .unlistedFile("vendor/more.h", "#define MORE FAR,");
    assertThat(quietIds(extraction)).containsExactly("NEAR", "LAST");
  }

  @Test
  void warnsOfRowsAndMacrosThatAreNotInTheProject() {
    Extraction extraction =
        constants().file("a.h", "enum { A,\n#include \"made.def\"\nLIST(X)\nMORE\nLAST };");
    assertThat(extraction.ids()).containsExactly("A", "LAST");
    assertThat(extraction.workspace().warnings())
        .extracting(Problem::line)
        .containsExactly(2, 3, 4);
    assertThatThrownBy(extraction.with("unresolved", "error")::items)
        .hasMessageContaining("made.def is not in the project");
  }

  @Test
  void endsAFileThatIncludesItselfAndRefusesOnesThatMultiply() {
    assertThat(
            constants()
                .file("a.h", "enum { A,\n#include \"b.def\"\n};")
                .unlistedFile("b.def", "B,\n#include \"b.def\"\n#include \"a.h\"\n")
                .ids())
        .containsExactly("A", "B");
    Extraction doubling =
        constants().file("c.h", "enum {\n#include \"0.def\"\n};").unlistedFile("40.def", "");
    for (int i = 0; i < 40; i++) {
      doubling.unlistedFile(
          i + ".def", ("#include \"" + (i + 1) + ".def\"\n").repeat(2) + " ".repeat(50_000));
    }
    assertThatThrownBy(doubling::items).hasMessageContaining("limit of 64 MiB");
  }

  @Test
  void findsAStructureAndConstantsInHeadersAndOtherFiles() {
    Extraction extraction =
        new Extraction(new CTableExtractor(), folder)
            .file(
                "a.c",
                "#include \"keys.h\"\nstruct key all[] = { {1, key_a}, {2, key_b}, {3, KEY_C},\n{4, key_d} };")
            .file("b.c", "const char key_b[] = \"b\";")
            .unlistedFile(
                "keys.h",
                "struct key { int id; const char *name; };\nstatic const char key_a[] = \"a\";\nextern const char key_b[];\nextern const char *key_d;\n#define KEY_C \"c\"")
            .with("type", "key")
            .with("field", "name");
    assertThat(extraction.ids()).containsExactly("a", "b", "c");
    assertThat(extraction.workspace().warnings().toString()).contains("a.c:3: the value of key_d");
  }

  @Test
  void comparesSignaturesThroughTheTypesOfIncludedHeaders() {
    Signature declared =
        new Extraction(new CExtractor(), folder)
            .file("a.h", "#include \"types.h\"\nZK_INT f(zk_size n);")
            .unlistedFile("types.h", "#define ZK_INT int\ntypedef unsigned zk_size;")
            .items()
            .get(0)
            .signature();
    for (String documented : List.of("ZK_INT f(zk_size n)", "int f(unsigned n)")) {
      assertThat(declared.differenceFrom(CPrototypes.read(documented).get(0).signature()))
          .isEmpty();
    }
    assertThat(declared.differenceFrom(CPrototypes.read("int f(char *n)").get(0).signature()))
        .isPresent();
  }

  @Test
  void aHugeSourceReadsHeadersOnlyForAnUnknownMacro() {
    Extraction extraction =
        new Extraction(new CExtractor(), folder)
            .file("src/a.c", "#include \"list.h\"\nDECLARE(f);")
            .file("lib/list.h", "#define DECLARE(n) int n(void)");
    Source source =
        new FileSource(
            extraction.workspace(),
            new ParsedOptions(Map.of(), Map.of(), new Location("doccov.yml", 1)),
            manyFiles(extraction),
            null,
            Set.of(),
            Set.of(),
            file -> false,
            explanation -> {});
    assertThat(new CExtractor().extract(source)).extracting(Item::id).containsExactly("f");
    assertThat(extraction.workspace().warnings()).isEmpty();
  }

  private static List<InputFile> manyFiles(Extraction extraction) {
    InputFile header = extraction.workspace().file("lib/list.h");
    List<InputFile> files =
        new ArrayList<>(List.of(extraction.workspace().file("src/a.c"), header));
    for (int i = 0; i < CContext.HUGE_SOURCE; i++) {
      files.add(new InputFile(header.path(), "copies/" + i + ".h"));
    }
    return files;
  }
}
