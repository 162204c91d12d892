package org.doccov.internal.extractors.docs.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.spi.InputFile;
import org.doccov.spi.Key;
import org.doccov.spi.Signature;
import org.doccov.spi.Source;
import org.jspecify.annotations.Nullable;

/**
 * The reStructuredText within one document of another format, such as MyST's {@code eval-rst}
 * blocks. What one block sets, such as the default domain, holds for the next.
 */
public final class EmbeddedRst {
  /** The key that chooses directives. An extractor that embeds reStructuredText should list it. */
  public static final Key<List<String>> DIRECTIVES = RstExtractor.DIRECTIVES;

  /**
   * A name that a directive declares.
   *
   * @param directive the directive's name with its domain, as {@link Outline#addDirective} takes it
   */
  public record DeclaredName(String directive, String name, @Nullable Signature signature) {}

  private final InputFile file;
  private final RstReader reader;

  public EmbeddedRst(Source source, InputFile file, Outline outline) {
    this.file = file;
    this.reader = new RstReader(source, outline);
  }

  /** Reads lines, with their indentation and with the blank ones, into the outline. */
  public void read(List<PlacedLine> lines) {
    List<RstLine> parsed = new ArrayList<>();
    for (PlacedLine line : lines) {
      parsed.add(RstLine.of(line.text(), line.location()));
    }
    reader.read(file, parsed);
  }

  /** The names in one signature: "-j" and "--jobs" for {@code option} and "-j, --jobs=N". */
  public static List<DeclaredName> names(String directive, String signature) {
    String qualified = SphinxSignatures.qualified(directive.toLowerCase(Locale.ROOT), "py");
    List<DeclaredName> names = new ArrayList<>();
    for (SphinxSignatures.Name name :
        SphinxSignatures.names(qualified, signature.strip() + " ", false)) {
      names.add(new DeclaredName(qualified, name.text().strip(), name.signature()));
    }
    return names;
  }
}
