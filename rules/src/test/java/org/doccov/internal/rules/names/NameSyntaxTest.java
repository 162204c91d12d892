package org.doccov.internal.rules.names;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.doccov.internal.text.LeadingSpans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameSyntaxTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      value = {
        "port => port",
        "blocksize=int[,int][,int], bs=int[,int] => blocksize bs",
        "max_size (int) How much => max_size",
        "timeout: seconds to wait => timeout",
        "attach-session [-d] target => attach-session",
        "const char *kv_name(int id); => kv_name",
        "kv_open(), kv_close() => kv_open kv_close",
        "$KV_HOME => KV_HOME",
        "${KV_HOME} => KV_HOME",
        "-Dkv.port=80 => kv.port",
        "kv.peers.<name>.url => kv.peers.<name>.url",
        "kv.disks[0].path => kv.disks[0].path",
        "KV_{READ,WRITE}_WAIT => KV_{READ,WRITE}_WAIT",
        "maxSize sets the size => maxSize",
        "Use the source => ~~",
        "However, it works well => ~~",
        "See also open(2) => ~~",
        "--all => ~~",
        "e.g. this one => ~~",
        "42 => ~~"
      })
  void readsTheNamesThatATextStartsWith(String text, String names) {
    assertThat(String.join(" ", NameSyntax.namesIn(text, null))).isEqualTo(names);
  }

  @Test
  void aPlainWordIsANameIfItIsSetInCode() {
    assertThat(NameSyntax.namesIn("port where to listen", new LeadingSpans(List.of("port"), false)))
        .containsExactly("port");
    assertThat(NameSyntax.namesIn("port where to listen", null)).isEmpty();
  }
}
