package org.doccov.internal.extractors.docs.asciidoc;

import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;

/** Settles the conditions of ifdef, ifndef and ifeval as Asciidoctor does. */
final class AsciiDocConditions {
  private static final List<String> OPERATORS = List.of("==", "!=", "<=", ">=", "<", ">");

  private AsciiDocConditions() {}

  /** Whether any of "a,b", or all of "a+b", are set. */
  static boolean areSet(String names, DocumentAttributes attributes) {
    boolean needsAll = names.indexOf(',') < 0;
    for (String name : names.split(needsAll ? "\\+" : ",", -1)) {
      if ((attributes.get(name) != null) != needsAll) {
        return !needsAll;
      }
    }
    return needsAll;
  }

  static boolean evaluate(String expression, DocumentAttributes attributes, Location where) {
    for (String operator : OPERATORS) {
      int at = expression.indexOf(operator);
      if (at > 0) {
        String left = operand(expression.substring(0, at), attributes, where);
        String right = operand(expression.substring(at + operator.length()), attributes, where);
        int order = compare(left, right);
        boolean haveOrder = !left.isEmpty() && !right.isEmpty();
        return switch (operator) {
          case "==" -> order == 0;
          case "!=" -> order != 0;
          case "<=" -> haveOrder && order <= 0;
          case ">=" -> haveOrder && order >= 0;
          case "<" -> haveOrder && order < 0;
          default -> haveOrder && order > 0;
        };
      }
    }
    throw new DoccovException(
        where, "this ifeval compares nothing; write it as in ifeval::[\"{name}\" == \"value\"]");
  }

  /** An attribute that is not set counts as empty. */
  private static String operand(String text, DocumentAttributes attributes, Location where) {
    String value = attributes.expand(AttributeList.unquoted(text.strip()), where);
    return value.startsWith("{") && DocumentAttributes.referenceEnd(value, 0) == value.length()
        ? ""
        : value;
  }

  private static int compare(String left, String right) {
    try {
      return Double.compare(Double.parseDouble(left), Double.parseDouble(right));
    } catch (NumberFormatException text) {
      return left.compareTo(right);
    }
  }
}
