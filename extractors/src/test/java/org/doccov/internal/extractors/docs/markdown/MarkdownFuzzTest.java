package org.doccov.internal.extractors.docs.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.testing.Extraction;
import org.doccov.testing.Fuzzer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownFuzzTest {
  private static final List<String> PAGES =
      List.of(
          MarkdownDialectsTest.MKDOCS,
          MarkdownDialectsTest.MDX,
          MarkdownDialectsTest.MYST,
          MarkdownDialectsTest.HUGO,
          MarkdownDialectsTest.JEKYLL,
          MarkdownDialectsTest.PANDOC,
          MarkdownDialectsTest.SCDOC,
          "a\n:   b\n\n**Key:** `c`<br>d\n`e` (int): f\n\n```\nUsage: g\n  -h  i\n```\n```yaml\nj: 1\n```\n<pre>-k  l</pre>\n");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"commonmark", "mkdocs", "mdx", "myst", "hugo", "jekyll", "ronn", "scdoc"})
  void noInputCrashesTheReader(String dialect) {
    MarkdownDialectsTest.site(folder);
    long accepted =
        Fuzzer.run(
            PAGES,
            input ->
                new Extraction(new MarkdownExtractor(), folder)
                    .file("a.md", input)
                    .with("dialect", dialect)
                    .with("directives", "option")
                    .with(
                        "select",
                        List.of(
                            "heading",
                            "table-cell",
                            "list-item",
                            "term",
                            "label",
                            "code-span",
                            "front-matter",
                            "help-option",
                            "sample-key"))
                    .items());
    assertThat(accepted).isPositive();
  }
}
