package org.doccov.internal.init;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doccov.Doccov;
import org.doccov.api.Report;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.Workspace;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only looks like drift stays quiet, and the drift beside it is still found. */
class NoiseTest {
  private static final List<String> WORDS =
      List.of(
          "amber", "birch", "cedar", "delta", "ember", "fjord", "grove", "heron", "inlet", "jetty",
          "knoll", "larch");

  @TempDir Path folder;
  private Init.Proposal proposal;

  private static String each(String format) {
    return WORDS.stream()
        .map(
            word ->
                format
                    .replace("@", word)
                    .replace("^", word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                    .replace("~", word.toUpperCase(Locale.ROOT)))
        .collect(Collectors.joining());
  }

  private void file(String name, String text) {
    TestFiles.write(folder, name, text);
  }

  private List<String> findings() {
    proposal =
        Parallel.onLargeStack(
            () ->
                Init.run(
                    new Workspace(folder), new Init.Request(false, false, false), phase -> {}));
    Report report = Doccov.load(folder.resolve("doccov.yml")).check();
    assertThat(report.errors()).as(proposal.rules()).isEmpty();
    assertThat(report.warnings()).as(proposal.rules()).isEmpty();
    return report.classes().stream()
        .flatMap(each -> each.findings().stream())
        .map(finding -> finding.kind().key() + " " + finding.id())
        .toList();
  }

  @Test
  void keywordsThatTheCodeKeepsInLowerCaseMeetTheirCamelCase() {
    file(
        "conf.c",
        "struct key { char *name; } keys[] = {" + each("{\"use@\"},") + "{\"useextra\"}};");
    file(
        "kv.5",
        ".TH KV 5\n.SH KEYWORDS\n" + each(".TP\n.B Use^\nText.\n") + ".TP\n.B UseGone\nText.\n");
    assertThat(findings()).containsExactly("missing useextra", "nonexistent usegone");
  }

  @Test
  void aParserThatAddsNegationsHasThemAll() {
    file(
        "main.c",
        "struct flag { char *long_name; } flags[] = {" + each("{\"@\"},") + "{\"extra\"}};");
    file(
        "kv.1",
        ".TH KV 1\n.SH OPTIONS\n"
            + each(".TP\n.B --@\nText.\n").replaceAll("--([a-c])", "--no-$1")
            + ".TP\n.B --no-gone\nText.\n");
    assertThat(findings()).containsExactly("missing --extra", "nonexistent --gone");
  }

  @Test
  void thePageOfAnotherFrontEndIsSetAside() {
    file(
        "task/src/main/java/Task.java",
        "public class Task {"
            + each("public void set^Size(int v) {}")
            + "public void setExtraSize(int v) {} }");
    String table =
        "# Settings\n\n| Property | Meaning |\n|---|---|\n" + each("| @Size | Text. |\n");
    file("task/docs/settings.md", table);
    file(
        "site/other.md",
        table.replace("| larchSize | Text. |\n", "").replace("| knollSize | Text. |\n", "")
            + "| aOne | x |\n| bOne | x |\n| cOne | x |\n| dOne | x |\n");
    assertThat(findings()).containsExactly("missing extraSize");
  }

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
  void settingsAreCheckedBesideTheOptionsOfTheSameNames() {
    file("main.c", "struct option o[] = {" + each("{\"use-@\", 0, 0, 0},") + "{0}};");
    file(
        "conf.c",
        "struct key { char *name; } keys[] = {" + each("{\"use_@\"},") + "{\"use_extra\"}};");
    file(
        "kv.1",
        ".TH KV 1\n.SH OPTIONS\n"
            + each(".TP\n.B --use-@\nText.\n")
            + ".SH SETTINGS\n"
            + each(".TP\n.B use_@\nText.\n"));
    assertThat(findings()).containsExactly("missing use_extra");
    assertThat(proposal.rules()).contains("name: options", "name: settings", "preset: man-options");
  }

  @Test
  void aGeneratedCopyOfTheManualGetsNoClass() {
    file(
        "main.c",
        "struct option o[] = {" + each("{\"@\", 0, 0, 0},") + "{\"extra\", 0, 0, 0}, {0}};");
    file("kv.1.md", "# Options\n\n" + each("- `--@`: Text.\n"));
    file(
        "kv.1",
        ".\\\" Generated by a tool\n.TH KV 1\n.SH OPTIONS\n" + each(".TP\n.B --@\nText.\n"));
    assertThat(findings()).containsExactly("missing --extra");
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
        .contains("set aside: to review", "is_extra", "'ignore' holds 1 difference to review");
    assertThat(proposal.rules()).contains("# To review", "is_extra,");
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
  void aListThatStartsWithAnIncludeKeepsItsOwnEntries() {
    file(
        "main.c",
        "struct option o[] = {{\"shared\", 0, 0, 0},"
            + each("{\"@\", 0, 0, 0},")
            + "{\"extra\", 0, 0, 0}, {0}};");
    file("doc/shared.adoc", "--shared::\n  Text.\n");
    file("doc/kv.adoc", "= Options\n\ninclude::shared.adoc[]\n\n" + each("--@::\n  Text.\n\n"));
    assertThat(findings()).containsExactly("missing --extra");
  }

  @Test
  void theEndsOfANumberedSeriesStandForAllOfIt() {
    file(
        "main.c",
        "struct option o[] = {"
            + each("{\"@\", 0, 0, 0},")
            + IntStream.range(1, 10)
                .mapToObj(n -> "{\"stage" + n + "\", 0, 0, 0},")
                .collect(Collectors.joining())
            + "{\"ipv6\", 0, 0, 0}, {0}};");
    file(
        "README.md",
        "# Options\n\n" + each("- `--@`: Text.\n") + "- `--stage1`: First.\n- `--stage9`: Last.\n");
    assertThat(findings()).containsExactly("missing --ipv6");
  }

  @Test
  void theOptionsOfOneProgramMayLieInSeveralClasses() {
    String start = "import com.beust.jcommander.Parameter; class ";
    file(
        "src/In.java",
        start
            + "In {"
            + each("#Parameter(names = {\"--read-@\", \"kv.read.@\"}) int @;").replace('#', '@')
            + "}");
    file(
        "src/Out.java",
        start
            + "Out {"
            + each("#Parameter(names = \"--write-@\") int @;").replace('#', '@')
            + "@Parameter(names = \"--extra\") int x; }");
    file(
        "README.md",
        "# Reading\n\n"
            + each("- `--read-@`: Text.\n")
            + "\n# Writing\n\n"
            + each("- `--write-@`: Text.\n"));
    assertThat(findings()).containsExactly("missing --extra");
    assertThat(proposal.rules()).containsOnlyOnce("- name:");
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
  void aPropertyMayAlsoBeWrittenInCamelCase() {
    file(
        "src/main/java/Kv.java",
        "@ConfigurationProperties(\"kv\") record Kv(" + each("int @Size, ") + "int extra) {}");
    file(
        "README.md",
        "# Settings\n\n| Key | Meaning |\n|---|---|\n"
            + each("| kv.@-size | Text. |\n")
            + "| kv.amberSize | Text. |\n\nSet `kv.birchSize`, not `kv.gone`.\n");
    assertThat(findings()).containsExactly("missing kv.extra", "nonexistent kv.gone");
  }

  @Test
  void optionsThatTheDocsDoNotListAreNamedAsUnchecked() {
    file("env.c", "void f(void) {" + each("getenv(\"KV_~\");") + "}");
    file("main.c", "struct option o[] = {" + each("{\"use-@\", 0, 0, 0},") + "{0}};");
    file("kv.1", ".TH KV 1\n.SH ENVIRONMENT\n" + each(".TP\n.B KV_~\nText.\n"));
    assertThat(findings()).isEmpty();
    assertThat(proposal.account())
        .filteredOn(line -> line.startsWith("Not checked"))
        .containsExactly("Not checked, as no list in the docs matches them: options in main.c");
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

  private static final String OPTIONS_PAGE = ".TH KV 1\n.SH OPTIONS\n";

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
  void caseCountsOnlyWhereTheCodeMindsIt() {
    String table =
        "struct key { char *name; } keys[] = {" + each("{\"Use^\"},") + "{\"UseMacs\"}};\n";
    file(
        "kv.5",
        ".TH KV 5\n.SH KEYWORDS\n" + each(".TP\n.B Use^\nText.\n") + ".TP\n.B UseMACs\nText.\n");
    file("conf.c", table);
    assertThat(findings()).containsExactly("missing UseMacs", "nonexistent UseMACs");
    assertThat(folder.resolve("doccov.yml").toFile().delete()).isTrue();
    file("conf.c", table + "int is(int i, char *s) { return !strcasecmp(keys[i].name, s); }");
    assertThat(findings()).isEmpty();
  }

  @Test
  void comparedStringsMayGoOnWithTheirArgument() {
    file(
        "main.c",
        "void parse(char *s) {\n"
            + each("if (!strncmp(s, \"--@=\", 8)) { @(); }\n")
            + "if (!strcmp(s, \"--extra=\")) { x(); }\nif (!strcmp(s, \"../\")) { y(); }\n}");
    file("kv.1", OPTIONS_PAGE + each(".TP\n.B --@=N\nText.\n"));
    assertThat(findings()).containsExactly("missing --extra");
  }

  @Test
  void aParserOfLettersHasAListThatAlsoGivesHelpAndVersion() {
    file("main.c", "int main(int n, char **v) { return getopt(n, v, \"abcdefx\"); }");
    file(
        "kv.1",
        OPTIONS_PAGE
            + Stream.of("a", "b", "c", "d", "e", "f", "-help", "-version")
                .map(name -> ".TP\n.B -" + name + "\nText.\n")
                .collect(Collectors.joining()));
    assertThat(findings()).containsExactly("missing -x");
  }

  @Test
  void commandsMayFollowACommonWord() {
    file(
        "admin.c",
        "struct command { char *name; } commands[] = {"
            + each("{\"all_@\"},")
            + "{\"all_extra\"}};");
    file(
        "README.md",
        "# Commands\n\n" + each("## show all_@\n\nText.\n\n") + "## show all_gone\n\nText.\n");
    assertThat(findings()).containsExactly("missing all_extra", "nonexistent all_gone");
  }

  @Test
  void aRangeAndAChoiceStandForTheirNames() {
    file(
        "conf.c",
        "struct key { char *name; } keys[] = {"
            + each("{\"use_@\"},")
            + "{\"tint-1\"}, {\"tint-2\"}, {\"tint-3\"}, {\"on_up_key\"}, {\"on_down_key\"}};");
    file(
        "README.md",
        "# Settings\n\n"
            + each("- `use_@`: Text.\n")
            + "- `tint-[1-2]`: Text.\n- `on_[up/down]_key`: Text.\n");
    assertThat(findings()).containsExactly("missing tint-3");
  }

  @Test
  void anEntryInAnotherSectionOfThePageCounts() {
    file(
        "main.c",
        "struct option o[] = {"
            + each("{\"@\", 0, 0, 0},")
            + "{0}};\nint main(int n, char **v) { return getopt(n, v, \"abcxz\"); }");
    file(
        "kv.1",
        ".TH KV 1\n.SH MODES\n.TP\n.B -c\nText.\n.TP\n.B -x\nText.\n.SH OPTIONS\n.TP\n.B -a\nText.\n.TP\n.B -b\nText.\n"
            + each(".TP\n.B --@\nText.\n"));
    assertThat(findings()).containsExactly("missing -z");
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

  @Test
  void aRenderedCopyOfAPageMakesNoSecondClass() {
    file(
        "main.c",
        "struct option o[] = {" + each("{\"@\", 0, 0, 0},") + "{\"extra\", 0, 0, 0}, {0}};");
    file("doc/kv.1", OPTIONS_PAGE + each(".TP\n.B --@\nText.\n"));
    file("doc/kv.html", "<h1>Options</h1><dl>" + each("<dt>--@</dt><dd>Text.</dd>") + "</dl>");
    assertThat(findings()).containsExactly("missing --extra");
    assertThat(proposal.rules()).doesNotContain("kv.html");
  }

  @Test
  void anOptionMayBeDocumentedAsASettingOfTheConfigurationFile() {
    file(
        "main.c",
        "struct option o[] = {"
            + each("{\"@\", 0, 0, 0},\n")
            + each("{\"use-@\", 0, 0, 0},\n")
            + "{\"extra\", 0, 0, 0}, {0}};");
    file("kv.1", OPTIONS_PAGE + each(".TP\n.B --@\nText.\n"));
    file(
        "kv.conf.5",
        ".TH KV.CONF 5\n.SH DESCRIPTION\n"
            + each(".TP\n.B use-@\nText.\n")
            + ".TP\n.B use-gone\nText.\n");
    assertThat(findings()).containsExactly("missing --extra", "nonexistent --use-gone");
  }

  @Test
  void aClassWhoseNamesAreAllSetAsideIsNotWritten() {
    file("main.c", "struct option o[] = {" + each("{\"@\", 0, 0, 0},\n") + "{0}};");
    file("kv.1", OPTIONS_PAGE + each(".TP\n.B --@\nText.\n"));
    file(
        "events.c",
        "char *events[] = {" + each("\"jdk.is^\",") + each("\"jdk.was^\",") + "\"jdk.isExtra\"};");
    file("README.md", "# Settings\n\n" + each("- `jdk.is^`: Text.\n"));
    assertThat(findings()).isEmpty();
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
  void anOptionThatNeedsAnArgumentIsNoAliasOfOneThatTakesNone() {
    file(
        "main.c",
        "struct option o[] = {"
            + each("{\"@\", 0, 0, 0},\n")
            + "{\"zip\", 0, 0, 'z'},\n{\"pack\", 0, 0, 'z'},\n{\"level\", 1, 0, 'z'},\n{0}};\nint f() { return getopt_long(n, v, \"z\", o, 0); }");
    file("kv.1", OPTIONS_PAGE + each(".TP\n.B --@\nText.\n") + ".TP\n.B -z, --zip\nText.\n");
    assertThat(findings()).containsExactly("missing --level");
  }
}
