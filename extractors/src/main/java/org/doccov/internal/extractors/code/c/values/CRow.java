package org.doccov.internal.extractors.code.c.values;

import java.util.List;
import java.util.function.Predicate;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table, or the arguments of a call. Conditionals inside give one such for each reading.
 *
 * @param opener its brace, or the name that is called
 * @param start the offset of its first token
 * @param braced false for a lone value, or for a macro that stands for whole rows
 */
public record CRow(CToken opener, int start, boolean braced, List<Cell> cells) {
  /**
   * One field or argument.
   *
   * @param member the last designator before it, or null if there is none
   * @param distance how many fields after that member, or after the start of the row, it stands
   * @param values at least one; for a cell in braces, those of its first field
   * @param nested what its braces hold; null if it has none
   */
  public record Cell(
      @Nullable String member,
      int distance,
      List<CValue> values,
      List<CToken> tokens,
      @Nullable BracedList nested) {

    /** Null unless the cell can be only one thing. */
    public @Nullable CValue onlyValue() {
      return values.size() == 1 ? values.get(0) : null;
    }

    public boolean hasText() {
      for (int i = 0; i < values.size(); i++) {
        if (values.get(i).isText()) {
          return true;
        }
      }
      return false;
    }

    public boolean isAddress() {
      return !tokens.isEmpty() && tokens.get(0).is('&');
    }
  }

  /** Whether the test holds for a word or a literal of the row, or for a macro that made one. */
  public boolean hasWord(Predicate<CToken> test) {
    if (isFromMacro(opener, test)) {
      return true;
    }
    for (Cell cell : cells) {
      CToken previous = opener;
      for (CToken token : cell.tokens()) {
        boolean continuesString =
            token.kind() == CToken.Kind.STRING && previous.kind() == token.kind();
        boolean isWord =
            token.kind() == CToken.Kind.WORD
                || token.kind() == CToken.Kind.NUMBER
                || token.isLiteralText();
        if ((isWord && !continuesString && test.test(token)) || isFromMacro(token, test)) {
          return true;
        }
        previous = token;
      }
      BracedList nested = cell.nested();
      for (CRow inner : nested == null ? List.<CRow>of() : nested.rows()) {
        if (inner.hasWord(test)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isFromMacro(CToken token, Predicate<CToken> test) {
    for (CToken use = token.macroUse(); use != null; use = use.macroUse()) {
      if (test.test(use)) {
        return true;
      }
    }
    return false;
  }
}
