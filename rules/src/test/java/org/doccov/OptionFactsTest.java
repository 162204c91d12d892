package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.doccov.api.Finding;
import org.doccov.api.Location;
import org.doccov.api.Mismatch;
import org.doccov.api.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares {@code argument} and {@code spellings}, from each library to each format. */
class OptionFactsTest {
  private static final String COMPARE = "compare: [argument, spellings], ";
  private static final String GETOPT =
      """
      static struct option options[] = {
        {"all", no_argument, 0, 'a'}, {"bold", no_argument, 0, 'b'}, {"quiet", no_argument, 0, 'q'},
        {"jobs", required_argument, 0, 'j'}, {"output", required_argument, 0, 'o'}, {0}};
      int main(int c, char **v) { return getopt_long(c, v, "abqj:o:", options, 0); }
      """;
  private static final String GETOPT_SOURCES =
      "code: [{preset: getopt-long, files: kite.c}, {preset: getopt, files: kite.c}], ";

  /** Each is a letter, a long name, and an argument if it has one. */
  private static final List<String> RIGHT =
      List.of("a all", "b bold", "q quiet", "j jobs N", "o output FILE");

  private static final List<String> WRONG =
      List.of("b all", "a bold", "q quiet LEVEL", "j jobs", "o output FILE");
  private static final String[] DIFFERENCES = {
    "spellings --all", "spellings --bold", "argument --quiet", "argument --jobs"
  };

  @TempDir Path folder;

  /** A format's entry takes the letter, the long name and the argument's part. */
  private record Format(String preset, String file, String page, String entry, String argument) {
    String of(List<String> options) {
      StringBuilder entries = new StringBuilder();
      for (String option : options) {
        String[] words = option.split(" ", -1);
        entries.append(
            entry.formatted(
                words[0], words[1], words.length > 2 ? argument.formatted(words[2]) : ""));
      }
      return page.formatted(entries);
    }
  }

  static List<Format> formats() {
    return List.of(
        new Format(
            "markdown-options", "list.md", "# Options\n\n%s", "- `-%s`, `--%s%s`: Text.\n", "=%s"),
        new Format(
            "markdown-options",
            "table.md",
            "| Option | Meaning |\n|---|---|\n%s",
            "| `-%s, --%s%s` | Text. |\n",
            " <%s>"),
        new Format(
            "markdown-options",
            "headings.md",
            "# Options\n\n%s",
            "## `-%s`, `--%s%s`\n\nText.\n\n",
            " %s"),
        new Format(
            "markdown-options",
            "help.md",
            "```\nUsage: kite [OPTION]...\n\nOptions:\n%s```\n",
            "  -%s, --%s%s   Some text.\n",
            "=%s"),
        new Format(
            "man-options",
            "man.1",
            ".TH KITE 1\n.SH OPTIONS\n%s",
            ".TP\n\\fB\\-%s\\fR, \\fB\\-\\-%s\\fR%s\nText.\n",
            "=\\fI%s\\fR"),
        new Format(
            "man-options",
            "mdoc.1",
            ".Dd May 1, 2020\n.Dt KITE 1\n.Sh OPTIONS\n.Bl -tag\n%s.El\n",
            ".It Fl %s , Fl -%s%s\nText.\n",
            " Ar %s"),
        new Format(
            "texinfo-options",
            "kite.texi",
            "@node Top\n@table @option\n%s@end table\n",
            "@item -%s\n@itemx --%s%s\nText.\n",
            "=@var{%s}"),
        new Format(
            "rst-options",
            "directives.rst",
            "%s",
            ".. option:: -%s, --%s%s\n\n   Text.\n\n",
            " <%s>"),
        new Format("rst-options", "list.rst", "%s", "-%s, --%s%s  Text.\n", "=%s"),
        new Format(
            "asciidoc-options",
            "kite.adoc",
            "= Kite\n\n%s",
            "*-%s*::\n*--%s*%s::\n  Text.\n\n",
            "=_%s_"),
        new Format(
            "html-options",
            "kite.html",
            "<dl>%s</dl>",
            "<dt><code>-%s</code>, <code>--%s%s</code></dt><dd>Text.</dd>\n",
            "=<var>%s</var>"));
  }

  private void assertComparesBothFacts(ClassCheck check, String code, Format format) {
    String keys =
        COMPARE + code + "docs: {preset: " + format.preset() + ", files: " + format.file() + "}";
    assertThat(check.file(format.file(), format.of(RIGHT)).findings(keys)).isEmpty();
    assertThat(check.report(keys).classes().get(0).compared())
        .isEqualTo(Map.of("argument", 5, "spellings", 5));
    assertThat(check.file(format.file(), format.of(WRONG)).findings(keys))
        .containsExactlyInAnyOrder(DIFFERENCES);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void everyFormatGivesBothFacts(Format format) {
    assertComparesBothFacts(new ClassCheck(folder).file("kite.c", GETOPT), GETOPT_SOURCES, format);
  }

  /** The file, a flag's row, and the row of an option with an argument. */
  static List<Arguments> libraries() {
    return List.of(
        Arguments.of(
            "argp",
            "kite.c",
            "static struct argp_option o[] = {%s {0}};",
            "{\"%2$s\", '%1$s', 0, 0, \"Text\"},",
            "{\"%2$s\", '%1$s', \"X\", 0, \"Text\"},"),
        Arguments.of(
            "popt",
            "kite.c",
            "struct poptOption o[] = {%s POPT_TABLEEND};",
            "{\"%2$s\", '%1$s', POPT_ARG_NONE, &v, 0, \"Text\", 0},",
            "{\"%2$s\", '%1$s', POPT_ARG_STRING, &v, 0, \"Text\", \"X\"},"),
        Arguments.of(
            "glib-options",
            "kite.c",
            "GOptionEntry o[] = {%s {NULL}};",
            "{\"%2$s\", '%1$s', 0, G_OPTION_ARG_NONE, &v, \"Text\", NULL},",
            "{\"%2$s\", '%1$s', 0, G_OPTION_ARG_INT, &v, \"Text\", \"X\"},"),
        Arguments.of(
            "picocli",
            "Kite.java",
            "class Kite {%s}",
            "@Option(names = {\"-%s\", \"--%s\"}) boolean %1$s;",
            "@Option(names = {\"-%s\", \"--%s\"}) int %1$s;"),
        Arguments.of(
            "jcommander",
            "Kite.java",
            "class Kite {%s}",
            "@Parameter(names = {\"-%s\", \"--%s\"}) boolean %1$s;",
            "@Parameter(names = {\"-%s\", \"--%s\"}) int %1$s;"),
        Arguments.of(
            "args4j",
            "Kite.java",
            "class Kite {%s}",
            "@Option(name = \"-%s\", aliases = \"--%s\") boolean %1$s;",
            "@Option(name = \"-%s\", aliases = \"--%s\") int %1$s;"),
        Arguments.of(
            "aesh",
            "Kite.java",
            "class Kite {%s}",
            "@Option(shortName = '%s', hasValue = false) boolean %s;",
            "@Option(shortName = '%s') int %s;"),
        Arguments.of(
            "commons-cli",
            "Kite.java",
            "import org.apache.commons.cli.*; class Kite { void f(Options o) {%s} }",
            "o.addOption(\"%s\", \"%s\", false, \"Text\");",
            "o.addOption(\"%s\", \"%s\", true, \"Text\");"));
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void everyLibraryGivesBothFacts(
      String preset, String file, String code, String flag, String valued) {
    StringBuilder rows = new StringBuilder();
    for (String option : RIGHT) {
      String[] words = option.split(" ", -1);
      rows.append((words.length > 2 ? valued : flag).formatted(words[0], words[1])).append('\n');
    }
    assertComparesBothFacts(
        new ClassCheck(folder).file(file, code.formatted(rows)),
        "code: {preset: " + preset + ", files: " + file + "}, ",
        formats().get(0));
  }

  private Report report(String page) {
    return new ClassCheck(folder)
        .file("kite.c", GETOPT)
        .file("a.md", page)
        .report(
            COMPARE
                + GETOPT_SOURCES
                + "severity: {missing: off}, docs: {preset: markdown-options, files: a.md}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // A page that shows no arguments at all.
        "- `-j`, `--jobs`: Text.\n- `-o`, `--output`: Text.\n",
        "- `-j N`, `--jobs`: Text.\n- `-o`, `--output FILE`: Text.\n",
        "- `-j`, `--jobs`: As in `--jobs=4`.\n- `-o`, `--output FILE`: Text.\n",
        "| Option | Argument |\n|---|---|\n| `-j`, `--jobs` | A number |\n| `-o`, `--output FILE` | |\n",
        // The letter stands for the long name with one value.
        "- `-a`, `--output=all`: Text.\n- `-j`, `--jobs=N`: Text.\n",
        "- `-a`, `--all` Shows ALL files.\n- `-j`, `--jobs=N`: Text.\n",
        "- `-a`, `--all` (deprecated): Text.\n- `-j`, `--jobs[=N]`: Text.\n",
        "- `-a`, `--all`, `-b`, `--bold`: Text.\n- `-jN`, `--jobs`: Text.\n"
      })
  void whatCannotBeToldIsNoDifference(String page) {
    Report report = report(page);
    assertThat(report.errors()).isEmpty();
    assertThat(report.classes().get(0).findings()).isEmpty();
  }

  @Test
  void aMismatchHasBothFormsWithTheirPlaces() {
    Location entry = new Location("a.md", 2);
    assertThat(
            report("- `-o`, `--output=FILE`: Text.\n- `-q`, `--jobs`: Text.\n")
                .classes()
                .get(0)
                .findings())
        .map(Finding::mismatch)
        .containsExactlyInAnyOrder(
            new Mismatch(
                "argument",
                "it needs an argument, but the docs give none",
                "--jobs",
                entry,
                "--jobs ARG",
                new Location("kite.c", 3)),
            new Mismatch(
                "spellings",
                "its letter is -j, not -q",
                "-q, --jobs",
                entry,
                "-j, --jobs",
                new Location("kite.c", 3)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"argument", "spellings"})
  void aFactThatOneSideNeverHasEndsInTwo(String fact) {
    Report report =
        new ClassCheck(folder)
            .file("a.md", "- `-a`, `--all`: Text.\n")
            .report(
                "compare: "
                    + fact
                    + ", code: {extractor: list, items: [-a, --all]}, docs: {preset: markdown-options, files: a.md}");
    assertThat(report.exitStatus()).isEqualTo(2);
    assertThat(report.errors()).singleElement().asString().contains("compares '" + fact + "'");
  }
}
