package org.doccov.internal.extractors.code.c.declarations;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;

/** Takes attributes out of a declaration, and takes off the macros that wrap parts of it. */
final class AttributeStripper {
  /** Macros that hid the parameters from pre-standard compilers: {@code int f OF((void));}. */
  private static final List<String> PARAMETER_WRAPPERS =
      List.of("OF", "P", "__P", "_P", "P_", "PARAMS", "PROTO", "ARGS", "_ANSI_ARGS_", "Z_ARG");

  private final DeclarationTokens in;
  private final List<CToken> out;
  private boolean inTypedef;

  private AttributeStripper(DeclarationTokens in) {
    this.in = in;
    this.out = new ArrayList<>(in.size());
  }

  static DeclarationTokens strip(DeclarationTokens tokens) {
    if (!mayHaveDecoration(tokens)) {
      return tokens;
    }
    AttributeStripper stripper = new AttributeStripper(tokens);
    stripper.copy(0, tokens.size(), true);
    return DeclarationTokens.of(stripper.out);
  }

  /** Most declarations have no attribute and at most one pair of brackets, and need no copy. */
  private static boolean mayHaveDecoration(DeclarationTokens tokens) {
    int brackets = 0;
    for (int i = 0; i < tokens.size(); i++) {
      CToken token = tokens.at(i);
      if ((token.opens()
              && (++brackets > 1
                  || (tokens.at(i - 1).isName()
                      && !NamingConventions.isOrdinary(tokens.at(i - 1).text()))))
          || token.keyword() == CKeyword.ATTRIBUTE
          || token.keyword() == CKeyword.IGNORED
          || token.kind() == CToken.Kind.STRING
          || token.is("complex")) {
        return true;
      }
    }
    return false;
  }

  private void copy(int from, int to, boolean outermost) {
    int i = from;
    while (i < Math.min(to, in.size())) {
      CToken token = in.at(i);
      inTypedef |= token.keyword() == CKeyword.STORAGE && token.is("typedef");
      if (token.keyword() == CKeyword.ATTRIBUTE) {
        int operand = in.at(i + 1).keyword() == CKeyword.QUALIFIER ? i + 2 : i + 1;
        i = in.at(operand).is('(') ? in.after(operand) : i + 1;
      } else if (token.is("_Atomic") && in.at(i + 1).is('(')) {
        copy(i + 2, in.closing(i + 1), false);
        i = in.after(i + 1);
      } else if (isDropped(i)) {
        i = in.after(i);
      } else if (token.opens()) {
        out.add(token);
        copy(i + 1, in.after(i), false);
        i = in.after(i);
      } else if (in.isCall(i) && (unwrapParameters(i) || (outermost && unwrapDeclarator(i)))) {
        i = in.after(i + 1);
      } else {
        boolean complex = token.is("complex") && (isFloating(last()) || isFloating(in.at(i + 1)));
        out.add(complex ? token.withText("_Complex") : token);
        i++;
      }
    }
  }

  private boolean isDropped(int index) {
    CToken token = in.at(index);
    return token.keyword() == CKeyword.IGNORED
        || (token.is('[') && in.at(index + 1).is('['))
        || (token.kind() == CToken.Kind.STRING && token.is("\"C\""));
  }

  private static boolean isFloating(CToken token) {
    return token.is("double") || token.is("float");
  }

  private CToken last() {
    return out.isEmpty() ? in.at(-1) : out.get(out.size() - 1);
  }

  /** {@code name WRAPPER((parameters))}, as against {@code name ATTRIBUTE((unused))}. */
  private boolean unwrapParameters(int wrapper) {
    int inner = wrapper + 2;
    CToken before = last();
    if (!in.at(inner).is('(')
        || in.after(inner) != in.closing(wrapper + 1)
        || !(before.isName() || before.is(')'))) {
      return false;
    }
    String name = in.at(wrapper).text();
    ParenthesesKind content = ParenthesesKind.at(in, inner);
    boolean wraps =
        content.isTyped()
            || (content == ParenthesesKind.WORDS
                && (PARAMETER_WRAPPERS.contains(name)
                    || (before.isName()
                        && !NamingConventions.resemblesDecoration(name)
                        && !NamingConventions.resemblesDecoration(in.at(inner + 1).text()))));
    // In "type NAME ((parameters))" a macro makes the whole declarator.
    if (wraps && out.size() > 1) {
      copy(inner, in.after(inner), false);
      return true;
    }
    return false;
  }

  private boolean unwrapDeclarator(int wrapper) {
    String name = in.at(wrapper).text();
    int first = wrapper + 2;
    int close = in.closing(wrapper + 1);
    int end = in.find(',', first, close);
    if (end < close && unwrapNameAndParameters(first, close)) {
      return true;
    }
    boolean alone = out.isEmpty() || last().is(')') || last().keyword() == CKeyword.STORAGE;
    if (!NamingConventions.isMacroLike(name) && !(alone && NamingConventions.isDecoration(name))) {
      return false;
    }
    int call = first;
    while (in.after(call + 1) < end && !(in.isCall(call) && isFunction(call))) {
      if (in.at(call).kind() != CToken.Kind.WORD && !in.at(call).is('*') && !in.at(call).is('(')) {
        return false;
      }
      call = in.after(call);
    }
    boolean wraps;
    if (call < end && in.isCall(call) && isFunction(call)) {
      // Either __NTH (f (int)) after a type, or DEPRECATED (int f (void)) alone.
      boolean typed = call > first && in.at(first).kind() == CToken.Kind.WORD;
      wraps =
          typed
              ? alone || NamingConventions.isDecoration(name)
              : !out.isEmpty() && !NamingConventions.resemblesDeprecation(name);
    } else {
      wraps = in.at(first).keyword() == CKeyword.STORAGE && in.after(wrapper + 1) == in.size();
    }
    if (wraps) {
      copy(first, end, true);
    }
    return wraps;
  }

  private boolean isFunction(int call) {
    ParenthesesKind content = ParenthesesKind.at(in, call + 1);
    CToken next = in.at(in.after(call + 1));
    return content != ParenthesesKind.OTHER
        && NamingConventions.isOrdinary(in.at(call).text())
        && (next.is(',') || next.is(')') || next.kind() == CToken.Kind.WORD);
  }

  /** {@code type REDIRECT(name, (parameters), ...)} or {@code typedef F(type, *name, (...))}. */
  private boolean unwrapNameAndParameters(int first, int close) {
    int name = in.at(first + 1).is(',') ? first : -1;
    CToken before = last();
    boolean afterType =
        before.is('*')
            || before.keyword() == CKeyword.TYPE
            || (before.isName()
                && !NamingConventions.isDecoration(before.text())
                && !NamingConventions.isBracketing(before.text()));
    if (afterType && in.at(name).isName() && isParameterArgument(name + 2)) {
      out.add(in.at(name));
      copy(name + 2, in.after(name + 2), false);
      return true;
    }
    int typeEnd = in.find(',', first, close);
    int nameEnd = in.find(',', typeEnd + 1, close);
    if (inTypedef && in.at(nameEnd - 1).isName() && isParameterArgument(nameEnd + 1)) {
      copy(first, typeEnd, false);
      out.add(in.at(first - 1));
      copy(typeEnd + 1, nameEnd, false);
      out.add(in.at(close));
      copy(nameEnd + 1, in.after(nameEnd + 1), false);
      return true;
    }
    return false;
  }

  private boolean isParameterArgument(int open) {
    CToken next = in.at(in.after(open));
    return ParenthesesKind.at(in, open) != ParenthesesKind.OTHER && (next.is(',') || next.is(')'));
  }
}
