package org.doccov.internal.rules.marks;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doccov.spi.Lines;

/**
 * The test behind {@code exempt-retired}. It goes by lines, and stays apart from the marks so that
 * stored rules keep their findings.
 */
public final class RetiringComments {
  private static final Pattern RETIRES =
      Pattern.compile(
          "(?i)(?<!not |un|non-)\\b(deprecated|obsolete|undocumented|legacy|no longer used|(silently )?ignored|backwards?[- ]compatibility)\\b");
  private static final Pattern COMMENT_LINE = Pattern.compile("\\s*(?://|/\\*|\\*(?: |/|$)|# ).*");
  private static final Pattern TRAILING_COMMENT = Pattern.compile("(?<=\\s)(?://|/\\*|# ).*");
  private static final Pattern OPENS_BRANCH =
      Pattern.compile(".*(?:\\) ?\\{|\\bcase .*(?::|->) ?\\{?)\\s*");
  private static final Pattern RETIRING_MESSAGE =
      Pattern.compile("(?i)\"[^\"]*\\b(deprecated|obsolete|no longer)\\b");
  private static final int MOST_ALTERNATIVES = 4;
  private static final Pattern WORD = Pattern.compile("\\p{L}+");

  /** A longer comment describes the item, and may have such a word by chance. */
  private static final int MOST_WORDS = 5;

  /** A comment that heads a paragraph holds for so many lines. */
  private static final int LONGEST_PARAGRAPH = 20;

  private RetiringComments() {}

  /** Takes the index of the name's line. */
  public static boolean retire(Lines lines, int index) {
    if (index < 0 || index >= lines.lineCount()) {
      return false;
    }
    Matcher trailing = TRAILING_COMMENT.matcher(lines.line(index));
    if (trailing.find()) {
      return isLabel(trailing.group());
    }
    if (branchRetires(lines, index)) {
      return true;
    }
    int end = index;
    while (end > 0
        && index - end < LONGEST_PARAGRAPH
        && !lines.line(end - 1).isBlank()
        && !isComment(lines, end - 1)) {
      end--;
    }
    int start = end;
    while (start > 0 && isComment(lines, start - 1)) {
      start--;
    }
    String comment =
        IntStream.range(start, end).mapToObj(lines::line).collect(Collectors.joining(" "));
    boolean headsParagraph = start == 0 || lines.line(start - 1).isBlank();
    return (end == index || headsParagraph) && isLabel(comment);
  }

  /** Whether the branch for a compared name starts by saying so, in a comment or a message. */
  private static boolean branchRetires(Lines lines, int index) {
    int last = index;
    while (last + 1 < lines.lineCount()
        && last - index < MOST_ALTERNATIVES
        && lines.line(last).stripTrailing().endsWith("||")) {
      last++;
    }
    if (last + 1 >= lines.lineCount() || !OPENS_BRANCH.matcher(lines.line(last)).matches()) {
      return false;
    }
    String first = lines.line(last + 1).strip();
    String message =
        first.endsWith(",") && last + 2 < lines.lineCount() ? first + lines.line(last + 2) : first;
    return isComment(lines, last + 1)
        ? isLabel(first)
        : !first.startsWith("if") && RETIRING_MESSAGE.matcher(message).find();
  }

  private static boolean isComment(Lines lines, int index) {
    return COMMENT_LINE.matcher(lines.line(index)).matches();
  }

  private static boolean isLabel(String comment) {
    return RETIRES.matcher(comment).find() && WORD.matcher(comment).results().count() <= MOST_WORDS;
  }
}
