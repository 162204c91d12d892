package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.scan.BracedBlock;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.TokenLimits;
import org.doccov.internal.extractors.code.c.values.ArrayInitializer.Cell;
import org.doccov.internal.extractors.code.c.values.ArrayInitializer.Row;

/** Reads the rows of one array initializer. */
final class RowReader {
  private final TokenLimits budget;
  private final LiteralEvaluator literals;
  private final WordMatcher unless;
  private final WordMatcher alias;
  private final List<Row> rows = new ArrayList<>();
  private final List<CToken> run = new ArrayList<>();
  private boolean skippedLast;

  RowReader(TokenLimits budget, LiteralEvaluator literals, WordMatcher unless, WordMatcher alias) {
    this.budget = budget;
    this.literals = literals;
    this.unless = unless;
    this.alias = alias;
  }

  List<Row> read(BracedBlock block) {
    int depth = 1;
    int brackets = 0;
    for (CToken token = block.next(); token != null; token = block.next()) {
      budget.requireRoomFor(run.size(), token.offset());
      if (depth > 1 && block.depth() == 1) {
        finishRow(true);
      } else if (depth > 1 || (brackets > 0 && !token.is('{'))) {
        run.add(token);
      } else if (token.is('{')) {
        finishBeforeBrace();
      } else if (token.is(',') || token.kind() == CToken.Kind.ELSE) {
        finishRow(false);
      } else if (!token.isConditional() || !run.isEmpty()) {
        run.add(token);
      }
      if (depth == 1 && block.depth() == 1) {
        brackets = Math.max(0, brackets + (token.opens() ? 1 : token.closes() ? -1 : 0));
      }
      depth = block.depth();
    }
    finishRow(depth > 1);
    return rows;
  }

  /** What precedes a row's brace is an index, a cast, or a macro that brings its own comma. */
  private void finishBeforeBrace() {
    if (!run.isEmpty() && run.get(0).isName()) {
      CToken macro = run.get(0);
      run.clear();
      run.add(macro);
      finishRow(false);
    }
    run.clear();
  }

  private void finishRow(boolean braced) {
    if (run.isEmpty()) {
      return;
    }
    boolean skippedAbove = skippedLast;
    for (DeclarationTokens row : ConditionalVariants.of(run, budget)) {
      boolean isAlias = alias.matchesAny(row);
      boolean skipped = unless.matchesAny(row) || (isAlias && skippedAbove);
      skippedLast = isAlias ? skippedAbove : skipped;
      List<Cell> cells = cells(row);
      if (!cells.isEmpty()) {
        // A skipped row stays, empty, to use up a doccov:ignore comment above it.
        rows.add(
            new Row(
                row.at(0).offset(),
                braced && !isMacroCall(row, cells),
                skipped ? List.of() : cells));
      }
    }
    run.clear();
  }

  /** Whether an unknown macro makes all the fields of a row. */
  private static boolean isMacroCall(DeclarationTokens row, List<Cell> cells) {
    return row.isCall(0)
        && row.after(1) == row.size()
        && cells.get(0).values().get(0).form() == CValue.Form.UNKNOWN_MACRO;
  }

  private List<Cell> cells(DeclarationTokens row) {
    List<Cell> cells = new ArrayList<>(2);
    String member = null;
    int distance = 0;
    for (int from = 0; from < row.size(); distance++) {
      int to = row.find(',', from, row.size());
      int equals = row.find('=', from, to);
      if (row.at(from).is('.') && equals < to) {
        member = path(row, from + 1, equals);
        distance = 0;
        from = equals + 1;
      } else if (row.at(from).isName() && row.at(from + 1).is(':')) {
        // The form of designator that GNU C had before C99.
        member = row.at(from).spelling();
        distance = 0;
        from += 2;
      } else if (row.at(from).is('[') && equals < to) {
        from = equals + 1;
      }
      List<CValue> values = literals.of(row, from, to);
      if (!values.isEmpty()) {
        cells.add(new Cell(member, distance, values));
      }
      from = to + 1;
    }
    return cells;
  }

  private static String path(DeclarationTokens row, int from, int to) {
    StringBuilder path = new StringBuilder();
    for (int i = from; i < to; i++) {
      path.append(row.at(i).spelling());
    }
    return path.toString();
  }
}
