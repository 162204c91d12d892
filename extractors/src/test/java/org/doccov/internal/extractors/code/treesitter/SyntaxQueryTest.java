package org.doccov.internal.extractors.code.treesitter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.run.ParsedOptions;
import org.doccov.spi.InputFile;
import org.doccov.spi.Options;
import org.doccov.spi.SourceText;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxQueryTest {
  private static final String ARGUMENT =
      "(call function: (identifier) @f arguments: (argument_list . (_) @id) %s)";

  @TempDir Path folder;

  private Extraction query(String query, String code) {
    return new Extraction(new TreeSitterExtractor(), folder)
        .file("a.py", code)
        .with("query", query);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      (#eq? @f "größe")             ¦ a
      (#not-eq? @f "größe")         ¦ b c
      (#match? @f "^g.t")           ¦ b
      (#not-match? @f "^g")         ¦ c
      (#any-of? @f "get" "set")     ¦ b c
      (#not-any-of? @f "get" "set") ¦ a
      """)
  void predicatesChooseMatches(String predicate, String ids) {
    assertThat(query(ARGUMENT.formatted(predicate), "# 🔥\ngröße('a')\nget('b')\nset('c')\n").ids())
        .containsExactly(ids.split(" "));
  }

  @Test
  void aNameIsFollowedOnlyWhereItIsAValue() {
    String code = "N = 'a'\nf(N)\nf(other)\n";
    Extraction uses = query(ARGUMENT.formatted(""), code);
    assertThat(uses.placed()).containsExactly("a@2");
    assertThat(uses.workspace().warnings())
        .singleElement()
        .asString()
        .startsWith("a.py:3: 'other'");
    assertThat(query("(assignment left: (identifier) @id)", code).ids()).containsExactly("N");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¬',
      textBlock =
          """
      (call) (nope) @id               ¦ names a node type that the grammar lacks at 'nope) @id'
      (call nope: (_) @id)            ¦ names a field that the grammar lacks
      (call (module) @id)             ¦ has a pattern that no code can match
      ((call) @id (#eq? @x "a"))      ¦ uses a capture that it does not have
      (call                           ¦ has a syntax error at its end
      (call) @name                    ¦ has no @id capture
      ((call) @id (#near? @id "a"))   ¦ #near? is unknown
      ((call) @id (#match? @id "("))  ¦ has a wrong predicate
      """)
  void aWrongQueryIsRefusedOnceAtItsPlace(String query, String message) {
    assertThatThrownBy(() -> query(query, "").file("b.py", "").ids())
        .isInstanceOfSatisfying(
            DoccovException.class,
            failure ->
                assertThat(failure.problems())
                    .singleElement()
                    .asString()
                    .startsWith("doccov.yml:1")
                    .contains(message));
  }

  @Test
  void aFileWithoutTheWantedWordIsNotParsed() {
    assertThat(query(ARGUMENT.formatted("(#eq? @f \"get\")"), "def (((\"\n").ids()).isEmpty();
    assertThatThrownBy(() -> query(ARGUMENT.formatted(""), "def (((\"\n").ids())
        .hasMessageContaining("a.py:1");
  }

  @Test
  void parsingAndQueryingHaveATimeLimit() {
    SourceText file = new SourceText(new InputFile(folder, "a.py"), "f('a')\n".repeat(1000));
    Duration over = Duration.ofSeconds(-1);
    assertThatThrownBy(
            () -> new SyntaxTree(file, SourceLanguage.PYTHON, file.text(), List.of(), over).close())
        .hasMessageContaining("parsing this file took more than");
    Options options =
        new ParsedOptions(Map.of("query", "(call) @id"), Map.of(), new Location("doccov.yml", 1));
    try (SyntaxTree tree = SyntaxTree.plain(file, SourceLanguage.PYTHON, null);
        SyntaxQuery query = new SyntaxQuery(options, SourceLanguage.PYTHON)) {
      assertThatThrownBy(
              () -> query.items(new OpenFile(tree, ForeignConstants.NONE), new BitSet(), over))
          .hasMessageContaining("the query took more than");
    }
  }
}
