package org.doccov.internal.extractors.c.values;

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
import org.doccov.internal.extractors.c.declarations.Tokens;
import org.doccov.internal.extractors.c.scan.CText;
import org.doccov.internal.extractors.c.scan.ExpansionPolicy;
import org.doccov.internal.extractors.c.scan.Macro;
import org.doccov.internal.extractors.c.scan.Predefined;
import org.doccov.internal.extractors.c.scan.Preprocessor;
import org.doccov.internal.extractors.c.scan.Token;
import org.doccov.spi.Regex;

/** Finds the literals that one file passes to certain functions. */
public final class CallScanner implements ExpansionPolicy {
  /** A literal argument, and the offset of the function's name in its call. */
  public record Argument(Value value, int start) {}

  /** A call whose closing parenthesis has not come; {@code start} is the index of its name. */
  private record Open(int start, int depth) {}

  private final CText text;
  private final WordMatcher functions;
  private final int position;
  private final Preprocessor source;
  private final Literals literals;
  private final Statements statements;
  private final List<Argument> found = new ArrayList<>();
  private final List<Token> buffer = new ArrayList<>();
  private final Deque<Open> calls = new ArrayDeque<>();
  private final Map<Macro, Boolean> makesCall = new HashMap<>();
  private Token previous = Token.mark(Token.Kind.END, 0);
  private int depth;

  private CallScanner(CText text, Predefined predefined, Regex function, int position) {
    this.text = text;
    this.functions = new WordMatcher(function, text);
    this.position = position;
    this.source = new Preprocessor(text, predefined, this);
    this.literals = new Literals(source.budget());
    this.statements = new Statements(text, literals);
  }

  /** The arguments at a position from 1, in the order of the file. */
  public static List<Argument> scan(
      CText text, Predefined predefined, Regex function, int position) {
    CallScanner scanner = new CallScanner(text, predefined, function, position);
    scanner.readAll();
    scanner.found.sort(Comparator.comparingInt(Argument::start));
    return scanner.found;
  }

  @Override
  public boolean keeps(Macro macro, Token before, Token name, List<Token> call) {
    if (functions.matches(name)) {
      return true;
    }
    return !macro.isFrom(text) && calls.isEmpty() && !makesCall(macro, name);
  }

  @Override
  public boolean readsEveryString() {
    return true;
  }

  private boolean makesCall(Macro macro, Token use) {
    Boolean known = makesCall.get(macro);
    if (known == null) {
      known = false;
      for (Token token : macro.body()) {
        known |= token.isName() && functions.matches(token.text(), use.offset());
      }
      makesCall.put(macro, known);
    }
    return known;
  }

  private void readAll() {
    for (Token token = source.next(); token.kind() != Token.Kind.END; token = source.next()) {
      read(token);
      statements.add(token);
    }
    closeCalls(0);
    // A macro may be for other files to use. The names in its body are as yet unknown.
    int outsideMacros = found.size();
    for (Macro macro : source.definitions()) {
      for (Token token : macro.body()) {
        read(token);
      }
      closeCalls(0);
      previous = Token.mark(Token.Kind.END, 0);
    }
    found
        .subList(outsideMacros, found.size())
        .removeIf(argument -> argument.value().form() == Value.Form.UNKNOWN_MACRO);
  }

  private void read(Token token) {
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
    previous = token.kind() == Token.Kind.DOUBT ? previous : token;
  }

  private void closeCalls(int fromDepth) {
    while (!calls.isEmpty() && calls.element().depth() >= fromDepth) {
      List<Token> call = buffer.subList(calls.pop().start(), buffer.size());
      int start = call.get(0).offset();
      source.budget().spend(calls.isEmpty() ? 0 : call.size(), start);
      Set<String> seen = new HashSet<>();
      for (Tokens reading : Readings.of(call, source.budget())) {
        for (Value value : argument(reading)) {
          if (value.form() != Value.Form.CHARACTER && seen.add(value.text())) {
            found.add(new Argument(value, start));
          }
        }
      }
    }
    if (calls.isEmpty()) {
      buffer.clear();
    }
  }

  private List<Value> argument(Tokens call) {
    int close = call.find(';', 2, call.closing(1));
    int from = 2;
    for (int i = 1; i < position && from < close; i++) {
      from = call.find(',', from, close) + 1;
    }
    List<Value> values = literals.of(call, from, call.find(',', from, close));
    Token first = call.at(from);
    boolean computed =
        values.isEmpty()
            && statements.inBody()
            && from < close
            && ((first.isName() && !first.is("NULL")) || first.is('*'));
    return computed
        ? List.of(new Value(Value.Form.COMPUTED, call.at(0).spelling(), first.offset()))
        : values;
  }
}
