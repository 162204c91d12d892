package org.doccov.internal.extractors.docs.outline;

import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.spi.Source;

/** Decides when text that doccov cannot see is worth a warning. */
public final class UnreadText {
  private static final Pattern SUGGESTS_ITEMS =
      Pattern.compile(
          "(?i)table(?!.?of.?contents)|option|param|config|setting|flag|propert|schema|command|usage|help|reference|include|snippet|readfile|(?<![a-z])(?:api|cli|env)|(?-i:Api|API|Cli|CLI|Env)");

  private static final Pattern POINTS_ELSEWHERE =
      Pattern.compile("(?i)ref$|link|url|button|card|redirect|badge");

  private static final Pattern DATA_FILE = Pattern.compile("\\.(?:md|json|ya?ml|toml|csv)\\b");

  private UnreadText() {}

  /** Whether a check looks for items at the reader's place. Neither init nor mentions do. */
  public static boolean couldHideItems(Source source, Outline outline) {
    return outline.isInScope()
        && !outline.wantsEverything()
        && !source.wants(Source.Detail.MENTIONS);
  }

  /** Whether an unknown tag or file may stand for a list of items: OptionsTable, but not Logo. */
  public static boolean suggestsItems(String name, String arguments) {
    return (namesData(arguments) || SUGGESTS_ITEMS.matcher(name).find())
        && !POINTS_ELSEWHERE.matcher(name).find();
  }

  /** Whether the arguments of a tag name a file that a list could be made from. */
  public static boolean namesData(String arguments) {
    return DATA_FILE.matcher(arguments).find();
  }

  /** Warns of a placeholder that the build fills in. */
  public static void warnOfGenerated(Source source, String name, Location where) {
    source.warn(
        where,
        "generated text",
        "'"
            + name
            + "' is filled in when the manual is built, so doccov does not see its text; if it holds items, check the built page, else leave this part out with 'exclude' or 'exclude-section'");
  }

  static void warnOfSamples(Source source, Outline outline) {
    for (Location where : outline.selected().unreadSamples()) {
      source.warn(
          where,
          "unread sample",
          "cannot read this line in the language of its code block, so it may hide a key; correct the line or the language");
    }
  }
}
