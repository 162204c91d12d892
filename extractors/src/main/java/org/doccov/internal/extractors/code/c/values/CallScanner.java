package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.scan.CMacro;
import org.doccov.internal.extractors.code.c.scan.CPreprocessor;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.ExpansionPolicy;
import org.doccov.internal.extractors.code.c.scan.PredefinedMacros;
import org.doccov.spi.Regex;

/** Finds the literals that one file passes to certain functions. */
public final class CallScanner implements ExpansionPolicy {
  /** A literal argument, and the offset of the function's name in its call. */
  public record Argument(CValue value, int start) {}

  /** A call whose closing parenthesis has not come; {@code start} is the index of its name. */
  private record Open(int start, int depth) {}

  private final CText text;
  private final WordMatcher functions;
  private final int position;
  private final CPreprocessor source;
  private final LiteralEvaluator literals;
  private final StatementTracker statements;
  private final List<Argument> found = new ArrayList<>();
  private final List<CToken> buffer = new ArrayList<>();
  private final Deque<Open> calls = new ArrayDeque<>();
  private final Map<CMacro, Boolean> makesCall = new HashMap<>();
  private CToken previous = CToken.mark(CToken.Kind.END, 0);
  private int depth;

  private CallScanner(CText text, PredefinedMacros predefined, Regex function, int position) {
    this.text = text;
    this.functions = new WordMatcher(function, text);
    this.position = position;
    this.source = new CPreprocessor(text, predefined, this);
    this.literals = new LiteralEvaluator(source.budget());
    this.statements = new StatementTracker(text, literals);
  }

  /** The arguments at a position from 1, in the order of the file. */
  public static List<Argument> scan(
      CText text, PredefinedMacros predefined, Regex function, int position) {
    CallScanner scanner = new CallScanner(text, predefined, function, position);
    scanner.readAll();
    scanner.found.sort(Comparator.comparingInt(Argument::start));
    return scanner.found;
  }

  @Override
  public boolean keeps(CMacro macro, CToken before, CToken name, List<CToken> call) {
    if (functions.matches(name)) {
      return true;
    }
    return !macro.isFrom(text) && calls.isEmpty() && !makesCall(macro, name);
  }

  @Override
  public boolean readsEveryString() {
    return true;
  }

  private boolean makesCall(CMacro macro, CToken use) {
    Boolean known = makesCall.get(macro);
    if (known == null) {
      known = false;
      for (CToken token : macro.body()) {
        known |= token.isName() && functions.matches(token.text(), use.offset());
      }
      makesCall.put(macro, known);
    }
    return known;
  }

  private void readAll() {
    for (CToken token = source.next(); token.kind() != CToken.Kind.END; token = source.next()) {
      read(token);
      statements.add(token);
    }
    closeCalls(0);
    // A macro may be for other files to use. The names in its body are as yet unknown.
    int outsideMacros = found.size();
    for (CMacro macro : source.definitions()) {
      for (CToken token : macro.body()) {
        read(token);
      }
      closeCalls(0);
      previous = CToken.mark(CToken.Kind.END, 0);
    }
    found
        .subList(outsideMacros, found.size())
        .removeIf(argument -> argument.value().form() == CValue.Form.UNKNOWN_MACRO);
  }

  private void read(CToken token) {
    boolean starts = token.is('(') && previous.isName() && functions.matches(previous);
    if (starts && calls.isEmpty()) {
      buffer.add(previous);
      depth = 0;
    }
    if (starts) {
      if (calls.size() == Limits.NESTING) {
        throw text.tooDeep(token.offset());
      }
      calls.push(new Open(buffer.size() - 1, depth));
      statements.noteItem(token.offset());
    }
    if (!calls.isEmpty()) {
      source.budget().requireRoomFor(buffer.size(), token.offset());
      buffer.add(token);
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
      closeCalls(token.is(';') ? 0 : depth);
    }
    previous = token.kind() == CToken.Kind.DOUBT ? previous : token;
  }

  private void closeCalls(int fromDepth) {
    while (!calls.isEmpty() && calls.element().depth() >= fromDepth) {
      List<CToken> call = buffer.subList(calls.pop().start(), buffer.size());
      int start = call.get(0).offset();
      source.budget().spend(calls.isEmpty() ? 0 : call.size(), start);
      Set<String> seen = new HashSet<>();
      for (DeclarationTokens reading : ConditionalVariants.of(call, source.budget())) {
        for (CValue value : argument(reading)) {
          if (value.form() != CValue.Form.CHARACTER && seen.add(value.text())) {
            found.add(new Argument(value, start));
          }
        }
      }
    }
    if (calls.isEmpty()) {
      buffer.clear();
    }
  }

  private List<CValue> argument(DeclarationTokens call) {
    int close = call.find(';', 2, call.closing(1));
    int from = 2;
    for (int i = 1; i < position && from < close; i++) {
      from = call.find(',', from, close) + 1;
    }
    List<CValue> values = literals.of(call, from, call.find(',', from, close));
    CToken first = call.at(from);
    boolean computed =
        values.isEmpty()
            && statements.inBody()
            && from < close
            && ((first.isName() && !first.is("NULL")) || first.is('*'));
    return computed
        ? List.of(new CValue(CValue.Form.COMPUTED, call.at(0).spelling(), first.offset()))
        : values;
  }
}
