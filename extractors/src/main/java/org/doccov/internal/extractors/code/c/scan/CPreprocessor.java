package org.doccov.internal.extractors.code.c.scan;

import java.util.List;

/** The tokens of one file, with conditionals marked and macros expanded. */
public final class CPreprocessor {
  private final CText text;
  private final MacroTable macros;
  private final TokenLimits budget;
  private final DirectiveProcessor directives;
  private final MacroExpander expander;

  public CPreprocessor(CText text, PredefinedMacros predefined, ExpansionPolicy policy) {
    this.macros = new MacroTable(predefined);
    this.text = text;
    this.budget = new TokenLimits(text);
    this.directives = new DirectiveProcessor(text, macros, budget);
    this.expander = new MacroExpander(directives, macros, budget, policy);
  }

  public CText text() {
    return text;
  }

  public TokenLimits budget() {
    return budget;
  }

  /** The branch of a conditional that is being read. */
  public ConditionalBranch branch() {
    return directives.branch();
  }

  /** How many {@code #include} lines have gone by. */
  public int includes() {
    return macros.includes();
  }

  public CToken next() {
    return expander.next();
  }

  /** The quick way through code of no interest: all braces and marks, but few other tokens. */
  public CToken nextBrace() {
    return expander.nextUnexpanded(true);
  }

  /** Makes a token the next one again. */
  public void pushBack(CToken token) {
    expander.pushBack(token.placed(token.offset(), token.flags() | CToken.FINAL));
  }

  /** The macros that the file has defined so far, less include guards. */
  public List<CMacro> definitions() {
    return directives.definitions();
  }
}
