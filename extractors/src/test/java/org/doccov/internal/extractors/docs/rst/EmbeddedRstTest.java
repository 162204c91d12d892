package org.doccov.internal.extractors.docs.rst;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PartSelection;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Source;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedRstTest {
  @TempDir Path folder;

  /** Takes the lines that start with "> " for reStructuredText, each paragraph as a block. */
  private static final class Quoting implements Extractor {
    @Override
    public String name() {
      return "quoting";
    }

    @Override
    public List<Key<?>> keys() {
      return PartSelection.withCommonKeys(EmbeddedRst.DIRECTIVES);
    }

    @Override
    public List<Item> extract(Source source) {
      return PartSelection.extract(
          source,
          EnumSet.of(PartKind.DIRECTIVE),
          (text, outline) -> {
            EmbeddedRst rst = new EmbeddedRst(source, text.file(), outline);
            for (int i = 0; i < text.lineCount(); i++) {
              if (text.line(i).startsWith("> ")) {
                rst.read(List.of(new PlacedLine(text.line(i).substring(2), text.location(i))));
              }
            }
          });
    }
  }

  @Test
  void whatOneBlockSetsHoldsForTheNext() {
    Extraction extraction =
        new Extraction(new Quoting(), folder)
            .file("a.txt", "> .. default-domain:: c\nprose\n> .. function:: int zk_open(void)\n")
            .with("directives", "c:function");
    assertEquals(List.of("zk_open@3"), extraction.placed());
  }

  @Test
  void givesTheNamesOfASignature() {
    assertEquals(
        List.of("-j", "--jobs"),
        EmbeddedRst.names("cmdoption", "-j, --jobs=N").stream()
            .map(EmbeddedRst.DeclaredName::name)
            .toList());
    assertEquals("py:function", EmbeddedRst.names("function", "run(a)").get(0).directive());
  }
}
