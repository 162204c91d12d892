package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.doccov.internal.extractors.code.c.declarations.TagHead;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.TokenLimits;
import org.jspecify.annotations.Nullable;

/** Follows a file token by token: the blocks that are open, and the statement being read. */
final class StatementTracker {
  private enum BlockKind {
    /** File scope, a namespace or {@code extern "C"}. */
    OUTER,
    STRUCTURE,
    ENUMERATION,
    CODE
  }

  /**
   * An open block. Immutable, so that each branch of a conditional can start from the same one.
   *
   * @param outerHead the statement that goes on after a structure or an enumeration
   */
  private record Block(
      BlockKind kind,
      String function,
      @Nullable StructLayout layout,
      List<CToken> outerHead,
      @Nullable Block outer) {}

  /** The state at an {@code #if}; {@code serial} tells whether the statement has ended since. */
  private record Fork(Block block, List<CToken> head, int serial) {}

  /** Of a longer statement only the end is kept. An option string with its conditionals fits. */
  private static final int MAX_HEAD_TOKENS = 1024;

  private final TokenLimits budget;
  private final NamedValues names;
  private final VariableTracker variables;
  private final StructLayouts layouts;
  private final Deque<Fork> forks = new ArrayDeque<>();
  private final List<CToken> head = new ArrayList<>();
  private Block block = new Block(BlockKind.OUTER, "", null, List.of(), null);
  private @Nullable StructLayout definedHere;
  private String oldStyleFunction = "";
  private int serial;
  private int brackets;
  private boolean hasMarks;

  StatementTracker(
      TokenLimits budget, NamedValues names, VariableTracker variables, StructLayouts layouts) {
    this.budget = budget;
    this.names = names;
    this.variables = variables;
    this.layouts = layouts;
  }

  /** The statement's tokens so far, without conditional marks. Valid until the next token. */
  List<CToken> head() {
    if (!hasMarks) {
      return head;
    }
    List<CToken> plain = new ArrayList<>(head.size());
    for (CToken token : head) {
      if (!token.isConditional()) {
        plain.add(token);
      }
    }
    return plain;
  }

  /** Empty outside a function. */
  String function() {
    return block.function();
  }

  boolean inCode() {
    return block.kind() == BlockKind.CODE;
  }

  boolean atFileScope() {
    return block.kind() == BlockKind.OUTER;
  }

  boolean inEnumeration() {
    return block.kind() == BlockKind.ENUMERATION;
  }

  /** The structure that the current statement defines; else null. */
  @Nullable StructLayout definedHere() {
    return definedHere;
  }

  void add(CToken token) {
    if (token.isConditional()) {
      followConditional(token);
    } else if (token.is(';')) {
      endStatement();
    } else if (token.is('{')) {
      openBlock();
    } else if (token.is('}')) {
      closeBlock(token);
    } else if (token.is(',') && brackets == 0 && inEnumeration()) {
      endEnumerator();
    } else if (token.kind() != CToken.Kind.DOUBT) {
      brackets += token.opens() ? 1 : token.closes() ? -1 : 0;
      if (head.size() >= MAX_HEAD_TOKENS) {
        head.subList(0, MAX_HEAD_TOKENS / 2).clear();
      }
      head.add(token);
      if (brackets == 0 && token.is(')') && head.get(0).is("for")) {
        // The variable of a C++ range loop must be known before the loop's body.
        endStatement();
      }
    }
  }

  private void followConditional(CToken mark) {
    Fork fork = forks.peek();
    if (inEnumeration()) {
      variables.loseCount();
    }
    if (mark.kind() == CToken.Kind.IF) {
      budget.spend(head.size(), mark.offset());
      forks.push(new Fork(block, head.isEmpty() ? List.of() : new ArrayList<>(head), serial));
    } else if (fork == null) {
      return;
    } else if (mark.endsConditional()) {
      forks.pop();
    }
    if (mark.kind() == CToken.Kind.IF || (fork != null && fork.serial() == serial)) {
      hasMarks = true;
      head.add(mark);
      if (mark.endsConditional() && head().isEmpty()) {
        head.clear();
      }
    } else if (fork != null && mark.kind() == CToken.Kind.ELSE) {
      budget.spend(fork.head().size(), mark.offset());
      block = fork.block();
      startStatement(fork.head());
    }
  }

  private void startStatement(List<CToken> tokens) {
    head.clear();
    head.addAll(tokens);
    hasMarks = !tokens.isEmpty();
    brackets = 0;
    serial++;
  }

  private boolean isLocal() {
    return inCode() || !block.function().isEmpty();
  }

  private void endEnumerator() {
    if (!head.isEmpty()) {
      variables.noteEnumerator(new ArrayList<>(head()), isLocal());
    }
    startStatement(List.of());
  }

  private void endStatement() {
    variables.noteStatement(head, isLocal());
    List<CToken> plain = head();
    StructLayout members = block.layout();
    if (members != null) {
      members.add(new ArrayList<>(plain));
    }
    TypeDefinitions.noteAlias(plain, definedHere, layouts);
    if (atFileScope() && !plain.isEmpty() && !plain.get(plain.size() - 1).is(')')) {
      String function = BlockHeads.functionName(plain);
      oldStyleFunction = function.isEmpty() ? oldStyleFunction : function;
    }
    definedHere = null;
    startStatement(List.of());
  }

  private void openBlock() {
    List<CToken> plain = head();
    TagHead tag = BlockHeads.tag(plain);
    if (tag != null && tag.isEnumeration()) {
      variables.enterEnumeration();
      block =
          new Block(BlockKind.ENUMERATION, block.function(), null, new ArrayList<>(plain), block);
    } else if (tag != null) {
      StructLayout layout = new StructLayout();
      CToken name = tag.name();
      if (name != null) {
        layouts.define(name.text(), new StructLayouts.Definition(layout, List.of(), false));
      }
      block =
          new Block(BlockKind.STRUCTURE, block.function(), layout, new ArrayList<>(plain), block);
    } else if (inCode()) {
      variables.noteStatement(head, true);
      block = new Block(BlockKind.CODE, block.function(), null, List.of(), block);
    } else if (BlockHeads.isNamespace(plain)) {
      block = new Block(BlockKind.OUTER, "", null, List.of(), block);
    } else {
      variables.enterFunction(plain);
      block =
          new Block(
              BlockKind.CODE,
              plain.isEmpty() ? oldStyleFunction : BlockHeads.functionName(plain),
              null,
              List.of(),
              block);
    }
    startStatement(List.of());
  }

  private void closeBlock(CToken brace) {
    if (inEnumeration()) {
      endEnumerator();
    }
    Block closed = block;
    Block outer = closed.outer();
    block = outer == null ? block : outer;
    definedHere = closed.layout();
    startStatement(closed.outerHead());
    if (!head.isEmpty()) {
      head.add(CToken.mark(CToken.Kind.BLOCK, brace.offset()));
    } else if (!isLocal()) {
      names.leaveFunction();
    }
  }
}
