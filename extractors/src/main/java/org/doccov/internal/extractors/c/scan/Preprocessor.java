package org.doccov.internal.extractors.c.scan;

import java.util.List;

/** The tokens of one file, with conditionals marked and macros expanded. */
public final class Preprocessor {
  private final CText text;
  private final MacroTable macros;
  private final Budget budget;
  private final Directives directives;
  private final Expander expander;

  public Preprocessor(CText text, Predefined predefined, ExpansionPolicy policy) {
    this.macros = new MacroTable(predefined);
    this.text = text;
    this.budget = new Budget(text);
    this.directives = new Directives(text, macros, budget);
    this.expander = new Expander(directives, macros, budget, policy);
  }

  public CText text() {
    return text;
  }

  public Budget budget() {
    return budget;
  }

  /** The branch of a conditional that is being read. */
  public Branch branch() {
    return directives.branch();
  }

  /** How many {@code #include} lines have gone by. */
  public int includes() {
    return macros.includes();
  }

  public Token next() {
    return expander.next();
  }

  /** The quick way through code of no interest: all braces and marks, but few other tokens. */
  public Token nextBrace() {
    return expander.nextUnexpanded(true);
  }

  /** Makes a token the next one again. */
  public void pushBack(Token token) {
    expander.pushBack(token.placed(token.offset(), token.flags() | Token.FINAL));
  }

  /** The macros that the file has defined so far, less include guards. */
  public List<Macro> definitions() {
    return directives.definitions();
  }
}
