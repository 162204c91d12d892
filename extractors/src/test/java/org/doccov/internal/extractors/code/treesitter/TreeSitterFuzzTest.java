package org.doccov.internal.extractors.code.treesitter;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.doccov.spi.DefaultValue;
import org.doccov.testing.Extraction;
import org.doccov.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TreeSitterFuzzTest {
  private static final List<String> KINDS =
      List.of(
          "call",
          "row",
          "key",
          "element",
          "case",
          "member",
          "constant",
          "string",
          "function",
          "type");

  @TempDir Path folder;

  static Set<String> files() {
    return TreeSitterSamples.BY_FILE.keySet();
  }

  private Extraction of(String file, String text) {
    return new Extraction(new TreeSitterExtractor(), folder)
        .file(file, text)
        .with("syntax-errors", "warning")
        .wanting(DefaultValue.FACT);
  }

  @ParameterizedTest
  @MethodSource("files")
  void mutatedCodeIsReadOrRefusedWithAMessage(String file) {
    long read =
        Fuzzer.run(
            List.of(TreeSitterSamples.BY_FILE.get(file)),
            text -> {
              of(file, text)
                  .with("select", KINDS)
                  .with("part", ".*")
                  .with("letter", ".*short")
                  .with("default", ".*default.*|3")
                  .with("hidden", "x=y")
                  .with("dashes", "two")
                  .items();
              of(file, text)
                  .with("select", "call")
                  .with("of", "add_argument|DurationVar")
                  .with("dashes", "written")
                  .items();
              of(file, text).groups();
            });
    assertThat(read).isPositive();
  }

  @Test
  void mutatedQueriesAreRunOrRefusedWithAMessage() {
    long run =
        Fuzzer.run(
            List.of(
                "(call function: [(identifier) (attribute)] @f arguments: (argument_list . (_)+ @id) (#not-eq? @f \"é\")) ; x\n",
                "((_ !type \"=\" @id (_)? @v) (#any-of? @v \"a\" \"b\") (#match? @id \"^.$\"))"),
            query ->
                of("a.py", TreeSitterSamples.BY_FILE.get("a.py")).with("query", query).items());
    assertThat(run).isPositive();
  }
}
