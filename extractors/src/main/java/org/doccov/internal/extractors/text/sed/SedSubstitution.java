package org.doccov.internal.extractors.text.sed;

import java.util.BitSet;
import org.doccov.internal.extractors.text.sed.regex.PosixMatcher;
import org.doccov.internal.extractors.text.sed.regex.PosixRegex;
import org.doccov.internal.extractors.text.sed.regex.SedException;
import org.doccov.internal.extractors.text.sed.regex.SedLimits;
import org.jspecify.annotations.Nullable;

/**
 * The argument of {@code s}.
 *
 * @param regex null for the empty one, which stands for the one used last
 * @param occurrence the first match to replace, from 1
 */
record SedSubstitution(
    @Nullable PosixRegex regex,
    SedReplacement replacement,
    int occurrence,
    boolean global,
    boolean prints)
    implements SedCommand.Argument {

  static SedSubstitution read(ScriptCursor script) {
    int delimiter = script.readDelimiter("'s'");
    String pattern = AddressParser.readPattern(script, delimiter);
    SedReplacement replacement = SedReplacement.read(script, delimiter);
    int occurrence = 0;
    BitSet flags = new BitSet();
    while (script.peek() != ScriptCursor.END && !script.atOneOf("\n;}#")) {
      if (!script.atDigit()) {
        flags.set(readFlag(script));
      } else if (occurrence != 0 || (occurrence = script.readNumber()) == 0) {
        throw new SedException("'s' takes one number as a flag, from 1 up");
      }
    }
    PosixRegex regex = AddressParser.compile(pattern, flags.get('i'), flags.get('m'));
    if (regex != null && replacement.highestGroup() > regex.groupCount()) {
      throw new SedException("the replacement " + lacksGroup(replacement));
    }
    return new SedSubstitution(
        regex, replacement, Math.max(1, occurrence), flags.get('g'), flags.get('p'));
  }

  private static int readFlag(ScriptCursor script) {
    int flag = script.next();
    return switch (flag) {
      case 'g', 'p', 'i', 'I', 'm', 'M', ' ', '\t', '\r' -> Character.toLowerCase(flag);
      case 'w' -> throw ScriptParser.refused("flag", flag, "writes a file; use 'p' to print");
      case 'e' ->
          throw ScriptParser.refused("flag", flag, "runs a program; use the 'command' extractor");
      default ->
          throw new SedException(
              "'s' has no flag '"
                  + Character.toString(flag)
                  + "'; use g, p, I, M or a number, and put \\ before a delimiter within the text");
    };
  }

  private static String lacksGroup(SedReplacement replacement) {
    return "uses \\"
        + replacement.highestGroup()
        + ", but the regex has no such group; sed marks groups with \\( and \\)";
  }

  /** The space after the substitution, or null if there was nothing to replace. */
  @Nullable SedBuffer apply(
      PosixRegex used, SedBuffer space, PosixMatcher matcher, SedLimits budget) {
    if (replacement.highestGroup() > used.groupCount()) {
      throw new SedException(lacksGroup(replacement));
    }
    String text = space.text();
    SedBuffer result = null;
    int copied = 0;
    int count = 0;
    int previousEnd = -1;
    for (int from = 0; from <= text.length() && matcher.find(used, text, from); ) {
      int start = matcher.start(0);
      int end = matcher.end(0);
      // An empty match right behind another match does not count.
      if (end != previousEnd && ++count >= occurrence) {
        if (result == null) {
          result = new SedBuffer("", space.originAt(start), budget);
        }
        result.append(space, copied, start);
        replacement.appendTo(result, space, matcher, budget);
        copied = end;
        if (!global) {
          break;
        }
      }
      previousEnd = end;
      from = end > start ? end : after(text, end);
    }
    if (result != null) {
      result.append(space, copied, text.length());
    }
    return result;
  }

  private static int after(String text, int at) {
    return at < text.length() ? text.offsetByCodePoints(at, 1) : at + 1;
  }
}
