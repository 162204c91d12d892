package org.doccov.internal.extractors.docs.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.docs.markdown.MarkdownExtractor;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeBlockPartsTest {
  private static final String TWO_PROGRAMS =
      """
      # Help
      ```
      Usage: kite fly [options]
        -j, --jobs <N>  In parallel, on
                        many cores
                        Default: 4
        -q
      Usage: kite land
        --soft  Gently
      ```
      - `--jobs N`: in full
      """;

  @TempDir Path folder;

  private Extraction read(String text, String... select) {
    return new Extraction(new MarkdownExtractor(), folder)
        .file("a.md", text)
        .with("select", List.of(select));
  }

  @Test
  void anOptionOfPastedHelpKeepsItsText() {
    Extraction help = read(TWO_PROGRAMS, "help-option");
    assertThat(EntryAssertions.of(help)).containsExactly("-j, --jobs <N>#4", "-q#7!", "--soft#9");
    assertThat(help.items().get(0).entry().text())
        .isEqualTo("In parallel, on many cores\nDefault: 4\n");
  }

  @Test
  void eachUsageLineStartsASection() {
    assertThat(
            read(TWO_PROGRAMS, "help-option", "list-item")
                .with("section", "Usage: kite land")
                .ids())
        .containsExactly("--soft");
    assertThat(read(TWO_PROGRAMS, "heading").groups())
        .filteredOn(group -> group.keys().containsValue("help-option"))
        .extracting(NameGroup::scopes)
        .containsExactly(List.of("Help", "Usage: kite fly"), List.of("Help", "Usage: kite land"));
  }

  @Test
  void helpThatRepeatsAnEntryIsNoSecondOne() {
    assertThat(EntryAssertions.of(read(TWO_PROGRAMS, "help-option", "list-item")))
        .contains("-j, --jobs <N>#11", "--jobs N: in full#11");
  }

  @Test
  void aHeadingMayStandInForTheTitleOfCommands() {
    assertThat(
            read(
                    "# Commands\n\n    fly    Flies\n    land   Lands\n\n# Output\n\n    high   Yes\n",
                    "help-command")
                .ids())
        .containsExactly("fly", "land");
  }

  @Test
  void aSampleGivesItsKeysWithTheirCommentsAndValues() {
    String text =
        "```yaml\noven:\n  # How hot.\n  heat: 1 # In degrees.\n  ...\n  # fan: on\n```\n";
    Item heat = read(text, "sample-key").items().get(0);
    assertThat(read(text, "sample-key").placed()).containsExactly("oven.heat@4", "oven.fan@6");
    assertThat(heat.entry().text()).isEqualTo("How hot. In degrees.\n");
    assertThat(heat.entry().cells()).isEqualTo(Map.of("Value", "1"));
    assertThat(read(text, "sample-key").with("depth", 1).ids()).containsExactly("oven");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "properties | 'a.b=1   # One.\na.c=   # Two.' | a.b a.c",
        "json | '\"a\": {\"b\": 1, ...},\n\"c\": 2' | a.b c",
        "sh | 'export A=1\nB=2' | A B",
        "'' | '[a]\nb = 1' | a.b",
        "'' | 'a: 1\nb: 2' | a b",
        "'' | 'Status: ready\nAge: 2' | ''",
        "sh | 'A=1\nmake all' | ''",
        "'' | 'a = 1' | ''",
        "python | 'a = 1\nb = 2' | ''"
      })
  void theLanguageOrElseTheTextTellsASample(String language, String block, String keys) {
    assertThat(
            String.join(" ", read("```" + language + "\n" + block + "\n```\n", "sample-key").ids()))
        .isEqualTo(keys);
  }
}
