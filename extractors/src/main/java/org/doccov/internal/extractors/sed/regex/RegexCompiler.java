package org.doccov.internal.extractors.sed.regex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a parsed regex into steps. Registers 2n and 2n + 1 hold the ends of group n. */
final class RegexCompiler {
  /** Counts are written out, so that nested ones multiply. */
  private static final int MOST_PARTS = 100_000;

  private final List<Step> steps = new ArrayList<>();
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

  Step[] compile(Node tree) {
    emit(tree);
    add(Step.Kind.ACCEPT, 0);
    return steps.toArray(new Step[0]);
  }

  int registerCount() {
    return registerCount;
  }

  int forkCount() {
    return forkCount;
  }

  private void emit(Node node) {
    if (++partCount > MOST_PARTS) {
      throw new SedFailure(
          "a regex has over " + MOST_PARTS + " parts with its counts written out; lower them");
    }
    if (node instanceof Node.Literal literal) {
      add(Step.Kind.TEXT, 0).text = Character.toString(literal.codePoint());
    } else if (node instanceof Node.OneOf oneOf) {
      add(Step.Kind.ONE, 0).set = oneOf.set();
    } else if (node instanceof Node.Assertion assertion) {
      add(Step.Kind.ASSERT, 0).anchor = assertion.anchor();
    } else if (node instanceof Node.BackReference reference) {
      add(Step.Kind.REPEAT_GROUP, reference.group());
    } else if (node instanceof Node.Group group) {
      add(Step.Kind.SAVE, 2 * group.number());
      emit(group.body());
      add(Step.Kind.SAVE, 2 * group.number() + 1);
    } else if (node instanceof Node.Sequence sequence) {
      emitSequence(sequence.parts());
    } else if (node instanceof Node.Choice choice) {
      emitChoice(choice.alternatives());
    } else if (node instanceof Node.Repeat repeat) {
      emitRepeat(repeat);
    }
  }

  private void emitSequence(List<Node> parts) {
    StringBuilder text = new StringBuilder();
    for (Node part : parts) {
      if (part instanceof Node.Literal literal) {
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
      add(Step.Kind.TEXT, 0).text = text.toString();
      text.setLength(0);
    }
  }

  private void emitChoice(List<Node> alternatives) {
    List<Step> exits = new ArrayList<>();
    for (Node alternative : alternatives.subList(0, alternatives.size() - 1)) {
      Step fork = fork();
      emit(alternative);
      exits.add(add(Step.Kind.JUMP, 0));
      fork.fallback = steps.size();
    }
    emit(alternatives.get(alternatives.size() - 1));
    for (Step exit : exits) {
      exit.target = steps.size();
    }
  }

  private void emitRepeat(Node.Repeat repeat) {
    Node body = repeat.body();
    boolean unbounded = repeat.max() == Node.Repeat.UNBOUNDED;
    CharSet single = unbounded ? singleCharacter(body) : null;
    boolean loops = unbounded && single == null;
    // A loop runs at least once, so it stands for the last of the required copies.
    for (int copy = loops ? 1 : 0; copy < repeat.min(); copy++) {
      emit(body);
    }
    List<Step> skips = new ArrayList<>();
    if (single != null) {
      add(Step.Kind.RUN, forkCount++).set = single;
    } else if (loops) {
      if (repeat.min() == 0) {
        skips.add(fork());
      }
      emitLoop(body);
    }
    for (int copy = repeat.min(); copy < repeat.max(); copy++) {
      skips.add(fork());
      if (copy > 0 && body instanceof Node.Group) {
        emitNonEmpty(body);
      } else {
        emit(body);
      }
    }
    for (Step skip : skips) {
      skip.fallback = steps.size();
    }
  }

  /** An optional later round must not overwrite its group with the empty string (POSIX 9.3.6). */
  private void emitNonEmpty(Node body) {
    int roundStart = registerCount++;
    add(Step.Kind.SAVE, roundStart);
    emit(body);
    add(Step.Kind.MOVED, roundStart);
  }

  /** One or more rounds, of which only the first may be empty. */
  private void emitLoop(Node body) {
    int roundStart = guardEmptyLoops ? registerCount++ : -1;
    guard(Step.Kind.CLEAR, roundStart);
    int top = steps.size();
    emit(body);
    guard(Step.Kind.MOVED, roundStart);
    Step again = fork();
    guard(Step.Kind.SAVE, roundStart);
    add(Step.Kind.JUMP, 0).target = top;
    again.fallback = steps.size();
  }

  private void guard(Step.Kind kind, int register) {
    if (guardEmptyLoops) {
      add(kind, register);
    }
  }

  private static @Nullable CharSet singleCharacter(Node node) {
    if (node instanceof Node.Literal literal) {
      return CharSet.of(literal.codePoint(), false);
    }
    return node instanceof Node.OneOf oneOf ? oneOf.set() : null;
  }

  private Step fork() {
    Step fork = add(Step.Kind.FORK, forkCount++);
    fork.target = steps.size();
    return fork;
  }

  private Step add(Step.Kind kind, int number) {
    Step step = new Step(kind, number);
    steps.add(step);
    return step;
  }
}
