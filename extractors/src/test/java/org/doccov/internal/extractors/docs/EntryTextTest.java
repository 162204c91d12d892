package org.doccov.internal.extractors.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.Extractors;
import org.doccov.spi.Item;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryTextTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "markdown, heading, '# a\nOne\nline.\n\nTwo.\n# b\nOther.'",
    "man, tag, '.SH X\n.TP\na\nOne\nline.\n.IP\nTwo.\n.TP\nb\nOther.'",
    "rst, term, 'a\n  One\n  line.\n\n  Two.\n\nb\n  Other.'",
    "asciidoc, heading, '== a\n\nOne\nline.\n\nTwo.\n\n== b\n\nOther.'"
  })
  void anEntryKeepsItsText(String format, String part, String document) {
    List<Item> items =
        new Extraction(Extractors.named(format), folder)
            .with("select", part)
            .file("d", document + "\n")
            .items();
    assertThat(items.get(0).entry().text()).isEqualTo("One line.\nTwo.\n");
  }

  @Test
  void aRowKeepsItsCellsUnderTheirHeaders() {
    List<Item> items =
        new Extraction(Extractors.named("markdown"), folder)
            .with("select", "table-cell")
            .file("d.md", "| Key | Default |\n|---|---|\n| `port` | 80 |\n")
            .items();
    assertThat(items.get(0).entry().cells()).isEqualTo(Map.of("Key", "port", "Default", "80"));
  }
}
