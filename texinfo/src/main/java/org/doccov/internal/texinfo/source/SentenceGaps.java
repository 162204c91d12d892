package org.doccov.internal.texinfo.source;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;

/** Finds the gaps between sentences that have the wrong width. */
public final class SentenceGaps {
  /** The spaces from {@code start} to {@code end}, on a line from 1. */
  public record Gap(int start, int end, int line) {}

  private static final String CLOSERS = ")]'\"}’”";
  private static final String OPENERS = "(`\"‘“";

  private static final Set<String> ABBREVIATIONS =
      Set.of(
          "etc", "cf", "vs", "viz", "resp", "approx", "al", "ca", "eg", "ie", "esp", "incl", "mr",
          "mrs", "ms", "dr", "prof", "st", "jr", "sr", "inc", "ltd", "corp", "dept", "fig", "vol",
          "pp", "ch", "chap", "sect", "ed", "eds", "univ", "proc", "aka", "wrt");

  /** Commands that do not start a sentence. */
  private static final Set<String> NO_START =
      Set.of("c", "comment", "tab", "dots", "enddots", "refill", "tie", "footnote", "result", "");

  /** Bounds the look back from a period; no word or abbreviation is longer. */
  private static final int LONGEST_WORD = 40;

  /** Enough for a number such as 10.12.1 that labels a paragraph. */
  private static final int LONGEST_LABEL = 8;

  private SentenceGaps() {}

  /**
   * American spacing wants two spaces, French spacing one.
   *
   * @param codeLines lines, from 1, to leave alone
   */
  public static List<Gap> wrong(SourceScan scan, BitSet codeLines, boolean french) {
    String text = scan.text();
    List<Gap> gaps = new ArrayList<>();
    int line = 1;
    int at = 0;
    while (at < text.length()) {
      int start = at;
      while (at < text.length() && text.charAt(at) == ' ') {
        at++;
      }
      if (at == start) {
        line += text.charAt(at++) == '\n' ? 1 : 0;
      } else if ((at - start > 1) == french
          && scan.zone(start) == TextZone.PROSE
          && !codeLines.get(line)
          && endsSentence(scan, start)
          && startsSentence(text, at)) {
        gaps.add(new Gap(start, at, line));
      }
    }
    return gaps;
  }

  /** See "Ending a Sentence" and "Not Ending a Sentence" in the Texinfo manual. */
  private static boolean endsSentence(SourceScan scan, int gap) {
    String text = scan.text();
    int stop = gap - 1;
    while (stop > 0 && CLOSERS.indexOf(text.charAt(stop)) >= 0) {
      stop--;
    }
    if (stop < 1 || ".?!".indexOf(text.charAt(stop)) < 0 || scan.zone(stop) != TextZone.PROSE) {
      return false;
    }
    char before = text.charAt(stop - 1);
    if (before == '@') {
      return true;
    } else if (Character.isUpperCase(before)
        || TexinfoSyntax.isSpace(before)
        || OPENERS.indexOf(before) >= 0) {
      return false;
    } else if (text.charAt(stop) != '.') {
      // A question mark within brackets or quotes often does not end the sentence.
      return stop == gap - 1;
    }
    return !isAbbreviation(text, stop);
  }

  private static boolean isAbbreviation(String text, int period) {
    int start = period;
    while (start > 0
        && period - start < LONGEST_WORD
        && Character.isLetterOrDigit(text.charAt(start - 1))) {
      start--;
    }
    String word = text.substring(start, period);
    char before = start == 0 ? ' ' : text.charAt(start - 1);
    if (word.isEmpty()) {
      return before == '.';
    } else if (Character.isDigit(word.charAt(0))) {
      return isLabel(text, period);
    } else if (word.length() == 1) {
      return before == '.'
          || TexinfoSyntax.startsLine(text, start); // As in "e.g.", or an item's letter.
    }
    return ABBREVIATIONS.contains(word.toLowerCase(Locale.ROOT));
  }

  /**
   * Whether a number such as 2 or 2.1 opens its line or a quotation, and so labels what follows.
   */
  private static boolean isLabel(String text, int period) {
    int start = period;
    while (start > 0
        && period - start < LONGEST_LABEL
        && "0123456789.".indexOf(text.charAt(start - 1)) >= 0) {
      start--;
    }
    String number = text.substring(start, period);
    return (number.length() <= 2 || number.contains("."))
        && (TexinfoSyntax.startsLine(text, start) || OPENERS.indexOf(text.charAt(start - 1)) >= 0);
  }

  private static boolean startsSentence(String text, int gapEnd) {
    int at = gapEnd;
    while (at < text.length() && OPENERS.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    if (!text.startsWith("@", at)) {
      return at < text.length() && Character.isUpperCase(text.charAt(at));
    }
    return !NO_START.contains(TexinfoSyntax.leadingCommand(text, at));
  }
}
