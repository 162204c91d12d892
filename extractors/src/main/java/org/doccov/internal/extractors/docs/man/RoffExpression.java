package org.doccov.internal.extractors.docs.man;

import java.util.List;
import org.doccov.internal.Limits;

/** A numeric expression of roff, whose operators all rank the same, as a terminal computes it. */
final class RoffExpression {
  private static final List<String> OPERATORS =
      List.of("<=", ">=", "==", "<?", ">?", "<", ">", "=", "+", "-", "*", "/", "%", "&", ":");

  /** The scaling units of groff(7), and their sizes in the basic units of a terminal. */
  private static final String UNITS = "icPpmnvuM";

  private static final double[] UNIT_SIZES = {240, 94.5, 40, 3.33, 24, 24, 40, 1, 0.24};

  private final String text;
  private final int value;
  private int at;

  RoffExpression(String text, int start) {
    this.text = text;
    this.at = start;
    this.value = sequence(0);
  }

  int value() {
    return value;
  }

  int end() {
    return at;
  }

  private int sequence(int depth) {
    int left = operand(depth);
    for (String operator = operator(depth); !operator.isEmpty(); operator = operator(depth)) {
      left = apply(operator, left, operand(depth));
    }
    return left;
  }

  private String operator(int depth) {
    at = depth > 0 ? RoffEscapes.afterBlanks(text, at) : at;
    for (String operator : OPERATORS) {
      if (take(operator)) {
        return operator;
      }
    }
    return "";
  }

  private int operand(int depth) {
    at = depth > 0 ? RoffEscapes.afterBlanks(text, at) : at;
    int sign = text.startsWith("-", at) ? -1 : 1;
    at = RoffEscapes.afterSign(text, at);
    if (depth < Limits.NESTING && take("(")) {
      int inner = sequence(depth + 1);
      take(")");
      return sign * inner;
    }
    double number = 0;
    for (; isDigit(); at++) {
      number = number * 10 + (text.charAt(at) - '0');
    }
    if (take(".")) {
      for (double place = 0.1; isDigit(); at++, place /= 10) {
        number += place * (text.charAt(at) - '0');
      }
    }
    int unit = at < text.length() ? UNITS.indexOf(text.charAt(at)) : -1;
    if (unit >= 0) {
      number *= UNIT_SIZES[unit];
      at++;
    }
    return sign * (int) number;
  }

  private boolean isDigit() {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private boolean take(String token) {
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private static int apply(String operator, int a, int b) {
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> b == 0 ? 0 : a / b;
      case "%" -> b == 0 ? 0 : a % b;
      case "<?" -> Math.min(a, b);
      case ">?" -> Math.max(a, b);
      case "<" -> a < b ? 1 : 0;
      case ">" -> a > b ? 1 : 0;
      case "<=" -> a <= b ? 1 : 0;
      case ">=" -> a >= b ? 1 : 0;
      case "&" -> a > 0 && b > 0 ? 1 : 0;
      case ":" -> a > 0 || b > 0 ? 1 : 0;
      default -> a == b ? 1 : 0;
    };
  }
}
