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
 * dead, with marks where conditionals start, turn and end. Includes are not followed.
 */
final class DirectiveProcessor {
  /** A conditional that is open. */
  private static final class Group {
    final int offset;
    final ConditionalBranch outer;
    final int codeBefore;
    final int directivesBefore;
    final List<ConditionalBranch> branches = new ArrayList<>(2);

    /** A branch has been seen whose condition certainly holds. */
    boolean settled;

    @Nullable String testedName;
    int testedDefinition = -1;

    Group(int offset, ConditionalBranch outer, int codeBefore, int directivesBefore) {
      this.offset = offset;
      this.outer = outer;
      this.codeBefore = codeBefore;
      this.directivesBefore = directivesBefore;
    }
  }

  private final CText text;
  private final CLexer lexer;
  private final MacroTable macros;
  private final TokenLimits budget;
  private final Deque<Group> groups = new ArrayDeque<>();
  private final List<CMacro> definitions = new ArrayList<>();
  private final BitSet guards = new BitSet();
  private ConditionalBranch branch = new ConditionalBranch(null);
  private int codeTokens;
  private int directives;

  DirectiveProcessor(CText text, MacroTable macros, TokenLimits budget) {
    this.text = text;
    this.lexer = new CLexer(text);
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
      CToken token = bracesOnly ? lexer.nextBraceOrDirective() : lexer.next();
      if (token.kind() == Kind.END && !groups.isEmpty()) {
        text.warn(groups.element().offset, "this conditional has no #endif; add it");
        return endGroup(token.offset());
      } else if (token.kind() != Kind.DIRECTIVE) {
        codeTokens++;
        return token;
      }
      CToken mark = obey(lexer.nextInLine());
      if (mark != null) {
        return mark;
      }
    }
  }

  private @Nullable CToken obey(CToken directive) {
    directives++;
    switch (directive.text()) {
      case "if", "ifdef", "ifndef" -> {
        if (groups.size() == Limits.NESTING) {
          throw text.tooDeep(directive.offset());
        }
        groups.push(new Group(directive.offset(), branch, codeTokens, directives - 1));
        boolean entered = enterLiveBranch(directive);
        if (!entered) {
          groups.pop();
        }
        return entered ? CToken.mark(Kind.IF, directive.offset()) : null;
      }
      case "else", "elif", "elifdef", "elifndef", "endif" -> {
        if (!groups.isEmpty()) {
          return enterLiveBranch(directive)
              ? CToken.mark(Kind.ELSE, directive.offset())
              : endGroup(directive.offset());
        }
        text.warn(directive.offset(), "this #" + directive.text() + " has no #if; remove it");
      }
      case "define" -> define(true);
      case "cmakedefine", "cmakedefine01", "mesondefine" -> define(false);
      case "undef" -> {
        // In a template, configure may turn the line into a #define.
        boolean template = text.fileName().endsWith(".in") || text.fileName().endsWith(".hin");
        macros.change(lexer.nextInLine().text(), null, template ? uncertainBranch() : branch);
      }
      case "include", "include_next", "import" -> macros.noteInclude();
      default -> {}
    }
    lexer.skipLine();
    return null;
  }

  private ConditionalBranch uncertainBranch() {
    ConditionalBranch past = new ConditionalBranch(branch);
    past.leaveConditional();
    return past;
  }

  private void define(boolean certain) {
    CToken name = lexer.nextInLine();
    if (name.kind() == Kind.WORD) {
      CMacro macro = new CMacro(name, text, lexer.position());
      Group group = groups.peek();
      if (group != null && name.text().equals(group.testedName)) {
        group.testedDefinition = definitions.size();
      }
      definitions.add(macro);
      macros.change(name.text(), macro, certain ? branch : uncertainBranch());
    }
  }

  /** Moves from a directive of the innermost group to its next live branch, or past its end. */
  private boolean enterLiveBranch(CToken first) {
    Group group = groups.element();
    if (!group.branches.isEmpty()) {
      branch.leaveForSibling();
    }
    branch = group.outer;
    for (CToken directive = first; !directive.is("endif"); directive = skipDeadBranch()) {
      if (directive.kind() == Kind.END) {
        text.warn(group.offset, "this conditional has no #endif, so the rest of the file is dead");
        return false;
      }
      Boolean holds = group.settled ? Boolean.FALSE : condition(directive, group);
      lexer.skipLine();
      if (holds == null || holds) {
        group.settled = holds != null;
        if (!group.settled || !group.branches.isEmpty()) {
          branch = new ConditionalBranch(group.outer);
          group.branches.add(branch);
        }
        return true;
      }
    }
    lexer.skipLine();
    return false;
  }

  private @Nullable Boolean condition(CToken directive, Group group) {
    if (directive.is("else")) {
      return true;
    } else if (directive.text().endsWith("def")) {
      String name = lexer.nextInLine().text();
      boolean negated = directive.text().endsWith("ndef");
      if (directive.is("ifndef")) {
        group.testedName = name;
      }
      Boolean defined = IfExpression.isDefined(name, macros);
      return defined == null ? null : Boolean.valueOf(defined != negated);
    }
    List<CToken> line = new ArrayList<>();
    for (CToken token = lexer.nextInLine(); token.kind() != Kind.END; token = lexer.nextInLine()) {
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
    while (lexer.nextDirective().kind() != Kind.END) {
      CToken directive = lexer.nextInLine();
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
    return CToken.mark(Kind.END, lexer.position());
  }

  private CToken endGroup(int offset) {
    Group group = groups.pop();
    for (ConditionalBranch past : group.branches) {
      past.leaveConditional();
    }
    branch = group.outer;
    if (group.testedDefinition >= 0) {
      boolean enclosesFile =
          groups.isEmpty()
              && group.codeBefore == 0
              && directives - group.directivesBefore > 3
              && CLexer.from(text, lexer.position()).next().kind() == Kind.END;
      CMacro tested = definitions.get(group.testedDefinition);
      guards.set(
          group.testedDefinition,
          IncludeGuards.isGuard(
              tested, enclosesFile || enclosesAllCode(group), codeTokens > group.codeBefore));
    }
    return CToken.mark(group.settled ? Kind.ENDIF : Kind.ENDIF_OPTIONAL, offset);
  }

  private boolean enclosesAllCode(Group group) {
    return group.directivesBefore == 0 && group.codeBefore == 0 && codeTokens > 0;
  }
}
