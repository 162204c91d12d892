package org.doccov.internal.extractors.java;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Java's operators and casts on constants (JLS 15.29). A byte or short is held as an int. */
final class Operators {
  /** What a class file can hold. */
  private static final int MAX_STRING_LENGTH = 65_535;

  private static final Set<String> PRIMITIVES =
      Set.of("boolean", "char", "byte", "short", "int", "long", "float", "double");

  private Operators() {}

  static boolean isPrimitive(String typeName) {
    return PRIMITIVES.contains(typeName);
  }

  /** The value of a number literal; null if it is out of range. */
  static @Nullable Object number(String literal, boolean floating) {
    String text = literal.replace("_", "").toLowerCase(Locale.ROOT);
    try {
      if (floating) {
        return text.endsWith("f") ? (Object) Float.valueOf(text) : (Object) Double.valueOf(text);
      }
      boolean isLong = text.endsWith("l");
      int radix = text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : 10;
      String digits = text.substring(radix == 10 ? 0 : 2, text.length() - (isLong ? 1 : 0));
      long value = Long.parseUnsignedLong(digits, radix == 10 && text.startsWith("0") ? 8 : radix);
      return whole(value, isLong);
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** Converts a value to the type of the variable that holds it. */
  static Object assign(String typeName, Object value) throws Unfoldable {
    return PRIMITIVES.contains(typeName) ? unary(typeName, value) : value;
  }

  static Object unary(String operator, Object value) throws Unfoldable {
    if (value instanceof String && Dotted.last(operator).equals("String")) {
      return value;
    } else if (value instanceof Boolean flag
        && (operator.equals("!") || operator.equals("boolean"))) {
      return operator.equals("!") != flag;
    }
    Number number = number(value);
    return switch (operator) {
      case "+" -> number;
      case "-" -> binary("*", number, -1);
      case "~" -> binary("^", number, -1);
      case "char" -> (char) number.intValue();
      case "byte" -> (int) number.byteValue();
      case "short" -> (int) number.shortValue();
      case "int" -> number.intValue();
      case "long" -> number.longValue();
      case "float" -> number.floatValue();
      case "double" -> number.doubleValue();
      default -> throw notConstant();
    };
  }

  static Object binary(String operator, Object left, Object right) throws Unfoldable {
    if (left instanceof String || right instanceof String) {
      return strings(operator, left.toString(), right.toString());
    } else if (left instanceof Boolean a && right instanceof Boolean b) {
      return switch (operator) {
        case "&&", "&" -> a && b;
        case "||", "|" -> a || b;
        default -> compare(operator.equals("^") ? "!=" : operator, Boolean.compare(a, b));
      };
    }
    Number a = number(left);
    Number b = number(right);
    return a instanceof Double || b instanceof Double || a instanceof Float || b instanceof Float
        ? floating(operator, a, b)
        : integral(operator, a, b);
  }

  private static Object strings(String operator, String a, String b) throws Unfoldable {
    if (!operator.equals("+")) {
      return compare(operator, a.compareTo(b));
    } else if (a.length() + b.length() > MAX_STRING_LENGTH) {
      throw new Unfoldable("it is longer than " + MAX_STRING_LENGTH + " characters");
    }
    return a + b;
  }

  private static Object integral(String operator, Number left, Number right) throws Unfoldable {
    long a = left.longValue();
    long b = right.longValue();
    if (b == 0 && (operator.equals("/") || operator.equals("%"))) {
      throw notConstant();
    }
    boolean wide = left instanceof Long || right instanceof Long;
    return switch (operator) {
      case "+" -> whole(a + b, wide);
      case "-" -> whole(a - b, wide);
      case "*" -> whole(a * b, wide);
      case "/" -> whole(a / b, wide);
      case "%" -> whole(a % b, wide);
      case "&" -> whole(a & b, wide);
      case "|" -> whole(a | b, wide);
      case "^" -> whole(a ^ b, wide);
      case "<<" -> left instanceof Long ? (Object) (a << b) : (Object) (left.intValue() << b);
      case ">>" -> left instanceof Long ? (Object) (a >> b) : (Object) (left.intValue() >> b);
      case ">>>" -> left instanceof Long ? (Object) (a >>> b) : (Object) (left.intValue() >>> b);
      default -> compare(operator, Long.compare(a, b));
    };
  }

  private static Object floating(String operator, Number left, Number right) throws Unfoldable {
    boolean wide = left instanceof Double || right instanceof Double;
    double a = wide ? left.doubleValue() : left.floatValue();
    double b = wide ? right.doubleValue() : right.floatValue();
    return switch (operator) {
      case "+" -> real(a + b, wide);
      case "-" -> real(a - b, wide);
      case "*" -> real(a * b, wide);
      case "/" -> real(a / b, wide);
      case "%" -> real(a % b, wide);
      default -> compare(operator, Double.compare(a, b));
    };
  }

  private static boolean compare(String operator, int order) throws Unfoldable {
    return switch (operator) {
      case "==" -> order == 0;
      case "!=" -> order != 0;
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      default -> throw notConstant();
    };
  }

  private static Object whole(long value, boolean wide) {
    return wide ? (Object) value : (Object) (int) value;
  }

  private static Object real(double value, boolean wide) {
    return wide ? (Object) value : (Object) (float) value;
  }

  private static Number number(Object value) throws Unfoldable {
    if (value instanceof Character c) {
      return (int) c;
    } else if (value instanceof Number number) {
      return number;
    }
    throw notConstant();
  }

  private static Unfoldable notConstant() {
    return new Unfoldable("the expression is not a constant");
  }
}
