package org.doccov.internal.extractors.docs.outline;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line that names what the text after it describes, where no markup says so.
 *
 * @param name with its other spellings and its arguments
 * @param rest the type or the text that follows on the line
 */
public record LabelLine(String name, String rest) {
  /** What leads into a name, as in "Property: a.b". */
  private static final Pattern INTRODUCTION =
      Pattern.compile(
          "(?i)(?:(?:system|config(?:uration)?|env(?:ironment)?) )?(?:property|name|key|option|flag|setting|parameter|variable|command|attribute)(?: name| key)? ?: (?=\\S)");

  /** A fact or a remark about the entry above, as in "Default: 5". */
  private static final Pattern FIELD =
      Pattern.compile(
          "(?:(?:Default|Type|Example|Note|NOTE|Warning|WARNING|Tip|Important|Caution|Description|Since|Required|Optional|Deprecated|Syntax|Usage|Returns?|Values)s?|default(?=:))(?: \\p{L}+)?(?: ?:.*)?");

  /**
   * A name in its spellings and perhaps with an argument; a type in brackets; a colon or a dash.
   */
  private static final Pattern NAME_AND_TEXT =
      Pattern.compile(
          "(?<name>[^ :(]+(?:\\([^()]*\\))?(?:(?:, | [/|] | or | (?=-\\S))[^ :(]+| [<\\[][^ ]+| [A-Z_]+\\b){0,12})(?<rest>(?: \\([^()]*\\)| \\[[^\\[\\]]*\\])?(?: ?:| -| --| ?[\u2013\u2014])(?: .*)?| \\([^()]*\\)(?: \\p{Lu}.*)?)");

  private static final Pattern NAME_AND_TYPE =
      Pattern.compile(
          "(?<name>[^ ]+)(?<rest> (?i:string|int|integer|long|bool|boolean|float|double|number|duration|array|list|map|object)(?:\\[\\])?(?:,? \\(?(?i:default|required|optional).*)?)");

  /** Names and their type end before this; the rest of a long line is text. */
  private static final int LONGEST_HEAD = 400;

  /** A few emoji, or their short codes. */
  private static final int LONGEST_ICON = 64;

  /**
   * Reads a squeezed line; null if it is no label.
   *
   * @param marked whether it starts in code or bold type, perhaps after an icon
   */
  public static @Nullable LabelLine of(String line, boolean marked) {
    if (!marked && (line.isEmpty() || Character.isLetterOrDigit(line.charAt(0)))) {
      return null;
    }
    String text = withoutIcon(line);
    Matcher introduction = INTRODUCTION.matcher(text);
    if (marked && introduction.lookingAt()) {
      String named = text.substring(introduction.end());
      LabelLine split = split(named);
      return split != null || EntryHeuristics.hasProse(named) ? split : new LabelLine(named, "");
    } else if (EntryHeuristics.isOptionList(text)) {
      LabelLine split = text.contains(": ") ? split(text) : null;
      return split != null ? split : new LabelLine(text, "");
    } else if (text.isEmpty()
        || !(marked || (text.length() < line.length() && isIdentifier(text)))
        || isField(text)) {
      return null;
    } else if (!EntryHeuristics.hasProse(text) && !text.contains(": ")) {
      return new LabelLine(text, "");
    }
    LabelLine split = split(text);
    // "Linux: use the package" is a remark; a name in a manual seldom reads as a capitalized word.
    return split == null || split.name.matches("\\p{Lu}\\p{Ll}+") ? null : split;
  }

  private static @Nullable LabelLine split(String text) {
    String head = text.substring(0, Math.min(text.length(), LONGEST_HEAD));
    Matcher parts = NAME_AND_TEXT.matcher(head);
    if (!parts.matches() && !parts.usePattern(NAME_AND_TYPE).matches()) {
      return null;
    }
    return new LabelLine(
        parts.group("name"),
        text.substring(parts.start("rest"))
            .replaceFirst("^ ?(?::|--?|[\u2013\u2014])", "")
            .strip());
  }

  /** Where the markup does not show, an icon and one word like "poolName" still make a label. */
  private static boolean isIdentifier(String text) {
    return text.matches("[\\p{Ll}_][\\w.-]*|[A-Z][A-Z0-9]*_\\w+");
  }

  /** Whether a text is a field of an entry, such as "Default: 5", or the name of one. */
  public static boolean isField(String text) {
    return FIELD.matcher(text).matches();
  }

  /** Whether the start of a line is nothing but icons. */
  public static boolean isIcon(CharSequence start) {
    return start.length() <= LONGEST_ICON && withoutIcon(start.toString().strip()).isBlank();
  }

  /** Drops emoji and other symbols at the start, and short codes such as ":star:". */
  private static String withoutIcon(String line) {
    int at = 0;
    while (at < line.length()) {
      int c = line.codePointAt(at);
      int type = Character.getType(c);
      int code = c == ':' ? line.indexOf(':', at + 1) : -1;
      if (code > at + 1
          && line.substring(at + 1, code).matches("[a-z0-9_+-]+")
          && (code + 1 == line.length() || line.charAt(code + 1) == ' ')) {
        at = code + 1;
      } else if ((c == ' ' && at > 0)
          || (c > 0x7F
              && (type == Character.OTHER_SYMBOL
                  || type == Character.MATH_SYMBOL
                  || type == Character.NON_SPACING_MARK
                  || type == Character.FORMAT
                  || type == Character.MODIFIER_SYMBOL
                  || type == Character.UNASSIGNED)
              && c != '\u2212')) {
        at += Character.charCount(c);
      } else {
        break;
      }
    }
    return line.substring(at);
  }
}
