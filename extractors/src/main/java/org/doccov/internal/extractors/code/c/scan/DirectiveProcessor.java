package org.doccov.internal.extractors.code.c.scan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.code.c.scan.CToken.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Obeys a file's directives. What comes out is the tokens of every branch that is not certainly
 * dead, with marks where conditionals start, turn and end.
 */
final class DirectiveProcessor {

  /** {@code #ifndef}, {@code #define} and {@code #endif}. An include guard encloses more. */
  private static final int DIRECTIVES_OF_A_DEFAULT = 3;

  private final CText text;
  private final IncludeStack files;
  private final ExpansionPolicy policy;
  private final MacroTable macros;
  private final TokenLimits budget;
  private final Deque<OpenConditional> groups = new ArrayDeque<>();
  private final List<CMacro> definitions = new ArrayList<>();
  private final BitSet guards = new BitSet();
  private ConditionalBranch branch = new ConditionalBranch(null);
  private int codeTokens;
  private int directives;

  /** Where the last token of code or the last macro stands. */
  private int lastItem;

  /** The count of code tokens at the last definition of a function-like macro. */
  private int codeAtFunctionLike = -1;

  DirectiveProcessor(
      CText text,
      IncludeStack files,
      MacroTable macros,
      TokenLimits budget,
      ExpansionPolicy policy) {
    this.text = text;
    this.files = files;
    this.policy = policy;
    this.macros = macros;
    this.budget = budget;
  }

  /** The macros defined so far, less include guards. */
  List<CMacro> definitions() {
    List<CMacro> found = new ArrayList<>(definitions.size());
    for (int i = guards.nextClearBit(0); i < definitions.size(); i = guards.nextClearBit(i + 1)) {
      found.add(definitions.get(i));
    }
    return found;
  }

  ConditionalBranch branch() {
    return branch;
  }

  CToken next(boolean bracesOnly) {
    while (true) {
      CToken token = bracesOnly ? files.lexer().nextBraceOrDirective() : files.lexer().next();
      if (token.kind() == Kind.DIRECTIVE) {
        CToken mark = obey(files.lexer().nextInLine(), bracesOnly);
        if (mark != null) {
          return mark;
        }
      } else if (token.kind() == Kind.END) {
        return groups.isEmpty() ? token : endOfFile(token.offset());
      } else if (files.passes(token)) {
        codeTokens++;
        lastItem = token.offset();
        return token;
      }
    }
  }

  private CToken endOfFile(int offset) {
    OpenConditional group = groups.element();
    Deque<HeaderFile> others = group.files;
    if (others == null) {
      warn(group.offset, "this conditional has no #endif; add it");
      return endGroup(offset);
    }
    files.leave();
    if (others.isEmpty()) {
      return endGroup(group.offset);
    }
    branch.leaveForSibling();
    enterIncluded(group, others);
    return CToken.mark(Kind.ELSE, group.offset);
  }

  private void warn(int offset, String message) {
    text.warn(offset, WarningCause.UNBALANCED_CONDITIONAL, message);
  }

  private @Nullable CToken include(int offset, boolean skipping) {
    boolean amongRows = !skipping && policy.isAmongRows();
    List<HeaderFile> entered =
        files.readLine(offset, amongRows, codeTokens == codeAtFunctionLike, !skipping);
    if (entered.isEmpty()) {
      return null;
    }
    OpenConditional group = open(offset);
    Deque<HeaderFile> waiting = new ArrayDeque<>(entered);
    group.settled = true;
    group.amongRows = amongRows;
    group.files = waiting;
    enterIncluded(group, waiting);
    return CToken.mark(Kind.IF, offset);
  }

  private void enterIncluded(OpenConditional group, Deque<HeaderFile> waiting) {
    if (waiting.size() > 1 || !group.branches.isEmpty()) {
      startBranch(group);
    }
    files.enter(waiting.pop(), group.offset, group.amongRows);
  }

  private void startBranch(OpenConditional group) {
    branch = new ConditionalBranch(group.outer);
    group.branches.add(branch);
  }

  private OpenConditional open(int offset) {
    if (groups.size() == Limits.NESTING) {
      throw text.tooDeep(offset);
    }
    groups.push(new OpenConditional(offset, branch, codeTokens, directives - 1));
    return groups.element();
  }

  private @Nullable CToken obey(CToken directive, boolean skipping) {
    directives++;
    switch (directive.text()) {
      case "if", "ifdef", "ifndef" -> {
        open(directive.offset());
        boolean entered = enterLiveBranch(directive);
        if (!entered) {
          groups.pop();
          // A comment above dead code was meant for that code.
          text.dropLoneIgnoreComments(lastItem, directive.offset());
        }
        return entered ? CToken.mark(Kind.IF, directive.offset()) : null;
      }
      case "else", "elif", "elifdef", "elifndef", "endif" -> {
        if (!groups.isEmpty() && groups.element().files == null) {
          return enterLiveBranch(directive)
              ? CToken.mark(Kind.ELSE, directive.offset())
              : endGroup(directive.offset());
        }
        warn(directive.offset(), "this #" + directive.text() + " has no #if; remove it");
      }
      case "define" -> define(true);
      case "cmakedefine", "cmakedefine01", "mesondefine" -> define(false);
      case "undef" -> {
        // In a template, configure may turn the line into a #define.
        boolean template = text.fileName().endsWith(".in") || text.fileName().endsWith(".hin");
        macros.change(
            files.lexer().nextInLine().text(), null, template ? uncertainBranch() : branch);
      }
      case "include", "include_next", "import" -> {
        return include(directive.offset(), skipping);
      }
      default -> {}
    }
    files.lexer().skipLine();
    return null;
  }

  private ConditionalBranch uncertainBranch() {
    ConditionalBranch past = new ConditionalBranch(branch);
    past.leaveConditional();
    return past;
  }

  private void define(boolean certain) {
    CToken name = files.lexer().nextInLine();
    if (name.kind() == Kind.WORD) {
      int afterName = files.lexer().position();
      files.lexer().skipLine();
      CMacro macro =
          new CMacro(name.text(), name.offset(), files.text(), afterName, files.lexer().position());
      OpenConditional group = groups.peek();
      lastItem = name.offset();
      codeAtFunctionLike = macro.isFunctionLike() ? codeTokens : codeAtFunctionLike;
      if (files.text() == text) {
        if (group != null && name.text().equals(group.testedName)) {
          group.testedDefinition = definitions.size();
        }
        definitions.add(macro);
      }
      macros.change(name.text(), macro, certain ? branch : uncertainBranch());
    }
  }

  /** Moves from a directive of the innermost group to its next live branch, or past its end. */
  private boolean enterLiveBranch(CToken first) {
    OpenConditional group = groups.element();
    if (!group.branches.isEmpty()) {
      branch.leaveForSibling();
    }
    branch = group.outer;
    for (CToken directive = first; !directive.is("endif"); directive = skipDeadBranch()) {
      if (directive.kind() == Kind.END) {
        warn(group.offset, "this conditional has no #endif, so the rest of the file is dead");
        return false;
      }
      Boolean holds = group.settled ? Boolean.FALSE : condition(directive, group);
      files.lexer().skipLine();
      if (holds == null || holds) {
        group.settled = holds != null;
        if (!group.settled || !group.branches.isEmpty()) {
          startBranch(group);
        }
        return true;
      }
    }
    files.lexer().skipLine();
    return false;
  }

  private @Nullable Boolean condition(CToken directive, OpenConditional group) {
    if (directive.is("else")) {
      return true;
    } else if (directive.text().endsWith("def")) {
      String name = files.lexer().nextInLine().text();
      boolean negated = directive.text().endsWith("ndef");
      if (directive.is("ifndef")) {
        group.testedName = name;
      }
      Boolean defined = IfExpression.isDefined(name, macros);
      return defined == null ? null : Boolean.valueOf(defined != negated);
    }
    List<CToken> line = new ArrayList<>();
    for (CToken token = files.lexer().nextInLine();
        token.kind() != Kind.END;
        token = files.lexer().nextInLine()) {
      line.add(token);
      budget.requireRoomFor(line.size(), directive.offset());
    }
    if (directive.is("if")) {
      group.testedName = IncludeGuards.testedName(line);
    }
    return IfExpression.holds(line, macros, budget);
  }

  /** Returns the name of the directive that ends the branch. */
  private CToken skipDeadBranch() {
    int depth = 0;
    while (files.lexer().nextDirective().kind() != Kind.END) {
      CToken directive = files.lexer().nextInLine();
      switch (directive.text()) {
        case "if", "ifdef", "ifndef" -> depth++;
        case "else", "elif", "elifdef", "elifndef", "endif" -> {
          if (depth == 0) {
            return directive;
          }
          depth -= directive.is("endif") ? 1 : 0;
        }
        default -> {}
      }
    }
    return CToken.mark(Kind.END, files.lexer().position());
  }

  private CToken endGroup(int offset) {
    OpenConditional group = groups.pop();
    for (ConditionalBranch past : group.branches) {
      past.leaveConditional();
    }
    branch = group.outer;
    if (group.testedDefinition >= 0) {
      boolean enclosesFile =
          groups.isEmpty()
              && group.codeBefore == 0
              && directives - group.directivesBefore > DIRECTIVES_OF_A_DEFAULT
              && CLexer.from(text, files.lexer().position()).next().kind() == Kind.END;
      CMacro tested = definitions.get(group.testedDefinition);
      guards.set(
          group.testedDefinition,
          IncludeGuards.isGuard(
              tested, enclosesFile || enclosesAllCode(group), codeTokens > group.codeBefore));
    }
    return CToken.mark(group.settled ? Kind.ENDIF : Kind.ENDIF_OPTIONAL, offset);
  }

  private boolean enclosesAllCode(OpenConditional group) {
    return group.directivesBefore == 0 && group.codeBefore == 0 && codeTokens > 0;
  }
}
