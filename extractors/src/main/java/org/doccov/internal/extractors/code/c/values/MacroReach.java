package org.doccov.internal.extractors.code.c.values;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.code.c.scan.CMacro;
import org.doccov.internal.extractors.code.c.scan.CPreprocessor;
import org.doccov.internal.extractors.code.c.scan.CToken;

/**
 * Tells whether a header's macro could matter outside an initializer. Most cannot, and expanding
 * them all would take most of the time.
 */
final class MacroReach {
  private final CPreprocessor source;
  private final Predicate<CToken> isSought;
  private final Map<String, Boolean> answers = new HashMap<>();
  private int version;

  MacroReach(CPreprocessor source, Predicate<CToken> isSought) {
    this.source = source;
    this.isSought = isSought;
  }

  /**
   * Whether the name is, or expands to, a call of a sought function, an initializer or a lone
   * brace. So is a macro of the file itself, since a header's list may be there to call it.
   */
  boolean matters(CToken name) {
    if (version != source.macroVersion()) {
      version = source.macroVersion();
      answers.clear();
    }
    return matters(name, name.offset(), 0);
  }

  private boolean matters(CToken name, int use, int depth) {
    Boolean known = answers.get(name.text());
    if (known != null) {
      return known;
    }
    // A macro that leads back to itself adds nothing on the way.
    answers.put(name.text(), false);
    boolean matters = depth > Limits.MACRO_DEPTH;
    for (CMacro macro : source.bodiesOf(name.text())) {
      matters = matters || bodyMatters(macro, use, depth);
    }
    answers.put(name.text(), matters);
    return matters;
  }

  /** A macro that wraps the function of its own name shows no other call of it. */
  private boolean bodyMatters(CMacro macro, int use, int depth) {
    List<CToken> body = macro.body();
    source.budget().spend(body.size(), use);
    int braces = 0;
    for (int i = 0; i < body.size(); i++) {
      CToken token = body.get(i);
      braces += token.is('{') ? 1 : token.is('}') ? -1 : 0;
      boolean isOtherName = token.isName() && !token.is(macro.name());
      boolean mayBeCalled = i + 1 == body.size() || body.get(i + 1).is('(');
      if ((token.is('{') && opensInitializer(body, i))
          || (isOtherName
              && ((mayBeCalled && isSought.test(token))
                  || source.isOwnFunctionLike(token.text())
                  || matters(token, use, depth + 1)))) {
        return true;
      }
    }
    return braces != 0;
  }

  private static boolean opensInitializer(List<CToken> body, int brace) {
    CToken next = body.get(Math.min(brace + 1, body.size() - 1));
    return (brace > 0 && body.get(brace - 1).is('=')) || next.is('.') || next.isLiteralText();
  }
}
