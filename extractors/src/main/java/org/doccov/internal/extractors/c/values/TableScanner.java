package org.doccov.internal.extractors.c.values;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.c.declarations.Declarator;
import org.doccov.internal.extractors.c.declarations.Fragments;
import org.doccov.internal.extractors.c.declarations.TagHead;
import org.doccov.internal.extractors.c.declarations.Tokens;
import org.doccov.internal.extractors.c.scan.Block;
import org.doccov.internal.extractors.c.scan.CText;
import org.doccov.internal.extractors.c.scan.ExpansionPolicy;
import org.doccov.internal.extractors.c.scan.Keyword;
import org.doccov.internal.extractors.c.scan.Macro;
import org.doccov.internal.extractors.c.scan.Predefined;
import org.doccov.internal.extractors.c.scan.Preprocessor;
import org.doccov.internal.extractors.c.scan.Token;
import org.doccov.internal.extractors.c.scan.Unclosed;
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
  public record Result(List<Table> tables, Layouts layouts) {}

  private final CText text;
  private final Selection selection;
  private final Unclosed unclosed;
  private final Preprocessor source;
  private final Literals literals;
  private final Statements statements;
  private final WordMatcher unless;
  private final WordMatcher alias;
  private final Result result = new Result(new ArrayList<>(), new Layouts());

  /** The members of the structure that the current statement defines. */
  private @Nullable List<String> ownMembers;

  private boolean inTable;

  private TableScanner(CText text, Predefined predefined, Selection selection, Unclosed unclosed) {
    this.text = text;
    this.selection = selection;
    this.unclosed = unclosed;
    this.unless = new WordMatcher(selection.unless(), text);
    this.alias = new WordMatcher(selection.alias(), text);
    this.source = new Preprocessor(text, predefined, this);
    this.literals = new Literals(source.budget());
    this.statements = new Statements(text, literals);
  }

  public static Result scan(CText text, Predefined predefined, Selection selection) {
    Unclosed unclosed = new Unclosed();
    TableScanner scanner;
    do {
      text.startOver();
      scanner = new TableScanner(text, predefined, selection, unclosed);
      scanner.readAll();
    } while (unclosed.callsForAnotherReading());
    return scanner.result;
  }

  @Override
  public boolean keeps(Macro macro, Token previous, Token name, List<Token> call) {
    return inTable ? unless.matches(name) || alias.matches(name) : !macro.isFrom(text);
  }

  @Override
  public boolean readsEveryString() {
    return true;
  }

  private void readAll() {
    for (Token token = source.next(); token.kind() != Token.Kind.END; token = source.next()) {
      if (token.is('{') && (readTable(token) || readStructure(token))) {
        statements.add(Token.mark(Token.Kind.BLOCK, token.offset()));
        continue;
      } else if (token.is(';')) {
        noteTypedef();
        ownMembers = null;
      }
      statements.add(token);
    }
  }

  private boolean readStructure(Token brace) {
    TagHead tag =
        statements.fromEnd(1).is(',') ? null : TagHead.ending(Tokens.of(statements.head()));
    if (tag == null || tag.isEnumeration()) {
      return false;
    }
    List<String> members = Layouts.readMembers(new Block(source, brace, unclosed), source.budget());
    Token name = tag.name();
    if (name != null) {
      result.layouts().define(name.text(), members);
    }
    ownMembers = members;
    return true;
  }

  private void noteTypedef() {
    Tokens head = Tokens.of(statements.head());
    if (head.find("typedef", 0, head.size()) == head.size()) {
      return;
    }
    for (Declarator declarator : Fragments.declarators(statements.head())) {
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
  private static List<String> typeWords(Tokens tokens, int from, int to) {
    List<String> words = new ArrayList<>();
    for (int i = from; i < to; i = tokens.after(i)) {
      Token token = tokens.at(i);
      if (token.isName() || token.keyword() == Keyword.TYPE) {
        words.add(0, token.text());
        if (tokens.at(i - 1).keyword() == Keyword.TAG) {
          words.add(1, tokens.at(i - 1).text() + " " + token.text());
        }
      }
    }
    return words;
  }

  private boolean readTable(Token brace) {
    List<Token> head = statements.head();
    if (statements.fromEnd(1).is(')') && statements.fromEnd(2).is(']')) {
      // A compound literal, (struct option[]) {...}, goes by the name that it is given.
      int open = head.size() - 1;
      while (open > 0 && !head.get(open).is('(')) {
        open--;
      }
      Tokens tokens = Tokens.of(head);
      String name = tokens.at(open - 1).is('=') ? tokens.at(open - 2).spelling() : "";
      return tokens.at(open - 1).kind() != Token.Kind.WORD
          && !tokens.at(open - 1).is(')')
          && readRows(brace, name, typeWords(tokens, open + 1, head.size() - 1));
    } else if (!statements.fromEnd(1).is('=') || head.get(0).is('.') || head.get(0).is('[')) {
      return false;
    }
    List<Declarator> declarators = Fragments.declarators(head);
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

  private boolean readRows(Token brace, String name, List<String> types) {
    Location where = text.locationAt(brace.offset());
    if (!allows(selection.variable(), List.of(name), where)
        || !allows(selection.type(), result.layouts().withOriginals(types), where)) {
      return false;
    }
    int includes = source.includes();
    Block block = new Block(source, brace, unclosed);
    inTable = true;
    List<Table.Row> rows = new RowReader(source.budget(), literals, unless, alias).read(block);
    inTable = false;
    if (source.includes() > includes) {
      text.warn(
          brace.offset(),
          "the rows that this table takes from an #include are not read; add a source for that file");
    }
    statements.noteItem(block.end());
    result.tables().add(new Table(name, brace.offset(), types, ownMembers, rows));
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
