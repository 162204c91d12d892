package org.doccov.internal.extractors.text.sed.regex;

/** One instruction of a compiled regex. Each kind uses only the fields that its comment names. */
final class RegexInstruction {
  enum Kind {
    /** Consumes {@code text}. */
    TEXT,
    /** Consumes one member of {@code set}. */
    ONE,
    /** Consumes any number of members of {@code set}, most first. Fork {@code number}. */
    RUN,
    /** Goes on at {@code target}, and later at {@code fallback}. Fork {@code number}. */
    FORK,
    /** Goes on at {@code target}. */
    JUMP,
    /** Stores the position in register {@code number}. */
    SAVE,
    /** Empties register {@code number}. */
    CLEAR,
    /** Fails if the position is still that of register {@code number}. */
    MOVED,
    /** Fails unless {@code anchor} holds. */
    ASSERT,
    /** Consumes the text of group {@code number} again. */
    REPEAT_GROUP,
    ACCEPT
  }

  private static final CharSet UNUSED = CharSet.any(true);

  final Kind kind;
  final int number;
  String text = "";
  CharSet set = UNUSED;
  RegexAnchor anchor = RegexAnchor.TEXT_START;
  int target;
  int fallback;

  RegexInstruction(Kind kind, int number) {
    this.kind = kind;
    this.number = number;
  }
}
