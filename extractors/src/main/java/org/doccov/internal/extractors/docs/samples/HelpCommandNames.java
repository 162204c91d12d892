package org.doccov.internal.extractors.docs.samples;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the name and the aliases on a line of a list of commands. */
final class HelpCommandNames {
  /** "build, b", "install|i" and "checkout (co)". */
  private static final Pattern NAMES =
      Pattern.compile(
          "(?:[*-] )?([\\p{L}][\\w:.-]*?(?:(?:, ?|\\|| \\()[\\p{L}][\\w:.-]*?){0,9})\\)?[*:]?(?: |$)");

  private HelpCommandNames() {}

  /**
   * Empty if the line names no command.
   *
   * @param program what the usage line calls the program; yargs repeats it before each command
   * @param isBeneathTitle whether the line is indented beneath a title, and so needs no description
   */
  static List<String> of(HelpLine line, String program, boolean isBeneathTitle) {
    String head =
        !program.isEmpty() && line.head().startsWith(program + " ")
            ? line.head().substring(program.length() + 1)
            : line.head();
    if (isBeneathTitle && line.description().isEmpty() && head.matches("[\\w-]++,[\\w ,-]*")) {
      return List.of(head.split("[, ]+")); // npm runs its commands together.
    }
    Matcher names = NAMES.matcher(head);
    if (!names.lookingAt()) {
      return List.of();
    }
    String rest = head.substring(names.end());
    boolean isEntry;
    if (line.isSetApart()) {
      isEntry = isBeneathTitle || !rest.matches("\\p{Ll}+ \\p{Ll}+.*");
    } else {
      // Arguments follow the name, or, after a long name, a description with no room for a gap.
      isEntry =
          isBeneathTitle
              && Character.isLowerCase(head.charAt(0))
              && !rest.matches("\\p{Ll}+ \\p{Ll}+ .*");
    }
    return isEntry ? List.of(names.group(1).split(", ?|\\|| \\(")) : List.of();
  }
}
