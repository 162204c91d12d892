package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
  private static final String HEADER =
      "int kv_open(void), kv_close(void), kv_get(void), kv_put(void), kv__inner(void);\n#ifdef KV_INTERNAL\nint kv_own(void);\n#endif\n";
  private static final String OPTIONS =
      "struct option o[] = {{\"all\"}, {\"brief\"}, {\"count\"}, {\"no-depth\"}, {\"nodepth\"}, {\"quiet\"}, {\"zip\"}, {0}};\n";

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(folder);
  }

  private static String definitions(String category, String... names) {
    return Arrays.stream(names)
        .map(
            name ->
                "@deftypefn {" + category + "} int " + name + " (void)\nText.\n@end deftypefn\n")
        .collect(Collectors.joining());
  }

  /** Runs both commands, and returns each finding as its kind and identifier. */
  private List<String> initAndCheck() throws IOException {
    TestFiles.Ran init = cli.run("init");
    assertThat(init.status()).as(init.err()).isZero();
    assertThat(init.out()).contains(" documented (");
    JsonNode report = new ObjectMapper().readTree(cli.run("check", "--format", "json").out());
    assertThat(report.get("errors")).isEmpty();
    assertThat(report.get("warnings")).isEmpty();
    List<String> findings = new ArrayList<>();
    for (JsonNode owner : report.get("classes")) {
      for (String kind : List.of("missing", "nonexistent")) {
        owner.get(kind).forEach(finding -> findings.add(kind + " " + finding.get("id").asText()));
      }
    }
    return findings;
  }

  private String rules() throws IOException {
    return Files.readString(folder.resolve("doccov.yml"));
  }

  @Test
  void publicHeadersPairWithTheFittingCategoryOfAnUnbuiltManual() throws IOException {
    cli.file("include/kv.h", HEADER).file("src/helpers.h", "int kv_helper(void), kv_open(void);");
    cli.file("shared/macros.texi", "")
        .file(
            "doc/kv.texi",
            "\\input texinfo\n@include macros.texi\n@include built.texi\n"
                + definitions("C Function", "kv_open", "kv_close", "kv_get", "kv_gone")
                + definitions("Lisp", "kv_eval", "kv_apply"));
    assertThat(initAndCheck()).containsExactly("missing kv_put", "nonexistent kv_gone");
    assertThat(rules())
        .contains("category: C Function", "optional-includes: built.texi", "include: shared");
  }

  @Test
  void buildOutputVendoredCodeAndIgnoredFilesAreLeftOut() throws IOException {
    cli.file(".gitignore", "*.gen.h\n/made/\n!keep.gen.h\n")
        .file("include/kv.h", HEADER)
        .file("include/keep.gen.h", "int kv_get(void), kv_kept(void);");
    for (String other :
        List.of(
            "include/x.gen.h",
            "made/include/a.h",
            "build/a.h",
            "third_party/a.h",
            "tests/a.h",
            "module/a.h")) {
      cli.file(other, "int kv_open(void), kv_foreign(void);");
    }
    cli.file("module/.git", "")
        .file(
            "kv.texi",
            "@setfilename kv\n"
                + definitions("Function", "kv_open", "kv_close", "kv_get", "kv_put"));
    assertThat(initAndCheck()).containsExactly("missing kv_kept");
  }

  @Test
  void eachProgramPairsWithItsOwnPageAndOnlyTrueGapsRemain() throws IOException {
    cli.file("src/one.c", OPTIONS + "int f() { return is(a, \"--by-hand\") || is(a, \"no-pad\"); }")
        .file("src/two.c", "struct option o[] = {{\"red\"}, {\"green\"}, {\"blue\"}, {0}};");
    cli.file(
        "man/one.1",
        ".TH ONE 1\n.so config.so\n.SH OPTIONS\n"
            + tags(
                "-a, --all", "--brief", "--count", "--no-depth", "--by-hand", "--no-pad", "--gone")
            + "Unlike \\fB\\-\\-quiet\\fR.\n");
    cli.file("man/two.1", ".TH TWO 1\n.SH OPTIONS\n" + tags("--red", "--green", "--blue"));
    assertThat(initAndCheck()).containsExactly("missing --zip", "nonexistent --gone");
    assertThat(rules())
        .contains("one options", "two options", "config.so")
        .doesNotContain("ignore:");
  }

  private static String tags(String... tags) {
    return Arrays.stream(tags)
        .map(tag -> ".TP\n" + tag + "\nText.\n")
        .collect(Collectors.joining());
  }

  @Test
  void pagesAboutTopicsAreNotTakenForFunctions() throws IOException {
    cli.file("include/kv.h", HEADER)
        .file("doc/kv_overview.md", "See kv_overview(7).")
        .file("doc/kv_gone.md", "int kv_gone(void);");
    List.of("kv_open", "kv_close", "kv_get")
        .forEach(name -> cli.file("doc/" + name + ".md", "Text."));
    assertThat(initAndCheck()).containsExactly("missing kv_put", "nonexistent kv_gone");
  }

  @Test
  void aJavaProjectPairsItsOptionsAndVariablesWithItsReadme() throws IOException {
    cli.file(
        "app/src/main/java/kv/Names.java",
        "package kv; class Names { static final String ALL = \"--all\"; }");
    cli.file(
        "cli/src/main/java/kv/Main.java",
        """
        package kv;
        import picocli.CommandLine.Option;
        class Main {
          @Option(names = Names.ALL) int a; @Option(names = "--brief") int b; @Option(names = "--count") int c; @Option(names = "--depth") int d;
          String[] e = {System.getenv("KV_A"), System.getenv("KV_B"), System.getenv("KV_C"), System.getenv("KV_D"), System.getenv("HOME")};
        }
        """);
    cli.file(
            "README.md",
            "```\n  --all    All.\n  --brief  Less.\n  --count=N\nother \\\n  --foreign\n```\n\n## KV_A\n\n## KV_B\n\n## KV_C\n")
        .file("CHANGELOG.md", "Added `--depth` and `KV_D`.");
    assertThat(initAndCheck()).containsExactly("missing --depth", "missing KV_D");
    assertThat(rules()).contains("preset: picocli").doesNotContain("unresolved");
  }

  @Test
  void aVariableThatIsAddedLaterIsReportedWhateverItsName() throws IOException {
    String code =
        "void f(void) { getenv(\"KV_A\"); getenv(\"KV_B\"); getenv(\"KV_C\"); getenv(\"TERM\"); }";
    cli.file("a.c", code)
        .file("kv.1", ".TH KV 1\n.SH ENVIRONMENT\n" + tags("KV_A", "KV_B", "KV_C"));
    assertThat(initAndCheck()).isEmpty();
    assertThat(cli.file("a.c", code + "void g(void) { getenv(\"SECRET\"); }").run("check").out())
        .contains("SECRET");
  }

  @Test
  void springNamesMatchInCamelCaseAndByTheirFamily() throws IOException {
    cli.file(
        "A.java",
        "@ConfigurationProperties(\"kv\") record A(int maxSize, int minSize, int port, int gap, @NestedConfigurationProperty List<String> hosts, Keep keep) {}\nrecord Keep(int days) {}");
    cli.file(
        "README.md", "# kv.maxSize\n# kv.min-size\n# kv.port\n# kv.hosts\nSet kv.keep.<unit> too.");
    assertThat(initAndCheck()).containsExactly("missing kv.gap");
  }

  @Test
  void shortOptionsAndThoseParsedByHandPairToo() throws IOException {
    cli.file("one.c", "void f(void) { getopt(c, v, \"abcd\"); }")
        .file("one.1", ".TH ONE 1\n.SH OPTIONS\n" + tags("-a", "-b", "-c"));
    cli.file(
        "main.c",
        "void g(void) { strcmp(a, \"--red\"); strcmp(a, \"--green\"); strcmp(a, \"--blue\"); strcmp(a, \"--grey\"); strcmp(a, b); }");
    cli.file(
        "two.xml",
        "<refentry><term>--red</term><term>--green</term><term>--blue</term><term>--help</term></refentry>");
    assertThat(initAndCheck()).containsExactlyInAnyOrder("missing -d", "missing --grey");
  }

  @Test
  void whereNothingPairsTheTemplateCannotPass() {
    cli.file("kv.h", HEADER).file("README.md", "# Hello");
    assertThat(cli.run("init").out()).contains("Nothing pairs up", "Fill in");
    assertThat(cli.run("check").status()).isEqualTo(2);
  }

  @Test
  void existingRulesAreNeverOverwritten() {
    cli.file("doccov.json", "mine");
    assertThat(cli.run("init").status()).isEqualTo(2);
    assertThat(cli.run("init", "--dry-run").out()).contains("version: 1");
    assertThat(folder.toFile().list()).containsExactly("doccov.json");
  }
}
