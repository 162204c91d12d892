package org.doccov.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.doccov.api.DoccovException;
import org.junit.jupiter.api.Test;

class ParallelTest {
  private static final List<Integer> NUMBERS = IntStream.range(0, 1000).boxed().toList();

  @Test
  void resultsKeepTheOrderOfTheInputsEvenWhenNested() {
    assertThat(Parallel.map(NUMBERS, n -> Parallel.map(List.of(n, 0), m -> m).get(0)))
        .isEqualTo(NUMBERS);
  }

  @Test
  void theFirstTenFailuresAreReportedInOrder() {
    assertThatThrownBy(
            () ->
                Parallel.map(
                    NUMBERS,
                    n -> {
                      throw new DoccovException("" + n);
                    }))
        .hasMessage("0\n1\n2\n3\n4\n5\n6\n7\n8\n9");
  }

  @Test
  void anErrorOnAnotherThreadIsNotLost() {
    assertThatThrownBy(
            () ->
                Parallel.onLargeStack(
                    () -> {
                      throw new OutOfMemoryError();
                    }))
        .isInstanceOf(OutOfMemoryError.class);
  }
}
