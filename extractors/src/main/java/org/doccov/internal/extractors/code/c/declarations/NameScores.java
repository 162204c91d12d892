package org.doccov.internal.extractors.code.c.declarations;

import org.doccov.internal.extractors.code.c.scan.NamingConventions;

/**
 * The points by which {@link NameChooser} ranks the words of a declaration. Syntax outweighs
 * spelling, since only spelling is a guess.
 */
final class NameScores {
  /** In {@code (*name)}: more than any word outside parentheses can get without parameters. */
  static final int IN_DECLARATOR_PARENTHESES = 20;

  /** Before {@code (int a)}, which no macro takes: enough to make up for any spelling. */
  private static final int NAMED_PARAMETERS = 12;

  /**
   * Before {@code (int)}, which a macro for a type takes too: beats capitals, but not decoration.
   */
  private static final int TYPES_AS_PARAMETERS = 6;

  /** Before {@code (a, b)}, which may be any macro's arguments: only breaks a tie. */
  private static final int WORDS_AS_PARAMETERS = 1;

  /** Before {@code [}, where no attribute stands: more than the range of the spelling scores. */
  static final int BEFORE_ARRAY_BRACKETS = 8;

  /** After a word that is surely or likely a type: worth as much as an ordinary spelling. */
  static final int AFTER_A_TYPE = 4;

  /** A word like {@code x_t} after the type of a typedef is what the typedef declares. */
  static final int TYPE_NAME_IN_TYPEDEF = 2;

  /** Anywhere else it is the type: this ranks it below a word in capitals. */
  static final int TYPE_NAME_ELSEWHERE = -6;

  // Spellings, from the likeliest name to the least likely.
  private static final int ORDINARY = 4;
  private static final int RESERVED = 3;
  private static final int PARTLY_LIKE_DECORATION = 1;
  private static final int CAPITALS = 0;
  private static final int DECORATION = -3;

  private NameScores() {}

  /** A function may well be named like {@code weak_function}; a variable seldom is. */
  static int ofSpelling(String word, boolean hasParameters) {
    if (NamingConventions.isDecoration(word)) {
      return DECORATION;
    } else if (NamingConventions.isMacroLike(word)) {
      return CAPITALS;
    } else if (!hasParameters && NamingConventions.resemblesDecoration(word)) {
      return PARTLY_LIKE_DECORATION;
    }
    return word.startsWith("__") ? RESERVED : ORDINARY;
  }

  static int ofParameters(ParenthesesKind content) {
    return switch (content) {
      case NAMED -> NAMED_PARAMETERS;
      case TYPES -> TYPES_AS_PARAMETERS;
      case WORDS, OTHER -> WORDS_AS_PARAMETERS;
    };
  }
}
