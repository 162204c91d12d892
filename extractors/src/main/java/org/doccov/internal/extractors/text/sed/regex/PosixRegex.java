package org.doccov.internal.extractors.text.sed.regex;

/** A compiled basic regular expression. Immutable; a {@link PosixMatcher} runs it. */
public final class PosixRegex {
  final RegexInstruction[] steps;
  final int registerCount;
  final int forkCount;
  final boolean ignoreCase;
  final boolean hasBackReferences;

  private final int groupCount;
  private final RegexInstruction firstStep;
  private final String requiredText;

  /** Compiles a pattern, with sed's flags I and M, or throws a {@link SedException}. */
  public PosixRegex(String pattern, boolean ignoreCase, boolean multiline) {
    RegexParser parser = new RegexParser(pattern, ignoreCase, multiline);
    RegexNode tree = parser.parse();
    this.ignoreCase = ignoreCase;
    this.groupCount = parser.groupCount();
    this.hasBackReferences = parser.hasBackReferences();
    RegexCompiler compiler = new RegexCompiler(groupCount, hasBackReferences);
    this.steps = compiler.compile(tree);
    this.registerCount = compiler.registerCount();
    this.forkCount = compiler.forkCount();
    this.firstStep = stepFrom(0);
    this.requiredText = longestRequiredText(steps);
  }

  /** A measure of the memory that it takes. */
  public int size() {
    return steps.length;
  }

  public int groupCount() {
    return groupCount;
  }

  /** The first step from an index on that looks at the text. */
  RegexInstruction stepFrom(int index) {
    int at = index;
    while (steps[at].kind == RegexInstruction.Kind.SAVE) {
      at++;
    }
    return steps[at];
  }

  /** A quick test that most lines of a manual fail. */
  boolean mayMatch(String text, int from) {
    return firstStep.kind == RegexInstruction.Kind.TEXT
        || isAnchored()
        || text.indexOf(requiredText, from) >= 0;
  }

  boolean isAnchored() {
    return firstStep.kind == RegexInstruction.Kind.ASSERT
        && firstStep.anchor == RegexAnchor.TEXT_START;
  }

  /** The first offset, from the given one on, at which a match could start; else -1. */
  int candidate(String text, int from) {
    if (from > text.length() || (from > 0 && isAnchored())) {
      return -1;
    }
    return firstStep.kind == RegexInstruction.Kind.TEXT ? text.indexOf(firstStep.text, from) : from;
  }

  /** A step that no fork or jump can skip is part of every match. */
  private static String longestRequiredText(RegexInstruction[] steps) {
    String longest = "";
    int leapsTo = 0;
    for (int i = 0; i < steps.length; i++) {
      RegexInstruction step = steps[i];
      if (i >= leapsTo && step.text.length() > longest.length()) {
        longest = step.text;
      }
      leapsTo = Math.max(leapsTo, Math.max(step.target, step.fallback));
    }
    return longest;
  }
}
