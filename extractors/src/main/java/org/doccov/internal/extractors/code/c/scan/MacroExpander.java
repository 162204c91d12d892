package org.doccov.internal.extractors.code.c.scan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.code.c.scan.CToken.Kind;
import org.jspecify.annotations.Nullable;

/** Replaces macros in a stream of tokens (C17 6.10.3), as far as its policy allows. */
final class MacroExpander {
  private final @Nullable DirectiveProcessor file;
  private final MacroTable macros;
  private final TokenLimits budget;

  /** Null in a condition, where the macros that are certain are expanded, and no others. */
  private final @Nullable ExpansionPolicy policy;

  /** The macros whose tokens are being read. */
  private final Set<String> active;

  private final int depth;
  private final ArrayDeque<CToken> pending = new ArrayDeque<>();
  private CToken previous = CToken.mark(Kind.END, 0);

  MacroExpander(
      DirectiveProcessor file, MacroTable macros, TokenLimits budget, ExpansionPolicy policy) {
    this(file, macros, budget, policy, new HashSet<>(), 0);
  }

  private MacroExpander(
      @Nullable DirectiveProcessor file,
      MacroTable macros,
      TokenLimits budget,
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

  static List<CToken> inCondition(List<CToken> line, MacroTable macros, TokenLimits budget) {
    return new MacroExpander(null, macros, budget, null, new HashSet<>(), 0).expandAll(line);
  }

  /** Expands tokens that are not the next ones of the file. */
  static List<CToken> expandApart(
      List<CToken> tokens, MacroTable macros, TokenLimits budget, ExpansionPolicy policy) {
    return new MacroExpander(null, macros, budget, policy, new HashSet<>(), 0).expandAll(tokens);
  }

  List<CToken> expandArgument(List<CToken> argument, CToken call) {
    boolean hasMacro = false;
    for (int i = 0; i < argument.size() && !hasMacro; i++) {
      hasMacro = argument.get(i).isName() && !candidates(argument.get(i).text()).isEmpty();
    }
    if (!hasMacro) {
      return argument;
    }
    budget.requireDepth(depth + 1, call.offset());
    return new MacroExpander(null, macros, budget, policy, active, depth + 1).expandAll(argument);
  }

  private List<CToken> expandAll(List<CToken> tokens) {
    pending.addAll(tokens);
    List<CToken> result = new ArrayList<>(tokens.size());
    for (CToken token = next(); token.kind() != Kind.END; token = next()) {
      result.add(token);
      budget.requireRoomFor(result.size(), token.offset());
    }
    return result;
  }

  CToken next() {
    while (true) {
      CToken token = nextUnexpanded(false);
      if (!token.isName() || (token.flags() & CToken.FINAL) != 0 || !expand(token)) {
        previous = token.isConditional() ? previous : token;
        return token;
      }
    }
  }

  /** With {@code bracesOnly}, most tokens but braces and conditional marks are passed over. */
  CToken nextUnexpanded(boolean bracesOnly) {
    while (!pending.isEmpty()) {
      CToken token = pending.pop();
      if (token.kind() != Kind.MACRO_END) {
        return token.isName() && active.contains(token.text())
            ? token.placed(token.offset(), token.flags() | CToken.FINAL)
            : token;
      }
      active.remove(token.text());
    }
    return file == null ? CToken.mark(Kind.END, 0) : file.next(bracesOnly);
  }

  boolean isReadingFile() {
    return pending.isEmpty();
  }

  void pushBack(CToken token) {
    if (token.kind() != Kind.END) {
      pending.push(token);
    }
  }

  private void pushBack(List<CToken> tokens) {
    for (int i = tokens.size() - 1; i >= 0; i--) {
      pushBack(tokens.get(i));
    }
  }

  private List<CMacro> candidates(String name) {
    if (policy != null) {
      return macros.candidates(name);
    }
    CMacro certain = macros.certain(name);
    return certain == null ? List.of() : List.of(certain);
  }

  /** Puts the replacement of a name in its place, unless it is to stay. */
  private boolean expand(CToken name) {
    List<CMacro> candidates = candidates(name.text());
    if (candidates.isEmpty()) {
      return false;
    }
    CMacro macro = candidates.get(0);
    List<CToken> call = macro.isFunctionLike() ? readCall() : List.of();
    boolean complete = !macro.isFunctionLike() || !call.isEmpty();
    boolean fromUser = macros.isFromUser(name.text());
    if (!complete || (policy != null && !fromUser && keeps(policy, candidates, name, call))) {
      budget.spend(call.size(), name.offset());
      pushBack(call);
      return false;
    }
    if (policy != null) {
      policy.beforeExpansion(candidates, name, call);
    }
    boolean everyBody =
        candidates.size() > 1 && policy != null && policy.readsEveryBody(candidates, name);
    List<CToken> replacement =
        new MacroAlternatives(name, !fromUser, this, budget)
            .of(everyBody || candidates.size() == 1 ? candidates : List.of(macro), call);
    active.add(macro.name());
    budget.requireDepth(active.size(), name.offset());
    budget.requireRoomFor(pending.size() + replacement.size(), name.offset());
    pending.push(CToken.of(Kind.MACRO_END, macro.name(), name.offset(), 0));
    pushBack(replacement);
    if (depth == 0 && !everyBody && differInType(candidates, name)) {
      pending.push(CToken.mark(Kind.DOUBT, name.offset()));
    }
    return true;
  }

  private boolean keeps(
      ExpansionPolicy rules, List<CMacro> bodies, CToken name, List<CToken> call) {
    // An argument may be pasted or quoted next, and so needs its true value.
    return (depth == 0 || !call.isEmpty()) && rules.keeps(bodies, previous, name, call);
  }

  private boolean differInType(List<CMacro> candidates, CToken name) {
    CMacro chosen = candidates.get(0);
    for (int i = 1; i < Math.min(candidates.size(), MacroTable.MAX_BODIES); i++) {
      CMacro rival = candidates.get(i);
      budget.spend(rival.body().size(), name.offset());
      if (!rival.sameAs(chosen) && (rival.mentionsType() || chosen.mentionsType())) {
        return true;
      }
    }
    return false;
  }

  /** Takes the parentheses of a call and all between them; nothing if they are not whole. */
  private List<CToken> readCall() {
    List<CToken> call = new ArrayList<>();
    int open = 0;
    int conditionals = 0;
    do {
      CToken token = nextUnexpanded(false);
      call.add(token);
      open += token.is('(') ? 1 : token.is(')') ? -1 : 0;
      boolean leavesBranch = conditionals == 0 && token.isConditional() && token.kind() != Kind.IF;
      conditionals += token.kind() == Kind.IF ? 1 : token.endsConditional() ? -1 : 0;
      if (!call.get(0).is('(')
          || token.kind() == Kind.END
          || leavesBranch
          || (open == 0 && conditionals > 0)) {
        budget.spend(call.size(), call.get(0).offset());
        pushBack(call);
        return List.of();
      }
      budget.requireRoomFor(call.size(), call.get(0).offset());
    } while (open > 0);
    budget.spend(depth == 0 ? 0 : call.size(), call.get(0).offset());
    return call;
  }
}
