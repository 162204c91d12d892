package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.doccov.internal.extractors.code.c.scan.BracedBlock;
import org.doccov.internal.extractors.code.c.scan.CContext;
import org.doccov.internal.extractors.code.c.scan.CFileNames;
import org.doccov.internal.extractors.code.c.scan.CMacro;
import org.doccov.internal.extractors.code.c.scan.CPreprocessor;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.MissingFile;
import org.doccov.internal.extractors.code.c.scan.UnclosedBrackets;
import org.jspecify.annotations.Nullable;

/** Reads the tables, calls and constants of one file of C or C++, in one pass. */
public final class ValueScanner {
  private final CText text;
  private final UnclosedBrackets unclosed;
  private final boolean skipsCode;
  private final ValueExpansion expansion;
  private final CPreprocessor source;
  private final NamedValues names;
  private final StructLayouts layouts;
  private final LiteralEvaluator literals;
  private final CellReader cells;
  private final VariableTracker variables;
  private final StatementTracker statements;
  private final List<CTable> tables = new ArrayList<>();
  private final NavigableSet<Integer> boundaries = new TreeSet<>();
  private @Nullable CallRows callRows;
  private @Nullable CallCollector calls;

  private ValueScanner(
      CText text,
      CContext context,
      @Nullable HeaderValues headers,
      @Nullable CCallFilter filter,
      UnclosedBrackets unclosed) {
    this.text = text;
    this.unclosed = unclosed;
    this.skipsCode = headers == null;
    this.expansion = new ValueExpansion(text, context, filter);
    this.source = expansion.source();
    HeaderValues.View visible = headers == null ? null : headers.new View(source.headers());
    this.names = new NamedValues(visible);
    this.layouts = new StructLayouts(visible);
    TableLookups lookups = new TableLookups(source.budget(), names, layouts);
    this.literals = new LiteralEvaluator(source.budget(), names, lookups);
    this.cells = new CellReader(literals);
    this.variables = new VariableTracker(source, names, literals, lookups);
    this.statements = new StatementTracker(source.budget(), names, variables, layouts);
    if (filter != null) {
      CallRows rows = new CallRows(source, filter, statements, cells);
      callRows = rows;
      calls = new CallCollector(source, filter, statements, rows);
      expansion.reportCallsTo((name, arguments) -> rows.addCall(name, name.text(), arguments));
    }
  }

  /** Without a filter, no calls are collected. */
  public static ValueScanner scan(
      CText text, CContext context, HeaderValues headers, @Nullable CCallFilter filter) {
    return read(text, context, headers, filter);
  }

  /** Reads only what a header defines at file scope. */
  static ValueScanner ofDefinitions(CText text, CContext context) {
    return read(text, context, null, null);
  }

  private static ValueScanner read(
      CText text, CContext context, @Nullable HeaderValues headers, @Nullable CCallFilter filter) {
    UnclosedBrackets unclosed = new UnclosedBrackets();
    ValueScanner scanner;
    do {
      text.startOver();
      scanner = new ValueScanner(text, context, headers, filter, unclosed);
      scanner.readAll();
    } while (unclosed.needsAnotherReading());
    return scanner;
  }

  NamedValues names() {
    return names;
  }

  StructLayouts layouts() {
    return layouts;
  }

  /** With {@code withMacros}, the file's string macros are among the constants. */
  public ScannedValues result(boolean withMacros) {
    List<CTable> constants = new ArrayList<>(variables.strings());
    constants.addAll(withMacros ? StringConstants.macros(source, literals) : List.of());
    constants.sort((a, b) -> Integer.compare(a.offset(), b.offset()));
    return new ScannedValues(
        text,
        tables,
        callRows == null ? List.of() : callRows.found(),
        constants,
        layouts,
        boundaries);
  }

  /** Whether a header's macro that was not expanded could call one of these functions. */
  public boolean mayHaveMissedCallsOf(Set<String> functions) {
    return expansion.mayHaveHidden(functions);
  }

  private void readAll() {
    if (CFileNames.extension(text.fileName()).equals("gperf")) {
      tables.add(GperfKeywords.read(text, cells));
      return;
    }
    for (CToken token = source.next(); token.kind() != CToken.Kind.END; token = source.next()) {
      if (calls != null) {
        calls.add(token);
      }
      if (token.is('{')) {
        readBrace(token);
      } else {
        statements.add(token);
      }
      if ((token.is(';') || token.is('}'))
          && statements.atFileScope()
          && text.hasIgnoreComments()) {
        boundaries.add(token.offset());
      }
      expansion.setPlace(statements.inEnumeration(), !statements.atFileScope() || token.is('='));
    }
    if (calls != null && callRows != null) {
      readMacroBodies(calls, callRows);
    }
  }

  /** A macro may be for other files to use, so the calls in its body count too. */
  private void readMacroBodies(CallCollector collector, CallRows rows) {
    collector.finish();
    rows.startMacroBodies();
    for (CMacro macro : source.definitions()) {
      List<CToken> body = macro.body();
      for (int i = 0; i < body.size() && body.size() > 1; i++) {
        CToken token = body.get(i);
        boolean isCalled = i + 1 < body.size() && body.get(i + 1).is('(');
        boolean isParameter =
            token.isName() && !isCalled && macro.parameters().contains(token.text());
        collector.add(isParameter ? CToken.mark(CToken.Kind.BLOCK, token.offset()) : token);
      }
      collector.finish();
    }
  }

  private void readBrace(CToken brace) {
    InitializerHead head = initializerHead();
    if (head != null) {
      readInitializer(head, brace);
      statements.add(CToken.mark(CToken.Kind.BLOCK, brace.offset()));
      return;
    }
    statements.add(brace);
    if (skipsCode && statements.inCode()) {
      new BracedBlock(source, brace, unclosed).skip();
      statements.add(CToken.punctuation('}', brace.offset()));
    }
  }

  /** Null if the brace opens a block. */
  private @Nullable InitializerHead initializerHead() {
    List<CToken> head = statements.head();
    if (head.isEmpty()) {
      return null;
    }
    boolean isInitializer = head.get(head.size() - 1).is('=');
    if (!isInitializer
        && InitializerHead.mayBeDirect(head)
        && BlockHeads.tag(head) == null
        && !BlockHeads.isNamespace(head)) {
      expansion.setPlace(true, true);
      CToken next = source.next();
      source.pushBack(next);
      isInitializer = InitializerHead.startsValue(next, head);
    }
    if (!isInitializer) {
      return InitializerHead.ofCompoundLiteral(head);
    }
    InitializerHead parsed = InitializerHead.of(head);
    return layouts.isArray(parsed.types())
        ? new InitializerHead(parsed.name(), parsed.types(), true, parsed.isPairs())
        : parsed;
  }

  private void readInitializer(InitializerHead head, CToken brace) {
    int missingBefore = source.missingFiles().size();
    BracedBlock block = new BracedBlock(source, brace, unclosed);
    InitializerReader reader = new InitializerReader(head, brace, cells, source.budget());
    expansion.setPlace(true, true);
    for (CToken token = block.next(); token != null; token = block.next()) {
      if (calls != null) {
        calls.add(token);
      }
      reader.add(token, block.depth());
      if (token.is(',') && reader.isBetweenElements()) {
        source.skipData();
      }
    }
    if (calls != null) {
      calls.add(CToken.punctuation('}', block.end()));
    }
    List<MissingFile> missing =
        List.copyOf(source.missingFiles().subList(missingBefore, source.missingFiles().size()));
    BracedList list =
        head.isStandardArray() ? reader.finish().withoutOuterBraces() : reader.finish();
    CTable table = addTable(head, brace, list, statements.definedHere(), missing);
    variables.noteTable(table, statements.inCode());
    for (InitializerReader.Literal literal : reader.literals()) {
      addTable(literal.head(), literal.brace(), literal.list(), null, missing);
    }
  }

  private CTable addTable(
      InitializerHead head,
      CToken brace,
      BracedList list,
      @Nullable StructLayout layout,
      List<MissingFile> missing) {
    CTable table =
        new CTable(
            head.name(),
            brace.offset(),
            list.isArray(),
            head.types(),
            head.isPairs() ? StructLayout.PAIR : layout,
            statements.function(),
            list.rows(),
            missing);
    tables.add(table);
    return table;
  }
}
