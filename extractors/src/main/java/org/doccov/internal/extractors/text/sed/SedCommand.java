package org.doccov.internal.extractors.text.sed;

/** One command of a script. */
record SedCommand(AddressRange selector, char verb, Argument argument) {
  /** What follows the verb. */
  sealed interface Argument permits None, Text, Width, Jump, SedSubstitution, Transliteration {}

  record None() implements Argument {}

  /** Of {@code a}, {@code i} and {@code c}. */
  record Text(String text) implements Argument {}

  /** Of {@code l}; 0 means that lines are never folded. */
  record Width(int columns) implements Argument {}

  /** Of a branch, or of a block, which is skipped so: the distance from the next command. */
  record Jump(int distance) implements Argument {}

  SedCommand with(Argument newArgument) {
    return new SedCommand(selector, verb, newArgument);
  }
}
