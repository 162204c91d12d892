package org.doccov.internal.extractors.text.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.doccov.spi.InputFile;
import org.doccov.spi.SourceText;
import org.junit.jupiter.api.Test;

class SearchIndexTest {
  private static final Map<String, String> CODE =
      Map.of(
          "a.c",
          "int kv_open; /* kv_gone */",
          "b.c",
          "f(\"kv.\"); g(\"kv_open\");",
          "c.c",
          "f(\"port\"); int kv_open; case 'x': ;");
  private static final List<String> FILES = List.of("a.c", "b.c", "c.c");

  private final SearchIndex index =
      new SearchIndex(file -> new SourceText(new InputFile(Path.of(file), file), CODE.get(file)));

  @Test
  void theFirstFileWithEachKindOfPieceIsEnough() {
    assertThat(index.enoughFor(List.of("kv_open"), FILES, true)).containsExactly("a.c", "b.c");
    assertThat(index.enoughFor(List.of("kv.port"), FILES, false)).containsExactly("b.c", "c.c");
    assertThat(index.enoughFor(List.of("-x"), FILES, false)).containsExactly("c.c");
  }

  @Test
  void wordsCountOnlyOnRequestAndCommentsNever() {
    assertThat(index.enoughFor(List.of("kv_open"), FILES, false)).containsExactly("b.c");
    assertThat(index.enoughFor(List.of("kv_gone"), FILES, true)).isEmpty();
  }

  @Test
  void aPageNeedsAllWordsOfAName() {
    Map<String, String> pages =
        Map.of("a", "\\fB\\-\\-max\\-size\\fR", "b", "max", "c", "-Dkv.max\\_age");
    TextIndex words = new TextIndex(pages::get);
    assertThat(words.mayMention(List.of("--max-size"), List.of("a", "b", "c")))
        .containsExactly("a");
    assertThat(words.mayMention(List.of("kv.max_age"), List.of("a", "b", "c")))
        .containsExactly("c");
  }
}
