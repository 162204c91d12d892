package org.doccov.internal.extractors.docs.plain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the terms of a plain text: names with their description beside or beneath them. */
final class PlainTerms {
  /**
   * A term.
   *
   * @param description what follows on its line; may be empty
   */
  record Term(int line, String name, String description) {}

  /** What parts a name from its description. */
  private static final Pattern GAP = Pattern.compile(" ++(?::|--?|[\u2013\u2014]) ++|: ++| {2,}+");

  private static final Pattern GOES_ON_WITH_SYNTAX = Pattern.compile("[\\[{|<]");

  /** A name and its arguments end before this. */
  private static final int LONGEST_TERM = 200;

  /** More lines above one description are a sample or a table. */
  private static final int MOST_STACKED = 24;

  private final IndentedLines lines;

  /** For each indentation, the line on which the list of terms with text beside them goes on. */
  private final Map<Integer, Integer> nextInList = new HashMap<>();

  PlainTerms(IndentedLines lines) {
    this.lines = lines;
  }

  /** The terms that start at a line and share one description; none if it is other text. */
  List<Term> at(int line) {
    Term beside = withTextBeside(line);
    if (beside == null) {
      return withTextBeneath(line);
    }
    int indent = lines.indent(line);
    int next = line + 1;
    while (next < lines.count() && (lines.isBlank(next) || lines.indent(next) > indent)) {
      next++;
    }
    // One such line may be chance. Two in a row are a list.
    if (PlainWords.isOption(beside.name())
        || nextInList.getOrDefault(indent, -1) == line
        || (lines.indent(next) == indent && withTextBeside(next) != null)) {
      nextInList.put(indent, next);
      return List.of(beside);
    }
    return withTextBeneath(line);
  }

  private @Nullable Term withTextBeside(int line) {
    String text = lines.text(line);
    boolean isOption = PlainWords.isOption(text);
    Matcher gap = GAP.matcher(text).region(0, Math.min(text.length(), LONGEST_TERM));
    while (gap.find()) {
      String name = text.substring(0, gap.start());
      String rest = text.substring(gap.end());
      // Spellings and arguments may stand in columns of their own.
      if (isOption && (PlainWords.isOption(rest) || rest.startsWith("<"))) {
        continue;
      }
      boolean isTerm =
          PlainWords.isTerm(name)
              && !rest.startsWith("#")
              && (isOption || (PlainWords.isLoneName(name) && PlainWords.isProse(rest)));
      return isTerm ? new Term(line, name, rest) : null;
    }
    return null;
  }

  private List<Term> withTextBeneath(int first) {
    int indent = lines.indent(first);
    List<Term> terms = new ArrayList<>();
    int line = first;
    while (lines.indent(line) == indent) {
      String text = lines.text(line);
      Term beside = terms.isEmpty() || !PlainWords.isOption(text) ? null : withTextBeside(line);
      if (beside != null) {
        terms.add(beside);
        return PlainWords.isOption(terms.get(0).name()) ? terms : List.of();
      } else if (terms.size() == MOST_STACKED
          || text.length() > LONGEST_TERM
          || !PlainWords.isTerm(text)) {
        return List.of();
      }
      terms.add(new Term(line, text.replaceFirst(" ?:$", ""), ""));
      line = afterSyntax(line + 1, indent);
    }
    int below = lines.nextFilled(line);
    String name = lines.text(first);
    boolean isDescribed =
        lines.indent(below) > indent
            && (below == line || PlainWords.isLoneName(name))
            && (PlainWords.isProse(lines.text(below))
                || (PlainWords.isOption(name) && !PlainWords.isOption(lines.text(below)))
                || (below == line && PlainWords.isLoneName(name) && hasProseBelow(below, indent)));
    return isDescribed ? terms : List.of();
  }

  /** A description may start with a type, a default or a list. */
  private boolean hasProseBelow(int from, int indent) {
    for (int line = from; lines.indent(line) > indent; line = lines.nextFilled(line + 1)) {
      if (PlainWords.isProse(lines.text(line))) {
        return true;
      }
    }
    return false;
  }

  /** Skips the lines that go on with the arguments of a term. */
  private int afterSyntax(int from, int indent) {
    int line = from;
    while (lines.indent(line) > indent
        && GOES_ON_WITH_SYNTAX.matcher(lines.text(line)).lookingAt()
        && !PlainWords.isProse(lines.text(line))
        && !lines.isBlank(line + 1)) {
      line++;
    }
    return line;
  }
}
