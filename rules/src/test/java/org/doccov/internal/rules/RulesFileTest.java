package org.doccov.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.doccov.api.DoccovException;
import org.doccov.api.FindingKind;
import org.doccov.api.Problem;
import org.doccov.api.Severity;
import org.doccov.internal.diff.ClassPolicy;
import org.doccov.internal.extractors.Extractors;
import org.doccov.spi.InputFile;
import org.doccov.spi.SourceText;
import org.doccov.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulesFileTest {
  private static final String START =
      "version: 1\nclasses:\n  - name: f\n    docs: {extractor: list, items: x}\n";

  private static Rules parse(String name, String text) {
    return RulesFile.parse(
        new SourceText(new InputFile(Path.of(name), name), text), Path.of("").toAbsolutePath());
  }

  private static List<Problem> faults(String name, String text) {
    try {
      parse(name, text);
      return List.of();
    } catch (DoccovException refused) {
      return refused.problems();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      value = {
        "code: {extractor: regex, files: a, patern: x} => unknown key 'patern' in a 'regex' source; did you mean 'pattern'?",
        "code: {extractor: regex, files: a} => needs the key 'pattern'",
        "code: {extractor: regex, pattern: x} => needs the key 'files'",
        "code: {extractor: regex, files: [], pattern: x} => the list is empty",
        "code: {extractor: regexp} => did you mean 'regex'?",
        "code: {extracter: list} => did you mean 'extractor'?",
        "code: {extractor: getenv} => write 'preset: getenv'",
        "code: {preset: getevn, files: a} => did you mean 'getenv'?",
        "code: {preset: getenv, files: a, exlude: b} => did you mean 'exclude'?",
        "code: {preset: getenv, extractor: c} => not both",
        "code: {extractor: list} => needs 'items' or 'files'",
        "code: {extractor: list, files: *.txt} => single quotes",
        "code: {extractor: list, files: **/*.txt} => single quotes",
        "code: {extractor: list, items: @deffn} => leading @",
        "code: {extractor: list, items: !x y} => leading !",
        "code: {extractor: list, items: x, pick: [a-z]} => one text is expected",
        "code: {extractor: list, items: x, pick: \"\\w\"} => use single quotes",
        "code: {extractor: list, items: x, pick: \"\\bx\"} => backspace",
        "code: {extractor: list, items: x, pick: '(a'} => Unclosed group",
        "code: {extractor: list, items: 'x} => never closed",
        "code: {extractor: list, items: x, rewrite: {from: a, to: $1}} => No group 1",
        "code: {extractor: list, items: x, rewrite: {from: (a), to: '\\1'}} => written $1",
        "code: {extractor: list, items: x, encoding: klingon} => 'klingon' is unknown",
        "code: {extractor: regex, files: a, pattern: x, between: x} => give two regexes",
        "code: {extractor: regex, files: a, pattern: x, expand: maybe} => neither true nor false",
        "code: {extractor: command, run: x, files: a} => unknown key 'files'",
        "code: [] => at least one source",
        "docs: {extractor: list, items: y} => 'docs' is given twice, first on line 4"
      })
  void aFaultIsOneErrorWithItsLineAndTheWayOut(String line, String advice) {
    assertThat(faults("r.yml", START + "    " + line + "\n"))
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.toString()).startsWith("r.yml:5: ").contains(advice);
              assertThat(problem.excerpt()).isEqualTo("    " + line);
            });
  }

  @Test
  void allFaultsAreReportedAtOnce() {
    String text =
        START
            + "    code: {extractor: list, items: x}\n    min-coverage: 101\n    min-items: -1\n    severity: {missing: fatal, mismatched: error}\n  - {name: f}\n";
    assertThat(faults("r.yml", text))
        .extracting(Problem::line)
        .containsExactly(6, 7, 8, 8, 9, 9, 9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "# nothing\n", "version: 1\n", "version: 1\nclasses: []\n", "- a\n"})
  void rulesThatCheckNothingAreRefused(String text) {
    assertThat(faults("r.yml", text)).hasSize(1);
  }

  @Test
  void aNewerVersionOnlyAsksForAnUpgrade() {
    assertThat(faults("r.yml", "version: 2\nfuture: x\n"))
        .singleElement()
        .asString()
        .contains("upgrade doccov");
  }

  @Test
  void wordsAndNumbersStayText() {
    Rules rules =
        parse(
            "r.yml",
            START
                + "    code: {extractor: list, items: x}\n    severity: {missing: off}\n    ignore: [no, off, 1.10, 010, null, ~]\n");
    ClassPolicy policy = rules.classes().get(0).policy();
    assertThat(policy.ignore())
        .extracting(ClassPolicy.IgnorePattern::glob)
        .containsExactly("no", "off", "1.10", "010", "null", "~");
    assertThat(policy.severity(FindingKind.MISSING)).isEqualTo(Severity.OFF);
  }

  @Test
  void anchorsAndMergesShareASource() {
    Rules rules =
        parse(
            "r.yml",
            "version: 1\nclasses:\n  - name: f\n    code: &l {extractor: list, files: a}\n    docs: {<<: *l, files: b}\n");
    assertThat(rules.classes().get(0).docs().get(0).readers().get(0).options().get(RuleKeys.FILES))
        .containsExactly("b");
  }

  @Test
  void aliasBombsAndDeepNestingAreRefused() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 40; i++) {
      bomb.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    assertThat(faults("r.yml", bomb.toString()))
        .singleElement()
        .asString()
        .contains("aliases expand");
    assertThat(faults("r.json", "[".repeat(900)))
        .singleElement()
        .asString()
        .contains("nest more than");
  }

  @Test
  void jsonHasLinesToo() {
    assertThat(faults("r.json", "{\n\t\"version\": 1,\n\t\"clases\": []\n}"))
        .singleElement()
        .asString()
        .startsWith("r.json:3: unknown key 'clases'");
    assertThat(faults("r.json", "{\n\"a\": \"\\w\"}"))
        .singleElement()
        .asString()
        .startsWith("r.json:2: ")
        .contains("each backslash twice");
  }

  @Test
  void noMutationOfARulesFileCrashesTheReader() {
    String rich =
        START
            + "    code:\n      - &a {preset: getenv, files: ['*.c'], rewrite: [{from: '(a)', to: \"$1\"}]}\n      - *a\n    min-coverage: 90\ntexinfo:\n  set: {A: b}\neditorial: {manuals: m.texi}\n";
    assertThat(faults("r.yml", rich)).isEmpty();
    assertThat(Fuzzer.run(List.of(rich), text -> parse("r.yml", text))).isPositive();
  }

  @Test
  void everyPresetFileIsListedAndValid() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/main/resources/org/doccov/presets"))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".yml"))
                  .map(name -> name.replace(".yml", "")))
          .containsExactlyInAnyOrderElementsOf(Preset.names());
    }
    for (String name : Preset.names()) {
      assertThat(faults("r.yml", START + "    code: {preset: " + name + ", files: a}\n")).isEmpty();
      assertThat(Preset.named(name).side()).isIn("code", "docs");
    }
  }

  @Test
  void everyBuiltInExtractorIsRegisteredUnderItsOwnName() {
    assertThat(Extractors.BUILT_IN).allMatch(name -> Extractors.named(name).name().equals(name));
  }
}
