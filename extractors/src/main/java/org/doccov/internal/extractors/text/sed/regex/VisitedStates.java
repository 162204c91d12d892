package org.doccov.internal.extractors.text.sed.regex;

import java.util.Arrays;

/** Which forks a search has entered at which offsets: one bit each, in a window that moves on. */
final class VisitedStates {

  /** 32 MiB of bits. */
  private static final int MOST_WORDS = 4 << 20;

  private long[] words = new long[16];
  private int wordsUsed;
  private int windowStart;
  private int forkCount;

  void reset(int newForkCount, int start) {
    Arrays.fill(words, 0, wordsUsed, 0);
    wordsUsed = 0;
    windowStart = start;
    forkCount = newForkCount;
  }

  /** Moves the window up to an offset, if all that it holds lies before it. */
  void forgetBefore(int start) {
    if (bit(0, start) >> 6 >= wordsUsed) {
      reset(forkCount, start);
    }
  }

  /** Records a visit, and tells whether it is the first. */
  boolean enter(int fork, int offset) {
    long bit = bit(fork, offset);
    if (bit >> 6 >= wordsUsed) {
      reach(bit >> 6);
    }
    int word = (int) (bit >> 6);
    long before = words[word];
    words[word] = before | 1L << bit;
    return words[word] != before;
  }

  private long bit(int fork, int offset) {
    return (long) (offset - windowStart) * forkCount + fork;
  }

  private void reach(long word) {
    if (word >= MOST_WORDS) {
      throw PosixMatcher.tooMuchMemory();
    }
    wordsUsed = (int) word + 1;
    if (wordsUsed > words.length) {
      words = Arrays.copyOf(words, Math.min(2 * wordsUsed, MOST_WORDS));
    }
  }
}
