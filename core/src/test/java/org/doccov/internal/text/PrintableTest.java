package org.doccov.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PrintableTest {
  @Test
  void escapesAndDirectionOverridesAreSpelledOut() {
    assertThat(Printable.line("a\033[2J\u009B\u202E\n\tö"))
        .isEqualTo("a\\x1B[2J\\x9B\\u202E\\x0A\tö");
  }
}
