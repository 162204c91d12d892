package org.doccov.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.regex.Pattern;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.junit.jupiter.api.Test;

class RegexTest {
  private static final Location HERE = new Location("a.txt", 7);

  private static List<String> captures(String pattern, String text) {
    return new Regex(Pattern.compile(pattern))
        .captures(text, HERE).stream().map(Regex.Capture::text).toList();
  }

  @Test
  void aCaptureIsTheFirstGroupThatTookPartOrTheWholeMatch() {
    assertThat(captures("a(\\d)|b(\\d)", "a1 b2")).containsExactly("1", "2");
    assertThat(captures("\\d", "a1 b2")).containsExactly("1", "2");
  }

  @Test
  void aRunawayMatchIsRefusedWithThePlaceOfTheText() {
    assertThatThrownBy(() -> captures("^((a+)+\\2?(.*a){20})$", "a".repeat(5000) + "!"))
        .isInstanceOf(DoccovException.class)
        .hasMessageStartingWith("a.txt:7: the regex");
  }

  @Test
  void aMatchThatOverflowsTheStackIsRefusedToo() {
    assertThatThrownBy(() -> captures("(?:a|bc)*", "a".repeat(3_000_000)))
        .isInstanceOf(DoccovException.class)
        .hasMessageContaining("too many times");
  }
}
