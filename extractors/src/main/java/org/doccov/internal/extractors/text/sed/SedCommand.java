package org.doccov.internal.extractors.text.sed;

/** One command of a script. */
record SedCommand(AddressRange selector, char verb, Argument argument) {
  /** What follows the verb. */
  sealed interface Argument permits None, Text, Width, Jump, SedSubstitution, Transliteration {}

  record None() implements Argument {}

  /** The text of {@code a}, {@code i} and {@code c}. */
  record Text(String text) implements Argument {}

  /** The line width of {@code l}; 0 means that lines are never folded. */
  record Width(int columns) implements Argument {}

  /** For a branch, or for skipping a block: how far to jump, counted from the next command. */
  record Jump(int distance) implements Argument {}

  SedCommand with(Argument newArgument) {
    return new SedCommand(selector, verb, newArgument);
  }
}
