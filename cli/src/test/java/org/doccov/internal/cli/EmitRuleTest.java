package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import org.doccov.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmitRuleTest {
  private static final String HEADER = "version: 1\nclasses:\n";
  private static final String MANUAL =
      """
      \\input texinfo
      @setfilename m.info
      @include macros.texi
      @node Top
      @top T
      @entry{both}
      @entry{gone}
      @ifset MORE
      @entry{@value{MORE}}
      @end ifset
      @ifset LESS
      @entry{less}
      @end ifset
      @bye
      """;

  @TempDir Path folder;
  private Cli top;
  private Cli doc;

  @BeforeEach
  void writeProject() {
    top = new Cli(folder);
    doc = new Cli(folder.resolve("doc"));
    top.file("doccov.yml", HEADER)
        .file("src/it's.c", "def\tboth (int)\ndef\tmore\ndef\tnew\n")
        .file("aux/macros.texi", "@macro entry{name}\n@findex \\name\\\n@end macro\n")
        .file("doc/m.texi", MANUAL)
        .file("doc/plain.texi", "@macro m\n@findex in-macro\n@end macro\n@findex both\n");
  }

  /** Runs the rule, then appends its class to the rules file and runs that. */
  private List<String> findingsOfBoth(String... command) throws IOException {
    List<String> rule = new ArrayList<>();
    Collections.addAll(rule, "check-docs", "it's: #1", "/^def\t/{\ns///p\n}", "s/^@findex //p");
    Collections.addAll(rule, "../src/it's.c", "--");
    Collections.addAll(rule, command);
    List<String> direct = doc.run(rule.toArray(new String[0])).out().lines().toList();
    rule.add(1, "--emit-rule");
    TestFiles.Ran emitted = doc.run(rule.toArray(new String[0]));
    assertThat(emitted.status()).isZero();
    TestFiles.Ran checked =
        top.file("doccov.yml", HEADER + emitted.out()).run("check", "--format", "json");
    assertThat(checked.err()).isEmpty();
    JsonNode group = new ObjectMapper().readTree(checked.out()).at("/classes/0");
    List<String> fromRules = new ArrayList<>();
    addSection(fromRules, "Not documented ", group, "missing");
    addSection(fromRules, "Non-existing ", group, "nonexistent");
    assertThat(fromRules).isEqualTo(direct);
    return direct.stream().filter(line -> !line.endsWith(":")).toList();
  }

  private static void addSection(List<String> lines, String heading, JsonNode group, String kind) {
    if (!group.get(kind).isEmpty()) {
      lines.add(heading + group.get("name").asText() + ":");
      lines.addAll(new TreeSet<>(group.get(kind).findValuesAsText("id")));
    }
  }

  @Test
  void theClassOfAMakeinfoRuleFindsWhatTheRuleFinds() throws IOException {
    TestFiles.assumeInstalled("makeinfo", "env");
    assertThat(
            findingsOfBoth(
                "env",
                "LC_ALL=C",
                "makeinfo",
                "--no-split",
                "-I../aux",
                "-D",
                "MORE more",
                "-DLESS",
                "-U",
                "LESS",
                "-o",
                "m.info",
                "-I",
                ".",
                "-E",
                "-",
                "m.texi"))
        .containsExactly("new", "gone");
  }

  @Test
  void theClassOfACatRuleFindsWhatTheRuleFinds() throws IOException {
    TestFiles.assumeInstalled("cat");
    assertThat(findingsOfBoth("cat", "plain.texi")).containsExactly("more", "new");
  }

  @Test
  void itRunsNothingAndWritesPathsFromTheRulesFile() {
    String rule = "check-docs --emit-rule c p p m.texi -- /bin/sh absent/missing makeinfo";
    assertThat(doc.run((rule + " -I ../aux -P . -D PROOF -E - m.texi").split(" ")).out())
        .isEqualTo(
            """
              - name: 'c'
                code:
                  extractor: sed
                  files: ['doc/m.texi']
                  script: 'p'
                  pick: '^[^ \\t]+'
                docs:
                  extractor: sed
                  files: ['doc/m.texi']
                  script: 'p'
                  pick: '^[^ \\t]+'
                  expand: true
                  prepend: ['doc']
                  include: ['aux']
                  set: {'PROOF': '1'}
            """);
  }

  @Test
  void itWarnsOfConditionalsThatTheClassSettlesOtherwise() {
    String rule = "check-docs --emit-rule c p p m.texi -- makeinfo --iftex -E - m.texi";
    assertThat(doc.run(rule.split(" ")).err()).contains("ignores --iftex");
  }
}
