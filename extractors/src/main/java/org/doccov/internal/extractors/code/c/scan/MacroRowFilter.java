package org.doccov.internal.extractors.code.c.scan;

import java.util.List;

/** Of an included file's tokens, passes only the calls of known macros at file scope. */
final class MacroRowFilter {
  private final MacroTable macros;
  private int depth;
  private boolean inRow;
  private boolean afterRow = true;

  MacroRowFilter(MacroTable macros) {
    this.macros = macros;
  }

  boolean passes(CToken token) {
    if (depth == 0 && !inRow && token.isName() && (afterRow || token.startsLine())) {
      List<CMacro> known = macros.candidates(token.text());
      inRow = !known.isEmpty() && known.get(0).isFunctionLike();
      afterRow = false;
      return inRow;
    }
    inRow &= depth > 0 || token.is('(');
    depth = Math.max(0, depth + (token.opens() ? 1 : token.closes() ? -1 : 0));
    boolean passes = inRow || (afterRow && token.is(';'));
    afterRow = passes && depth == 0;
    inRow &= depth > 0;
    return passes;
  }
}
