package org.doccov.internal.extractors.text.sed.regex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a parsed regex into steps. Registers 2n and 2n + 1 hold the ends of group n. */
final class RegexCompiler {
  /** Counts are written out, so that nested ones multiply. */
  private static final int MOST_PARTS = 100_000;

  private final List<RegexInstruction> steps = new ArrayList<>();
  private final boolean guardEmptyLoops;
  private int registerCount;
  private int forkCount;
  private int partCount;

  /**
   * A matcher that remembers its forks never enters one twice, which ends a loop that consumes
   * nothing. One that cannot remember needs {@code guardEmptyLoops}.
   */
  RegexCompiler(int groupCount, boolean guardEmptyLoops) {
    this.registerCount = 2 * (groupCount + 1);
    this.guardEmptyLoops = guardEmptyLoops;
  }

  RegexInstruction[] compile(RegexNode tree) {
    emit(tree);
    add(RegexInstruction.Kind.ACCEPT, 0);
    return steps.toArray(new RegexInstruction[0]);
  }

  int registerCount() {
    return registerCount;
  }

  int forkCount() {
    return forkCount;
  }

  private void emit(RegexNode node) {
    if (++partCount > MOST_PARTS) {
      throw new SedException(
          "a regex has over " + MOST_PARTS + " parts with its counts written out; lower them");
    }
    if (node instanceof RegexNode.Literal literal) {
      add(RegexInstruction.Kind.TEXT, 0).text = Character.toString(literal.codePoint());
    } else if (node instanceof RegexNode.OneOf oneOf) {
      add(RegexInstruction.Kind.ONE, 0).set = oneOf.set();
    } else if (node instanceof RegexNode.Assertion assertion) {
      add(RegexInstruction.Kind.ASSERT, 0).anchor = assertion.anchor();
    } else if (node instanceof RegexNode.BackReference reference) {
      add(RegexInstruction.Kind.REPEAT_GROUP, reference.group());
    } else if (node instanceof RegexNode.Group group) {
      add(RegexInstruction.Kind.SAVE, 2 * group.number());
      emit(group.body());
      add(RegexInstruction.Kind.SAVE, 2 * group.number() + 1);
    } else if (node instanceof RegexNode.Sequence sequence) {
      emitSequence(sequence.parts());
    } else if (node instanceof RegexNode.Choice choice) {
      emitChoice(choice.alternatives());
    } else if (node instanceof RegexNode.Repeat repeat) {
      emitRepeat(repeat);
    }
  }

  private void emitSequence(List<RegexNode> parts) {
    StringBuilder text = new StringBuilder();
    for (RegexNode part : parts) {
      if (part instanceof RegexNode.Literal literal) {
        partCount++;
        text.appendCodePoint(literal.codePoint());
      } else {
        flush(text);
        emit(part);
      }
    }
    flush(text);
  }

  private void flush(StringBuilder text) {
    if (!text.isEmpty()) {
      add(RegexInstruction.Kind.TEXT, 0).text = text.toString();
      text.setLength(0);
    }
  }

  private void emitChoice(List<RegexNode> alternatives) {
    List<RegexInstruction> exits = new ArrayList<>();
    for (RegexNode alternative : alternatives.subList(0, alternatives.size() - 1)) {
      RegexInstruction fork = fork();
      emit(alternative);
      exits.add(add(RegexInstruction.Kind.JUMP, 0));
      fork.fallback = steps.size();
    }
    emit(alternatives.get(alternatives.size() - 1));
    for (RegexInstruction exit : exits) {
      exit.target = steps.size();
    }
  }

  private void emitRepeat(RegexNode.Repeat repeat) {
    RegexNode body = repeat.body();
    boolean unbounded = repeat.max() == RegexNode.Repeat.UNBOUNDED;
    CharSet single = unbounded ? singleCharacter(body) : null;
    boolean loops = unbounded && single == null;
    // A loop runs at least once, so it stands for the last of the required copies.
    for (int copy = loops ? 1 : 0; copy < repeat.min(); copy++) {
      emit(body);
    }
    List<RegexInstruction> skips = new ArrayList<>();
    if (single != null) {
      add(RegexInstruction.Kind.RUN, forkCount++).set = single;
    } else if (loops) {
      if (repeat.min() == 0) {
        skips.add(fork());
      }
      emitLoop(body);
    }
    for (int copy = repeat.min(); copy < repeat.max(); copy++) {
      skips.add(fork());
      if (copy > 0 && body instanceof RegexNode.Group) {
        emitNonEmpty(body);
      } else {
        emit(body);
      }
    }
    for (RegexInstruction skip : skips) {
      skip.fallback = steps.size();
    }
  }

  /** An optional later round must not overwrite its group with the empty string (POSIX 9.3.6). */
  private void emitNonEmpty(RegexNode body) {
    int roundStart = registerCount++;
    add(RegexInstruction.Kind.SAVE, roundStart);
    emit(body);
    add(RegexInstruction.Kind.MOVED, roundStart);
  }

  /** One or more rounds, of which only the first may be empty. */
  private void emitLoop(RegexNode body) {
    int roundStart = guardEmptyLoops ? registerCount++ : -1;
    guard(RegexInstruction.Kind.CLEAR, roundStart);
    int top = steps.size();
    emit(body);
    guard(RegexInstruction.Kind.MOVED, roundStart);
    RegexInstruction again = fork();
    guard(RegexInstruction.Kind.SAVE, roundStart);
    add(RegexInstruction.Kind.JUMP, 0).target = top;
    again.fallback = steps.size();
  }

  private void guard(RegexInstruction.Kind kind, int register) {
    if (guardEmptyLoops) {
      add(kind, register);
    }
  }

  private static @Nullable CharSet singleCharacter(RegexNode node) {
    if (node instanceof RegexNode.Literal literal) {
      return CharSet.of(literal.codePoint(), false);
    }
    return node instanceof RegexNode.OneOf oneOf ? oneOf.set() : null;
  }

  private RegexInstruction fork() {
    RegexInstruction fork = add(RegexInstruction.Kind.FORK, forkCount++);
    fork.target = steps.size();
    return fork;
  }

  private RegexInstruction add(RegexInstruction.Kind kind, int number) {
    RegexInstruction step = new RegexInstruction(kind, number);
    steps.add(step);
    return step;
  }
}
