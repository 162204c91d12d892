package org.doccov.internal.rules.marks;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.doccov.internal.text.OptionNames;
import org.jspecify.annotations.Nullable;

/** Finds a program's warning that a name is deprecated, which may be far from where it parses. */
final class WarningSigns {
  /** In any letter case that programs use. */
  private static final List<String> STEMS =
      List.of("eprecated", "EPRECATED", "bsolete", "no longer");

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{0?}|%s");
  private static final int LONGEST_PLAIN_LETTERS = 2;

  private final Declarations declarations;
  private final Declarations.Declaration own;
  private final String bare;
  private final String asConstant;

  WarningSigns(Declarations declarations, Declarations.Declaration own) {
    this.declarations = declarations;
    this.own = own;
    this.bare = OptionNames.withoutDashes(own.item().id());
    this.asConstant = "_" + String.join("_", MarkWords.partsOf(bare)).toUpperCase(Locale.ROOT);
  }

  static boolean mayWarn(String text) {
    return STEMS.stream().anyMatch(text::contains);
  }

  /** A quick test of another file's text. */
  boolean mayBeIn(String text) {
    return bare.length() > LONGEST_PLAIN_LETTERS
        && own.item().signature() == null
        && (text.contains(asConstant + ":") || (MarkWords.isCompound(bare) && text.contains(bare)));
  }

  boolean areIn(LexedCode text) {
    // In another file, a plain word may mean anything.
    boolean isTelling = text.equals(declarations.code()) || MarkWords.isCompound(bare);
    return (bare.length() > LONGEST_PLAIN_LETTERS
            && ((isTelling && (hasMessage(text) || hasListOfOldNames(text))) || hasCase(text)))
        || hasFilledMessage(text)
        || (text.equals(declarations.code()) && hasTestOfVariable(text));
  }

  private boolean hasMessage(LexedCode text) {
    return IntStream.range(0, text.size())
        .anyMatch(
            at ->
                text.kind(at) == LexedCode.Kind.STRING
                    && text.text(at).contains(bare)
                    && mayWarn(text.text(at))
                    && MarkWords.retires(text.text(at), bare));
  }

  /** As in {@code obsolete[][2] = {{"old", "new"}}} and {@code DEPRECATED_KEYS = Set.of("old")}. */
  private boolean hasListOfOldNames(LexedCode text) {
    for (int use :
        text.withText(bare).stream().filter(at -> text.parent(at) != LexedCode.NONE).toList()) {
      int list = text.parent(use);
      boolean isInRow = text.is(text.parent(list), "{") && !text.isBlock(text.parent(list));
      int first = CodeSpan.elementAt(text, isInRow ? text.parent(list) : list).first();
      int variable = Variables.assignedIn(text, first, use);
      if (text.isLiteral(use)
          && !(text.equals(declarations.code()) && use == own.token())
          && (!isInRow || use == text.next(list))
          && MarkWords.inNameOfGroup(text.text(variable)) == Mark.DEPRECATED) {
        return true;
      }
    }
    return false;
  }

  /** As in {@code warn("{} is deprecated", OLD_KEY)} and {@code OLD_KEY + " is deprecated"}. */
  private boolean hasFilledMessage(LexedCode text) {
    return declarations.keysOf(own).stream()
        .filter(key -> declarations.code().kind(key) == LexedCode.Kind.WORD)
        .flatMap(key -> text.withText(declarations.code().text(key)).stream())
        .map(use -> messageAround(text, use))
        .anyMatch(message -> mayWarn(message) && MarkWords.retires(message, bare));
  }

  private String messageAround(LexedCode text, int use) {
    int start = text.is(use - 1, ".") ? use - 2 : use;
    String before = text.kind(start - 2) == LexedCode.Kind.STRING ? text.text(start - 2) : "";
    if (text.is(start - 1, ",") && text.isSign(use + 1, ",)")) {
      Matcher placeholder = PLACEHOLDER.matcher(before);
      return placeholder.find() ? placeholder.replaceFirst(Matcher.quoteReplacement(bare)) : "";
    }
    return text.is(use + 1, "+") && text.kind(use + 2) == LexedCode.Kind.STRING
        ? (text.is(start - 1, "+") ? before : "") + bare + text.text(use + 2)
        : "";
  }

  /** As {@code case OPT_OLD_NAME:} is for "old-name". */
  private boolean hasCase(LexedCode text) {
    return text.withText("case").stream()
        .map(text::next)
        .filter(label -> text.text(label).endsWith(asConstant) && hasUsualPrefix(text, label))
        .anyMatch(label -> warns(Branch.labelledBy(text, label)));
  }

  /** Else the label is a longer name's, as {@code OPT_VERY_OLD_NAME} is. */
  private boolean hasUsualPrefix(LexedCode text, int label) {
    String prefix =
        text.text(label).substring(0, text.text(label).length() - asConstant.length() + 1);
    List<Integer> cases =
        text.withText("case").stream().filter(at -> text.parent(at) == text.parent(label)).toList();
    return cases.size() >= RowSigns.LEAST_ROWS
        && 2 * cases.stream().filter(at -> text.text(text.next(at)).startsWith(prefix)).count()
            > cases.size();
  }

  /** As in {@code if (options.old != NULL) warn(...)}. */
  private boolean hasTestOfVariable(LexedCode code) {
    int variable = Variables.setBy(declarations, own);
    for (int use : code.withText(code.text(variable))) {
      int open = code.parent(use);
      int close = code.partner(open);
      boolean isOnlyTest =
          close == use + 1
              || (close == use + 4
                  && code.is(use + 1, "!")
                  && code.text(use + 3).equalsIgnoreCase("null"));
      if (variable != LexedCode.NONE
          && code.is(open - 1, "if")
          && isOnlyTest
          && Variables.endOfPath(code, open + 1) == use
          && warns(Branch.ofIf(code, open - 1, use))) {
        return true;
      }
    }
    return false;
  }

  private boolean warns(@Nullable Branch branch) {
    return branch != null && Openings.ofBranch(branch, own.item().id()).contains(Mark.DEPRECATED);
  }
}
