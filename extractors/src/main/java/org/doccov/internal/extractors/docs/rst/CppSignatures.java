package org.doccov.internal.extractors.docs.rst;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;

/** Finds the name in a C++ declaration. */
final class CppSignatures {
  /** "()" is the only name of an operator that holds a parenthesis. */
  private static final Pattern OPERATOR = Pattern.compile("\\boperator\\b *+(\\( *\\)|[^(]*+)");

  /** Words that take a bracketed part, and are neither the name nor the start of its parameters. */
  private static final Pattern SPECIFIER =
      Pattern.compile(
          "\\b(decltype|alignas|explicit|requires|__attribute__|__declspec) *\\(|\\[\\[");

  private CppSignatures() {}

  /** With the classes and namespaces that are written before it, and without template arguments. */
  static String name(String declaration) {
    Matcher operator = OPERATOR.matcher(declaration);
    boolean isOperator = operator.find();
    String head =
        withoutBrackets(
                isOperator ? declaration.substring(0, operator.start()) + "operator" : declaration)
            .replaceAll("\\b(template|final)\\b", " ");
    String name = head.isBlank() ? "" : SphinxSignatures.declarator(head).text();
    name = name.startsWith("::") ? name.substring(2) : name;
    if (!isOperator || !name.endsWith("operator")) {
      return name;
    }
    String symbol = EntryHeuristics.squeeze(operator.group(1));
    return !symbol.isEmpty() && Character.isLetter(symbol.charAt(0))
        ? name + " " + symbol
        : name + symbol.replace(" ", "");
  }

  /** Drops template parameters and arguments, attributes, and specifiers with their operands. */
  private static String withoutBrackets(String text) {
    StringBuilder out = new StringBuilder();
    Matcher specifier = SPECIFIER.matcher(text).useTransparentBounds(true);
    for (int at = 0; at < text.length(); ) {
      if (text.charAt(at) == '<') {
        at = groupEnd(text, at);
        out.append(text.startsWith("::", at) ? "" : " ");
      } else if (specifier.region(at, text.length()).lookingAt()) {
        at = groupEnd(text, text.charAt(at) == '[' ? at : specifier.end() - 1);
        out.append(' ');
      } else {
        out.append(text.charAt(at++));
      }
    }
    return out.toString();
  }

  /** Within parentheses, an angle bracket may be a comparison. */
  private static int groupEnd(String text, int start) {
    int angles = 0;
    int others = 0;
    int at = start;
    do {
      char c = text.charAt(at++);
      others += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      angles += others > 0 ? 0 : c == '<' ? 1 : c == '>' ? -1 : 0;
    } while (at < text.length() && (angles > 0 || others > 0));
    return at;
  }
}
