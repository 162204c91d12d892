package org.doccov.internal.facts;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells whether a declared value and a documented one are the same, however each is written. */
final class LiteralValues {
  private static final Set<String> TRUE = Set.of("true", "yes", "on", "enabled", "enable");
  private static final Set<String> FALSE = Set.of("false", "no", "off", "disabled", "disable");

  /** Words that describe a default rather than give it. */
  private static final Pattern NO_VALUE =
      Pattern.compile(
          "(?i)|\\W+|n/?a|null|nil|none|empty|unset|undefined|unspecified|blank|nothing|required|mandatory|optional"
              + "|auto.*|unlimited|infinite|infinity|unbounded|never|varies|variable|dynamic|computed|calculated|random|generated|inherited|default|system|platform|all|any|.*-(dependent|specific|defined)");

  /** A placeholder, or a part that is filled in at run time. */
  private static final Pattern COMPUTED = Pattern.compile(".*([$<{~*]|%\\w|\\.\\.\\.|\\(\\)).*");

  /** Code uses this number for "not set", and works the real default out later. */
  private static final String NOT_SET = "-1";

  private LiteralValues() {}

  static Agreement compare(String declaredText, String documentedText) {
    String declared = unquoted(declaredText);
    String documented = unquoted(documentedText);
    if (declared.equalsIgnoreCase(documented)) {
      return Agreement.SAME;
    }
    Quantity declaredNumber = Quantity.parse(declared);
    Quantity documentedNumber = Quantity.parse(documented);
    if (declaredNumber != null && documentedNumber != null) {
      return declaredNumber.mayEqual(documentedNumber)
          ? Agreement.SAME
          : declared.equals(NOT_SET) ? Agreement.UNKNOWN : Agreement.DIFFERENT;
    }
    Boolean declaredFlag = flag(declared);
    Boolean documentedFlag = flag(documented);
    if (declaredFlag != null && documentedFlag != null) {
      return Agreement.of(declaredFlag.equals(documentedFlag));
    }
    if (declaredFlag != null
        || documentedFlag != null
        || declaredNumber != null
        || documentedNumber != null) {
      return Agreement.UNKNOWN;
    }
    return compareTexts(declared, documented, documented.length() < documentedText.length());
  }

  private static Agreement compareTexts(String declared, String documented, boolean quoted) {
    String a = lettersOf(declared);
    String b = lettersOf(documented);
    if (!a.isEmpty() && a.equals(b)) {
      return Agreement.SAME;
    }
    // One may be the other with its type, package or folder before it.
    boolean qualified = a.endsWith(b) || b.endsWith(a);
    boolean vague =
        NO_VALUE.matcher(declared).matches()
            || NO_VALUE.matcher(documented).matches()
            || COMPUTED.matcher(declared).matches()
            || COMPUTED.matcher(documented).matches();
    // A constant's name in the docs stands for a value that we do not know.
    boolean namesConstant =
        !quoted
            && documented.matches("[A-Z]\\w*\\.\\w+|[A-Z0-9]+(_[A-Z0-9]+)+")
            && !declared.matches("[A-Z0-9_]+");
    return qualified || vague || namesConstant || (!quoted && documented.contains(" "))
        ? Agreement.UNKNOWN
        : Agreement.DIFFERENT;
  }

  private static @Nullable Boolean flag(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    if (TRUE.contains(word) || word.equals("1")) {
      return true;
    }
    return (FALSE.contains(word) || word.equals("0")) ? false : null;
  }

  private static String unquoted(String text) {
    return text.strip().replaceFirst("(?s)^[\"'`\u2018\u201C]+(.*?)[\"'`\u2019\u201D]+$", "$1");
  }

  private static String lettersOf(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
  }
}
