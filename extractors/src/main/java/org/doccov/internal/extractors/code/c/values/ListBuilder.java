package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.ConditionalVariants;
import org.doccov.internal.extractors.code.c.scan.TokenLimits;
import org.jspecify.annotations.Nullable;

/**
 * Collects what one pair of braces holds. An array is cut into rows as it comes, so that its size
 * does not matter. A structure is read whole, once for each reading of its conditionals.
 */
final class ListBuilder {
  /** No structure has so many members, so a list with more is an array. */
  private static final int MAX_FIELDS = 500;

  private final CToken opener;
  private final @Nullable InitializerHead head;
  private final CellReader reader;
  private final TokenLimits budget;
  private final IdentityHashMap<CToken, BracedList> lists = new IdentityHashMap<>(2);
  private final List<CRow> rows = new ArrayList<>(1);
  private List<CToken> run = new ArrayList<>();
  private boolean isArray;
  private int brackets;
  private int commas;
  private int openConditionals;

  /** The head is null for braces that only nest. */
  ListBuilder(
      CToken opener, @Nullable InitializerHead head, CellReader reader, TokenLimits budget) {
    this.opener = opener;
    this.head = head;
    this.reader = reader;
    this.budget = budget;
    this.isArray = head != null && head.isArray();
  }

  CToken opener() {
    return opener;
  }

  @Nullable InitializerHead head() {
    return head;
  }

  boolean isBetweenElements() {
    return isArray && run.isEmpty() && brackets == 0;
  }

  int size() {
    return run.size();
  }

  /** The tokens of the field that is being read. */
  List<CToken> currentField() {
    int start = run.size();
    while (start > 0 && !run.get(start - 1).is(',') && !run.get(start - 1).isConditional()) {
      start--;
    }
    budget.spend(run.size() - start, opener.offset());
    return run.subList(start, run.size());
  }

  /** A copy with the first tokens, for another branch that goes on inside these braces. */
  ListBuilder reopened(int size) {
    ListBuilder copy = new ListBuilder(opener, head, reader, budget);
    budget.spend(size, opener.offset());
    copy.lists.putAll(lists);
    for (CToken token : run.subList(0, isArray ? 0 : size)) {
      copy.add(token);
    }
    return copy;
  }

  void add(CToken token) {
    if (token.isConditional()) {
      addMark(token);
      return;
    }
    brackets = Math.max(0, brackets + (token.opens() ? 1 : token.closes() ? -1 : 0));
    boolean separates = brackets == 0 && token.is(',');
    if (separates && isArray) {
      finishElement();
    } else {
      budget.requireRoomFor(run.size(), token.offset());
      run.add(token);
    }
    if (separates && !isArray && ++commas > MAX_FIELDS) {
      List<CToken> before = run;
      run = new ArrayList<>();
      isArray = true;
      openConditionals = 0;
      for (CToken earlier : before) {
        add(earlier);
      }
    }
  }

  private void addMark(CToken mark) {
    if (mark.kind() == CToken.Kind.IF) {
      openConditionals++;
      run.add(mark);
    } else if (openConditionals > 0) {
      openConditionals -= mark.endsConditional() ? 1 : 0;
      if (mark.endsConditional() && run.get(run.size() - 1).kind() == CToken.Kind.IF) {
        run.remove(run.size() - 1);
      } else {
        run.add(mark);
      }
    } else if (mark.kind() == CToken.Kind.ELSE && isArray) {
      finishElement();
    }
  }

  void addNested(CToken brace, BracedList list) {
    CToken block = CToken.mark(CToken.Kind.BLOCK, brace.offset());
    lists.put(block, list);
    add(block);
    if (isArray && brackets == 0) {
      finishElement();
      lists.remove(block);
    }
  }

  BracedList finish() {
    if (isArray) {
      finishElement();
      return new BracedList(true, rows);
    }
    for (List<CToken> reading : ConditionalVariants.of(run, budget)) {
      if (!reading.isEmpty()) {
        List<CRow.Cell> cells = reader.cells(reading, lists);
        rows.add(new CRow(opener, reading.get(0).offset(), !isMacroForAllFields(cells), cells));
      }
    }
    BracedList list = new BracedList(false, rows);
    spendIfRepeated(list, rows.size());
    return list;
  }

  /** Readings share their nested lists, so a walk can be exponential in the depth. */
  private void spendIfRepeated(BracedList list, int readings) {
    budget.spend(
        readings > 1 ? (int) Math.min(list.cellCount(), Integer.MAX_VALUE) : 0, opener.offset());
  }

  private static boolean isMacroForAllFields(List<CRow.Cell> cells) {
    CRow.Cell only = cells.get(0);
    return cells.size() == 1
        && only.member() == null
        && only.values().get(0).form() == CValue.Form.UNKNOWN
        && only.tokens().size() > 1
        && only.tokens().get(1).is('(');
  }

  private void finishElement() {
    if (mayHoldText()) {
      List<List<CToken>> readings = ConditionalVariants.of(run, budget);
      for (List<CToken> reading : readings) {
        int before = rows.size();
        addElement(reading);
        if (readings.size() > 1) {
          spendIfRepeated(new BracedList(true, rows.subList(before, rows.size())), readings.size());
        }
      }
      run = new ArrayList<>(4);
    } else {
      run.clear();
    }
    openConditionals = 0;
  }

  /** Rows of numbers alone are dropped, as such tables can be huge. */
  private boolean mayHoldText() {
    for (int i = 0; i < run.size(); i++) {
      CToken token = run.get(i);
      BracedList nested = token.kind() == CToken.Kind.BLOCK ? lists.get(token) : null;
      if (isText(token)) {
        return true;
      }
      for (CRow row : nested == null ? List.<CRow>of() : nested.rows()) {
        if (row.hasWord(ListBuilder::isText)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A string that starts with the code of a byte is data. */
  private static boolean isText(CToken token) {
    return token.isName() || (token.isLiteralText() && !token.text().startsWith("\"\\x"));
  }

  private void addElement(List<CToken> reading) {
    int size = reading.size();
    if (size > 2
        && reading.get(1).is('(')
        && reading.get(size - 1).is(')')
        && isRowType(reading.get(0))) {
      CToken constructor = reading.get(0);
      rows.add(
          new CRow(
              constructor,
              constructor.offset(),
              true,
              reader.cells(reading.subList(2, size - 1), lists)));
      return;
    }
    for (CRow.Cell cell : reader.cells(reading, lists)) {
      if (!cell.tokens().isEmpty()) {
        BracedList.addElement(cell, rows);
      }
    }
  }

  private boolean isRowType(CToken name) {
    return head != null && !head.types().isEmpty() && name.is(head.types().get(0));
  }
}
