package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.api.FindingKind;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finds stale names in the prose and examples of each format. */
class MentionsTest {
  private static final String FUNCTIONS =
      "mentions: {prefix: kite_}, code: {extractor: c, files: kite.h}, ";
  private static final String OPTIONS =
      "mentions: {program: kite}, code: {preset: picocli, files: Kite.java}, ";

  @TempDir Path folder;
  private ClassCheck check;

  @BeforeEach
  void writeTheCode() {
    check =
        new ClassCheck(folder)
            .file("kite.h", "typedef struct kite kite_t;\nint kite_fly(kite_t *k);\n")
            .file(
                "Kite.java",
                """
            class Kite {
              @Option(names = {"-l", "--length"}) int length;
              @Option(names = "--trace", hidden = true) boolean trace;
            }
            """);
  }

  /** The entries come from a list, so that the page has only mentions. */
  private List<String> stale(String keys, String file, String page) {
    assertThat(check.file(file, page).report(keys + docs(keys, file)).warnings()).isEmpty();
    return check.findings(keys + docs(keys, file));
  }

  private static String docs(String keys, String file) {
    return "ignore: page, docs: [{extractor: filenames, files: "
        + file
        + "}, {extractor: list, items: ["
        + (keys.contains("prefix") ? "kite_fly" : "-l, --length")
        + "]}]";
  }

  /** Each page takes some inline code, then a line of an example. */
  static List<Arguments> formats() {
    return List.of(
        Arguments.of("page.md", "# Use\n\nSee `%s`.\n\n```\n%s\n```\n", 3, 6),
        Arguments.of(
            "page.rst", "Use\n===\n\nSee ``%s``.\n\n.. code-block:: text\n\n   %s\n", 4, 8),
        Arguments.of("page.adoc", "= Use\n\nSee `%s`.\n\n----\n%s\n----\n", 3, 6),
        Arguments.of(
            "docs/page.html",
            "<h1>Use</h1>\n<p>See <code>%s</code>.</p>\n<pre>\n%s\n</pre>\n",
            2,
            4),
        Arguments.of("page.1", ".TH KITE 1\n.SH USE\nSee \\fB%s\\fR.\n.EX\n%s\n.EE\n", 3, 5),
        Arguments.of(
            "page.texi",
            "\\input texinfo\n@node Top\nSee @code{%s}.\n@example\n%s\n@end example\n@bye\n",
            3,
            5));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aStaleNameIsReportedAtItsOwnLine(String file, String page, int prose, int example) {
    assertThat(stale(FUNCTIONS, file, page.formatted("kite_t", "n = kite_fly(k);"))).isEmpty();
    assertThat(placed(FUNCTIONS, file, page.formatted("kite_soar", "n = kite_fyl(k);")))
        .containsExactly("kite_soar@" + prose + " kite_fly", "kite_fyl@" + example + " kite_fly");
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aStaleOptionIsReportedAtItsOwnLine(String file, String page, int prose, int example) {
    assertThat(stale(OPTIONS, file, page.formatted("kite --trace", "$ kite --length=3"))).isEmpty();
    assertThat(placed(OPTIONS, file, page.formatted("kite --height", "$ kite --lenght=3")))
        .containsExactly("--height@" + prose + " --length", "--lenght@" + example + " --length");
  }

  private List<String> placed(String keys, String file, String page) {
    return check
        .file(file, page)
        .report(keys + docs(keys, file))
        .classes()
        .get(0)
        .findings(FindingKind.NONEXISTENT)
        .stream()
        .map(found -> found.id() + "@" + found.locations().get(0).line() + " " + found.suggestion())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Plain kite_soar is prose.",
        "```c\nkite_TYPE_init(kite_t *k)\n```",
        "```c\nstatic int\nkite_helper(int a,\n  int b)\n{\n}\nkite_helper(1, 2);\n```",
        "```sh\nkite_helper() {\n}\n```",
        "`kite_*`, `kite_xxx`, `kite_foo()`, `kite_get_<name>`, `kite_util.h`, `kite_intro(3)`, `my_kite_soar`",
        "```c\nkite_t *kite_one = get();\nk->kite_hook(1);\n```",
        "```c\nstatic int kite_helper(void) { return 1; }\nn = kite_helper();\n```",
        "```c\n#define kite_twice(k) kite_fly(k)\nkite_twice(k);\n```",
        "`kite_soar` is gone. <!-- doccov:ignore -->"
      })
  void theseNamesAreNotStale(String page) {
    assertThat(stale(FUNCTIONS, "page.md", page + "\n")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kite_soar(k);",
        "kite_soar(k,\n  3);",
        "if (!kite_soar(k)) {",
        "return kite_soar(k);",
        "kite_t *k = kite_soar ();",
        "kite_soar(k)\nkite_fly(k)"
      })
  void aCallInAnExampleIsAMention(String example) {
    assertThat(stale(FUNCTIONS, "page.md", "```\n" + example + "\n```\n"))
        .containsExactly("nonexistent kite_soar");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kite -l 3 | sort --reverse",
        "tar --extract kite",
        "kite -l3 && ls -z",
        "kite --help --version",
        "kite --len 3",
        "kite -- --file",
        "kite [--options] --OPTION",
        "kite -l '--a --b' # or --c",
        "kite -l $(ls --all)",
        "kite-tool --other",
        "kite -l -1",
        "kite (or ls) --all",
        "kite -l `ls --all`",
        "ls $(kite) --all",
        "kite -l 3\nsort --reverse"
      })
  void theseCommandLinesHaveNoStaleOption(String example) {
    assertThat(stale(OPTIONS, "page.md", "```sh\n" + example + "\n```\n")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kite -l 3 \\\n  --height 4",
        "cat a | kite --height",
        "sudo ./bin/kite --height=4",
        "A=1 kite a.txt --height",
        "me@box:~$ kite --height",
        "n=$(kite --height)",
        "kite -l $(nproc) --height",
        "kite -l `nproc` --height",
        "kite.exe --height"
      })
  void theseCommandLinesRunTheProgram(String example) {
    assertThat(stale(OPTIONS, "page.md", "```sh\n" + example + "\n```\n"))
        .containsExactly("nonexistent --height");
  }

  @Test
  void beforeOperandsLeavesASubcommandsOptionsAlone() {
    assertThat(
            stale(
                OPTIONS.replace("kite}", "kite, before-operands: true}"),
                "page.md",
                "`kite --height run --own`\n"))
        .containsExactly("nonexistent --height");
  }

  @Test
  void aMentionIsNotDocumentationAndTheWholeFileIsRead() {
    check
        .file("kite.h", "int kite_fly(void);\nint kite_land(void);\n")
        .file("page.md", "# API\n\n## kite_fly\n\nThen `kite_land`.\n\n# Notes\n\n`kite_soar`\n");
    assertThat(
            check.findings(FUNCTIONS + "docs: {extractor: markdown, files: page.md, section: API}"))
        .containsExactly("missing kite_land", "nonexistent kite_soar");
  }

  @Test
  void mentionsThatCannotBeReadAreNotPassedOver() {
    assertThat(check.report(FUNCTIONS + "docs: {extractor: list, items: kite_fly}").errors())
        .singleElement()
        .asString()
        .contains("no files to look at");
    assertThat(
            check
                .file("page.odd", "kite_soar")
                .report(FUNCTIONS + docs(FUNCTIONS, "page.odd"))
                .warnings())
        .singleElement()
        .asString()
        .contains("page.odd", "format is not known");
  }
}
