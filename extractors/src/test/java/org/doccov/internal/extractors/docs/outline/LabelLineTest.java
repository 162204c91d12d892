package org.doccov.internal.extractors.docs.outline;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelLineTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "-j N, --jobs=N; false; -j N, --jobs=N; ''",
        "⏳keepAlive; false; keepAlive; ''",
        ":star: pool size; true; ; ",
        "⚙️ pool.size; true; pool.size; ''",
        "Property: a.b; true; a.b; ''",
        "Name: port (int); true; port; (int)",
        "Name: the name of it; true; ; ",
        "port: where to listen; true; port; where to listen",
        "port (int, optional) — Where to listen; true; port; (int, optional) — Where to listen",
        "port string; true; port; string",
        "open(a, b) - opens it; true; open(a, b); opens it",
        "-j N, --jobs N: in parallel; true; -j N, --jobs N; in parallel",
        "port: where to listen; false; ; ",
        "port is where to listen; true; ; ",
        "Default: 5; true; ; ",
        "Default value: all; true; ; ",
        "Example; true; ; ",
        "Linux: use the package; true; ; "
      })
  void splitsALabelFromItsText(String line, boolean marked, String name, String rest) {
    assertThat(LabelLine.of(line, marked))
        .isEqualTo(name == null ? null : new LabelLine(name, rest));
  }
}
