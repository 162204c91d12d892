package org.doccov;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.doccov.api.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShorthandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "KV_READ_WAIT KV_WRITE_WAIT; KV_{READ,WRITE,SEEK}_WAIT; nonexistent KV_SEEK_WAIT",
        "a{b,c}; a{b,c};",
        "--log-info --log-debug --trace; --log-<level>; missing --trace",
        "--trace; --trace --log-<level>; nonexistent --log-<level>",
        "--all; --<option> *; missing --all|nonexistent *|nonexistent --<option>",
        "--a --no-a --no-b -v --no-v; --a -v --no-NAME; missing --no-b",
        "kv.peers.*.url kv.peers.*.weight; kv.peers.<name>.url kv.peers.<name>.gone; missing kv.peers.*.weight|nonexistent kv.peers.<name>.gone",
        "kv.peers.*.url kv.labels.* kv.peersx; kv.peers kv.labels; missing kv.peersx",
        "kv.disks.*.path kv.labels.*; kv.disks[0].path kv.labels.team.name;",
        "kv.labels; kv.labels.*;",
        "-l -v -x; -lv; missing -x",
        "-verbose -v; -verbose -v -version; nonexistent -version"
      })
  void aDocumentedNameMayStandForSeveral(String code, String docs, String findings) {
    assertThat(
            String.join(
                "|",
                new ClassCheck(folder).findings("code: " + list(code) + ", docs: " + list(docs))))
        .isEqualTo(Objects.toString(findings, ""));
  }

  private static String list(String names) {
    return "{extractor: list, items: ['" + names.replace(" ", "', '") + "']}";
  }

  @Test
  void theCodeDecidesWhetherAnOptionHasAnArgumentJoinedToIt() {
    assertThat(
            new ClassCheck(folder)
                .file("d.md", "- `-fPIC` A.\n- `-fOLD` B.\n- `-oFILE` C.\n")
                .findings(
                    "code: "
                        + list("-fPIC -fPIE -o")
                        + ", docs: {preset: markdown-options, files: d.md}"))
        .containsExactly("missing -fPIE", "nonexistent -fOLD");
  }

  @Test
  void severalSpansAloneAreANameEach() {
    assertThat(
            new ClassCheck(folder)
                .file("d.md", "# `a`, `b` or `c`\n# `d`/`e`\n# `f` with `g`\n")
                .findings(
                    "code: " + list("a b c d e f") + ", docs: {extractor: markdown, files: d.md}"))
        .containsExactly("missing f", "nonexistent f with g");
  }

  @Test
  void ignoreAndTheBaselineReachBeneathAMap() {
    ClassCheck check =
        new ClassCheck(folder)
            .file(
                "doccov-baseline.json",
                "{\"version\": 1, \"findings\": [{\"class\": \"x\", \"kind\": \"missing\", \"id\": \"a\"}]}");
    Report report =
        check.report("code: " + list("a.*.x a.*.y b.* c") + ", docs: " + list("c") + ", ignore: b");
    assertThat(report.passed()).isTrue();
    assertThat(report.warnings()).isEmpty();
  }

  @Test
  void anOptionalSourceIsNeverReported() {
    assertThat(
            new ClassCheck(folder)
                .findings(
                    "code: ["
                        + list("a b")
                        + ", {extractor: list, items: [b, c, d], optional: true}], docs: "
                        + list("a c e")))
        .containsExactly("missing b", "nonexistent e");
  }

  @Test
  void aGarbledNameNamesItsCause() throws IOException {
    Files.write(folder.resolve("names.txt"), "\u043f\u043e\u0440\u0442\n".getBytes("windows-1251"));
    Files.write(folder.resolve("latin.txt"), "gr\u00f6\u00dfe\n".getBytes(ISO_8859_1));
    assertThat(
            new ClassCheck(folder)
                .report(
                    "code: {extractor: list, files: names.txt}, docs: {extractor: list, files: latin.txt}")
                .warnings())
        .singleElement()
        .asString()
        .contains("names.txt:1", "Windows-1252");
    Files.write(
        folder.resolve("doccov.yml"),
        "version: 1\nclasses: [{name: \u51fd\u6570, code: %1$s, docs: %1$s}]\n"
            .formatted(list("a"))
            .getBytes("GBK"));
    assertThat(Doccov.load(folder.resolve("doccov.yml")).check().warnings())
        .singleElement()
        .asString()
        .contains("doccov.yml:2", "not UTF-8");
  }
}
