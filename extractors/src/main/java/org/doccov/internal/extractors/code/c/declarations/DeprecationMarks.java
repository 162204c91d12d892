package org.doccov.internal.extractors.code.c.declarations;

import java.util.List;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;

/** Recognises the attributes and macros that mark a declaration as deprecated. */
public final class DeprecationMarks {
  private DeprecationMarks() {}

  /**
   * A plain {@code deprecated} could be a parameter's name, so it must stand as an attribute does.
   */
  static boolean isMark(CToken previous, CToken token) {
    String word = token.text();
    if (!token.isName() || word.length() < "deprecated".length()) {
      return false;
    }
    return NamingConventions.resemblesDeprecation(word)
        || (word.equals("deprecated")
            && (previous.opens() || previous.is(',') || previous.is("::")))
        || (word.contains("deprecated") && (word.startsWith("__") || word.contains("attr")));
  }

  public static boolean occurIn(List<CToken> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      if (isMark(tokens.get(Math.max(0, i - 1)), tokens.get(i))) {
        return true;
      }
    }
    return false;
  }

  static boolean occurIn(DeclarationTokens tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      if (isMark(tokens.at(i - 1), tokens.at(i))) {
        return true;
      }
    }
    return false;
  }
}
