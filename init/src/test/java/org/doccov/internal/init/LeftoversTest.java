package org.doccov.internal.init;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Lists that no reader pairs cleanly are still watched. */
class LeftoversTest extends InitFixture {
  private static final String TABLE =
      "struct key { char *name; } keys[] = {\n" + each("{\"@_size\"},\n") + "};\n";
  private static final String PAGE = ".TH KV 5\n.SH SETTINGS\n" + each(".TP\n.B @_size\nText.\n");
  private static final String[] RENAMED = {"missing cedar_count", "nonexistent cedar_size"};

  private List<String> afterRenameIn(String name, String text) {
    file(name, text.replace("cedar_size", "cedar_count"));
    return check();
  }

  @Test
  void theKeywordsOfALexer() {
    String lexer = "%%\n" + each("@_size\t\t{ return T_~; }\n") + "[0-9]+\t{ return NUMBER; }\n";
    file("main.c", "int main(void) { return 0; }\n");
    file("scanner.l", lexer);
    file("kv.5", PAGE);
    assertThat(findings()).isEmpty();
    assertThat(afterRenameIn("scanner.l", lexer)).containsExactly(RENAMED);
  }

  @Test
  void namesWithinLongerStrings() {
    String code =
        "void f(void) {\n"
            + each("  put(out, \"@_size=%d\", n);\n")
            + "  say(\"no size at all\");\n}\n";
    file("main.c", code);
    file("kv.5", PAGE);
    assertThat(findings()).isEmpty();
    assertThat(afterRenameIn("main.c", code)).containsExactly(RENAMED);
  }

  @Test
  void aManualInAFormatOfItsOwn() {
    file("conf.c", TABLE);
    file("doc/settings.dsv", each("@_size||number||Like amber_size, it sets a size.\n"));
    assertThat(findings()).isEmpty();
    assertThat(afterRenameIn("conf.c", TABLE)).containsExactly(RENAMED);
  }

  @Test
  void helpTextIsNoPartner() {
    file(
        "main.c",
        "void usage(void) {\n" + each("  puts(\"@_size  sets the size of it\");\n") + "}\n");
    file("kv.5", PAGE + ".SH OPTIONS\n" + each(".TP\n.B --@\nText.\n"));
    file("opts.c", "struct flag { char *long_name; } flags[] = {" + each("{\"@\"},") + "};");
    assertThat(findings()).isEmpty();
    assertThat(proposal.rules()).doesNotContain("main.c");
    assertThat(proposal.account())
        .anyMatch(line -> line.startsWith("Not checked: 1 documented list"));
  }

  @Test
  void aTableWithManyInternalNamesReportsOnlyWhatChanges() {
    String code =
        TABLE.replace(
            "};",
            "{\"in_a\"}, {\"in_b\"}, {\"in_c\"}, {\"in_d\"}, {\"in_e\"}, {\"in_f\"}, {\"in_g\"}};");
    file("conf.c", code);
    file("kv.5", PAGE);
    assertThat(findings()).isEmpty();
    assertThat(proposal.account()).last().asString().contains("'review' lists 7 differences");
    assertThat(afterRenameIn("conf.c", code)).containsExactly(RENAMED);
  }

  @Test
  void aMisspeltNameIsNeverLeftForReview() {
    file(
        "conf.c",
        TABLE.replace(
            "};",
            "{\"in_a\"}, {\"in_b\"}, {\"in_c\"}, {\"in_d\"}, {\"in_e\"}, {\"max_retries\"}};"));
    file("kv.5", PAGE + ".TP\n.B max_retires\nText.\n");
    assertThat(findings()).containsExactly("missing max_retries", "nonexistent max_retires");
  }

  @Test
  void tablesOfOneTypeAreOneListThoughOnlyOneHasHiddenRows() {
    String type = "struct key { char *name; int flags; };\n";
    String first =
        type + "struct key a[] = {" + each("{\"@_size\", 0},") + "{\"old_size\", KEY_HIDDEN}};";
    file("a/conf.c", first);
    file("b/conf.c", type + "struct key b[] = {" + each("{\"@_time\", 0},") + "};");
    file("kv.5", PAGE + each(".TP\n.B @_time\nText.\n"));
    assertThat(findings()).isEmpty();
    assertThat(proposal.rules()).containsOnlyOnce("c-table");
    assertThat(afterRenameIn("a/conf.c", first)).containsExactly(RENAMED);
  }

  @Test
  void aFileWithOneDocumentedVariableJoins() {
    file("main.c", "void f(void) {" + each("getenv(\"KV_~\");") + "}");
    String helper = "void g(void) { read_env(\"KV_EXTRA\"); read_env(\"KV_INNER\"); }";
    file("util.c", helper);
    file(
        "kv.1",
        ".TH KV 1\n.SH ENVIRONMENT\n"
            + each(".TP\n.B KV_~\nText.\n")
            + ".TP\n.B KV_EXTRA\nText.\n");
    assertThat(findings()).isEmpty();
    file("util.c", helper.replace("KV_EXTRA", "KV_MORE"));
    assertThat(check()).containsExactly("missing KV_MORE", "nonexistent KV_EXTRA");
  }

  @Test
  void aSecondLayoutIsReadAsEntries() {
    String code = TABLE.replace("};", "{\"max_age\"}, {\"min_age\"}};");
    file("conf.c", code);
    file(
        "doc/a.md", "# Settings\n\n| Name | Meaning |\n|---|---|\n" + each("| @_size | Text. |\n"));
    file("doc/b.md", "# Ages\n\n## max_age\n\nText.\n\n## min_age\n\nText.\n");
    assertThat(findings()).isEmpty();
    file("conf.c", code.replace("max_age", "top_age"));
    assertThat(check()).containsExactly("missing top_age", "nonexistent max_age");
  }

  @Test
  void aLearnedRegexSeesANewNameInAnotherCase() {
    String lexer = "%%\n" + each("Use^\t{ return T_~; }\n");
    file("main.c", "int main(void) { return 0; }\n");
    file("scanner.l", lexer);
    file("kv.5", ".TH KV 5\n.SH SETTINGS\n" + each(".TP\n.B Use^\nText.\n"));
    assertThat(findings()).isEmpty();
    file("scanner.l", lexer + "peers\t{ return T_PEERS; }\n");
    assertThat(check()).containsExactly("missing peers");
  }

  @Test
  void aSampleConfigurationThatExplainsEachSetting() {
    file("conf.c", TABLE);
    file("kv.conf", each("# How large it may grow.\n# Zero is no limit.\n@_size 10\n"));
    assertThat(findings()).isEmpty();
    assertThat(afterRenameIn("conf.c", TABLE)).containsExactly(RENAMED);
  }

  @Test
  void aConfigurationWithoutCommentsIsNoManual() {
    file("conf.c", TABLE);
    file("kv.conf", each("@_size 10\n"));
    file("kv.1", ".TH KV 1\n.SH OPTIONS\n" + each(".TP\n.B --@\nText.\n"));
    file("opts.c", "struct option flags[] = {" + each("{\"@\", 0, 0, 0},") + "};");
    assertThat(findings()).isEmpty();
    assertThat(proposal.rules()).doesNotContain("kv.conf");
  }

  @Test
  void theLettersOfAFormat() {
    String letters = "abcdHMSYZ";
    String code =
        "void show(char c) { switch (c) {\n"
            + letters.replaceAll("\\w", "case '$0': put_$0(); break;\n")
            + "} }\n";
    file("format.c", code);
    file("kv.5", ".TH KV 5\n.SH FORMAT\n" + letters.replaceAll("\\w", ".TP\n.B %$0\nText.\n"));
    assertThat(findings()).isEmpty();
    file("format.c", code.replace("'H'", "'K'"));
    assertThat(check()).containsExactly("missing K", "nonexistent H");
  }

  @Test
  void lettersThatOnlyOverlapAreNoList() {
    file(
        "format.c",
        "void show(char c) { switch (c) {\n"
            + "abcdefghijklmnop".replaceAll("\\w", "case '$0': put_$0(); break;\n")
            + "} }\n");
    file("conf.c", TABLE);
    file("kv.5", PAGE + ".SH FORMAT\n" + "abcdefghXYZ".replaceAll("\\w", ".TP\n.B %$0\nText.\n"));
    assertThat(findings()).isEmpty();
    assertThat(proposal.rules()).doesNotContain("format.c");
  }
}
