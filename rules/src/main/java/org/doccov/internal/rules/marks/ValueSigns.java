package org.doccov.internal.rules.marks;

import java.util.List;
import java.util.function.Predicate;

/** Finds that a name is only a value of another name. */
final class ValueSigns {
  /** Fewer comparisons show no habit. */
  private static final int LEAST_COMPARED = 4;

  private final Declarations declarations;
  private final LexedCode code;
  private final Declarations.Declaration own;
  private final String name;
  private final Predicate<String> isDocumented;

  ValueSigns(
      Declarations declarations, Declarations.Declaration own, Predicate<String> isDocumented) {
    this.declarations = declarations;
    this.code = declarations.code();
    this.own = own;
    this.name = own.item().id();
    this.isDocumented = isDocumented;
  }

  boolean isValue() {
    List<Branch> branches = declarations.branchesOf(own);
    return !branches.isEmpty() && (isWithinAnotherBranch() || isPartOfOperand(branches.get(0)));
  }

  /** As {@code "fast"} is in {@code if (is("mode")) { if (is("fast")) ... }}. */
  private boolean isWithinAnotherBranch() {
    if (code.text(own.token()).startsWith("-") || Branch.labelledBy(code, own.token()) == null) {
      return false;
    }
    for (Declarations.Declaration other : declarations.all()) {
      Branch outer =
          other.isSpelled()
                  && other.token() < own.token()
                  && isDocumented.test(other.item().id())
                  && other.item().id().startsWith("-") == name.startsWith("-")
                  && !name.contains(other.item().id())
              ? Branch.labelledBy(code, other.token())
              : null;
      if (outer != null
          && outer.body().holds(own.token())
          && outer.labels().size() <= Declarations.MOST_SPELLINGS) {
        return true;
      }
    }
    return false;
  }

  /**
   * Letters that share a branch with signs and digits start an operand, such as the mode {@code
   * -w}.
   */
  private boolean isPartOfOperand(Branch branch) {
    return branch.labels().size() > 2 * Declarations.MOST_SPELLINGS
        && branch.labels().stream()
                .filter(
                    label ->
                        code.kind(label) == LexedCode.Kind.CHARACTER
                            && !Character.isLetterOrDigit(code.text(label).charAt(0)))
                .count()
            > 1;
  }

  /**
   * As "never" is in {@code is(when, "never")}, where the documented names are in {@code is(key,
   * ...)}.
   */
  private boolean hasAnotherSubject() {
    String subject = subjectOf(own);
    if (subject.isEmpty() || code.text(own.token()).startsWith("-")) {
      return false;
    }
    List<String> usual =
        declarations.all().stream()
            .filter(other -> isDocumented.test(other.item().id()))
            .map(this::subjectOf)
            .filter(other -> !other.isEmpty())
            .toList();
    return usual.size() >= LEAST_COMPARED && !usual.contains(subject);
  }

  /** The first word of what a string is compared with; else empty. */
  private String subjectOf(Declarations.Declaration declaration) {
    int at = declaration.token();
    int open = code.parent(at);
    if (!declaration.isSpelled()
        || code.kind(at) != LexedCode.Kind.STRING
        || Branch.labelledBy(code, at) == null) {
      return "";
    }
    int subject;
    if (code.is(open, "{")) {
      subject = code.partner(code.previous(open)) + 1;
    } else if (code.is(at + 1, ".")) {
      subject = at + 4;
    } else if (at != open + 1) {
      subject = code.is(at - 1, ",") ? open + 1 : at - 3;
    } else {
      subject = code.is(open - 2, ".") ? open - 3 : code.is(at + 1, ",") ? at + 2 : LexedCode.NONE;
    }
    while (code.isSign(subject, "*&(")) {
      subject++;
    }
    return code.kind(subject) == LexedCode.Kind.WORD ? code.text(subject) : "";
  }

  /** On weaker evidence. */
  boolean seemsValue() {
    return hasAnotherSubject() || isComparedUnlikeTheOthers();
  }

  /**
   * As a constant is that only stands in {@code mode.equals(FAST)}, among constants that are keys
   * to look up.
   */
  private boolean isComparedUnlikeTheOthers() {
    List<Integer> uses = usesOfConstant(own);
    if (uses.isEmpty() || !uses.stream().allMatch(this::isCompared)) {
      return false;
    }
    List<List<Integer>> usual =
        declarations.all().stream()
            .filter(other -> isDocumented.test(other.item().id()))
            .map(this::usesOfConstant)
            .filter(others -> !others.isEmpty())
            .toList();
    return usual.size() >= LEAST_COMPARED
        && usual.stream().flatMap(List::stream).noneMatch(this::isCompared);
  }

  private List<Integer> usesOfConstant(Declarations.Declaration declaration) {
    int constant = declaration.token() - 2;
    return code.kind(declaration.token()) == LexedCode.Kind.STRING
            && Variables.isAssigned(code, constant)
        ? code.withText(code.text(constant)).stream()
            .filter(use -> use != constant && !code.isLiteral(use))
            .toList()
        : List.of();
  }

  private boolean isCompared(int use) {
    return code.is(use - 1, "case")
        || (code.is(use + 1, ".") && code.text(use + 2).startsWith("equals"))
        || code.text(code.parent(use) - 1).matches("equals\\w*|str\\w*cmp");
  }
}
