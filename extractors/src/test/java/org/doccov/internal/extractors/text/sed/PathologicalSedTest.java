package org.doccov.internal.extractors.text.sed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.run.Parallel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathologicalSedTest {
  private static final String LONG_LINE = "a".repeat(200_000);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/\\(a*\\)*[bc]/p",
        "/\\(a\\|aa\\)*[bc]/p",
        "/.*.*.*.*.*[bc]/p",
        "s/\\(\\(a\\+\\)\\+\\)\\+[bc]//gp"
      })
  void regexesThatDefeatPlainBacktrackingTakeLinearTime(String script) {
    assertThat(Sed.printed(script, LONG_LINE)).isEmpty();
  }

  @Test
  void aLongLineMayHoldAnyNumberOfMatches() {
    assertThat(Sed.printed("s/a[bc]*/b/gp", LONG_LINE)).containsExactly("b".repeat(200_000));
  }

  @Test
  void aWholeManualMayBeGatheredAndKeepsItsLines() {
    List<PrintedLine> printed = Sed.run(":a;N;$!ba;s/@item //gp", "@item x\n".repeat(100_000));
    assertThat(printed)
        .hasSize(100_000)
        .last()
        .isEqualTo(new PrintedLine("x", new Location("in", 100_000)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2{:a;ba}", "2{G;D}", "2{:a;s/a/a/;ta}", "2{/\\(a*\\)*\\1[bc]/p}"})
  void aScriptThatNeverEndsIsStoppedAtItsLine(String script) {
    assertThatThrownBy(() -> Sed.runOnSmallBudget(script, "x\n" + "a".repeat(60)))
        .hasMessageStartingWith("in:2: the sed script runs past the time limit");
  }

  @Test
  void searchingAnEverLongerSpaceIsStoppedThoughEachLineIsQuick() {
    assertThatThrownBy(() -> Sed.runOnSmallBudget(":a;N;/end/!ba", "line\n".repeat(100_000)))
        .hasMessageContaining("time limit");
  }

  @Test
  void readingInputEarnsTimeSoThatLongInputsPass() {
    assertThat(Sed.runOnSmallBudget("s/.*[xy]//p", "a line of text\n".repeat(100_000)))
        .hasSize(100_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {":a;h;G;ba", "N;:a;h;G;ba", ":a;s/^.*/&&&&&&&&/;ba"})
  void aSpaceThatKeepsGrowingIsRefused(String script) {
    assertThatThrownBy(() -> Sed.run(script, "a\nb\n")).hasMessageContaining("grows its pattern");
  }

  @ParameterizedTest
  @ValueSource(strings = {":a;p;ba", ":a;a text\nba"})
  void endlessOutputIsRefused(String script) {
    assertThatThrownBy(() -> Sed.run(script, "a\n")).hasMessageContaining("prints past the limit");
  }

  @Test
  void aRepeatedGroupOnAHugeLineIsRefused() {
    assertThatThrownBy(() -> Sed.run("s/\\(.\\)*//", "a".repeat(3_000_000)))
        .hasMessageContaining("too much memory");
  }

  @Test
  void deepNestingIsRefused() {
    for (String regex : List.of("\\(".repeat(20_000), "a" + "\\?".repeat(20_000))) {
      assertThatThrownBy(() -> Parallel.onLargeStack(() -> Sed.parse("/" + regex + "/p")))
          .hasMessageContaining("nests more than");
    }
  }

  @Test
  void countsThatMultiplyAreRefused() {
    assertThatThrownBy(() -> Sed.parse("/a\\{0\\}\\{30000\\}\\{30000\\}/p"))
        .hasMessageContaining("parts");
    assertThatThrownBy(() -> Sed.parse("/a\\{30000\\}/p;".repeat(1000)))
        .hasMessageContaining("parts");
  }

  @Test
  void blocksMayNestToAnyDepth() {
    assertThat(Sed.printed("{".repeat(20_000) + "p" + "}".repeat(20_000), "a"))
        .containsExactly("a");
  }
}
