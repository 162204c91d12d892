package org.doccov.internal.extractors.text.sed;

import org.doccov.internal.extractors.text.sed.regex.PosixRegex;
import org.jspecify.annotations.Nullable;

/** One address of a command. */
sealed interface SedAddress {
  record Line(int number) implements SedAddress {}

  record LastLine() implements SedAddress {}

  /** A null regex is the empty one, which stands for the one used last. */
  record Matching(@Nullable PosixRegex regex) implements SedAddress {}

  /** {@code first~step}. */
  record Every(int first, int step) implements SedAddress {}

  /** {@code +count}, which only ends a range. */
  record Following(int count) implements SedAddress {}

  /** {@code ~factor}, which only ends a range. */
  record NextMultiple(int factor) implements SedAddress {}
}
