package org.doccov.internal.extractors.sed;

import org.doccov.internal.extractors.sed.regex.PosixRegex;
import org.jspecify.annotations.Nullable;

/** One address of a command. */
sealed interface Address {
  record Line(int number) implements Address {}

  record LastLine() implements Address {}

  /** A null regex is the empty one, which stands for the one used last. */
  record Matching(@Nullable PosixRegex regex) implements Address {}

  /** {@code first~step}. */
  record Every(int first, int step) implements Address {}

  /** {@code +count}, which only ends a range. */
  record Following(int count) implements Address {}

  /** {@code ~factor}, which only ends a range. */
  record NextMultiple(int factor) implements Address {}
}
