package org.doccov.internal.texinfo.editorial;

import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.api.EditorialFinding;
import org.doccov.api.Location;
import org.doccov.internal.files.FileFinder;
import org.doccov.internal.run.FailureMessages;
import org.doccov.internal.run.RulesSection;
import org.doccov.internal.run.Workspace;
import org.doccov.internal.texinfo.TexinfoSection;
import org.doccov.spi.Key;
import org.doccov.spi.Options;

/** The {@code editorial} section of a rules file. */
public final class EditorialSection implements RulesSection.WithChecks {
  private static final Key<List<String>> MANUALS =
      Key.texts("manuals", "The Texinfo manuals to check, as paths or globs.").required();
  private static final Key<List<String>> ONLY =
      Key.texts("only", "The checks to run; by default all but writemes.")
          .oneOf(EditorialSettings.CHECKS.toArray(new String[0]));
  private static final Key<String> RENDITION =
      Key.text("rendition", "Under PROOF and DISTRIB, annotations and empty nodes are warnings.")
          .oneOf(EditorialSettings.RENDITIONS.toArray(new String[0]));
  private static final Key<Boolean> FRENCH_SPACING =
      Key.flag("french-spacing", "One space after a sentence, not two.");
  private static final List<Key<?>> KEYS = List.of(MANUALS, ONLY, RENDITION, FRENCH_SPACING);

  @Override
  public String name() {
    return "editorial";
  }

  @Override
  public String description() {
    return "The editorial checks to run as part of 'check'.";
  }

  @Override
  public String example() {
    return "{manuals: [doc/manual.texi]}";
  }

  @Override
  public List<Key<?>> keys() {
    return KEYS;
  }

  @Override
  public void validate(Options options) {
    if (options.get(MANUALS).isEmpty()) {
      throw options.reject(MANUALS, "the list is empty; name at least one");
    }
  }

  @Override
  public List<EditorialFinding> check(Options options, Workspace workspace, FileFinder finder) {
    Location where = options.where(MANUALS);
    try {
      return EditorialChecks.check(
          TexinfoSection.manuals(workspace),
          finder.find(options.get(MANUALS), List.of(), where),
          new EditorialSettings(
              options.get(ONLY), options.find(RENDITION), options.get(FRENCH_SPACING)));
    } catch (DoccovException failure) {
      throw new DoccovException(FailureMessages.placed(failure, where));
    }
  }
}
