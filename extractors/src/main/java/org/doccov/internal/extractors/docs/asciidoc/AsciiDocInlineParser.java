package org.doccov.internal.extractors.docs.asciidoc;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.ClosingMarkFinder;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.InlineText;
import org.doccov.internal.extractors.docs.outline.InlineText.Span;
import org.doccov.internal.extractors.docs.outline.StyledText;
import org.jsoup.parser.Parser;

/** Takes the inline markup out of a text and puts attributes in. Dashes stay as they are typed. */
final class AsciiDocInlineParser {
  private static final Set<String> LINKS =
      Set.of("link", "xref", "mailto", "http", "https", "ftp", "menu");
  private static final Set<String> UNSEEN =
      Set.of("image", "icon", "footnote", "anchor", "indexterm");
  private static final Set<String> SHOWN = Set.of("pass", "kbd", "btn", "indexterm2");

  /** As in "&#x1F600;". A semicolon further on belongs to the sentence. */
  private static final int LONGEST_ENTITY = 10;

  private final String text;
  private final DocumentAttributes attributes;
  private final Location where;
  private final boolean legacy;
  private final ClosingMarkFinder ahead;
  private final StringBuilder out = new StringBuilder();
  private final SpanCollector code = new SpanCollector(out);
  private final SpanCollector bold = new SpanCollector(out);

  /** The closing marks whose opening ones have been passed. */
  private final BitSet closers = new BitSet();

  private AsciiDocInlineParser(String text, DocumentAttributes attributes, Location where) {
    this.text = text;
    this.attributes = attributes;
    this.where = where;
    this.legacy = attributes.get("compat-mode") != null;
    this.ahead = new ClosingMarkFinder(text);
  }

  static StyledText read(String text, DocumentAttributes attributes, Location where) {
    AsciiDocInlineParser inline = new AsciiDocInlineParser(text, attributes, where);
    for (int at = 0; at < text.length(); ) {
      at = inline.step(at);
    }
    return new StyledText(
        new InlineText(EntryHeuristics.squeeze(inline.out), inline.code.spans), inline.bold.spans);
  }

  static boolean isWordCharacter(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  private int step(int at) {
    code.reach(at);
    bold.reach(at);
    if (closers.get(at)) {
      return at + 1;
    }
    char c = text.charAt(at);
    int end =
        switch (c) {
          case '\\' -> escape(at);
          case '{' -> reference(at);
          case '&' -> entity(at);
          case '[' -> anchorOrRole(at);
          case '<' -> crossReference(at);
          case '(' -> indexTerm(at);
          case '+', '$' -> passthrough(at);
          case '*', '_', '#', '`' -> quoted(at);
          case '\'' -> legacy ? constrained(at) : 0;
          case ':' -> macro(at);
          default -> 0;
        };
    if (end == 0) {
      out.append(c);
    }
    return Math.max(end, at + 1);
  }

  // Each of the methods below returns where to go on, or 0 if the character is plain text.

  private int escape(int at) {
    if (at + 1 == text.length()
        || closers.get(at + 1)
        || "*_`#+{}[<-'^~(&|".indexOf(text.charAt(at + 1)) < 0) {
      return 0;
    }
    out.append(text.charAt(at + 1));
    return at + 2;
  }

  private int reference(int at) {
    int end = DocumentAttributes.referenceEnd(text, at);
    String value = end < 0 ? null : attributes.use(text.substring(at + 1, end - 1), where);
    if (value == null) {
      return 0;
    }
    int bracket = value.contains("://") ? bracketAfter(end) : -1;
    if (bracket >= 0) {
      return link(value + text.substring(end, bracket), bracket);
    }
    out.append(value.indexOf('&') < 0 ? value : Parser.unescapeEntities(value, true));
    return end;
  }

  private int entity(int at) {
    int end = ahead.find(";", at) + 1;
    if (end == 0 || end - at > LONGEST_ENTITY || text.substring(at, end).contains(" ")) {
      return 0;
    }
    out.append(Parser.unescapeEntities(text.substring(at, end), true));
    return end;
  }

  private int anchorOrRole(int at) {
    int close = ahead.find("]", at);
    int inner = ahead.find("[", at + 2);
    if (close < 0 || close + 1 == text.length() || (inner >= 0 && inner < close)) {
      return 0;
    }
    char after = text.charAt(close + 1);
    if (text.startsWith("[[", at) && !text.startsWith("[", at - 1)) {
      return after == ']' && isWordCharacter(text.charAt(at + 2)) ? close + 2 : 0;
    }
    boolean isShorthand =
        ".#".indexOf(text.charAt(at + 1)) >= 0 && isWordCharacter(text.charAt(at + 2));
    return after == '#' || (isShorthand && "*_`".indexOf(after) >= 0) ? close + 1 : 0;
  }

  private int crossReference(int at) {
    int close =
        text.startsWith("<<", at)
            ? ahead.find(">>", at + 3, i -> !text.startsWith(">", i + 2))
            : -1;
    if (close < 0
        || !(isWordCharacter(text.charAt(at + 2)) || "#/.{".indexOf(text.charAt(at + 2)) >= 0)) {
      return 0;
    }
    closers.set(close, close + 2);
    int comma = ahead.find(",", at);
    return comma >= 0 && comma < close ? comma + 1 : at + 2;
  }

  private int indexTerm(int at) {
    if (text.startsWith("(((", at)) {
      int close = ahead.find(")))", at);
      return close < 0 ? 0 : close + 3;
    }
    return 0;
  }

  private int passthrough(int at) {
    for (String mark : List.of("+++", "++", "$$")) {
      int close = text.startsWith(mark, at) ? ahead.find(mark, at + mark.length() + 1) : -1;
      if (close >= 0 && (code.end < at || close < code.end)) {
        out.append(text, at + mark.length(), close);
        return close + mark.length();
      }
    }
    int close = text.charAt(at) == '+' ? closerOf(at) : -1;
    if (close < 0 || (code.end > at && close > code.end)) {
      // On its own at the end of a line, a plus sign is a line break.
      boolean breaksLine =
          text.startsWith(" +", at - 1) && (at + 1 == text.length() || text.charAt(at + 1) == '\n');
      return breaksLine ? at + 1 : 0;
    }
    return legacy ? open(at, close, 1, true) : literal(at + 1, close);
  }

  private int literal(int start, int close) {
    out.append(text, start, close);
    return close + 1;
  }

  private int quoted(int at) {
    if (legacy && text.startsWith("``", at) && ahead.find("''", at) > 0) {
      // These are the quotation marks of AsciiDoc.py.
      out.append("``");
      return at + 2;
    }
    String doubled = text.substring(at, at + 1).repeat(2);
    int close = text.startsWith(doubled, at) ? ahead.find(doubled, at + 3) : -1;
    if (close >= 0 && !closers.get(at + 1)) {
      return open(at, close, 2, text.charAt(at) == '`');
    }
    return constrained(at);
  }

  private int constrained(int at) {
    int close = closerOf(at);
    if (close < 0 || closers.get(close)) {
      return 0;
    } else if (text.charAt(at) != '`') {
      return open(at, close, 1, false);
    } else if (legacy) {
      code.spans.add(new Span(text.substring(at + 1, close), at));
      return literal(at + 1, close);
    }
    // Within quotation marks, backquotes only make the marks curl.
    return open(at, close, 1, !text.startsWith("\"", at - 1) || !text.startsWith("\"", close + 1));
  }

  /** Where a single mark closes: it opens before a word and closes after one. */
  private int closerOf(int at) {
    char before = at == 0 ? ' ' : text.charAt(at - 1);
    boolean followsWord =
        (isWordCharacter(before) && !closers.get(at - 1)) || before == ';' || before == '}';
    if (followsWord || at + 1 == text.length() || Character.isWhitespace(text.charAt(at + 1))) {
      return -1;
    }
    return ahead.find(
        text.substring(at, at + 1),
        at + 2,
        i ->
            !Character.isWhitespace(text.charAt(i - 1))
                && (i + 1 == text.length()
                    || !isWordCharacter(text.charAt(i + 1))
                    || closers.get(i + 1)));
  }

  private int open(int at, int close, int length, boolean isCode) {
    closers.set(close, close + length);
    if (isCode) {
      code.open(at, close);
    } else if (text.charAt(at) == '*') {
      bold.open(at, close);
    }
    return at + length;
  }

  /** Takes name:target[text] at its colon, when the name has been copied already. */
  private int macro(int colon) {
    int start = colon;
    while (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1))) {
      start--;
    }
    String name = text.substring(start, colon);
    boolean isKnown = LINKS.contains(name) || UNSEEN.contains(name) || SHOWN.contains(name);
    int bracket = isKnown ? bracketAfter(colon) : -1;
    int kept = out.length() - name.length();
    if (bracket < 0 || kept < Math.max(code.startAround(colon), bold.startAround(colon))) {
      return 0;
    }
    out.setLength(kept);
    int close = ahead.find("]", bracket);
    if (UNSEEN.contains(name)) {
      return close + 1;
    } else if (name.equals("pass") && bracket == colon + 1) {
      return literal(bracket + 1, close);
    }
    return link(text.substring(name.startsWith("http") ? start : colon + 1, bracket), bracket);
  }

  /** The bracket that follows a macro's target, if it is closed; else -1. */
  private int bracketAfter(int at) {
    int bracket = ahead.find("[", at);
    for (String space : List.of(" ", "\n")) {
      int gap = ahead.find(space, at);
      bracket = gap >= 0 && gap < bracket ? -1 : bracket;
    }
    return bracket >= 0 && ahead.find("]", bracket) >= 0 ? bracket : -1;
  }

  private int link(String target, int bracket) {
    int close = ahead.find("]", bracket);
    out.append(close == bracket + 1 ? target : "");
    closers.set(text.charAt(close - 1) == '^' ? close - 1 : close, close + 1);
    return bracket + 1;
  }
}
