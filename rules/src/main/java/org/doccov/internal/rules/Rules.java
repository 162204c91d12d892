package org.doccov.internal.rules;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.internal.diff.ClassPolicy;
import org.doccov.internal.rules.names.IdentifierSteps;
import org.doccov.internal.run.RulesSection;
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
 * @param sections those that the file has
 * @param warnings about the file itself
 */
public record Rules(
    InputFile file,
    Path root,
    String baseline,
    List<Rules.OfClass> classes,
    List<Rules.OfSection> sections,
    List<Problem> warnings) {
  public Rules withWarnings(List<Problem> found) {
    return new Rules(file, root, baseline, classes, sections, found);
  }

  /** A class and its two sides. */
  public record OfClass(
      ClassPolicy policy,
      List<OfSource> code,
      List<OfSource> docs,
      @Nullable OfMentions mentions) {}

  /** Which names in the prose and examples of a class's docs must exist. */
  public record OfMentions(
      List<String> prefixes, List<String> programs, boolean beforeOperands, Location where) {}

  /**
   * A source.
   *
   * @param readers one, unless a preset joins several
   */
  public record OfSource(Location where, List<Reader> readers) {}

  /** An extractor, its keys, and what becomes of the texts that it yields. */
  public record Reader(
      Extractor extractor, Options options, @Nullable Charset encoding, IdentifierSteps steps) {}

  /** A section of a format, and its keys. */
  public record OfSection(RulesSection section, Options options) {}

  /** Whether a section runs checks of its own. */
  public boolean hasSectionChecks() {
    for (OfSection given : sections) {
      if (given.section() instanceof RulesSection.WithChecks) {
        return true;
      }
    }
    return false;
  }
}
