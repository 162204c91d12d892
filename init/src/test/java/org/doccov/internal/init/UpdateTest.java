package org.doccov.internal.init;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.doccov.Doccov;
import org.doccov.api.ClassReport;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.Workspace;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpdateTest {
  private static final String OWN =
      "# mine\r\nversion: 1\r\nclasses:   # note\r\n- name: options\r\n  code: {preset: getopt-long, files: a.c}\r\n  docs: {preset: man-options, files: a.1}\r\n  # keep\r\n";
  private static final String TAIL = "\r\n# about the baseline\r\nbaseline: b.json\r\n";

  @TempDir Path folder;

  @BeforeEach
  void layOut() {
    TestFiles.write(
        folder,
        "a.c",
        "struct option o[] = {{\"all\"}, {\"bold\"}, {\"calm\"}, {0}};\nvoid f(void) { getenv(\"KV_AA\"); getenv(\"KV_BB\"); getenv(\"KV_CC\"); }\n");
    TestFiles.write(
        folder,
        "a.1",
        ".SH OPTIONS\n.TP\n--all\nx\n.TP\n--bold\nx\n.TP\n--calm\nx\n.SH ENVIRONMENT\n.TP\nKV_AA\nx\n.TP\nKV_BB\nx\n.TP\nKV_CC\nx\n");
  }

  private Init.Proposal update(boolean dryRun) {
    return Parallel.onLargeStack(
        () -> Init.run(new Workspace(folder), new Init.Request(true, dryRun, false), phase -> {}));
  }

  @Test
  void addsOnlyTheClassesThatTheRulesLackAndKeepsTheRest() throws IOException {
    Path rules = TestFiles.write(folder, "doccov.yml", OWN + TAIL);
    assertThat(update(true).rules())
        .startsWith("- name: environment variables")
        .doesNotContain("getopt");
    assertThat(Files.readString(rules)).isEqualTo(OWN + TAIL);

    update(false);
    String updated = Files.readString(rules);
    assertThat(updated).startsWith(OWN).endsWith(TAIL).doesNotContainPattern("[^\r]\n");
    assertThat(Doccov.load(rules).check().classes())
        .extracting(ClassReport::name)
        .containsExactly("options", "environment variables");

    assertThat(update(false).account()).contains("The rules have every class that init can find.");
    assertThat(Files.readString(rules)).isEqualTo(updated);
  }

  @Test
  void namesTheFilesThatAClassShouldReadToo() {
    TestFiles.write(
        folder,
        "doccov.yml",
        OWN
            + "- name: variables\r\n  code: {preset: getenv, files: a.c}\r\n  docs: {extractor: man, select: tag, section: ENVIRONMENT, files: a.1}\r\n");
    TestFiles.write(folder, "b.c", "void g(void) { getenv(\"KV_DD\"); }\n");
    assertThat(update(true).account())
        .contains("Class 'variables' does not read b.c; add it to the files of its code.");
  }

  @Test
  void rulesThatCannotTakeMoreTextStayAsTheyAre() {
    String flow =
        "version: 1\nclasses: [{name: x, code: {extractor: list, items: a}, docs: {extractor: list, items: a}}]\n";
    Path rules = TestFiles.write(folder, "doccov.yml", flow);
    assertThatThrownBy(() -> update(false)).hasMessageContaining("--dry-run");
    assertThat(rules).hasContent(flow);
  }
}
