package org.doccov.internal.extractors.code.java.constants;

import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.Primitives;

/** Java's operators and casts on constants (JLS 15.29). A byte or short is held as an int. */
final class ConstantOperators {
  /** What a class file can hold. */
  private static final int MAX_STRING_LENGTH = 65_535;

  private ConstantOperators() {}

  /** Converts a value to the type of the variable that holds it. */
  static Object assign(String typeName, Object value) throws NotConstantException {
    return Primitives.isPrimitive(typeName) ? unary(typeName, value) : value;
  }

  static Object unary(String operator, Object value) throws NotConstantException {
    if (value instanceof String && DottedNames.last(operator).equals("String")) {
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

  static Object binary(String operator, Object left, Object right) throws NotConstantException {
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

  private static Object strings(String operator, String a, String b) throws NotConstantException {
    if (!operator.equals("+")) {
      return compare(operator, a.compareTo(b));
    } else if (a.length() + b.length() > MAX_STRING_LENGTH) {
      throw new NotConstantException("it is longer than " + MAX_STRING_LENGTH + " characters");
    }
    return a + b;
  }

  private static Object integral(String operator, Number left, Number right)
      throws NotConstantException {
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

  private static Object floating(String operator, Number left, Number right)
      throws NotConstantException {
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

  private static boolean compare(String operator, int order) throws NotConstantException {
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

  private static Number number(Object value) throws NotConstantException {
    if (value instanceof Character c) {
      return (int) c;
    } else if (value instanceof Number number) {
      return number;
    }
    throw notConstant();
  }

  private static NotConstantException notConstant() {
    return new NotConstantException("the expression is not a constant");
  }
}
