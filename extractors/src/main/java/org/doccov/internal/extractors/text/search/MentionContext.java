package org.doccov.internal.extractors.text.search;

import java.util.regex.Pattern;
import org.doccov.internal.text.OptionNames;

/**
 * Judges a name by what stands around it on its line. These are no sign that a manual explains it:
 * a letter, a link, a denial, an option of another command, or a plain word in plain type.
 */
final class MentionContext {
  /** The end of markup that opens code, bold type or a quotation. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?:[`*\"'\u2018\u201C\u0001]<?|&lt;|`//|@[a-z]+\\{|@itemx? |:: |^\\.B[IR]? \\([^)]*\\)|<(?:code|tt|b|option|literal)>|\\b(?:B[IR]?|Ic|Cm|Li|Ev|Va|Ql|Dv|Dq|Sy) +\"?)[$%:]?$");

  /** The start of an entry's label or of a title, with the other names that it gives first. */
  private static final Pattern BEFORE_LABEL =
      Pattern.compile(
          "\\s*(?:\\.(?:It|IP|B[IR]?|D1|Cd|S[Ss]) |#+ |=+ |@itemx? |<(?:title|term|dt|h\\d)>)"
              + "(?:\\[\\w+]|[\\w-]++(?:[/|,]| or | and )|\\p{Lu}\\p{Ll} |[ \":])*+");

  private static final Pattern AFTER_LABEL =
      Pattern.compile("\\s*$| ?[\"<\\[=/|,]| (?:or|and|Ar|Op|Ns) ");

  /** A word before an option that is no English: the option is that program's. */
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?:^|[`$|{>\u0001]|^\\.B[IR]?) *\"?(?!(?i:the|an?|use|using|with|and|or|see|also|if|when|by|of|to|as|is|option|like|via|unless|for|pass|specify|It|Op|item|itemx)\\b)[a-z][\\w./-]*(?: +-\\S+)* +$");

  /** A reference to another page proves nothing about that page. */
  private static final Pattern LINK_AFTER =
      Pattern.compile("[`*}\u0002]* ?\"? ?\\(\\d\\w*\\)|`?\\][(\\[]|\\.(?:md|html|adoc|rst)\\b");

  private static final Pattern LINK_BEFORE =
      Pattern.compile(
          "(?:\\bXr +|xref:|link:|<<|@p?x?ref\\{|:(?:ref|doc|option):`|#|(?:[.:/]\\w+|[^\\w`/]|^)/|://)$");

  /** A manual that denies a name is out of date once the code has it. */
  private static final Pattern DENIAL =
      Pattern.compile(
          "(?i)(?:(?<!if |when |where )\\bthere (?:is|are) no|(?:not|n't) (?:yet )?(?:have|offer|provide) an?) "
              + "(?:\\W|@[a-z]+\\{|<\\w+>)*+$");

  /** The start of a line of a sample configuration, or of a table's row, up to its name. */
  private static final Pattern BEFORE_KEY = Pattern.compile("\\s+(?:- )?|\\s*\\| *");

  private static final Pattern AFTER_KEY =
      Pattern.compile(":(?: \\S+)?$| ?= ?\\S|(?:\\([^)]*\\))? *\\|| {3}");

  /** Enough of a line to see the command that an option follows. */
  private static final int LONGEST_LEAD = 120;

  private final String before;
  private final String after;

  /** Takes a {@link TextMentions#plain plain} line, and the offsets of a word in it. */
  MentionContext(String line, int start, int end) {
    this.before = line.substring(Math.max(0, start - LONGEST_LEAD), start);
    this.after = line.substring(end);
  }

  boolean explains(String name) {
    if (OptionNames.isLetter(name)
        || LINK_BEFORE.matcher(before).find()
        || LINK_AFTER.matcher(after).lookingAt()
        || DENIAL.matcher(before).find()) {
      return false;
    }
    if (name.startsWith("-")) {
      return !COMMAND.matcher(before).find();
    }
    boolean isPlainWord = name.substring(1).chars().allMatch(Character::isLowerCase);
    return !isPlainWord || isKey() || isLabel() || isMarkedUp();
  }

  private boolean isKey() {
    return (BEFORE_KEY.matcher(before).matches() && AFTER_KEY.matcher(after).lookingAt())
        || (before.isEmpty() && after.equals(":"));
  }

  private boolean isLabel() {
    return BEFORE_LABEL.matcher(before).matches() && AFTER_LABEL.matcher(after).lookingAt();
  }

  private boolean isMarkedUp() {
    return MARKUP.matcher(before).find() && (!after.startsWith(" ") || after.startsWith(" \u0002"));
  }
}
