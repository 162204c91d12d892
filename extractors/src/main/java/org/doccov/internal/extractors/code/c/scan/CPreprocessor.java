package org.doccov.internal.extractors.code.c.scan;

import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.code.c.includes.IncludeLine;

/** The tokens of one file, with conditionals marked and macros expanded. */
public final class CPreprocessor {
  /**
   * Leaves {@code NULL}, which says more than its body, and statements, which have no constant
   * value.
   */
  private static final class ExpandAll implements ExpansionPolicy {
    @Override
    public boolean keeps(List<CMacro> bodies, CToken previous, CToken name, List<CToken> call) {
      return name.is("NULL") || bodies.get(0).hasStatements();
    }
  }

  private static final ExpansionPolicy EXPAND_ALL = new ExpandAll();

  private final CText text;
  private final MacroTable macros;
  private final TokenLimits budget;
  private final IncludeStack files;
  private final DirectiveProcessor directives;
  private final MacroExpander expander;

  /** Reads the text as C, where {@code __cplusplus} is undefined. */
  public CPreprocessor(CText text, CContext context, ExpansionPolicy policy) {
    this(text, context, context.predefined(), policy);
  }

  private CPreprocessor(
      CText text, CContext context, PredefinedMacros predefined, ExpansionPolicy policy) {
    this.macros =
        new MacroTable(predefined, new VisibleHeaders(context, text.fileName()), context.assumed());
    this.text = text;
    this.budget = new TokenLimits(text);
    this.files = new IncludeStack(text, context, macros);
    this.directives = new DirectiveProcessor(text, files, macros, budget, policy);
    this.expander = new MacroExpander(directives, macros, budget, policy);
  }

  /** Reads the text as C or as C++, by the name of its file. */
  public static CPreprocessor forCOrCpp(CText text, CContext context, ExpansionPolicy policy) {
    PredefinedMacros predefined = context.predefined();
    return new CPreprocessor(
        text,
        context,
        CFileNames.isCpp(text.fileName()) ? predefined.forCpp() : predefined,
        policy);
  }

  /** Obeys all the directives of a file, and skips its code. */
  static CPreprocessor afterDirectivesOf(CText text, PredefinedMacros predefined) {
    CPreprocessor header = forCOrCpp(text, CContext.withoutIncludes(predefined), EXPAND_ALL);
    CToken token;
    do {
      token = header.nextBrace();
    } while (token.kind() != CToken.Kind.END);
    return header;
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

  public CToken next() {
    return expander.next();
  }

  /** The quick way through code of no interest: all braces and marks, but few other tokens. */
  public CToken nextBrace() {
    return expander.nextUnexpanded(true);
  }

  /** At the start of an array's element, passes over those that are only numbers or bytes. */
  public void skipData() {
    if (expander.isReadingFile()) {
      files.lexer().skipData();
    }
  }

  /** Makes a token the next one again. */
  public void pushBack(CToken token) {
    expander.pushBack(token.placed(token.offset(), token.flags() | CToken.FINAL));
  }

  /** These tokens with all macros expanded, as they are defined at the line being read. */
  public List<CToken> expandFully(List<CToken> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      CToken token = tokens.get(i);
      if (token.isName() && !macros.candidates(token.text()).isEmpty()) {
        budget.spend(tokens.size(), token.offset());
        return MacroExpander.expandApart(tokens, macros, budget, EXPAND_ALL);
      }
    }
    return tokens;
  }

  /** The definitions of a macro that might hold at the line being read. */
  public List<CMacro> bodiesOf(String name) {
    return macros.candidates(name);
  }

  /** Whether the file itself has a function-like macro of this name at the line being read. */
  public boolean isOwnFunctionLike(String name) {
    return macros.isOwnFunctionLike(name);
  }

  /** Changes whenever a macro may have changed. */
  public int macroVersion() {
    return macros.version();
  }

  /** The macros that the file has defined so far, less include guards. */
  public List<CMacro> definitions() {
    return directives.definitions();
  }

  public VisibleHeaders headers() {
    return macros.headers();
  }

  /** In the order in which they were met. */
  public List<MissingFile> missingFiles() {
    return files.missing();
  }

  public List<IncludeLine> includeLines() {
    return files.lines();
  }

  Map<String, List<CMacro>> macrosAtEnd() {
    return macros.allOwn();
  }
}
