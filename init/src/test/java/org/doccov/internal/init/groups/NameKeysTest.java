package org.doccov.internal.init.groups;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NameKeysTest {
  @Test
  void allSpellingsOfANameHaveOneKeyButLettersKeepTheirCase() {
    assertThat(Stream.of("--max-size", "MAX_SIZE", "maxSize", "max.size").map(NameKeys::of))
        .containsOnly("maxsize");
    assertThat(NameKeys.of("-a")).isEqualTo(NameKeys.of("a")).isNotEqualTo(NameKeys.of("-A"));
  }

  @Test
  void affixesEndWhereWordsDo() {
    assertThat(NameKeys.prefixes("KV_OPT_FAST")).containsExactly("KV_", "KV_OPT_");
    assertThat(NameKeys.prefixes("setMaxSize")).containsExactly("set", "setMax");
    assertThat(NameKeys.suffix("LineLengthCheck")).isEqualTo("Check");
    assertThat(NameKeys.suffix("list_cmd")).isEqualTo("_cmd");
    assertThat(NameKeys.isCompound("--all")).isFalse();
  }
}
