package org.doccov.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.Limits;

/**
 * A regular expression that a user wrote. A match that takes too long ends in a {@link
 * DoccovException} that names the place of the text, which is why each method takes one.
 */
public final class Regex {
  private final Pattern pattern;

  public Regex(Pattern pattern) {
    this.pattern = pattern;
  }

  public Pattern pattern() {
    return pattern;
  }

  public boolean matchesWhole(String text, Location where) {
    try {
      return pattern.matcher(new TimedText(text)).matches();
    } catch (TimedText.Expired | StackOverflowError e) {
      throw ranAway(where, e);
    }
  }

  public boolean occursIn(String text, Location where) {
    try {
      return pattern.matcher(new TimedText(text)).find();
    } catch (TimedText.Expired | StackOverflowError e) {
      throw ranAway(where, e);
    }
  }

  /**
   * An identifier in a text.
   *
   * @param start its offset
   */
  public record Capture(String text, int start) {}

  /** For each match, the first group that took part, or the whole match if there are no groups. */
  public List<Capture> captures(String text, Location where) {
    try {
      List<Capture> found = new ArrayList<>(0);
      Matcher matcher = pattern.matcher(new TimedText(text));
      while (matcher.find()) {
        for (int group = Math.min(1, matcher.groupCount());
            group <= matcher.groupCount();
            group++) {
          if (matcher.start(group) >= 0) {
            found.add(new Capture(matcher.group(group), matcher.start(group)));
            break;
          }
        }
      }
      return found;
    } catch (TimedText.Expired | StackOverflowError e) {
      throw ranAway(where, e);
    }
  }

  /** Replaces every match; {@code $1} in the replacement is a group. */
  public String replaceAll(String text, String replacement, Location where) {
    try {
      return pattern.matcher(new TimedText(text)).replaceAll(replacement);
    } catch (TimedText.Expired | StackOverflowError e) {
      throw ranAway(where, e);
    }
  }

  private DoccovException ranAway(Location where, Throwable cause) {
    String fault =
        cause instanceof TimedText.Expired
            ? "' ran for more than " + Limits.MATCH_SECONDS + " seconds"
            : "' repeats a group too many times";
    return new DoccovException(
        where,
        "the regex '"
            + this
            + fault
            + " on this text; simplify it: avoid nested repetition such as (a+)+, and write [ab]* for (a|b)*");
  }

  @Override
  public String toString() {
    return pattern.pattern();
  }
}
