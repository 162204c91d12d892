package org.doccov.internal.extractors.code.c.values;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.doccov.internal.extractors.code.c.scan.CContext;
import org.doccov.internal.extractors.code.c.scan.CMacro;
import org.doccov.internal.extractors.code.c.scan.CPreprocessor;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.ExpansionPolicy;
import org.jspecify.annotations.Nullable;

/**
 * Expands all macros in an initializer. Elsewhere it leaves those of headers that cannot matter.
 */
final class ValueExpansion implements ExpansionPolicy {
  /** Takes each use of a function-like macro that is expanded, as it is a call too. */
  private BiConsumer<CToken, List<CToken>> calls = (name, call) -> {};

  private final CText text;
  private final CPreprocessor source;
  private final @Nullable CCallFilter filter;
  private final MacroReach reach;

  /** The macros that were left as they are. */
  private final Map<String, CToken> kept = new HashMap<>();

  private boolean expandsAll;
  private boolean amongRows;

  ValueExpansion(CText text, CContext context, @Nullable CCallFilter filter) {
    this.text = text;
    this.filter = filter;
    this.source = CPreprocessor.forCOrCpp(text, context, this);
    this.reach = new MacroReach(source, this::isSought);
  }

  CPreprocessor source() {
    return source;
  }

  void reportCallsTo(BiConsumer<CToken, List<CToken>> listener) {
    calls = listener;
  }

  /** Tells where the next token stands. */
  void setPlace(boolean inInitializer, boolean inBlock) {
    expandsAll = inInitializer;
    amongRows = inInitializer || inBlock;
  }

  @Override
  public boolean isAmongRows() {
    return amongRows;
  }

  private boolean isSought(CToken name) {
    return filter != null && filter.isSought(name.text(), 0);
  }

  @Override
  public boolean keeps(List<CMacro> bodies, CToken previous, CToken name, List<CToken> call) {
    if (name.is("NULL")) {
      return true;
    } else if (expandsAll
        || bodies.get(0).isFrom(text)
        || source.isOwnFunctionLike(name.text())
        || reach.matters(name)) {
      return false;
    }
    for (int i = 1; i + 1 < call.size(); i++) {
      CToken argument = call.get(i);
      boolean isPassed = argument.isName() && (call.get(i + 1).is(',') || call.get(i + 1).is(')'));
      if (isPassed && (source.isOwnFunctionLike(argument.text()) || reach.matters(argument))) {
        return false;
      }
    }
    kept.putIfAbsent(name.text(), name);
    return true;
  }

  @Override
  public void beforeExpansion(List<CMacro> bodies, CToken name, List<CToken> call) {
    if (!call.isEmpty()) {
      calls.accept(name, call.subList(1, call.size() - 1));
    }
  }

  /** Whether a macro that was left as it is could call one of these functions. */
  boolean mayHaveHidden(Set<String> functions) {
    MacroReach hidden = new MacroReach(source, name -> functions.contains(name.text()));
    for (CToken name : kept.values()) {
      if (hidden.matters(name)) {
        return true;
      }
    }
    return false;
  }
}
