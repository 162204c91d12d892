package org.doccov.internal.rules.marks;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doccov.internal.text.OptionNames;
import org.jspecify.annotations.Nullable;

/**
 * Finds a mark in the code that handles a name: its branch, its function, or a call that hides it.
 */
final class HandlerSigns {
  /**
   * If this share of a parser's names are handled in plain sight, one that is not has no effect.
   */
  private static final double HANDLED = 0.7;

  /** A program prints its warning first, perhaps after a declaration or a check. */
  private static final int OPENING_STATEMENTS = 2;

  /** An object is hidden just after it is made. */
  private static final int FOLLOWING_STATEMENTS = 3;

  /** Shorter strings occur in too many files for other reasons. */
  private static final int TELLING_NAME = 10;

  private static final Set<String> CONDITIONS = Set.of("if", "else", "for", "while", "switch");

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

  /** Takes the names that the docs have. */
  void find(Predicate<String> isDocumented) {
    List<Branch> branches = declarations.branchesOf(own);
    if (!branches.isEmpty()) {
      readBranch(branches.get(0));
      add(
          branches.stream().allMatch(Branch::doesNothing)
                  && !isStoredByItsRow()
                  && othersAreHandled()
              ? Mark.IGNORED
              : null);
      add(isWithinBranchOf(isDocumented) || isPartOfOperand(branches.get(0)) ? Mark.VALUE : null);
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
    findUses(code);
    readMessagesAboutIt();
  }

  /** A program may warn far from where it parses. */
  private void readMessagesAboutIt() {
    String bare = OptionNames.withoutDashes(name);
    if (bare.length() > 2
        && IntStream.range(0, code.size())
            .anyMatch(
                at ->
                    code.kind(at) == LexedCode.Kind.STRING
                        && code.text(at).contains(bare)
                        && MarkWords.retires(code.text(at), bare))) {
      add(Mark.DEPRECATED);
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
    int start = Math.min(branch.start(), branch.body().last());
    add(
        MarkWords.inText(
            String.join("\n", NearbyComments.among(code, branch.body().first(), start)), name));
    // A build without some feature says that it is not supported.
    if (IntStream.range(branch.body().first(), branch.body().last())
        .noneMatch(at -> code.kind(at) == LexedCode.Kind.CONDITIONAL)) {
      readOpening(code, start, branch.body().last());
    }
  }

  private void readOpening(LexedCode text, int start, int limit) {
    int at = start;
    for (int count = 0;
        count < OPENING_STATEMENTS
            && at != LexedCode.NONE
            && at <= limit
            && !CONDITIONS.contains(text.text(at));
        count++) {
      CodeSpan statement = CodeSpan.elementAt(text, at);
      statement.sentences().forEach(message -> add(MarkWords.inMessage(message)));
      if (text.is(at + 1, "(")) {
        add(
            MarkWords.inIdentifier(text.text(at), name) == Mark.DEPRECATED
                ? Mark.DEPRECATED
                : null);
      }
      at = text.next(statement.last());
    }
  }

  /** As {@code "fast"} is in {@code if (is("mode")) { if (is("fast")) ... }}. */
  private boolean isWithinBranchOf(Predicate<String> isDocumented) {
    if (name.startsWith("-") || Branch.labelledBy(code, own.token()) == null) {
      return false;
    }
    for (Declarations.Declaration other : declarations.all()) {
      Branch outer =
          other.isSpelled()
                  && other.token() < own.token()
                  && isDocumented.test(other.item().id())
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

  /** The words by which another file may refer to the item. */
  List<String> keys() {
    return own.item().signature() != null
        ? List.of()
        : declarations.keysOf(own).stream()
            .filter(
                key ->
                    code.kind(key) == LexedCode.Kind.WORD
                        || code.text(key).length() >= TELLING_NAME)
            .map(code::text)
            .toList();
  }

  /** Reads the definition of the item's handler, and the calls that are given its name first. */
  void findUses(LexedCode text) {
    for (int key : own.item().signature() != null ? List.<Integer>of() : declarations.keysOf(own)) {
      for (int use :
          code.kind(key) == LexedCode.Kind.CHARACTER
              ? List.<Integer>of()
              : text.withText(code.text(key))) {
        int body = text.after(use + 1);
        if (text.kind(use) == LexedCode.Kind.WORD
            && text.is(use + 1, "(")
            && text.isBlock(body)
            && key != own.token()
            && declarations.having(code.text(key)).size() == 1) {
          add(
              MarkWords.inText(
                  NearbyComments.above(text, CodeSpan.elementAt(text, use).first()), name));
          readOpening(text, text.next(body), text.partner(body));
        } else if (!(text.equals(code) && own.row().holds(use))
            && text.is(text.previous(use), "(")
            && text.isSign(use + 1, ",)")) {
          readCall(text, use);
        }
      }
    }
  }

  private void readCall(LexedCode text, int argument) {
    int outer = argument;
    for (;
        text.is(text.parent(outer), "(")
            && CodeSpan.elementAt(text, outer).first() == text.next(text.parent(outer));
        outer = text.parent(outer)) {
      add(MarkWords.inIdentifier(text.text(text.parent(outer) - 1), name));
    }
    // As in KEYWORD(name, handle_obsolete).
    for (int at = text.next(argument);
        at != LexedCode.NONE && at < text.partner(text.parent(argument));
        at = text.after(at)) {
      add(
          text.kind(at) == LexedCode.Kind.WORD
                  && MarkWords.inIdentifier(text.text(at), name) == Mark.DEPRECATED
              ? Mark.DEPRECATED
              : null);
    }
    CodeSpan statement = CodeSpan.elementAt(text, outer);
    Set<String> variables =
        statement.tokens().stream()
            .filter(at -> at < argument && text.isSign(at + 1, "(=:"))
            .map(text::text)
            .collect(Collectors.toSet());
    int at = text.next(statement.last());
    for (int count = 0;
        count < FOLLOWING_STATEMENTS
            && text.kind(at) == LexedCode.Kind.WORD
            && variables.contains(text.text(at))
            && text.isSign(at + 1, ".-");
        count++) {
      int method = text.is(at + 1, "-") ? at + 3 : at + 2;
      add(text.is(method + 2, "false") ? null : MarkWords.inIdentifier(text.text(method), name));
      at = text.next(CodeSpan.elementAt(text, at).last());
    }
  }
}
