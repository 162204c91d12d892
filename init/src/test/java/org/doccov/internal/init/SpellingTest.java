package org.doccov.internal.init;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Names meet however each side writes them. */
class SpellingTest extends InitFixture {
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
  void anOptionThatNeedsAnArgumentIsNoAliasOfOneThatTakesNone() {
    file(
        "main.c",
        "struct option o[] = {"
            + each("{\"@\", 0, 0, 0},\n")
            + "{\"zip\", 0, 0, 'z'},\n{\"pack\", 0, 0, 'z'},\n{\"level\", 1, 0, 'z'},\n{0}};\nint f() { return getopt_long(n, v, \"z\", o, 0); }");
    file("kv.1", OPTIONS_PAGE + each(".TP\n.B --@\nText.\n") + ".TP\n.B -z, --zip\nText.\n");
    assertThat(findings()).containsExactly("missing --level");
  }

  @Test
  void anIndexInASampleStandsForAny() {
    file(
        "src/main/java/Kv.java",
        "@ConfigurationProperties(\"kv\") record Kv(List<Disk> disks) {} record Disk("
            + each("int @, ")
            + "int extra) {}");
    file("README.md", "# Settings\n\n```properties\n" + each("kv.disks[0].@=1\n") + "```\n");
    assertThat(findings()).containsExactly("missing kv.disks.*.extra");
  }

  @Test
  void settingsMayBeWrittenAsXmlElements() {
    file(
        "conf.c",
        "struct key { char *name; } keys[] = {" + each("{\"@Size\"},") + "{\"extraSize\"}};");
    file(
        "README.md",
        "# kv\n\n## Settings\n\n"
            + each("* `<pool><@Size>` sets it.\n")
            + "* `<goneSize>` set it.\n");
    assertThat(findings()).containsExactly("missing extraSize", "nonexistent goneSize");
  }

  @Test
  void aRuleThatChangesTheCaseOfTheCodeLetsTheDocsKeepTheirs() {
    file(
        "conf.c",
        "struct key { char *name; } keys[] = {"
            + each("{\"@Size\"},")
            + "{\"oddSize\"}, {\"extraSize\"}};");
    file(
        "kv.5",
        ".TH KV 5\n.SH SETTINGS\n" + each(".TP\n.B @size\nText.\n") + ".TP\n.B oddSize\nText.\n");
    assertThat(findings()).containsExactly("missing extrasize");
  }
}
