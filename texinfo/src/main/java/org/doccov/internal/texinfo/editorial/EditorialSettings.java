package org.doccov.internal.texinfo.editorial;

import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.api.Severity;
import org.doccov.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Which editorial checks run, and how strictly.
 *
 * @param only names from {@link #CHECKS}; empty for the usual ones
 * @param rendition one of {@link #RENDITIONS}, or null if the user named none
 */
public record EditorialSettings(
    List<String> only, @Nullable String rendition, boolean frenchSpacing) {
  public static final List<String> CHECKS =
      List.of(
          "format", "sentence-spacing", "refs", "fixmes", "writemes", "empty-nodes", "unrevised");
  public static final List<String> RENDITIONS = List.of("PROOF", "DISTRIB", "PUBLISH");

  public EditorialSettings {
    for (String check : only) {
      if (!CHECKS.contains(check)) {
        throw new DoccovException(
            "there is no check '"
                + check
                + "'; choose from "
                + String.join(", ", CHECKS)
                + Spelling.didYouMean(check, CHECKS));
      }
    }
  }

  /** Unless asked for, {@code writemes} is left to {@code empty-nodes}, which covers it. */
  boolean runs(String check) {
    return only.isEmpty() ? !check.equals("writemes") : only.contains(check);
  }

  Severity severity(String check) {
    boolean draft = rendition != null && !rendition.equals("PUBLISH");
    boolean lenient = check.equals("sentence-spacing") || (draft && !check.equals("format"));
    return lenient ? Severity.WARNING : Severity.ERROR;
  }
}
