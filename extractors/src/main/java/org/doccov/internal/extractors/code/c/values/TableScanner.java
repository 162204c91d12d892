package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.declarations.Declarator;
import org.doccov.internal.extractors.code.c.declarations.FragmentParser;
import org.doccov.internal.extractors.code.c.declarations.TagHead;
import org.doccov.internal.extractors.code.c.scan.BracedBlock;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CMacro;
import org.doccov.internal.extractors.code.c.scan.CPreprocessor;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.ExpansionPolicy;
import org.doccov.internal.extractors.code.c.scan.PredefinedMacros;
import org.doccov.internal.extractors.code.c.scan.UnclosedBrackets;
import org.doccov.spi.Regex;
import org.jspecify.annotations.Nullable;

/**
 * Finds the array initializers of one file, in functions too, and the structures that it defines.
 */
public final class TableScanner implements ExpansionPolicy {
  /** Which tables and rows count. A null {@code type} or {@code variable} allows any. */
  public record Selection(
      @Nullable Regex type,
      @Nullable Regex variable,
      @Nullable Regex unless,
      @Nullable Regex alias) {}

  /** What a file holds. */
  public record Result(List<ArrayInitializer> tables, StructLayouts layouts) {}

  private final CText text;
  private final Selection selection;
  private final UnclosedBrackets unclosed;
  private final CPreprocessor source;
  private final LiteralEvaluator literals;
  private final StatementTracker statements;
  private final WordMatcher unless;
  private final WordMatcher alias;
  private final Result result = new Result(new ArrayList<>(), new StructLayouts());

  /** The members of the structure that the current statement defines. */
  private @Nullable List<String> ownMembers;

  private boolean inTable;

  private TableScanner(
      CText text, PredefinedMacros predefined, Selection selection, UnclosedBrackets unclosed) {
    this.text = text;
    this.selection = selection;
    this.unclosed = unclosed;
    this.unless = new WordMatcher(selection.unless(), text);
    this.alias = new WordMatcher(selection.alias(), text);
    this.source = new CPreprocessor(text, predefined, this);
    this.literals = new LiteralEvaluator(source.budget());
    this.statements = new StatementTracker(text, literals);
  }

  public static Result scan(CText text, PredefinedMacros predefined, Selection selection) {
    UnclosedBrackets unclosed = new UnclosedBrackets();
    TableScanner scanner;
    do {
      text.startOver();
      scanner = new TableScanner(text, predefined, selection, unclosed);
      scanner.readAll();
    } while (unclosed.callsForAnotherReading());
    return scanner.result;
  }

  @Override
  public boolean keeps(CMacro macro, CToken previous, CToken name, List<CToken> call) {
    return inTable ? unless.matches(name) || alias.matches(name) : !macro.isFrom(text);
  }

  @Override
  public boolean readsEveryString() {
    return true;
  }

  private void readAll() {
    for (CToken token = source.next(); token.kind() != CToken.Kind.END; token = source.next()) {
      if (token.is('{') && (readTable(token) || readStructure(token))) {
        statements.add(CToken.mark(CToken.Kind.BLOCK, token.offset()));
        continue;
      } else if (token.is(';')) {
        noteTypedef();
        ownMembers = null;
      }
      statements.add(token);
    }
  }

  private boolean readStructure(CToken brace) {
    TagHead tag =
        statements.fromEnd(1).is(',')
            ? null
            : TagHead.ending(DeclarationTokens.of(statements.head()));
    if (tag == null || tag.isEnumeration()) {
      return false;
    }
    List<String> members =
        StructLayouts.readMembers(new BracedBlock(source, brace, unclosed), source.budget());
    CToken name = tag.name();
    if (name != null) {
      result.layouts().define(name.text(), members);
    }
    ownMembers = members;
    return true;
  }

  private void noteTypedef() {
    DeclarationTokens head = DeclarationTokens.of(statements.head());
    if (head.find("typedef", 0, head.size()) == head.size()) {
      return;
    }
    for (Declarator declarator : FragmentParser.declarators(statements.head())) {
      List<String> types =
          typeWords(declarator.tokens(), declarator.start(), declarator.specifiersEnd());
      if (ownMembers != null) {
        result.layouts().define(declarator.nameText(), ownMembers);
      } else if (!types.isEmpty()) {
        result.layouts().alias(declarator.nameText(), types.get(0));
      }
    }
  }

  /** The words of a type, the last one first. */
  private static List<String> typeWords(DeclarationTokens tokens, int from, int to) {
    List<String> words = new ArrayList<>();
    for (int i = from; i < to; i = tokens.after(i)) {
      CToken token = tokens.at(i);
      if (token.isName() || token.keyword() == CKeyword.TYPE) {
        words.add(0, token.text());
        if (tokens.at(i - 1).keyword() == CKeyword.TAG) {
          words.add(1, tokens.at(i - 1).text() + " " + token.text());
        }
      }
    }
    return words;
  }

  private boolean readTable(CToken brace) {
    List<CToken> head = statements.head();
    if (statements.fromEnd(1).is(')') && statements.fromEnd(2).is(']')) {
      // A compound literal, (struct option[]) {...}, goes by the name that it is given.
      int open = head.size() - 1;
      while (open > 0 && !head.get(open).is('(')) {
        open--;
      }
      DeclarationTokens tokens = DeclarationTokens.of(head);
      String name = tokens.at(open - 1).is('=') ? tokens.at(open - 2).spelling() : "";
      return tokens.at(open - 1).kind() != CToken.Kind.WORD
          && !tokens.at(open - 1).is(')')
          && readRows(brace, name, typeWords(tokens, open + 1, head.size() - 1));
    } else if (!statements.fromEnd(1).is('=') || head.get(0).is('.') || head.get(0).is('[')) {
      return false;
    }
    List<Declarator> declarators = FragmentParser.declarators(head);
    if (declarators.isEmpty()) {
      return false;
    }
    Declarator array = declarators.get(declarators.size() - 1);
    return array.tokens().at(array.name() + 1).is('[')
        && readRows(
            brace,
            array.nameText(),
            typeWords(array.tokens(), array.start(), array.specifiersEnd()));
  }

  private boolean readRows(CToken brace, String name, List<String> types) {
    Location where = text.locationAt(brace.offset());
    if (!allows(selection.variable(), List.of(name), where)
        || !allows(selection.type(), result.layouts().withOriginals(types), where)) {
      return false;
    }
    int includes = source.includes();
    BracedBlock block = new BracedBlock(source, brace, unclosed);
    inTable = true;
    List<ArrayInitializer.Row> rows =
        new RowReader(source.budget(), literals, unless, alias).read(block);
    inTable = false;
    if (source.includes() > includes) {
      text.warn(
          brace.offset(),
          "the rows that this table takes from an #include are not read; add a source for that file");
    }
    statements.noteItem(block.end());
    result.tables().add(new ArrayInitializer(name, brace.offset(), types, ownMembers, rows));
    return true;
  }

  private static boolean allows(@Nullable Regex regex, List<String> names, Location where) {
    boolean matches = regex == null;
    for (String name : names) {
      matches |= regex != null && regex.matchesWhole(name, where);
    }
    return matches;
  }
}
