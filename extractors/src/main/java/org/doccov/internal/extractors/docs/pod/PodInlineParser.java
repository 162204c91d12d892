package org.doccov.internal.extractors.docs.pod;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.InlineText;
import org.doccov.internal.extractors.docs.outline.PlacedText;
import org.doccov.internal.extractors.docs.outline.StyledText;
import org.jsoup.nodes.Entities;

/** Takes the formatting codes out of a paragraph. See perlpodspec, "Pod Formatting Codes". */
final class PodInlineParser {
  /**
   * A code whose end is yet to come.
   *
   * @param brackets how many opened it, and so must close it
   * @param offset where it starts as written
   * @param start where its content starts in the plain text
   */
  private record OpenCode(char letter, int brackets, int offset, int start) {}

  private static final Pattern NUMBER =
      Pattern.compile("0[xX]\\p{XDigit}{1,6}|0[0-7]{0,7}|[1-9]\\d{0,6}");

  private final PlacedText placed;
  private final String written;
  private final StringBuilder plain = new StringBuilder();
  private final Deque<OpenCode> open = new ArrayDeque<>();
  private final List<InlineText.Span> codeSpans = new ArrayList<>();
  private final List<InlineText.Span> boldSpans = new ArrayList<>();
  private int at;

  private PodInlineParser(PlacedText placed) {
    this.placed = placed;
    this.written = placed.text();
  }

  static StyledText read(PlacedText written) {
    return new PodInlineParser(written).parse();
  }

  private StyledText parse() {
    while (at < written.length()) {
      char c = written.charAt(at);
      if (written.startsWith("<", at + 1) && "BCEFILSUXZ".indexOf(c) >= 0) {
        openCode(c);
      } else if (open.isEmpty() || !skipCloser(open.element().brackets())) {
        plain.append(c);
        at++;
      } else {
        close(open.pop());
      }
    }
    // A code never runs on into the next paragraph.
    while (!open.isEmpty()) {
      close(open.pop());
    }
    return new StyledText(new InlineText(EntryHeuristics.squeeze(plain), codeSpans), boldSpans);
  }

  private void openCode(char letter) {
    Limits.checkNesting(open.size() + 1, placed.locationAt(at));
    int end = at + 1;
    while (written.startsWith("<", end)) {
      end++;
    }
    boolean isSpaced = end < written.length() && Character.isWhitespace(written.charAt(end));
    int brackets = isSpaced ? end - at - 1 : 1;
    if (letter == 'I' && EntryHeuristics.endsInShortOption(plain)) {
      plain.append(' ');
    }
    open.push(new OpenCode(letter, brackets, at, plain.length()));
    at += 1 + brackets;
  }

  /** Several brackets close a code only after white space. */
  private boolean skipCloser(int brackets) {
    if (brackets > 1 && !Character.isWhitespace(written.charAt(at - 1))) {
      return false;
    }
    for (int i = 0; i < brackets; i++) {
      if (!written.startsWith(">", at + i)) {
        return false;
      }
    }
    at += brackets;
    return true;
  }

  private void close(OpenCode code) {
    String inner = plain.substring(code.start());
    String content = code.brackets() > 1 ? inner.strip() : inner;
    plain.setLength(code.start());
    switch (code.letter()) {
      case 'X', 'Z' -> {}
      case 'E' -> plain.append(character(content));
      case 'L' -> plain.append(linkText(content));
      default -> plain.append(content);
    }
    if (code.letter() == 'C' || code.letter() == 'B') {
      (code.letter() == 'C' ? codeSpans : boldSpans)
          .add(new InlineText.Span(content, code.offset()));
    }
  }

  private static String character(String name) {
    if (NUMBER.matcher(name).matches()) {
      int number = Integer.decode(name);
      return Character.isValidCodePoint(number) ? Character.toString(number) : "";
    }
    return switch (name) {
      case "lt" -> "<";
      case "gt" -> ">";
      case "verbar" -> "|";
      case "sol" -> "/";
      case "lchevron" -> "\u00AB";
      case "rchevron" -> "\u00BB";
      default -> Entities.isNamedEntity(name) ? Entities.getByName(name) : "E<" + name + ">";
    };
  }

  /** A link shows its own text, else the section or the page that it leads to. */
  private static String linkText(String link) {
    int bar = link.indexOf('|');
    if (bar > 0) {
      return link.substring(0, bar);
    }
    return link.contains("://") ? link : link.substring(link.indexOf('/') + 1).replace("\"", "");
  }
}
