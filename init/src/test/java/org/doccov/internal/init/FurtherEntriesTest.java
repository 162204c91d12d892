package org.doccov.internal.init;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** An entry counts wherever its program's page has it. */
class FurtherEntriesTest extends InitFixture {
  private static String parser(String function, String rows) {
    return "int "
        + function
        + "(int n, char **v) {\n  static struct option o[] = {"
        + rows
        + "{0}};\n  return getopt_long(n, v, \"\", o, 0);\n}\n";
  }

  @Test
  void subcommandsMayShareASectionWithTwoLayouts() {
    file(
        "pool.c",
        parser("grow", each("{\"@\", 0, 0, 0},") + "{\"wide\", 0, 0, 0}, {\"extra\", 0, 0, 0},"));
    file("trim.c", parser("trim", each("{\"@-trim\", 0, 0, 0},")));
    file(
        "kv.md",
        "# kv\n\n## Options\n\n"
            + each("- `--@`: Text.\n")
            + "\n| Option | Meaning |\n|---|---|\n"
            + each("| `--@-trim` | Text |\n")
            + "| `--wide` | Text |\n");
    assertThat(findings()).containsExactly("missing --extra");
  }

  @Test
  void anotherSubcommandsSectionExcusesNothing() {
    file("grow.c", parser("grow", each("{\"@\", 0, 0, 0},") + "{\"wide\", 0, 0, 0},"));
    file("trim.c", parser("trim", each("{\"@-trim\", 0, 0, 0},") + "{\"wide\", 0, 0, 0},"));
    file(
        "kv.md",
        "# kv\n\n## grow\n\n"
            + each("- `--@`: Text.\n")
            + "\n## trim\n\n"
            + each("- `--@-trim`: Text.\n")
            + "- `--wide`: Text.\n");
    assertThat(findings()).containsExactly("missing --wide");
  }

  @Test
  void anEntryWithAPlaceholderIsNotStale() {
    file("conf.c", "struct key { char *name; } keys[] = {" + each("{\"@-size\"},") + "};");
    file(
        "kv.5",
        ".TH KV 5\n.SH SETTINGS\n"
            + each(".TP\n.B @-size\nText.\n")
            + ".TP\n.B disk-N-size\nText.\n.TP\n.B gone-size\nText.\n");
    assertThat(findings()).containsExactly("nonexistent gone-size");
  }

  @Test
  void aSettingMayBeDeclaredInABaseClassWithManyOthers() {
    String imports = "import org.apache.maven.plugins.annotations.Parameter;\n";
    file(
        "src/main/java/BuildMojo.java",
        imports
            + "class BuildMojo extends Base {"
            + each("#Parameter String @Size;").replace('#', '@')
            + "}");
    file(
        "src/main/java/Base.java",
        imports
            + "class Base { @Parameter String user;"
            + each("#Parameter String @Inner;").replace('#', '@')
            + "}");
    file(
        "README.md",
        "# kv\n\n## Parameters\n\n"
            + each("- `@Size`: Text.\n")
            + "- `user`: Text.\n- `goneSize`: Text.\n");
    assertThat(findings()).contains("nonexistent goneSize").doesNotContain("nonexistent user");
  }

  @Test
  void theProgramsUnderSeeAlsoAreNoCommands() {
    file("kv.c", "struct cmd { char *name; } cmds[] = {" + each("{\"@-sync\"},") + "};");
    file(
        "kv.1",
        ".TH KV 1\n.SH SEE ALSO\n"
            + each(".TP\n.B @-sync\nText.\n")
            + ".SH OPTIONS\n"
            + each(".TP\n.B --@\nText.\n"));
    file("main.c", "struct option o[] = {" + each("{\"@\", 0, 0, 0},") + "};");
    assertThat(findings()).isEmpty();
    assertThat(proposal.rules()).doesNotContain("SEE ALSO");
  }

  @Test
  void aProgramsNameMayHaveADot() {
    file("main.c", "struct option o[] = {" + each("{\"@\", 0, 0, 0},") + "};");
    file(
        "mkfs.kv.8",
        ".TH MKFS.KV 8\n.SH OPTIONS\n"
            + each(".TP\n.B --@\nText.\n")
            + ".SH EXAMPLES\n.nf\nmkfs.kv --bogus disk\nmkfs --type kv disk\n.fi\n");
    assertThat(findings()).containsExactly("nonexistent --bogus");
  }

  @Test
  void aPlainWordBeforeAnUnderlinedPlaceholderIsAName() {
    file("conf.c", "void read(char *s) {" + each("if (!strcmp(s, \"@\")) on_@();\n") + "}");
    file("kv.5.scd", "kv(5)\n\n# COMMANDS\n\n" + each("@ _module_ _options_\n\tText.\n\n"));
    assertThat(findings()).isEmpty();
    assertThat(proposal.rules()).contains("kv.5.scd", "term");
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
  void lettersOnAnotherProgramsPageExcuseNothing() {
    String cases =
        "abcdvnq"
            .chars()
            .mapToObj(letter -> "case '" + (char) letter + "': f(" + letter + "); break;")
            .collect(Collectors.joining());
    file("kv.c", "int main(void) { switch (getopt(n, v, \"abcdvnq\")) {" + cases + "} }");
    file(
        "kv.1",
        ".TH KV 1\n.SH OPTIONS\n.SS Output\n.TP\n-a\nText.\n.TP\n-b\nText.\n.TP\n-c\nText.\n.TP\n-d\nText.\n.SS Detail\n.TP\n-v\nText.\n.TP\n-vv\nText.\n.TP\n-n\nText.\n");
    file("kv-update.1", ".TH KV-UPDATE 1\n.SH OPTIONS\n.TP\n-q\nText.\n.TP\n-a\nText.\n");
    assertThat(findings()).containsExactly("missing -q");
  }
}
