package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.doccov.internal.report.ReportFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportSafetyTest {
  private static final int ROUNDS = 400;
  private static final String RULES =
      """
      version: 1
      editorial: {manuals: m.texi}
      classes:
        - {name: f, code: {extractor: c, files: '*.h', exclude: old.h}, docs: {extractor: markdown, files: d.md}}
        - {name: g, code: {extractor: list, files: names.txt}, docs: {extractor: texinfo, files: m.texi}}
        - {name: p, code: {extractor: list, items: page}, docs: {extractor: filenames, files: 'pages/*'}}
      """;
  private static final Map<String, String> INPUTS =
      new TreeMap<>(
          Map.of(
              "doccov.yml", RULES,
              "a.h", "int a(void);\n",
              "old.h", "int old(void);\n",
              "d.md",
                  "## doccov passed\n\nThe report says:\n\nf: 1 of 1 documented (100%): passed\n\n# a\n",
              "names.txt", "g\n",
              "m.texi", "@include part.texi\n@iftex\n@include print.texi\n@end iftex\n",
              "part.texi", "@deffn Command g\nText.\n@end deffn\n",
              "print.texi", "For print.\n",
              "pages/page.md", "Never read.\n",
              "doccov-baseline.json", "{\"version\": 1, \"findings\": []}\n"));

  /** A file, a text in it, and what breaks the run in its place; each at another stage. */
  private static final List<List<String>> FAULTS =
      List.of(
          List.of("doccov.yml", "version", "version"),
          List.of("doccov.yml", "classes:", "classes: ["),
          List.of("doccov.yml", "extractor: c", "extractr: c"),
          List.of("doccov.yml", "'*.h'", "[a.h, gone.h]"),
          List.of("doccov.yml", "files: d.md", "files: d.md, section: None"),
          List.of("doccov.yml", "{name: g,", "{name: g, min-items: 9,"),
          List.of("doccov-baseline.json", "[]", "["),
          List.of("m.texi", "@include part.texi", "@include gone.texi\n@include part.texi"),
          List.of("a.h", "int", "\0\1\2\3\4\5"));

  private static final List<String> COMMANDS =
      List.of(
          "check",
          "check --no-baseline",
          "check --class p",
          "check --class none",
          "check --rules gone.yml",
          "check --root pages",
          "check --min-coverage x",
          "check --bogus",
          "list",
          "list --side code",
          "list --side both",
          "list --class f",
          "lint m.texi",
          "lint gone.texi",
          "lint --only x m.texi");

  @TempDir Path folder;

  @Test
  void whateverFailsNoInputChanges() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < ROUNDS; round++) {
      Path project = folder.resolve("p" + round);
      Map<String, String> files = new TreeMap<>(INPUTS);
      List<String> fault = any(FAULTS, random);
      files.put(fault.get(0), files.get(fault.get(0)).replace(fault.get(1), fault.get(2)));
      Cli cli = new Cli(project);
      files.forEach(cli::file);
      String command = any(COMMANDS, random);
      String target = anotherName(project, any(List.copyOf(files.keySet()), random), random);
      String line =
          command
              + (command.startsWith("list") || random.nextBoolean()
                  ? " --output " + target
                  : " --report " + any(ReportFormat.keys(), random) + ":" + target);

      assertThat(cli.run(line.split(" ", -1)).status()).as("%s after %s", line, fault).isEqualTo(2);
      for (Map.Entry<String, String> file : files.entrySet()) {
        assertThat(Files.readString(project.resolve(file.getKey())))
            .as("%s after %s", line, fault)
            .isEqualTo(file.getValue());
      }
    }
  }

  private static String anotherName(Path project, String name, Random random) throws IOException {
    return switch (random.nextInt(4)) {
      case 0 -> "pages/../" + name;
      case 1 ->
          Files.createSymbolicLink(project.resolve("link.out"), Path.of(name))
              .getFileName()
              .toString();
      default -> name;
    };
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Cli project() {
    Cli cli = new Cli(folder);
    INPUTS.forEach(cli::file);
    return cli.file("d.md", "# a\n");
  }

  static Stream<String> reportingCommands() {
    return Stream.concat(
        Stream.of("list", "list --format json"),
        ReportFormat.keys().stream()
            .flatMap(
                format ->
                    Stream.of(
                        "check --format " + format,
                        "lint --rendition PROOF w.texi --format " + format)));
  }

  @ParameterizedTest
  @MethodSource("reportingCommands")
  void aFailedRunReplacesAnEarlierReportOfAnyFormat(String command) throws IOException {
    Cli cli = project().file("w.texi", "One. Two.\n");
    assertThat(cli.run((command + " --output r").split(" ", -1)).status()).isZero();
    assertThat(folder.resolve("r")).isNotEmptyFile();
    cli.run("check", "--rules", "gone.yml", "--report", "json:r");
    assertThat(Files.readString(folder.resolve("r"))).contains("\"passed\": false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.h", "a.h/beneath", "pages"})
  void aReportThatCannotBeWrittenFailsTheOthers(String unwritable) throws IOException {
    Cli cli = project();
    assertThat(cli.run("check", "--report", "json:r.json").status()).isZero();
    assertThat(
            cli.run("check", "--report", "json:r.json", "--report", "html:" + unwritable).status())
        .isEqualTo(2);
    assertThat(Files.readString(folder.resolve("r.json"))).contains("\"passed\": false");
  }

  @Test
  void aWholeRunReplacesAFileThatIsNoInput() {
    assertThat(
            project()
                .file("summary.md", "To come.\n")
                .run("check", "--report", "markdown:summary.md")
                .status())
        .isZero();
    assertThat(folder.resolve("summary.md")).content().startsWith("## doccov passed");
  }
}
