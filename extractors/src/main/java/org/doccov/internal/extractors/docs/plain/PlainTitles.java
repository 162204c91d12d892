package org.doccov.internal.extractors.docs.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the titles of a plain text: underlined, marked, numbered or in capitals. */
final class PlainTitles {
  /** A title without its number or marks, and how many lines it takes. */
  record Title(String text, int level, int lines) {}

  private static final Pattern RULE = Pattern.compile("([-=~*^#_+])\\1{2,}+");

  /** As in "## Title", "== Title ==" and "h2. Title". */
  private static final Pattern MARKED =
      Pattern.compile("(?:(#{1,6}+|={1,6}+)|[@.]?h([1-6])\\.?) ++([\\p{L}\\d`-].*?)(?: [#=]++)?");

  private static final Pattern NUMBERED =
      Pattern.compile("(\\d{1,2}(?:\\.\\d{1,2}){0,5})[.)]? ++([\\p{L}\"].*)");
  private static final Pattern CAPITALS = Pattern.compile("\\p{Lu}{2}[\\p{Lu}\\d /&'-]++:?");

  /** These are titles even with indented text right beneath, as a formatted man page has them. */
  private static final Pattern MAN_TITLE =
      Pattern.compile(
          "(?:NAME|SYNOPSIS|DESCRIPTION|USAGE|OPTIONS|COMMANDS|CONFIGURATION|ENVIRONMENT|FILES|EXAMPLES?|NOTES|BUGS|AUTHORS?|\\p{Lu}++(?: \\p{Lu}{2,}+)+):?");

  /** A title fits a line with room to spare. */
  private static final int LONGEST = 72;

  private final IndentedLines lines;

  /** The ways of setting a title apart, in the order in which the text first uses them. */
  private final List<String> styles = new ArrayList<>();

  PlainTitles(IndentedLines lines) {
    this.lines = lines;
  }

  static boolean isRule(String text) {
    return RULE.matcher(text).matches();
  }

  /** The title that starts at a line; null if none does. */
  @Nullable Title at(int line) {
    String text = lines.text(line);
    boolean isOverlined = isRule(lines.text(line - 1));
    if (text.length() > LONGEST || !(isOverlined || lines.isBlank(line - 1)) || isRule(text)) {
      return null;
    }
    Matcher numbered = NUMBERED.matcher(text);
    int numberLevel = numbered.matches() ? numbered.group(1).split("\\.", -1).length : 0;
    String name = (numberLevel > 0 ? numbered.group(2) : text).replaceFirst(" ?:$", "");
    String below = lines.text(line + 1);
    // The header of a table has gaps, and a rule across the page is longer than any title.
    if (isRule(below)
        && !name.contains("   ")
        && !name.contains("|")
        && (isOverlined || lines.indent(line) == lines.indent(line + 1))) {
      return new Title(
          name, numberLevel > 0 ? numberLevel : levelOf(below.charAt(0) + "" + isOverlined), 2);
    } else if (lines.indent(line) > 0 || name.endsWith(".") || name.contains("  ")) {
      return null;
    }
    Matcher marked = MARKED.matcher(text);
    if (marked.matches() && (below.isEmpty() || marked.group(1) == null)) {
      return new Title(
          marked.group(3),
          marked.group(1) == null ? Integer.parseInt(marked.group(2)) : marked.group(1).length(),
          1);
    } else if (numberLevel > 0
        && below.isEmpty()
        && !text.endsWith(":")
        && Character.isUpperCase(name.charAt(0))) {
      return new Title(name, numberLevel, 1);
    }
    return isInCapitals(line) ? new Title(name, levelOf("capitals"), 1) : null;
  }

  /** A word in capitals with indented text right beneath is rather a variable or a command. */
  private boolean isInCapitals(int line) {
    String text = lines.text(line);
    if (!CAPITALS.matcher(text).matches()) {
      return false;
    }
    return lines.isBlank(line + 1)
        || (MAN_TITLE.matcher(text).matches()
            && lines.indent(line + 1) > 0
            && (styles.isEmpty() || styles.contains("capitals")));
  }

  private int levelOf(String style) {
    if (!styles.contains(style)) {
      styles.add(style);
    }
    return styles.indexOf(style) + 1;
  }
}
