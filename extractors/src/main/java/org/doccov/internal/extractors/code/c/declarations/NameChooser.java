package org.doccov.internal.extractors.code.c.declarations;

import java.util.Locale;
import java.util.Set;
import org.doccov.internal.extractors.code.c.scan.CKeyword;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;

/**
 * Picks the declared name among the words of a declarator. Any word might be a type or a macro from
 * another file, so each is scored by its spelling, by what follows it and by what precedes it.
 */
final class NameChooser {
  /** How sure it is that a type has gone by. */
  enum TypeSeen {
    NONE,
    /** Only words that may be macros for something else. */
    PERHAPS,
    /** An ordinary word. */
    LIKELY,
    /** A keyword or a star. */
    SURE
  }

  private final DeclarationTokens tokens;
  private final Set<String> knownTypes;
  private boolean inTypedef;
  private TypeSeen type;
  private int name = -1;
  private int score = Integer.MIN_VALUE;
  private int start = -1;
  private int end;

  /** The name is certainly a function's, so that what follows is decoration or lacks a ';'. */
  private boolean settled;

  NameChooser(DeclarationTokens tokens, Set<String> knownTypes, boolean inTypedef, TypeSeen type) {
    this.tokens = tokens;
    this.knownTypes = knownTypes;
    this.inTypedef = inTypedef;
    this.type = type;
  }

  /** The index of the name; -1 if there is none. */
  int name() {
    return name;
  }

  /** Where the name, or the parentheses or macro around it, starts. */
  int start() {
    return start;
  }

  /** Where the name's parameters end, if it is certainly a function's; else the end given. */
  int end() {
    return end;
  }

  boolean inTypedef() {
    return inTypedef;
  }

  NameChooser choose(int from, int to) {
    int i = from;
    while (i < to && !settled) {
      i = readNext(i, to);
    }
    end = Math.min(i, to);
    return this;
  }

  private int readNext(int i, int to) {
    CToken token = tokens.at(i);
    if (token.isName()) {
      return tokens.isCall(i) ? readCall(i, to) : readWord(i);
    } else if (token.is('(')) {
      return readParentheses(i, i);
    } else if (token.is('[') || token.kind() == CToken.Kind.DOUBT) {
      score += token.is('[') && name == i - 1 && name >= 0 ? NameScores.BEFORE_ARRAY_BRACKETS : 0;
      return tokens.after(i);
    }
    // Nothing before a specifier or a star is the name.
    name = -1;
    score = Integer.MIN_VALUE;
    inTypedef |= token.is("typedef");
    switch (token.keyword()) {
      case STORAGE -> type = type == TypeSeen.PERHAPS ? TypeSeen.NONE : type;
      case QUALIFIER -> {}
      default -> type = TypeSeen.SURE;
    }
    if (token.keyword() == CKeyword.TAG && tokens.at(i + 1).isName()) {
      boolean byMacro =
          tokens.isCall(i + 1) && NamingConventions.isMacroLike(tokens.at(i + 1).text());
      return byMacro && !tokens.enclosesPointer(i + 2) ? tokens.after(i + 2) : i + 2;
    }
    return token.keyword() == CKeyword.TYPE_OPERATOR ? tokens.after(i + 1) : i + 1;
  }

  private int readWord(int i) {
    String word = tokens.at(i).spelling();
    if (NamingConventions.isBracketing(word) && tokens.at(i + 1).startsLine()) {
      return i + 1;
    }
    boolean isType = knownTypes.contains(word) || NamingConventions.isTypeLike(word);
    boolean strayMacro =
        type == TypeSeen.PERHAPS
            && tokens.at(i).startsLine()
            && NamingConventions.isMacroLike(word);
    boolean decoratesBody =
        !inTypedef
            && tokens.at(i - 1).kind() == CToken.Kind.BLOCK
            && NamingConventions.isDecoration(word);
    if (type != TypeSeen.NONE && !strayMacro && !decoratesBody) {
      int bias =
          !isType
              ? 0
              : inTypedef && type != TypeSeen.PERHAPS
                  ? NameScores.TYPE_NAME_IN_TYPEDEF
                  : NameScores.TYPE_NAME_ELSEWHERE;
      offer(i, i, NameScores.ofSpelling(word, false) + bias);
    }
    sawType(isType || NamingConventions.isOrdinary(word) ? TypeSeen.LIKELY : TypeSeen.PERHAPS);
    return i + 1;
  }

  private void sawType(TypeSeen evidence) {
    type = evidence.compareTo(type) > 0 ? evidence : type;
  }

  private int readCall(int i, int to) {
    int after = tokens.after(i + 1);
    String word = tokens.at(i).spelling();
    ParenthesesKind content = ParenthesesKind.at(tokens, i + 1);
    if (enclosesDeclarator(i + 1, content)) {
      boolean isWrapper =
          type.compareTo(TypeSeen.LIKELY) >= 0 && NamingConventions.isMacroLike(word);
      sawType(TypeSeen.LIKELY);
      return readParentheses(i + 1, isWrapper ? i : i + 1);
    }
    boolean wouldReturnFunction = tokens.at(after).is('(') && after < to;
    if (content != ParenthesesKind.OTHER && !wouldReturnFunction && mayBeFunction(i, content, to)) {

      offer(i, i, NameScores.ofSpelling(word, true) + NameScores.ofParameters(content));
      settled =
          name == i
              && NamingConventions.isOrdinary(word)
              && (content == ParenthesesKind.NAMED || (content.isTyped() && type == TypeSeen.SURE));
    }
    if (mayWrapType(i, content)) {
      sawType(TypeSeen.PERHAPS);
    }
    return after;
  }

  /**
   * Whether the call may be a type, as {@code EXPORT(handle)}. {@code alias(a, b)} on its own line
   * is not.
   */
  private boolean mayWrapType(int call, ParenthesesKind content) {
    String word = tokens.at(call).spelling();
    int close = tokens.closing(call + 1);
    if (content == ParenthesesKind.OTHER || NamingConventions.isBracketing(word)) {
      return false;
    }
    return content.isTyped()
        || !tokens.at(close + 1).startsLine()
        || (NamingConventions.isMacroLike(word) && tokens.find(',', call + 2, close) == close);
  }

  /** Tells {@code type (*name)(int)} and {@code type WRAPPER(name)(int)} from a call. */
  private boolean enclosesDeclarator(int open, ParenthesesKind content) {
    int after = tokens.after(open);
    int close = after - 1;
    if (tokens.enclosesPointer(open)) {
      return true;
    }
    boolean hasSuffix = tokens.at(after).is('(') || tokens.at(after).is('[');
    CToken next = tokens.at(tokens.after(after));
    if (!hasSuffix
        || tokens.enclosesPointer(after)
        || (tokens.at(after).is('(') && next.is('('))
        || tokens.find(',', open + 1, close) < close) {
      // A declarator in parentheses is followed by parameters or by array brackets.
      return false;
    }
    return content != ParenthesesKind.OTHER && tokens.at(open + 1).isName();
  }

  private boolean mayBeFunction(int i, ParenthesesKind content, int to) {
    if (type == TypeSeen.NONE) {
      return false;
    }
    CToken word = tokens.at(i);
    boolean macroLike = NamingConventions.isMacroLike(word.spelling());
    if (content == ParenthesesKind.NAMED) {
      return true;
    } else if (content == ParenthesesKind.WORDS) {
      boolean decoration =
          (macroLike || word.spelling().startsWith("__"))
              && NamingConventions.isDecoration(word.spelling());
      boolean takesMacroCall = type == TypeSeen.PERHAPS && tokens.isCall(i + 2);
      if (decoration || takesMacroCall || (macroLike && hasUnknownLowerCaseWord(i + 1))) {
        return false;
      }
    }
    if (type == TypeSeen.PERHAPS && macroLike) {
      int next = tokens.after(i + 1);
      boolean wrapsType =
          next < to
              && tokens.at(next).isName()
              && !NamingConventions.isDecoration(tokens.at(next).text());
      return !wrapsType && !word.startsLine();
    }
    return true;
  }

  private boolean hasUnknownLowerCaseWord(int open) {
    for (int i = open + 1; i < tokens.closing(open); i += 2) {
      String word = tokens.at(i).text();
      if (word.equals(word.toLowerCase(Locale.ROOT)) && !knownTypes.contains(word)) {
        return true;
      }
    }
    return false;
  }

  private int readParentheses(int open, int declaratorStart) {
    boolean follows =
        name >= 0
            && (tokens.at(open - 1).closes() || score >= NameScores.IN_DECLARATOR_PARENTHESES);
    if (type != TypeSeen.NONE && !(follows && !tokens.enclosesPointer(open))) {
      NameChooser inner =
          new NameChooser(tokens, knownTypes, inTypedef, TypeSeen.SURE)
              .choose(open + 1, tokens.closing(open));
      if (inner.name >= 0 && holdsOnlyDeclarator(open)) {
        offer(inner.name, declaratorStart, NameScores.IN_DECLARATOR_PARENTHESES);
      }
    }
    return tokens.after(open);
  }

  private boolean holdsOnlyDeclarator(int open) {
    for (int i = open + 1; i < tokens.closing(open); i = tokens.after(i)) {
      CToken token = tokens.at(i);
      boolean fits =
          token.isName()
              || token.opens()
              || token.is('*')
              || token.is('^')
              || token.keyword() == CKeyword.QUALIFIER
              || token.kind() == CToken.Kind.DOUBT;
      if (!fits) {
        return false;
      }
    }
    return !tokens.at(open - 1).is(')')
        || ParenthesesKind.at(tokens, open) != ParenthesesKind.NAMED;
  }

  /**
   * On a tie, the earlier word wins if a type came before it. If none did, that word is the type.
   */
  private void offer(int index, int declaratorStart, int points) {
    boolean typed = type != TypeSeen.PERHAPS;
    int total = points + (typed ? NameScores.AFTER_A_TYPE : 0);
    if (total > score || (total == score && !typed)) {
      name = index;
      start = declaratorStart;
      score = total;
    }
  }
}
