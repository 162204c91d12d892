package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.code.c.scan.CToken;

/** Reduces C++ declarations to what reads as C. */
final class CppSyntax {
  private static final Set<String> ACCESS = Set.of("public", "protected", "private");

  private CppSyntax() {}

  /** Drops access labels, qualifying names, template arguments and reference signs. */
  static List<CToken> strip(List<CToken> tokens) {
    List<CToken> plain = new ArrayList<>(tokens.size());
    for (int i = 0; i < tokens.size(); i++) {
      CToken token = tokens.get(i);
      boolean afterName = !plain.isEmpty() && plain.get(plain.size() - 1).isName();
      if (token.is('<') && afterName) {
        i = afterTemplateArguments(tokens, i) - 1;
      } else if (token.is(':')
          && afterName
          && ACCESS.contains(plain.get(plain.size() - 1).text())) {
        plain.clear();
      } else if (token.is("::") && afterName) {
        plain.remove(plain.size() - 1);
      } else if (!token.is("::") && !token.is('&')) {
        plain.add(token);
      }
    }
    return plain;
  }

  static int afterTemplateArguments(List<CToken> tokens, int open) {
    int depth = 0;
    int i = open;
    do {
      depth += angleChange(tokens.get(i++));
    } while (depth > 0 && i < tokens.size());
    return i;
  }

  /** The index of the name before the template arguments that end at an index; else -1. */
  static int templateName(List<CToken> tokens, int close) {
    int depth = 0;
    for (int i = close; i > 0; i--) {
      CToken token = tokens.get(i);
      depth += angleChange(token);
      if (depth >= 0 || token.is("&&") || token.is("||") || token.is('=')) {
        return depth == 0 && tokens.get(i - 1).isName() ? i - 1 : -1;
      }
    }
    return -1;
  }

  static boolean closesTemplate(CToken token) {
    return angleChange(token) < 0;
  }

  static int angleChange(CToken token) {
    return token.is('<') ? 1 : token.is('>') ? -1 : token.is(">>") ? -2 : 0;
  }
}
