package org.doccov.internal.extractors.code.c.scan;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.code.c.scan.CToken.Kind;
import org.jspecify.annotations.Nullable;

/** Works out the expression of an {@code #if}. Null stands for a value that cannot be known. */
public final class IfExpression {
  private static final CToken END = CToken.mark(Kind.END, 0);

  private final List<CToken> tokens;

  /** Null outside a condition, where no word has a value. */
  private final @Nullable MacroTable macros;

  private int next;
  private int depth;
  private boolean malformed;
  private boolean hasUnsigned;

  private IfExpression(List<CToken> tokens, @Nullable MacroTable macros) {
    this.tokens = tokens;
    this.macros = macros;
  }

  static @Nullable Boolean isDefined(String name, MacroTable macros) {
    if (macros.certain(name) != null) {
      return true;
    }
    return macros.isCertainlyUndefined(name) ? Boolean.FALSE : null;
  }

  static @Nullable Boolean holds(List<CToken> line, MacroTable macros, TokenLimits budget) {
    List<CToken> shielded = new ArrayList<>(line);
    for (int i = 0; i < line.size(); i++) {
      int operand = i + 1 < line.size() && line.get(i + 1).is('(') ? i + 2 : i + 1;
      if (line.get(i).is("defined") && operand < line.size()) {
        shielded.set(operand, line.get(operand).placed(line.get(i).offset(), CToken.FINAL));
      }
    }
    IfExpression condition =
        new IfExpression(MacroExpander.inCondition(shielded, macros, budget), macros);
    Long value = condition.conditional();
    if (value == null || condition.malformed || condition.next < condition.tokens.size()) {
      return null;
    }
    return value != 0;
  }

  /** The value of an expression of numbers and operators in the code itself. */
  public static @Nullable Long fold(List<CToken> tokens) {
    IfExpression expression = new IfExpression(tokens, null);
    Long value = expression.conditional();
    boolean whole = !expression.malformed && expression.next == tokens.size();
    // An unsigned value that wraps depends on the width of its type.
    return whole && value != null && !(expression.hasUnsigned && value < 0) ? value : null;
  }

  private CToken peek() {
    return next < tokens.size() && !malformed ? tokens.get(next) : END;
  }

  private CToken take() {
    CToken token = peek();
    next++;
    return token;
  }

  private boolean accept(char symbol) {
    boolean found = peek().is(symbol);
    next += found ? 1 : 0;
    return found;
  }

  private @Nullable Long conditional() {
    malformed |= ++depth > Limits.NESTING;
    Long value = binary(1);
    if (accept('?')) {
      Long whenTrue = conditional();
      malformed |= !accept(':');
      Long whenFalse = conditional();
      value = value == null ? null : value != 0 ? whenTrue : whenFalse;
    }
    depth--;
    return value;
  }

  private @Nullable Long binary(int leastPrecedence) {
    Long left = unary();
    while (precedence(peek().text()) >= leastPrecedence) {
      String operator = take().text();
      left = apply(operator, left, binary(precedence(operator) + 1));
    }
    return left;
  }

  private static int precedence(String operator) {
    return switch (operator) {
      case "||" -> 1;
      case "&&" -> 2;
      case "|" -> 3;
      case "^" -> 4;
      case "&" -> 5;
      case "==", "!=" -> 6;
      case "<", ">", "<=", ">=" -> 7;
      case "<<", ">>" -> 8;
      case "+", "-" -> 9;
      case "*", "/", "%" -> 10;
      default -> 0;
    };
  }

  private @Nullable Long apply(String operator, @Nullable Long left, @Nullable Long right) {
    if (operator.equals("&&") || operator.equals("||")) {
      boolean decisive = operator.equals("||");
      if ((left != null && (left != 0) == decisive)
          || (right != null && (right != 0) == decisive)) {
        return truth(decisive);
      }
      return left == null || right == null ? null : truth(!decisive);
    } else if (left == null || right == null || (hasUnsigned && (left < 0 || right < 0))) {
      return null;
    }
    long a = left;
    long b = right;
    if (b == 0 && (operator.equals("/") || operator.equals("%"))) {
      return null;
    }
    return switch (operator) {
      case "|" -> a | b;
      case "^" -> a ^ b;
      case "&" -> a & b;
      case "==" -> truth(a == b);
      case "!=" -> truth(a != b);
      case "<" -> truth(a < b);
      case ">" -> truth(a > b);
      case "<=" -> truth(a <= b);
      case ">=" -> truth(a >= b);
      case "<<" -> a << b;
      case ">>" -> a >> b;
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      default -> a % b;
    };
  }

  private static Long truth(boolean holds) {
    return holds ? 1L : 0L;
  }

  private @Nullable Long unary() {
    CToken token = take();
    if (token.is('(')) {
      Long value = conditional();
      malformed |= !accept(')');
      return value;
    } else if (token.is('!') || token.is('-') || token.is('+') || token.is('~')) {
      malformed |= ++depth > Limits.NESTING;
      Long operand = unary();
      depth--;
      if (operand == null || token.is('+')) {
        return operand;
      }
      return token.is('!') ? truth(operand == 0) : token.is('-') ? -operand : ~operand;
    } else if (token.kind() == Kind.NUMBER) {
      return number(token.text());
    } else if (token.kind() == Kind.WORD) {
      return word(token.text());
    }
    malformed |= token.kind() != Kind.CHARACTER;
    return null;
  }

  private @Nullable Long word(String word) {
    MacroTable macros = this.macros;
    if (macros == null) {
      malformed = true;
      return null;
    } else if (word.equals("defined")) {
      boolean enclosed = accept('(');
      Boolean defined = isDefined(take().text(), macros);
      malformed |= enclosed && !accept(')');
      return defined == null ? null : truth(defined);
    } else if (accept('(')) {
      for (int open = 1; open > 0 && peek().kind() != Kind.END; next++) {
        open += peek().is('(') ? 1 : peek().is(')') ? -1 : 0;
      }
      return null;
    }
    if (word.equals("true")) {
      return truth(true);
    }
    return word.equals("false") || macros.isCertainlyUndefined(word) ? truth(false) : null;
  }

  private @Nullable Long number(String text) {
    int end = text.length();
    while ("uUlL".indexOf(text.charAt(end - 1)) >= 0) {
      hasUnsigned |= "uU".indexOf(text.charAt(--end)) >= 0;
    }
    try {
      return Long.decode(text.substring(0, end).replace("'", ""));
    } catch (NumberFormatException tooLargeOrOdd) {
      return null;
    }
  }
}
