package org.doccov.internal.extractors.docs.samples;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the environment variables that a line of pasted help starts with. */
final class HelpVariableNames {
  /** A variable may be written as an item of a list, with a value, or with its dollar sign. */
  private static final Pattern VARIABLE =
      Pattern.compile(
          "(?:[*-] )?`?\\$?([A-Za-z][A-Za-z0-9_]*)(?:=\\S*| <[^>]*>)?`?((?:(?:,| and| or) `?\\$?[A-Z][A-Z0-9_]*`?){0,9}):?");

  private HelpVariableNames() {}

  /**
   * Empty if the line names none. Without a title, a variable needs capitals, an underscore and a
   * description.
   *
   * @param isTitled whether the group comes from a title in the block, not from the heading above
   *     it
   */
  static List<String> of(HelpLine line, HelpTitles.Group group, boolean isTitled) {
    Matcher variable = VARIABLE.matcher(line.head());
    if (!variable.matches()
        || group == HelpTitles.Group.ARGUMENTS
        || group == HelpTitles.Group.EXAMPLES) {
      return List.of();
    }
    String name = variable.group(1);
    boolean isUpper = name.equals(name.toUpperCase(Locale.ROOT));
    boolean hasProse = line.description().matches("[\\p{L}`(].*\\p{Ll}.*");
    boolean listsVariables = group == HelpTitles.Group.VARIABLES;
    boolean isVariable =
        (listsVariables && isTitled)
            ? isUpper || name.contains("_")
            : isUpper && hasProse && (listsVariables || name.contains("_"));
    return isVariable
        ? List.of((name + variable.group(2).replaceAll(" and | or ", ",")).split("\\W+"))
        : List.of();
  }
}
