package org.doccov.internal.texinfo.editorial;

import java.util.List;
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
}
