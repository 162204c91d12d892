package org.doccov.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.spi.Fact;
import org.jspecify.annotations.Nullable;

/**
 * The spans in code or bold type that a text of a manual starts with, separated only by commas,
 * slashes or "or".
 *
 * @param isWhole whether nothing follows them
 */
public record LeadingSpans(List<String> texts, boolean isWhole) {
  public static final Fact<LeadingSpans> FACT = new Fact<>("leading spans", LeadingSpans.class);

  /** Matching spans to a text is quadratic in their number, and no entry starts with more. */
  public static final int MOST = 64;

  private static final Pattern SEPARATOR =
      Pattern.compile(" ?[,/|] ?(?:(?:or|and) )?| (?:or|and) ");

  /** Null unless the text starts with one of the spans. */
  public static @Nullable LeadingSpans in(String text, List<String> spans) {
    List<String> leading = new ArrayList<>();
    int end = 0;
    for (int at = 0; at >= 0; ) {
      String longest = "";
      for (String span : spans) {
        if (span.length() > longest.length() && text.startsWith(span, at)) {
          longest = span;
        }
      }
      if (longest.isEmpty()) {
        break;
      }
      leading.add(longest);
      end = at + longest.length();
      at = end == text.length() ? -1 : afterSeparator(text, end);
    }
    return leading.isEmpty() ? null : new LeadingSpans(leading, end == text.length());
  }

  private static int afterSeparator(String text, int from) {
    Matcher separator = SEPARATOR.matcher(text).region(from, text.length());
    return separator.lookingAt() ? separator.end() : -1;
  }
}
