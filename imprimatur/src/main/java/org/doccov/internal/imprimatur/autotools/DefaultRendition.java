package org.doccov.internal.imprimatur.autotools;

import org.doccov.api.DoccovException;

/**
 * The rendition that a package's version selects. imprimatur.m4 has the same rule for configure.
 */
public final class DefaultRendition {
  private static final String PATCHLEVEL_BELOW_50 = "0*+([1-4]?[0-9])?";

  private DefaultRendition() {}

  public static String of(String version) {
    if (version.isBlank()) {
      throw new DoccovException("the version is empty; give one such as 1.4 or 1.4.90");
    }
    String[] parts = version.strip().split("\\.", -1);
    boolean release =
        parts.length < 3
            || (parts.length == 3 && !parts[2].isEmpty() && parts[2].matches(PATCHLEVEL_BELOW_50));
    return release ? "DISTRIB" : "PROOF";
  }
}
