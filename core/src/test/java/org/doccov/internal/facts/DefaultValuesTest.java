package org.doccov.internal.facts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "8192|8,192|SAME",
        "8192|8 KiB|SAME",
        "8192|8k|SAME",
        "86400000|24 hours|SAME",
        "120s|2m|SAME",
        "120s|PT2M|SAME",
        "255|0xFF|SAME",
        "0.5|50%|SAME",
        "10|10L|SAME",
        "1048576|1024 * 1024|SAME",
        "420|0644|SAME",
        "false|False|SAME",
        "true|on|SAME",
        "1|yes|SAME",
        "READ_ONLY|read-only|SAME",
        "fan|\"fan\"|SAME",
        "8192|65536|DIFFERENT",
        "300|600|DIFFERENT",
        "120s|3m|DIFFERENT",
        "5000|10 seconds|DIFFERENT",
        "true|false|DIFFERENT",
        "fan|grill|DIFFERENT",
        "10|1000|DIFFERENT",
        "-1|30|UNKNOWN",
        "0|unlimited|UNKNOWN",
        "fan|none|UNKNOWN",
        "${home}/x|/tmp/y|UNKNOWN",
        "a.b.Impl|Impl|UNKNOWN",
        "4|auto|UNKNOWN",
        "fan|DEFAULT_MODE|UNKNOWN"
      })
  void comparesValuesAndNotTheirSpelling(String declared, String documented, Agreement expected) {
    assertThat(LiteralValues.compare(declared, documented)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      value = {
        "How many (default: 5). => 5",
        "How many [default: 5] => 5",
        "How many (default 5) => 5",
        "It defaults to 10 seconds. More. => 10 seconds",
        "The default is fan. => fan",
        "The default value is \"a b\". => \"a b\"",
        "Default: 600000 (10 minutes) => 600000",
        "If not set, it defaults to 3. => 3",
        "Default: 1.5. => 1.5"
      })
  void readsAStatedDefault(String text, String value) {
    assertThat(StatedDefault.inText(text + "\n").text()).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The default is to wait.",
        "Defaults to 4 times the cores.",
        "Defaults to 5 if it is fast.",
        "On Windows, the default is 5.",
        "The default is 5. For UDP the default is 6.",
        "Default: 5 (if fast)",
        "The default handler is slow.",
        "Defaults to 5, or 6 for UDP."
      })
  void aDefaultInWordsOrOnAConditionIsNotRead(String text) {
    assertThat(StatedDefault.inText(text + "\n")).isNull();
  }
}
