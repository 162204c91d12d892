package org.doccov.internal.extractors.text.sed.regex;

import java.util.Arrays;

/**
 * Finds the leftmost match, and the longest of those. It backtracks through every way to match, but
 * enters each fork once at each offset, so a search takes linear time. Only a regex with
 * back-references may enter a fork more often.
 *
 * <p>Of several ways to the same end, the first wins: greedy repetition and the earlier
 * alternative. That is how GNU sed fills its groups. One matcher serves one thread.
 */
public final class PosixMatcher {
  private static final int FAILED = -1;

  /** The numbers in one frame of the stack. */
  private static final int FRAME = 3;

  /** Two million frames, which take 24 MiB. */
  private static final int MOST_STACK = FRAME << 21;

  /** In the steps of the script's budget, for each instruction that is run. */
  private static final int STEP_COST = 2;

  private final SedLimits budget;
  private final VisitedStates tried = new VisitedStates();

  /**
   * What is left to try, three numbers a frame: a step and the least and the greatest offset to run
   * it from; or the complement of a register, and the value that it gets back.
   */
  private int[] stack = new int[FRAME << 6];

  private int top;
  private int[] registers = new int[0];
  private int[] best = new int[0];
  private String text = "";

  public PosixMatcher(SedLimits budget) {
    this.budget = budget;
  }

  public boolean matches(PosixRegex regex, String input) {
    return search(regex, input, 0, false);
  }

  /** Looks from an offset on. The text before it still counts for anchors. */
  public boolean find(PosixRegex regex, String input, int from) {
    return search(regex, input, from, true);
  }

  /** Where a group of the last match starts; -1 if it took no part. Group 0 is the match. */
  public int start(int group) {
    return best[2 * group];
  }

  public int end(int group) {
    return best[2 * group + 1];
  }

  private boolean search(PosixRegex regex, String input, int from, boolean longest) {
    int start = regex.mayMatch(input, from) ? regex.candidate(input, from) : -1;
    if (start >= 0) {
      prepare(regex, input, start);
    }
    while (start >= 0 && !matchAt(regex, start, longest)) {
      int width = start < input.length() ? Character.charCount(input.codePointAt(start)) : 1;
      start = regex.candidate(input, start + width);
    }
    budget.spendOnText(regex.isAnchored() ? 0 : (start < 0 ? input.length() : start) - from);
    return start >= 0;
  }

  private void prepare(PosixRegex regex, String input, int start) {
    text = input;
    tried.reset(regex.forkCount, start);
    if (registers.length < regex.registerCount) {
      registers = new int[regex.registerCount];
      best = new int[regex.registerCount];
    }
    Arrays.fill(registers, 0, regex.registerCount, -1);
    budget.spendOnText(regex.registerCount);
  }

  private boolean matchAt(PosixRegex regex, int start, boolean longest) {
    tried.forgetBefore(start);
    int bestEnd = FAILED;
    top = 0;
    push(0, start, start);
    while (top > 0) {
      top -= FRAME;
      int step = stack[top];
      if (step < 0) {
        registers[~step] = stack[top + 1];
        continue;
      }
      int end = follow(regex, step, takeOffset(regex, step));
      if (end > bestEnd) {
        bestEnd = end;
        System.arraycopy(registers, 0, best, 0, regex.registerCount);
        budget.spendOnText(regex.registerCount);
        best[0] = start;
        best[1] = end;
        if (!longest || end == text.length()) {
          break;
        }
      }
    }
    return bestEnd != FAILED;
  }

  /** Takes the greatest offset worth trying out of the frame just popped, and keeps the rest. */
  private int takeOffset(PosixRegex regex, int step) {
    int least = stack[top + 1];
    int offset = stack[top + 2];
    if (offset == least) {
      return offset;
    }
    String wanted = regex.stepFrom(step).text;
    if (!wanted.isEmpty()) {
      char first = wanted.charAt(0);
      while (offset > least && (offset == text.length() || text.charAt(offset) != first)) {
        offset--;
      }
    }
    if (offset > least) {
      push(step, least, offset - Character.charCount(text.codePointBefore(offset)));
    }
    return offset;
  }

  /** Runs steps until one fails, or to the end of a match, whose offset it returns. */
  private int follow(PosixRegex regex, int firstStep, int from) {
    int next = firstStep;
    int at = from;
    while (at != FAILED) {
      RegexInstruction step = regex.steps[next++];
      budget.spend(STEP_COST + (step.text.length() >> 3));
      switch (step.kind) {
        case TEXT -> at = text.startsWith(step.text, at) ? at + step.text.length() : FAILED;
        case ONE -> at = step.set.step(text, at);
        case RUN -> {
          pushRun(regex, step, next, at);
          at = FAILED;
        }
        case FORK -> {
          if (enter(regex, step, at)) {
            push(step.fallback, at, at);
            next = step.target;
          } else {
            at = FAILED;
          }
        }
        case JUMP -> next = step.target;
        case SAVE -> store(step.number, at);
        case CLEAR -> store(step.number, -1);
        case MOVED -> at = registers[step.number] != at ? at : FAILED;
        case ASSERT -> at = step.anchor.holds(text, at) ? at : FAILED;
        case REPEAT_GROUP -> at = repeatGroup(regex, step.number, at);
        case ACCEPT -> {
          return at;
        }
      }
    }
    return FAILED;
  }

  /**
   * Pushes one frame for all the offsets where a run may end, so a long run takes no more memory.
   */
  private void pushRun(PosixRegex regex, RegexInstruction run, int next, int from) {
    int last = FAILED;
    for (int at = from; at != FAILED && enter(regex, run, at); at = run.set.step(text, at)) {
      last = at;
    }
    if (last != FAILED) {
      budget.spend(last - from);
      push(next, from, last);
    }
  }

  private boolean enter(PosixRegex regex, RegexInstruction fork, int at) {
    return regex.hasBackReferences || tried.enter(fork.number, at);
  }

  private int repeatGroup(PosixRegex regex, int group, int at) {
    int start = registers[2 * group];
    int length = registers[2 * group + 1] - start;
    if (start < 0 || length < 0) {
      return FAILED;
    }
    budget.spendOnText(length);
    return text.regionMatches(regex.ignoreCase, at, text, start, length) ? at + length : FAILED;
  }

  private void store(int register, int value) {
    push(~register, registers[register], 0);
    registers[register] = value;
  }

  private void push(int first, int second, int third) {
    if (top == stack.length) {
      if (top >= MOST_STACK) {
        throw tooMuchMemory();
      }
      stack = Arrays.copyOf(stack, 2 * top);
    }
    stack[top++] = first;
    stack[top++] = second;
    stack[top++] = third;
  }

  static SedException tooMuchMemory() {
    return new SedException(
        "has a regex that needs too much memory for a text this long; match fewer lines at a"
            + " time, or repeat a bracket expression instead of a group");
  }
}
