package org.doccov.internal.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.doccov.spi.Item;

/** The {@code doccov:ignore} comments of one file, and the items that they exempt. */
public final class IgnoreComments {
  public static final String MARKER = "doccov:ignore";

  private final BitSet trailing = new BitSet();
  private final BitSet alone = new BitSet();

  /**
   * Whether the text of a comment is the directive. The marker must start or end its line of the
   * comment: in the middle of a sentence it is only talked about.
   */
  public static boolean isDirective(String comment) {
    int at = comment.indexOf(MARKER);
    if (at < 0) {
      return false;
    }
    String before =
        comment.substring(comment.lastIndexOf('\n', at) + 1, at).replaceFirst("@c(omment)?\\b", "");
    String after = comment.substring(at + MARKER.length()).lines().findFirst().orElse("");
    boolean wholeWord = after.isEmpty() || !Character.isLetterOrDigit(after.charAt(0));
    return wholeWord && (hasNoLetter(before) || hasNoLetter(after));
  }

  private static boolean hasNoLetter(String text) {
    return text.chars().noneMatch(Character::isLetter);
  }

  /** Records a directive on a line from 1; it stands alone if the line holds nothing else. */
  public void add(int line, boolean standsAlone) {
    (standsAlone ? alone : trailing).set(line);
  }

  public boolean isEmpty() {
    return trailing.isEmpty() && alone.isEmpty();
  }

  /**
   * Whether an item is exempt. Ask for every item of the file, not only the selected ones, or a
   * comment above an unselected item would exempt a later one.
   *
   * @param previousLine where the nearest item on an earlier line starts; 0 if there is none
   */
  public boolean exempts(int previousLine, int line) {
    int comment = alone.nextSetBit(previousLine + 1);
    return trailing.get(line) || (comment >= 0 && comment <= line);
  }

  /** Marks the exempt ones among all the items of the file, which are in the order of lines. */
  public List<Item> apply(List<Item> items) {
    if (isEmpty()) {
      return items;
    }
    List<Item> marked = new ArrayList<>(items.size());
    int previousLine = 0;
    int line = 0;
    for (Item item : items) {
      if (item.location().line() != line) {
        previousLine = line;
        line = item.location().line();
      }
      marked.add(exempts(previousLine, line) ? item.withExempt(true) : item);
    }
    return marked;
  }
}
