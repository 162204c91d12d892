package org.doccov.internal.init;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doccov.Doccov;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.Workspace;
import org.junit.jupiter.api.Test;

/** What only looks like drift stays quiet, and the drift beside it is still found. */
class NoiseTest extends InitFixture {
  @Test
  void theSettingsOfOtherSoftwareInASampleAreNotStale() {
    file(
        "src/main/java/Kv.java",
        "@ConfigurationProperties(\"org.kv\") record Kv(" + each("int @, ") + "int extra) {}");
    file(
        "README.md",
        "# Settings\n\n```properties\n"
            + each("org.kv.@=1\n")
            + "org.kv.gone=1\nweb.port=1\nweb.host=1\nlog.level=1\nlog.file=1\n```\n");
    assertThat(findings()).containsExactly("missing org.kv.extra", "nonexistent org.kv.gone");
  }

  @Test
  void aDocumentedVariableMayBeReadByTheSystemOrByAScript() {
    file("env.c", "void f(void) {" + each("getenv(\"KV_~\");") + "getenv(\"HOME\"); }");
    file("kv-start", "#!/bin/sh\nexec kv \"--with ${KV_OPTS} too\"\n");
    file(
        "kv.1",
        ".TH KV 1\n.SH ENVIRONMENT\n"
            + each(".TP\n.B KV_~\nText.\n")
            + ".TP\n.B LC_TIME\nText.\n.TP\n.B KV_OPTS\nText.\n.TP\n.B KV_GONE\nText.\n");
    assertThat(findings()).containsExactly("nonexistent KV_GONE");
  }

  @Test
  void theFewDifferencesOfAShortListAmongManyGroupsAreLeftForReview() {
    file(
        "lists.c",
        IntStream.range(0, 600)
                .mapToObj(
                    n ->
                        "char *list" + n + "[] = {\"is_amber\", \"a" + n + "\", \"b" + n + "\"};\n")
                .collect(Collectors.joining())
            + "char *shades[] = {"
            + each("\"is_@\",")
            + "\"is_extra\"};");
    file("README.md", "# Shades\n\n" + each("- `is_@`: Text.\n"));
    proposal =
        Parallel.onLargeStack(
            () ->
                Init.run(new Workspace(folder), new Init.Request(false, true, false), phase -> {}));
    assertThat(String.join("\n", proposal.account()))
        .contains("set aside: to review", "is_extra", "'review' lists 1 difference");
    assertThat(proposal.rules()).contains("review: [", "is_extra,");
  }

  @Test
  void aListOfRemovedOptionsIsNotStale() {
    file("main.c", "struct option o[] = {" + each("{\"@\", 0, 0, 0},") + "{0}};");
    file(
        "README.md",
        "# Options\n\n"
            + each("- `--@`: Text.\n")
            + "- `--gone`: Text.\n\n## Removed\n\n- `--amber`: Was else.\n- `--birch`: Was else.\n- `--old`: Text.\n");
    assertThat(findings()).containsExactly("nonexistent --gone");
  }

  @Test
  void aNameThatACommentRetiresNeedsNoEntry() {
    file(
        "main.c",
        "struct option o[] = {"
            + each("{\"@\", 0, 0, 0},\n")
            + "{\"old\", 0, 0, 0}, /* deprecated */\n{\"extra\", 0, 0, 0},\n{0}};");
    file("README.md", "# Options\n\n" + each("- `--@`: Text.\n"));
    assertThat(findings()).containsExactly("missing --extra");
  }

  @Test
  void anEntryThatTheBuildMaySwitchOnCounts() {
    file(
        "main.c",
        "struct option o[] = {"
            + each("{\"@\", 0, 0, 0},")
            + "{\"trace\", 0, 0, 0}, {\"extra\", 0, 0, 0}, {0}};");
    file(
        "kv.1.in",
        ".TH KV 1\n.SH OPTIONS\n"
            + each(".TP\n.B --@\nText.\n")
            + ".if '@TRACE_FALSE@'#' .TP\n.if '@TRACE_FALSE@'#' .B --trace\n.if 'a'b' .TP\n.if 'a'b' .B --never\n");
    assertThat(findings()).containsExactly("missing --extra");
    assertThat(proposal.rules()).doesNotContain("search");
  }

  @Test
  void aMessageAndAPlaceholderAreNoStaleOptions() {
    file(
        "kv.c",
        "struct option o[] = {"
            + each("{\"@\", 0, 0, 0},")
            + "{0}}; int f(void) { return getopt_long(c, v, \"ab\", o, 0); }");
    file(
        "kv.md",
        "# kv\n\n"
            + each("- `--@`: Text.\n")
            + "- `-a`: Text.\n- `-b`: Text.\n\n```\nkv -S: no such file\nkv -pid\nkv --gone\n```\n");
    assertThat(findings()).containsExactly("nonexistent --gone");
  }

  @Test
  void whatTheCodeSetsAsideIsQuietAndANewOptionIsNot() {
    file(
        "main.c",
        "void parse(char *s) {\n"
            + each("if (!strcmp(s, \"--@\")) { @(); }\n")
            + "if (!strcmp(s, \"--old\")) { die(\"--old is no longer supported\"); }\n"
            + "#ifdef DEBUG\nif (!strcmp(s, \"--dump\")) { dump(); }\n#endif\n"
            + "if (!strcmp(s, \"--tint\") ||\n!strcmp(s, \"--amber\")) { tint(); }\n"
            + "if (!strcmp(s, \"--extra\")) { extra(); }\n}");
    file("kv.1", OPTIONS_PAGE + each(".TP\n.B --@\nText.\n"));
    assertThat(findings()).containsExactly("missing --extra");
    assertThat(proposal.rules())
        .contains("exempt-marked: [deprecated, debug]", "aliases: optional");
    assertThat(String.join("\n", proposal.account()))
        .contains("deprecated: --old", "debugging or tests: --dump");
  }

  @Test
  void aHandlerInAnotherFileIsNamedInTheRules() {
    file(
        "src/table.c",
        "struct command { char *name; int (*run)(void); } commands[] = {\n"
            + each("{\"do_@\", run_@},\n")
            + "{\"do_old\", run_old},\n{\"do_extra\", run_extra}};");
    file(
        "src/old.c",
        "int run_old(void) { warn(\"do_old is deprecated\"); return 0; }\nint run_extra(void) { return 0; }");
    file("README.md", "# Commands\n\n" + each("- `do_@`: Text.\n"));
    assertThat(findings()).containsExactly("missing do_extra");
    assertThat(proposal.rules()).contains("marked-in: src/old.c");
  }

  @Test
  void anEntryThatSaysItsOptionIsGoneIsNotStale() {
    file("main.c", "struct option o[] = {" + each("{\"@\", 0, 0, 0},") + "{0}};");
    file(
        "kv.1",
        OPTIONS_PAGE
            + each(".TP\n.B --@\nText.\n")
            + ".TP\n.B --old\nRemoved in 2.0.\n.TP\n.B --gone\nText.\n");
    assertThat(findings()).containsExactly("nonexistent --gone");
  }

  @Test
  void aProgramsOwnVariablesAreNotTheSystemsAndTwoMakeAList() {
    file(
        "main.c",
        "void f() { getenv(\"GIT_AMBER\"); getenv(\"GIT_BIRCH\"); getenv(\"GIT_EXTRA\"); getenv(\"HOME\"); }");
    file(
        "git.1",
        ".TH GIT 1\n.SH ENVIRONMENT\n.TP\n.B GIT_AMBER\nText.\n.TP\n.B GIT_BIRCH\nText.\n");
    assertThat(findings()).containsExactly("missing GIT_EXTRA");
  }

  private List<String> findingsAfterEdit() {
    return Doccov.load(folder.resolve("doccov.yml")).check().classes().stream()
        .flatMap(each -> each.findings().stream())
        .map(finding -> finding.kind().key() + " " + finding.id())
        .toList();
  }

  @Test
  void aSearchForOneNameHidesNoRemovalOfAnother() {
    String table = "struct option o[] = {" + each("{\"@\", 0, 0, 0},\n") + "{0}};";
    file("main.c", table);
    file("run.c", "void run(char *s) { if (is(s, \"--early\")) exec(\"other\", \"--amber\"); }");
    file("kv.1", OPTIONS_PAGE + each(".TP\n.B --@\nText.\n") + ".TP\n.B --early\nText.\n");
    assertThat(findings()).isEmpty();
    file("main.c", table.replace("{\"amber\", 0, 0, 0},", ""));
    assertThat(findingsAfterEdit()).containsExactly("nonexistent --amber");
  }

  @Test
  void thePageThatExplainsAVariableMayMentionOthersThatExist() {
    file("main.c", "void f(void) {" + each("getenv(\"KV_~\");") + "getenv(\"KV_TOLD\"); }");
    file("run.c", "void g(void) { run(\"KV_CHILD=1 sh\"); }");
    file("doc/a.md", "# Environment\n\n" + each("- `KV_~`: Text.\n"));
    file("doc/b.md", "# Guide\n\nSet `KV_TOLD` first. A child sees `KV_CHILD`.\n");
    assertThat(findings()).isEmpty();
  }

  @Test
  void whatSpringHandsToABeanIsNoSetting() {
    file(
        "src/main/java/Kv.java",
        "@ConfigurationProperties(\"kv\") public class Kv implements EnvironmentAware {"
            + each("public void set^(int v) {}")
            + "@Override public void setEnvironment(Environment e) {} public void setExtra(int v) {} }");
    file("README.md", "# Settings\n\n" + each("- `kv.@`: Text.\n"));
    assertThat(findings()).containsExactly("missing kv.extra");
  }

  @Test
  void aKeyFromALibrarysConstantIsLeftForReview() {
    file(
        "src/main/java/Kv.java",
        "class Kv { void f() {"
            + each("config.define(\"kv.@\", 1);")
            + "config.define(Common.POOL_SIZE_CONFIG, 1); } }");
    file(
        "README.md",
        "# Settings\n\n"
            + each("- `kv.@`: Text.\n")
            + "- `pool.size`: Text.\n- `kv.gone`: Text.\n");
    assertThat(findings()).containsExactly("nonexistent kv.gone");
  }

  @Test
  void aPlainWordAmongDottedNamesIsLeftForReview() {
    file(
        "src/main/java/Conf.java",
        "import org.apache.kafka.common.config.ConfigDef;\nclass Conf { Object def = new ConfigDef()"
            + each(".define(\"kv.@\")")
            + ".define(\"host\").define(\"kv.extra\"); }");
    file("README.md", "# kv\n\n## Settings\n\n" + each("- `kv.@`: Text.\n"));
    assertThat(findings()).containsExactly("missing kv.extra");
    assertThat(proposal.rules())
        .contains("preset: kafka-config")
        .containsPattern("review:[^\\]]*host");
  }

  @Test
  void theUnusedFirstPlaceOfAnEnumerationNeedsNoEntry() {
    file("kv.h", "enum { KV_UNSPEC, " + each("KV_~, ") + "KV_EXTRA };");
    file("kv.3", ".TH KV 3\n.SH CONSTANTS\n" + each(".TP\n.B KV_~\nText.\n"));
    assertThat(findings()).containsExactly("missing KV_EXTRA");
  }

  @Test
  void aGuideThatMentionsMostSettingsIsNoReference() {
    file(
        "src/main/java/Kv.java",
        "class Kv { void f() {"
            + each("System.getProperty(\"kv.@\");")
            + "System.getProperty(\"kv.one\"); System.getProperty(\"kv.two\"); System.getProperty(\"kv.three\"); } }");
    file("README.md", "# kv\n\nYou can set " + each("`kv.@` and ") + "more.\n");
    assertThat(findings()).isEmpty();
    assertThat(proposal.rules()).containsPattern("review:[^\\]]*kv.three");
  }
}
