package org.doccov.internal.extractors.c.scan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.c.scan.Token.Kind;
import org.jspecify.annotations.Nullable;

/** Replaces macros in a stream of tokens (C17 6.10.3), as far as its policy allows. */
final class Expander {
  private final @Nullable Directives file;
  private final MacroTable macros;
  private final Budget budget;

  /** Null in a condition, where the macros that are certain are expanded, and no others. */
  private final @Nullable ExpansionPolicy policy;

  /** The macros whose tokens are being read. */
  private final Set<String> active;

  private final int depth;
  private final Deque<Token> pending = new ArrayDeque<>();
  private Token previous = Token.mark(Kind.END, 0);

  Expander(Directives file, MacroTable macros, Budget budget, ExpansionPolicy policy) {
    this(file, macros, budget, policy, new HashSet<>(), 0);
  }

  private Expander(
      @Nullable Directives file,
      MacroTable macros,
      Budget budget,
      @Nullable ExpansionPolicy policy,
      Set<String> active,
      int depth) {
    this.file = file;
    this.macros = macros;
    this.budget = budget;
    this.policy = policy;
    this.active = active;
    this.depth = depth;
  }

  static List<Token> inCondition(List<Token> line, MacroTable macros, Budget budget) {
    return new Expander(null, macros, budget, null, new HashSet<>(), 0).expandAll(line);
  }

  List<Token> expandArgument(List<Token> argument, Token call) {
    budget.requireDepth(depth + 1, call.offset());
    return new Expander(null, macros, budget, policy, active, depth + 1).expandAll(argument);
  }

  private List<Token> expandAll(List<Token> tokens) {
    pending.addAll(tokens);
    List<Token> result = new ArrayList<>(tokens.size());
    for (Token token = next(); token.kind() != Kind.END; token = next()) {
      result.add(token);
      budget.requireRoomFor(result.size(), token.offset());
    }
    return result;
  }

  Token next() {
    while (true) {
      Token token = nextUnexpanded(false);
      if (!token.isName() || (token.flags() & Token.FINAL) != 0 || !expand(token)) {
        previous = token.isConditional() ? previous : token;
        return token;
      }
    }
  }

  /** With {@code bracesOnly}, most tokens but braces and conditional marks are passed over. */
  Token nextUnexpanded(boolean bracesOnly) {
    while (!pending.isEmpty()) {
      Token token = pending.pop();
      if (token.kind() != Kind.MACRO_END) {
        return token.isName() && active.contains(token.text())
            ? token.placed(token.offset(), token.flags() | Token.FINAL)
            : token;
      }
      active.remove(token.text());
    }
    return file == null ? Token.mark(Kind.END, 0) : file.next(bracesOnly);
  }

  void pushBack(Token token) {
    if (token.kind() != Kind.END) {
      pending.push(token);
    }
  }

  private void pushBack(List<Token> tokens) {
    for (int i = tokens.size() - 1; i >= 0; i--) {
      pushBack(tokens.get(i));
    }
  }

  private List<Macro> candidates(String name) {
    if (policy != null) {
      return macros.candidates(name);
    }
    Macro certain = macros.certain(name);
    return certain == null ? List.of() : List.of(certain);
  }

  /** Puts the replacement of a name in its place, unless it is to stay. */
  private boolean expand(Token name) {
    List<Macro> candidates = candidates(name.text());
    if (candidates.isEmpty()) {
      return false;
    }
    Macro macro = candidates.get(0);
    List<Token> call = macro.isFunctionLike() ? readCall() : List.of();
    boolean complete = !macro.isFunctionLike() || !call.isEmpty();
    boolean fromUser = macros.isFromUser(name.text());
    if (!complete || (policy != null && !fromUser && keeps(policy, macro, name, call))) {
      budget.spend(call.size(), name.offset());
      pushBack(call);
      return false;
    }
    List<Token> replacement =
        candidates.size() > 1 && policy != null && policy.readsEveryString() && macro.isString()
            ? everyString(candidates, name)
            : new Substitution(macro, name, arguments(macro, call), this, budget).tokens();
    if (!fromUser && !macro.isFunctionLike() && isRenaming(name, replacement)) {
      replacement.set(0, replacement.get(0).spelled(name.spelling()));
    }
    active.add(macro.name());
    budget.requireDepth(active.size(), name.offset());
    budget.requireRoomFor(pending.size() + replacement.size(), name.offset());
    pending.push(Token.of(Kind.MACRO_END, macro.name(), name.offset(), 0));
    pushBack(replacement);
    if (depth == 0 && differInType(candidates, name)) {
      pending.push(Token.mark(Kind.DOUBT, name.offset()));
    }
    return true;
  }

  private List<Token> everyString(List<Macro> candidates, Token name) {
    List<Token> tokens = new ArrayList<>();
    for (Macro macro : candidates) {
      if (macro.isString()) {
        tokens.add(Token.mark(tokens.isEmpty() ? Kind.IF : Kind.ELSE, name.offset()));
        tokens.addAll(new Substitution(macro, name, List.of(), this, budget).tokens());
      }
    }
    tokens.add(Token.mark(Kind.ENDIF, name.offset()));
    return tokens;
  }

  private boolean keeps(ExpansionPolicy rules, Macro macro, Token name, List<Token> call) {
    // An argument may be pasted or quoted next, and so needs its true value.
    return (depth == 0 || macro.isFunctionLike()) && rules.keeps(macro, previous, name, call);
  }

  /** {@code #define open open64} renames; {@code #define FUNCTION strtol} fills in a template. */
  private static boolean isRenaming(Token name, List<Token> replacement) {
    return replacement.size() == 1
        && replacement.get(0).isName()
        && (Names.hasLowerCase(name.spelling())
            || replacement.get(0).text().contains(name.spelling())
            || !Names.hasLowerCase(replacement.get(0).text()));
  }

  private boolean differInType(List<Macro> candidates, Token name) {
    Macro chosen = candidates.get(0);
    for (int i = 1; i < candidates.size(); i++) {
      Macro rival = candidates.get(i);
      budget.spend(rival.body().size(), name.offset());
      if (!rival.sameAs(chosen) && (rival.mentionsType() || chosen.mentionsType())) {
        return true;
      }
    }
    return false;
  }

  /** Takes the parentheses of a call and all between them; nothing if they are not whole. */
  private List<Token> readCall() {
    List<Token> call = new ArrayList<>();
    int open = 0;
    do {
      Token token = nextUnexpanded(false);
      call.add(token);
      open += token.is('(') ? 1 : token.is(')') ? -1 : 0;
      if (!call.get(0).is('(') || token.kind() == Kind.END || token.isConditional()) {
        budget.spend(call.size(), call.get(0).offset());
        pushBack(call);
        return List.of();
      }
      budget.requireRoomFor(call.size(), call.get(0).offset());
    } while (open > 0);
    budget.spend(depth == 0 ? 0 : call.size(), call.get(0).offset());
    return call;
  }

  private static List<List<Token>> arguments(Macro macro, List<Token> call) {
    List<List<Token>> arguments = new ArrayList<>();
    int start = 1;
    int open = 0;
    for (int i = 1; i < call.size(); i++) {
      Token token = call.get(i);
      open += token.is('(') ? 1 : token.is(')') ? -1 : 0;
      boolean takesRest = macro.isVariadic() && arguments.size() == macro.parameters().size() - 1;
      if (open < 0 || (open == 0 && token.is(',') && !takesRest)) {
        arguments.add(call.subList(start, i));
        start = i + 1;
      }
    }
    return arguments;
  }
}
