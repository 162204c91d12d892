package org.doccov.internal.init.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doccov.internal.init.groups.NameKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternLearnerTest {
  private static final List<String> NAMES =
      List.of("max-age", "min-age", "log-file", "log-level", "pid-file", "work-dir");

  private static Optional<PatternLearner.Learned> learn(String text, Occurrences.Within within) {
    Set<String> keys = NAMES.stream().map(NameKeys::of).collect(Collectors.toSet());
    return new PatternLearner(keys, Map.of("f", within), file -> text).learn(keys, key -> false);
  }

  private static String lines(String format, List<String> names) {
    return names.stream()
        .map(
            name ->
                format.replace("@", name).replace("%", name.replace("-", "\\-")).replace("→", "\t")
                    + "\n")
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "@|text|See max-age.~ TEXT",
        "COMMAND -- @~ TEXT",
        "x→key→@~ TEXT",
        ".B @~ TEXT",
        "* \\fB%\\fR: text~ TEXT",
        "@→{ return T; }~ CODE",
        "x = get(\"/@\");~ STRINGS",
        "{\"@? <bool>\", f},~ STRINGS"
      })
  void theRegexAlsoYieldsANameThatIsAddedLater(String format, Occurrences.Within within) {
    List<String> later = Stream.concat(NAMES.stream(), Stream.of("new-name2")).toList();
    String regex =
        learn("title\n\nwords in a line\n" + lines(format, NAMES), within).orElseThrow().regex();
    assertThat(
            lines(format, later)
                .lines()
                .flatMap(line -> Pattern.compile(regex).matcher(line).results())
                .map(match -> match.group(1).replace("\\", "")))
        .isEqualTo(later);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "Where many words stand before it, you may set @ too.~ TEXT",
        "And so one may also see this (@) too.~ TEXT",
        "// @: x~ CODE",
        "int @;~ STRINGS",
        "puts(\"@  sets a value\");~ STRINGS",
        "die(\"bad value of @\");~ STRINGS"
      })
  void runningTextCommentsAndMessagesAreNoList(String format, Occurrences.Within within) {
    assertThat(learn(lines(format, NAMES), within)).isEmpty();
  }

  @Test
  void aContextThatMostlyHoldsOtherNamesIsNoList() {
    List<String> others = IntStream.range(0, 8).mapToObj(n -> "other-" + n).toList();
    assertThat(learn(lines("@: 1", NAMES) + lines("@: 1", others), Occurrences.Within.TEXT))
        .isEmpty();
  }
}
