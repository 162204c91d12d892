package org.doccov.internal.rules.marks;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.doccov.internal.text.OptionNames;
import org.jspecify.annotations.Nullable;

/** Finds a mark in the branch that handles a name, or in the lack of one. */
final class HandlerSigns {
  /**
   * If this share of a parser's names are handled in plain sight, one that is not has no effect.
   */
  private static final double HANDLED = 0.7;

  private final Declarations declarations;
  private final LexedCode code;
  private final Declarations.Declaration own;
  private final String name;
  private final Set<Mark> marks;

  /** Takes the set to add to. */
  HandlerSigns(Declarations declarations, Declarations.Declaration own, Set<Mark> marks) {
    this.declarations = declarations;
    this.code = declarations.code();
    this.own = own;
    this.name = own.item().id();
    this.marks = marks;
  }

  private void add(@Nullable Mark mark) {
    if (mark != null) {
      marks.add(mark);
    }
  }

  void find() {
    List<Branch> branches = declarations.branchesOf(own);
    if (!branches.isEmpty()) {
      readBranch(branches.get(0));
      add(
          branches.stream().allMatch(Branch::doesNothing)
                  && !isStoredByItsRow()
                  && othersAreHandled()
              ? Mark.IGNORED
              : null);
    }
    if (!own.isSpelled() && OptionNames.isLetter(name)) {
      List<Integer> letters = declarations.lettersLike(own.item());
      if (letters.isEmpty() && othersAreHandled()) {
        add(Mark.IGNORED);
      } else { // A macro may make the case.
        letters.stream()
            .filter(letter -> code.is(letter - 1, "("))
            .forEach(
                letter ->
                    NearbyComments.onLineOf(code, letter)
                        .forEach(comment -> add(MarkWords.inLabel(comment, name))));
      }
    }
  }

  /** The parser sets such a variable itself, so the branch has nothing left to do. */
  private boolean isStoredByItsRow() {
    return own.isSpelled()
        && Branch.labelledBy(code, own.token()) == null
        && own.row().tokens().stream().anyMatch(at -> code.is(at, "&"));
  }

  private boolean othersAreHandled() {
    long handled = declarations.all().stream().filter(this::isHandled).count();
    // The names that share its branch are no more handled than it is.
    long others =
        declarations.all().stream()
            .filter(
                other ->
                    !other.equals(own)
                        && Collections.disjoint(
                            declarations.branchesOf(other), declarations.branchesOf(own)))
            .count();
    return handled >= HANDLED * others && handled > 1;
  }

  /** The letter of an option string may be handled by a table or a macro, and not by a branch. */
  private boolean isHandled(Declarations.Declaration other) {
    List<Branch> branches = declarations.branchesOf(other);
    return branches.isEmpty()
        ? !other.isSpelled()
            && OptionNames.isLetter(other.item().id())
            && !declarations.lettersLike(other.item()).isEmpty()
        : !branches.stream().allMatch(Branch::doesNothing);
  }

  private void readBranch(Branch branch) {
    boolean isAlone = branch.labels().size() == 1;
    for (int label : branch.labels()) {
      if (isAlone || declarations.labelled(label).contains(own)) {
        NearbyComments.onLineOf(code, label)
            .forEach(comment -> add(MarkWords.inText(comment, name)));
        add(MarkWords.inText(NearbyComments.above(code, label), name));
        add(
            code.conditionsAround(label).stream().anyMatch(MarkWords::isDebugBuild)
                ? Mark.DEBUG
                : null);
      }
    }
    marks.addAll(Openings.ofBranch(branch, name));
  }
}
