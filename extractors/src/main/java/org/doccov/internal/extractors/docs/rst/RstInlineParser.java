package org.doccov.internal.extractors.docs.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.doccov.internal.extractors.docs.outline.ClosingMarkFinder;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.InlineText;
import org.doccov.internal.extractors.docs.outline.InlineText.Span;
import org.doccov.internal.extractors.docs.outline.StyledText;

/** Takes the inline markup out of a text, by the recognition rules of docutils. */
final class RstInlineParser {
  private static final List<String> MARKS = List.of("``", "**", "*", "`", "|");
  private static final Set<String> CODE_ROLES = Set.of("code", "literal", "samp");

  /** The roles of Sphinx that refer to a name in the code, without their domains. */
  private static final Set<String> NAME_ROLES =
      Set.of(
          "option",
          "envvar",
          "confval",
          "command",
          "program",
          "func",
          "meth",
          "class",
          "attr",
          "data",
          "const",
          "exc",
          "obj",
          "macro",
          "type",
          "member",
          "var",
          "struct",
          "enum",
          "enumerator",
          "expr",
          "any");

  private static final String OPENERS = "'\"<([{“‘«";
  private static final String CLOSERS = "'\">)]}”’»";

  /**
   * Bounds the look for the end of a role or the start of a reference; real ones are far shorter.
   */
  private static final int LONGEST_NAME = 60;

  private final String text;
  private final UnaryOperator<String> substitutions;
  private final ClosingMarkFinder ahead;
  private final StringBuilder out = new StringBuilder();
  private final List<Span> spans = new ArrayList<>();

  private final List<Span> boldSpans = new ArrayList<>();
  private final boolean referencesAreCode;

  private RstInlineParser(
      String text, UnaryOperator<String> substitutions, boolean referencesAreCode) {
    this.referencesAreCode = referencesAreCode;
    this.text = text;
    this.substitutions = substitutions;
    this.ahead = new ClosingMarkFinder(text);
  }

  static StyledText read(
      String text, UnaryOperator<String> substitutions, boolean referencesAreCode) {
    RstInlineParser inline = new RstInlineParser(text, substitutions, referencesAreCode);
    for (int at = 0; at < text.length(); ) {
      at = inline.step(at);
    }
    return new StyledText(
        new InlineText(EntryHeuristics.squeeze(inline.out), inline.spans), inline.boldSpans);
  }

  private int step(int at) {
    char c = text.charAt(at);
    if (c == '\\' && at + 1 < text.length()) {
      out.append(Character.isWhitespace(text.charAt(at + 1)) ? "" : text.substring(at + 1, at + 2));
      return at + 2;
    }
    if (":*`|_".indexOf(c) >= 0 && mayStart(at)) {
      int markAt = c == ':' ? roleEnd(at) : text.startsWith("_`", at) ? at + 1 : at;
      for (String mark : MARKS) {
        if (text.startsWith(mark, markAt)) {
          int end = markup(mark, markAt, c == ':' ? text.substring(at + 1, markAt - 1) : "");
          if (end > 0) {
            return end;
          }
          break;
        }
      }
    }
    int end = referenceEnd(at);
    if (end == at) {
      out.append(c);
    }
    return Math.max(end, at + 1);
  }

  /** The end of a footnote's "[1]_", or of the underscores that make a word a reference. */
  private int referenceEnd(int at) {
    int end = at;
    if (text.charAt(at) == '[' && mayStart(at)) {
      int close = ahead.find("]", at);
      end = close > at && text.startsWith("_", close + 1) ? close + 2 : at;
    } else if (text.charAt(at) == '_' && endsName(at)) {
      end = text.startsWith("__", at) ? at + 2 : at + 1;
    }
    return mayEnd(end) ? end : at;
  }

  /** Names such as __init__ and _private_ are no references. */
  private boolean endsName(int at) {
    int start = at;
    while (start > 0
        && at - start < LONGEST_NAME
        && (Character.isLetterOrDigit(text.charAt(start - 1)) || text.charAt(start - 1) == '_')) {
      start--;
    }
    return start < at && text.charAt(start) != '_' && text.charAt(at - 1) != '_';
  }

  /** Where the backquote of :role:` stands, or the start if this is no role. */
  private int roleEnd(int start) {
    for (int i = start + 1; i < Math.min(text.length(), start + LONGEST_NAME); i++) {
      char c = text.charAt(i);
      if (c == '`' && i > start + 2 && text.charAt(i - 1) == ':') {
        return i;
      } else if (!Character.isLetterOrDigit(c) && "-_+.:".indexOf(c) < 0) {
        break;
      }
    }
    return start;
  }

  /** Returns the end of the markup, or 0 if the mark starts none. */
  private int markup(String mark, int at, String role) {
    int start = at + mark.length();
    if (start >= text.length()
        || Character.isWhitespace(text.charAt(start))
        || isQuoted(at, start)) {
      return 0;
    }
    int close = ahead.find(mark, start + 1, i -> closes(mark, i));
    if (close < 0) {
      return 0;
    }
    String content = text.substring(start, close);
    int end = afterUnderscores(mark, close + mark.length());
    String shown =
        switch (mark) {
          case "``" -> content;
          case "|" -> substitutions.apply(content);
          case "`" -> interpreted(content, role, end > close + 1);
          default -> unescaped(content);
        };
    boolean isReference =
        NAME_ROLES.contains(role.substring(role.lastIndexOf(':') + 1)) && !content.endsWith(">");
    if (mark.equals("``") || CODE_ROLES.contains(role) || (isReference && referencesAreCode)) {
      spans.add(new Span(shown, at));
    } else if (mark.equals("**") || isReference) {
      boldSpans.add(new Span(shown, at));
    }
    out.append(shown);
    return end;
  }

  private boolean closes(String mark, int at) {
    char before = text.charAt(at - 1);
    return !Character.isWhitespace(before)
        && (before != '\\' || mark.equals("``") || text.startsWith("\\\\", at - 2))
        && mayEnd(afterUnderscores(mark, at + mark.length()));
  }

  private int afterUnderscores(String mark, int at) {
    boolean refers = (mark.equals("`") || mark.equals("|")) && text.startsWith("_", at);
    return !refers ? at : text.startsWith("__", at) ? at + 2 : at + 1;
  }

  private static String interpreted(String content, String role, boolean isReference) {
    if (CODE_ROLES.contains(role) || (role.isEmpty() && !isReference)) {
      return unescaped(content);
    }
    int target = Math.max(content.lastIndexOf(" <"), content.lastIndexOf("\n<"));
    if (target > 0 && content.endsWith(">")) {
      return unescaped(content.substring(0, target).strip());
    } else if (!isReference && content.startsWith("~")) {
      return unescaped(content.substring(Math.max(1, content.lastIndexOf('.') + 1)));
    }
    return unescaped(!isReference && content.startsWith("!") ? content.substring(1) : content);
  }

  static String unescaped(String content) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < content.length(); i++) {
      boolean escaped = content.charAt(i) == '\\' && i + 1 < content.length();
      i += escaped ? 1 : 0;
      if (!escaped || !Character.isWhitespace(content.charAt(i))) {
        plain.append(content.charAt(i));
      }
    }
    return plain.toString();
  }

  private boolean mayStart(int at) {
    return at == 0 || isBoundary(text.charAt(at - 1), "-:/" + OPENERS);
  }

  private boolean mayEnd(int at) {
    return at >= text.length() || isBoundary(text.charAt(at), "-.,:;!?\\/" + CLOSERS);
  }

  private static boolean isBoundary(char c, String punctuation) {
    return Character.isWhitespace(c)
        || punctuation.indexOf(c) >= 0
        || (c > 127 && !Character.isLetterOrDigit(c));
  }

  /** As the asterisk is in "*" and in (*). */
  private boolean isQuoted(int at, int start) {
    int pair = at == 0 ? -1 : OPENERS.indexOf(text.charAt(at - 1));
    return pair >= 0 && CLOSERS.charAt(pair) == text.charAt(start);
  }
}
