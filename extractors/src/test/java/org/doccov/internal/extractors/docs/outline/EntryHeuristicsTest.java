package org.doccov.internal.extractors.docs.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class EntryHeuristicsTest {
  @Test
  void formsOfOneOptionHaveTheSameName() {
    assertThat(EntryHeuristics.haveSameName("--color=WHEN", "--no-color")).isTrue();
    assertThat(EntryHeuristics.haveSameName("--color", "--colors")).isFalse();
  }

  @Test
  void aHugeWordIsNoName() {
    for (String huge : List.of("x".repeat(100_000), "-".repeat(100_000) + "x")) {
      assertThat(EntryHeuristics.haveSameName(huge, huge)).isFalse();
    }
  }
}
