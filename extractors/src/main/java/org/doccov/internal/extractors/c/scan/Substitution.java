package org.doccov.internal.extractors.c.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.c.scan.Token.Kind;

/** Puts the arguments of one macro call into the macro's body, with {@code #} and {@code ##}. */
final class Substitution {
  private final Macro macro;
  private final Token call;
  private final List<List<Token>> arguments;
  private final Expander expander;
  private final Budget budget;
  private final Map<Integer, List<Token>> expanded = new HashMap<>();
  private final List<Token> result = new ArrayList<>();

  Substitution(
      Macro macro, Token call, List<List<Token>> arguments, Expander expander, Budget budget) {
    this.macro = macro;
    this.call = call;
    this.arguments = arguments;
    this.expander = expander;
    this.budget = budget;
  }

  List<Token> tokens() {
    substitute(macro.body());
    if (!result.isEmpty()) {
      Token first = result.get(0);
      int spacing = Token.STARTS_LINE | Token.AFTER_SPACE;
      result.set(
          0, first.placed(first.offset(), (first.flags() & ~spacing) | (call.flags() & spacing)));
    }
    return result;
  }

  private void substitute(List<Token> body) {
    int operandStart = result.size();
    boolean pasting = false;
    for (int i = 0; i < body.size(); i++) {
      Token token = body.get(i);
      if (token.is("##")) {
        pasting = true;
        continue;
      }
      int start = result.size();
      int parameter = parameterAt(body, i);
      if (token.is('#') && parameterAt(body, i + 1) >= 0) {
        result.add(quoted(argument(parameterAt(body, ++i))));
      } else if (token.is("__VA_OPT__") && macro.isVariadic()) {
        i = optional(body, i);
      } else if (parameter < 0) {
        result.add(token.placed(call.offset(), token.flags() | Token.FROM_MACRO));
      } else if (pasting || (i + 1 < body.size() && body.get(i + 1).is("##"))) {
        result.addAll(argument(parameter));
      } else {
        result.addAll(expandedArgument(parameter));
      }
      budget.spend(1 + result.size() - start, call.offset());
      budget.requireRoomFor(result.size(), call.offset());
      if (!pasting) {
        operandStart = start;
      } else if (start > operandStart) {
        paste(start);
      }
      pasting = false;
    }
  }

  /** Returns the index of the parenthesis that closes {@code __VA_OPT__(}. */
  private int optional(List<Token> body, int start) {
    int end = start + 1;
    for (int depth = 0; end < body.size(); end++) {
      depth += body.get(end).is('(') ? 1 : body.get(end).is(')') ? -1 : 0;
      if (depth <= 0 || body.get(end).is("__VA_OPT__")) {
        break;
      }
    }
    if (end > start + 1 && !argument(macro.parameters().size() - 1).isEmpty()) {
      substitute(body.subList(start + 2, end));
    }
    return end;
  }

  private int parameterAt(List<Token> body, int index) {
    return index < body.size() && body.get(index).kind() == Kind.WORD
        ? macro.parameters().indexOf(body.get(index).text())
        : -1;
  }

  private List<Token> argument(int index) {
    return index >= 0 && index < arguments.size() ? arguments.get(index) : List.of();
  }

  private List<Token> expandedArgument(int index) {
    List<Token> tokens = expanded.get(index);
    if (tokens == null) {
      tokens = expander.expandArgument(argument(index), call);
      expanded.put(index, tokens);
    }
    return tokens;
  }

  /** Joins the token at an index to the one before it. */
  private void paste(int index) {
    Token left = result.get(index - 1);
    if (index == result.size()) {
      // GNU C drops the comma of ", ## __VA_ARGS__" when there are no such arguments.
      if (left.is(',')) {
        result.remove(index - 1);
      }
      return;
    }
    Token right = result.get(index);
    if (isWordOrNumber(left) && isWordOrNumber(right)) {
      String text = left.text() + right.text();
      budget.spend(text.length(), call.offset());
      int offset = left.fromMacro() ? right.offset() : left.offset();
      result.set(index - 1, Token.of(left.kind(), text, offset, left.flags() & ~Token.FINAL));
      result.remove(index);
    }
  }

  private static boolean isWordOrNumber(Token token) {
    return token.kind() == Kind.WORD || token.kind() == Kind.NUMBER;
  }

  private Token quoted(List<Token> argument) {
    StringBuilder text = new StringBuilder("\"");
    for (Token token : argument) {
      budget.spend(token.text().length(), call.offset());
      text.append(token.afterSpace() && text.length() > 1 ? " " : "");
      text.append(token.text().replace("\\", "\\\\").replace("\"", "\\\""));
    }
    int offset = argument.isEmpty() ? call.offset() : argument.get(0).offset();
    return Token.of(Kind.STRING, text.append('"').toString(), offset, Token.FROM_MACRO);
  }
}
