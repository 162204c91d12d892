package org.doccov.internal.rules;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.diff.ClassPolicy;
import org.doccov.internal.texinfo.TexinfoSettings;
import org.doccov.internal.texinfo.editorial.EditorialSettings;
import org.doccov.spi.Extractor;
import org.doccov.spi.InputFile;
import org.doccov.spi.Options;
import org.jspecify.annotations.Nullable;

/**
 * A validated rules file: the plan of a check.
 *
 * @param file the rules file itself
 * @param root the absolute folder that paths are relative to
 * @param baseline the path of the baseline file, as written
 */
public record Rules(
    InputFile file,
    Path root,
    TexinfoSettings texinfo,
    String baseline,
    List<Rules.OfClass> classes,
    Rules.@Nullable OfEditorial editorial) {
  /** A class and its two sides. */
  public record OfClass(ClassPolicy policy, List<OfSource> code, List<OfSource> docs) {}

  /**
   * A source.
   *
   * @param readers one, unless a preset joins several
   */
  public record OfSource(Location where, List<Reader> readers) {}

  /** An extractor, its keys, and what becomes of the texts that it yields. */
  public record Reader(
      Extractor extractor,
      Options options,
      @Nullable Charset encoding,
      IdentifierSteps refinement) {}

  /** The {@code editorial} section. */
  public record OfEditorial(List<String> manuals, Location where, EditorialSettings settings) {}
}
