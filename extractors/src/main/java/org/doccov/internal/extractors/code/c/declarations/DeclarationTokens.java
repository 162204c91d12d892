package org.doccov.internal.extractors.code.c.declarations;

import java.util.List;
import org.doccov.internal.extractors.code.c.scan.CToken;

/** The tokens of one declaration, with their brackets paired. */
public final class DeclarationTokens {
  private static final CToken NONE = CToken.mark(CToken.Kind.END, 0);

  private final CToken[] tokens;

  /** For each token, the index after it, or after its partner if it opens a bracket. */
  private final int[] ends;

  public DeclarationTokens(CToken[] tokens) {
    this.tokens = tokens;
    this.ends = new int[tokens.length];
    // While a bracket is open, its place in the array holds the bracket that encloses it.
    int open = -1;
    for (int i = 0; i < tokens.length; i++) {
      ends[i] = i + 1;
      if (tokens[i].opens()) {
        ends[i] = open;
        open = i;
      } else if (tokens[i].closes() && open >= 0) {
        int outer = ends[open];
        ends[open] = i + 1;
        open = outer;
      }
    }
    while (open >= 0) {
      int outer = ends[open];
      ends[open] = tokens.length + 1;
      open = outer;
    }
  }

  public static DeclarationTokens of(List<CToken> tokens) {
    return new DeclarationTokens(tokens.toArray(new CToken[0]));
  }

  public int size() {
    return tokens.length;
  }

  /** An end mark for an index outside. */
  public CToken at(int index) {
    return index >= 0 && index < tokens.length ? tokens[index] : NONE;
  }

  /** The index after a token, and after all that it encloses. */
  public int after(int index) {
    return index < ends.length ? ends[index] : index + 1;
  }

  /** The index of the partner of an opening bracket. */
  public int closing(int open) {
    return after(open) - 1;
  }

  /** The first index of a symbol outside brackets, or {@code to}. */
  public int find(char symbol, int from, int to) {
    int index = from;
    while (index < to && !at(index).is(symbol)) {
      index = after(index);
    }
    return Math.min(index, to);
  }

  /** The first index of a word outside brackets, or {@code to}. */
  public int find(String word, int from, int to) {
    int index = from;
    while (index < to && !at(index).is(word)) {
      index = after(index);
    }
    return Math.min(index, to);
  }

  /** Whether a word with parentheses stands at an index. */
  public boolean isCall(int index) {
    return at(index).isName() && at(index + 1).is('(');
  }

  /** Whether the parentheses at an index start with a pointer, as in {@code (*name)}. */
  public boolean enclosesPointer(int open) {
    return at(open).is('(') && (at(open + 1).is('*') || at(open + 1).is('^'));
  }
}
