package org.doccov.internal.extractors.code.c.scan;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.c.scan.CToken.Kind;
import org.jspecify.annotations.Nullable;

/** Puts the arguments of one macro call into the macro's body, with {@code #} and {@code ##}. */
final class MacroSubstitution {
  private final CMacro macro;
  private final CToken call;
  private final List<List<CToken>> arguments;
  private final MacroExpander expander;
  private final TokenLimits budget;
  private final List<@Nullable List<CToken>> expanded;
  private final List<CToken> result;

  MacroSubstitution(
      CMacro macro,
      CToken call,
      List<List<CToken>> arguments,
      MacroExpander expander,
      TokenLimits budget) {
    this.macro = macro;
    this.call = call;
    this.arguments = arguments;
    this.expander = expander;
    this.budget = budget;
    this.expanded = new ArrayList<>(0);
    this.result = new ArrayList<>(macro.body().size());
  }

  List<CToken> tokens() {
    substitute(macro.body());
    if (!result.isEmpty()) {
      CToken first = result.get(0);
      int spacing = CToken.STARTS_LINE | CToken.AFTER_SPACE;
      result.set(
          0, first.placed(first.offset(), (first.flags() & ~spacing) | (call.flags() & spacing)));
    }
    return result;
  }

  private void substitute(List<CToken> body) {
    int operandStart = result.size();
    boolean pasting = false;
    for (int i = 0; i < body.size(); i++) {
      CToken token = body.get(i);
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
        result.add(token.expandedAt(call));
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
  private int optional(List<CToken> body, int start) {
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

  private int parameterAt(List<CToken> body, int index) {
    return index < body.size() && body.get(index).kind() == Kind.WORD && !arguments.isEmpty()
        ? macro.parameters().indexOf(body.get(index).text())
        : -1;
  }

  private List<CToken> argument(int index) {
    return index >= 0 && index < arguments.size() ? arguments.get(index) : List.of();
  }

  private List<CToken> expandedArgument(int index) {
    while (expanded.size() <= index) {
      expanded.add(null);
    }
    List<CToken> tokens = expanded.get(index);
    if (tokens == null) {
      tokens = expander.expandArgument(argument(index), call);
      expanded.set(index, tokens);
    }
    return tokens;
  }

  /** Joins the token at an index to the one before it. */
  private void paste(int index) {
    CToken left = result.get(index - 1);
    if (index == result.size()) {
      // GNU C drops the comma of ", ## __VA_ARGS__" when there are no such arguments.
      if (left.is(',')) {
        result.remove(index - 1);
      }
      return;
    }
    CToken right = result.get(index);
    if (isWordOrNumber(left) && isWordOrNumber(right)) {
      String text = left.text() + right.text();
      budget.spend(text.length(), call.offset());
      int offset = left.fromMacro() ? right.offset() : left.offset();
      result.set(index - 1, CToken.of(left.kind(), text, offset, left.flags() & ~CToken.FINAL));
      result.remove(index);
    }
  }

  private static boolean isWordOrNumber(CToken token) {
    return token.kind() == Kind.WORD || token.kind() == Kind.NUMBER;
  }

  private CToken quoted(List<CToken> argument) {
    StringBuilder text = new StringBuilder("\"");
    for (CToken token : argument) {
      budget.spend(token.text().length(), call.offset());
      text.append(token.afterSpace() && text.length() > 1 ? " " : "");
      text.append(token.text().replace("\\", "\\\\").replace("\"", "\\\""));
    }
    int offset = argument.isEmpty() ? call.offset() : argument.get(0).offset();
    return CToken.of(Kind.STRING, text.append('"').toString(), offset, CToken.FROM_MACRO);
  }
}
