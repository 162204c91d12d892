package org.doccov.internal.rules.names;

import java.util.Locale;

/** The ways to write the words of an identifier. */
public enum LetterCase {
  LOWER,
  UPPER,
  KEBAB,
  SNAKE,
  UPPER_SNAKE,
  CAMEL;

  /** The word used in rules files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static LetterCase of(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Dots, and the dashes that start an option, stay. */
  public String apply(String id) {
    return switch (this) {
      case LOWER -> id.toLowerCase(Locale.ROOT);
      case UPPER -> id.toUpperCase(Locale.ROOT);
      case KEBAB -> joined(id, "-");
      case SNAKE -> joined(id, "_");
      case UPPER_SNAKE -> joined(id, "_").toUpperCase(Locale.ROOT);
      case CAMEL -> joined(id, "");
    };
  }

  /**
   * The words in lower case with this between them; with nothing between, each later word gets a
   * capital.
   */
  private static String joined(String id, String separator) {
    StringBuilder out = new StringBuilder();
    boolean startsWord = false;
    for (int i = 0; i < id.length(); i++) {
      char c = id.charAt(i);
      boolean afterWord = i > 0 && Character.isLetterOrDigit(id.charAt(i - 1));
      if ((c == '-' || c == '_') && afterWord) {
        startsWord = true;
        continue;
      }
      startsWord |= afterWord && startsCamelWord(id, i);
      out.append(startsWord ? separator : "")
          .append(
              startsWord && separator.isEmpty()
                  ? Character.toUpperCase(c)
                  : Character.toLowerCase(c));
      startsWord = false;
    }
    return out.toString();
  }

  /** As the S in {@code maxSize} and in {@code HTTPServer}. */
  public static boolean startsCamelWord(String id, int at) {
    return at > 0
        && Character.isUpperCase(id.charAt(at))
        && (Character.isLowerCase(id.charAt(at - 1))
            || (at + 1 < id.length() && Character.isLowerCase(id.charAt(at + 1))));
  }
}
