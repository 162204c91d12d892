package org.doccov.internal.extractors.docs.plain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.NestedEntries;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.spi.SourceText;

/** Reads a manual that has no markup, by its layout. An entry's level is its indentation plus 1. */
final class PlainTextReader {
  private static final Pattern BULLET = Pattern.compile("[-*+o\u2022] {1,3}+(?=\\S)");
  private static final Pattern STARTS_HELP =
      Pattern.compile("(?i)usage: ++\\S.*|[$%] \\S.* (?:--?help|-h)");
  private static final Pattern CODE_SPAN = Pattern.compile("`([^`'\\n]++)[`']");
  private static final Pattern MARK_OF_AN_ENTRY = Pattern.compile("[=:]|^-");
  private static final String FENCE = "```";

  private final IndentedLines lines;
  private final Outline outline;
  private final NestedEntries entries;
  private final PlainTitles titles;
  private final PlainTerms terms;

  /** The indentation of each term and list item that the reader is within. */
  private final Deque<Integer> open = new ArrayDeque<>();

  private int at;

  PlainTextReader(SourceText file, Outline outline) {
    this.lines = new IndentedLines(file);
    this.outline = outline;
    this.entries = new NestedEntries(outline);
    this.titles = new PlainTitles(lines);
    this.terms = new PlainTerms(lines);
  }

  void read() {
    for (at = lines.nextFilled(0); at < lines.count(); at = lines.nextFilled(at)) {
      int first = at;
      PlainTitles.Title title = titles.at(at);
      if (title == null) {
        leave(lines.indent(at));
        readBlock(lines.text(at));
      } else {
        open.clear();
        entries.heading(title.level(), title.text(), lines.location(at));
        at += title.lines();
      }
      addCodeSpans(first);
    }
  }

  private void leave(int indent) {
    while (!open.isEmpty() && open.element() >= indent) {
      open.pop();
    }
    entries.closeFrom(indent + 1);
    outline.setDepth(open.size() + 1);
  }

  private void enter(int line) {
    open.push(lines.indent(line));
    Limits.checkNesting(open.size(), lines.location(line));
  }

  private void readBlock(String text) {
    Matcher bullet = BULLET.matcher(text);
    if (PlainTitles.isRule(text)) {
      at++;
    } else if (text.startsWith(FENCE)) {
      readFenced(text.substring(FENCE.length()).strip().toLowerCase(Locale.ROOT));
    } else if (PlainTables.isPartOfOne(text)) {
      at = PlainTables.read(lines, at, entries);
    } else if (open.isEmpty() && STARTS_HELP.matcher(text).matches()) {
      readHelp();
    } else if (bullet.lookingAt()) {
      readListItem(bullet.end());
    } else if (!readTerms()) {
      readParagraph();
    }
  }

  private void readFenced(String language) {
    int first = ++at;
    while (at < lines.count() && !lines.text(at).startsWith(FENCE)) {
      at++;
    }
    // A fence that is never closed must not hide the rest of the manual.
    if (at == lines.count()) {
      at = first;
    } else {
      entries.codeBlock(language, lines.block(first, at++));
    }
  }

  /** Pasted help runs on to a title, or to a paragraph that leads into no list. */
  private void readHelp() {
    int first = at;
    int margin = lines.indent(first);
    for (at = lines.nextFilled(at + 1); lines.indent(at) >= margin; at = lines.nextFilled(at + 1)) {
      boolean isProse =
          lines.isBlank(at - 1)
              && lines.indent(at) == margin
              && !PlainWords.isOption(lines.text(at))
              && !leadsIntoList(at);
      if (isProse || titles.at(at) != null) {
        break;
      }
    }
    entries.codeBlock("", lines.block(first, at));
  }

  private boolean leadsIntoList(int line) {
    int next = lines.nextFilled(line + 1);
    return lines.indent(next) > lines.indent(line) || PlainWords.isOption(lines.text(next));
  }

  private void readListItem(int start) {
    int first = at++;
    while (lines.indent(at) > lines.indent(first) && !BULLET.matcher(lines.text(at)).lookingAt()) {
      at++;
    }
    String text = joined(first, at).substring(start).replace("`", "");
    Location where = lines.location(first);
    if (PlainWords.startsAsSentence(text)) {
      entries.text(text);
    } else {
      entries.listItem(
          lines.indent(first) + 1,
          text,
          where,
          new EntryBody(where, EntryHeuristics.describesItself(EntryHeuristics.squeeze(text))));
    }
    enter(first);
  }

  private boolean readTerms() {
    List<PlainTerms.Term> stacked = terms.at(at);
    if (stacked.isEmpty()) {
      return false;
    }
    for (PlainTerms.Term term : stacked) {
      Location where = lines.location(term.line());
      outline.add(
          PartKind.TERM,
          term.name(),
          where,
          entries.entry(lines.indent(at) + 1, term.name(), where, true));
    }
    PlainTerms.Term last = stacked.get(stacked.size() - 1);
    enter(at);
    at = last.line() + 1;
    if (!last.description().isEmpty()) {
      while (lines.indent(at) > lines.indent(last.line()) && !startsEntry(at, last.line())) {
        at++;
      }
      entries.text(last.description() + " " + joined(last.line() + 1, at));
    }
    return true;
  }

  /** Long options line up beneath the long names of others, a little further in than a letter. */
  private boolean startsEntry(int line, int above) {
    boolean isLinedUp =
        lines.text(line).startsWith("--")
            && PlainWords.isOption(lines.text(above))
            && lines.indent(line) <= lines.indent(above) + "-a, ".length();
    if (isLinedUp && !terms.at(line).isEmpty()) {
      leave(lines.indent(above));
      return true;
    }
    return lines.text(line - 1).endsWith(":") && !terms.at(line).isEmpty();
  }

  /** Lines of one indentation. A sample keeps its deeper lines. */
  private void readParagraph() {
    int first = at++;
    int indent = lines.indent(first);
    String start = lines.text(first);
    if (indent > 0 && !PlainWords.isProse(start) && !start.endsWith(":")) {
      while (lines.indent(at) >= indent) {
        at++;
      }
      // Bare words, such as the names of files, would pass for the keys of an INI file.
      boolean mayHoldEntries = MARK_OF_AN_ENTRY.matcher(joined(first, at)).find();
      entries.codeBlock(mayHoldEntries ? "" : "example", lines.block(first, at));
      return;
    }
    while (lines.indent(at) == indent && !endsParagraph(at)) {
      at++;
    }
    entries.text(outline.wantsText() ? joined(first, at) : "");
  }

  private boolean endsParagraph(int line) {
    String text = lines.text(line);
    return lines.text(line - 1).endsWith(":")
        || text.startsWith(FENCE)
        || PlainTitles.isRule(text)
        || PlainTables.isPartOfOne(text);
  }

  private String joined(int from, int to) {
    StringJoiner text = new StringJoiner(" ");
    for (int line = from; line < to; line++) {
      text.add(lines.text(line));
    }
    return text.toString();
  }

  private void addCodeSpans(int from) {
    for (int line = from;
        line < at && outline.wants(PartKind.CODE_SPAN) && !lines.text(from).startsWith(FENCE);
        line++) {
      for (Matcher span = CODE_SPAN.matcher(lines.text(line)); span.find(); ) {
        outline.codeSpan(span.group(1), lines.location(line));
      }
    }
  }
}
