package org.doccov.internal.extractors.code.c.scan;

/** Why a part of a C file was not read. Many warnings of one cause are shown as one. */
public enum WarningCause {
  UNBALANCED_BRACKET(false),
  UNBALANCED_CONDITIONAL(false),
  UNCLOSED_COMMENT(false),
  NOT_C(true),
  CPP(true),
  TRIGRAPH(true),
  UNKNOWN_MACRO(true),
  UNKNOWN_ENUMERATORS(true),
  UNKNOWN_VALUE(true),
  COMPUTED_VALUE(true),
  MISSING_FILE(true),
  UNBRACED_ROW(true),
  TOO_MANY_VARIANTS(true);

  private final boolean unresolved;

  WarningCause(boolean unresolved) {
    this.unresolved = unresolved;
  }

  /** Whether the key {@code unresolved} governs it. The others are faults of the file. */
  public boolean isUnresolved() {
    return unresolved;
  }
}
