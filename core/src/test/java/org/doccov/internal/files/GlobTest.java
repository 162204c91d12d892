package org.doccov.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "db_* db_open true",
        "db_* xdb_open false",
        "*_v? db_v2 true",
        "*a*b aab true",
        "[a-c]x bx true",
        "[!a-c]x bx false",
        "db_{get,set}_* db_set_x true",
        "{a,b{c,d}} bd true",
        "operator[] operator[] true",
        "{x} {x} true",
        "DB db false"
      })
  void matchesWholeTexts(String glob, String text, boolean matches) {
    assertThat(new Glob(glob).matches(text)).isEqualTo(matches);
  }

  @Test
  void manyStarsDoNotTakeExponentialTime() {
    assertThat(new Glob("*a".repeat(50) + "b").matches("a".repeat(5000))).isFalse();
  }

  @Test
  void aBraceBombIsRefused() {
    assertThatThrownBy(() -> new Glob("{a,b}".repeat(40))).hasMessageContaining("alternatives");
  }
}
