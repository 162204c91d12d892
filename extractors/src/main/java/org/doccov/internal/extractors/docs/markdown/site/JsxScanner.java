package org.doccov.internal.extractors.docs.markdown.site;

import org.doccov.internal.run.WorkBudget;

/** Finds where the JavaScript within an MDX page ends. */
final class JsxScanner {
  private final String text;
  private final WorkBudget budget;
  private final TemplateText template;

  JsxScanner(TemplateText template, WorkBudget budget) {
    this.text = template.text();
    this.template = template;
    this.budget = budget;
  }

  /** The offset after the brace that closes the one here; -1 if none does. */
  int expressionEnd(int start) {
    int open = 0;
    for (int at = start; at < text.length(); at = Math.max(at + 1, afterLiteral(at))) {
      open += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
      if (open == 0) {
        return at + 1;
      }
    }
    return giveUp(start, text.length());
  }

  /** The offset after the tag that starts here; -1 if it is no tag. */
  int tagEnd(int start) {
    for (int at = start + 1; at < text.length(); at++) {
      char c = text.charAt(at);
      int next =
          c == '{'
              ? expressionEnd(at)
              : c == '"' || c == '\'' ? text.indexOf(c, at + 1) + 1 : at + 1;
      if (c == '>') {
        return at + 1;
      } else if (c == '<' || c == '`' || next <= 0) {
        return giveUp(start, next <= 0 ? text.length() : at);
      }
      at = next - 1;
    }
    return giveUp(start, text.length());
  }

  /** The end of an import or an export: the first blank line outside brackets. */
  int statementEnd(int start) {
    int open = 0;
    for (int at = start; at < text.length(); at = Math.max(at + 1, afterLiteral(at))) {
      open +=
          "{([".indexOf(text.charAt(at)) >= 0 ? 1 : "})]".indexOf(text.charAt(at)) >= 0 ? -1 : 0;
      if (open <= 0
          && (text.startsWith("\n\n", at)
              || text.startsWith("\n```", at)
              || at + 1 == text.length())) {
        return at;
      }
    }
    return giveUp(start, text.length());
  }

  /**
   * Passes a string or a comment. A quote that its line does not close is an apostrophe in JSX
   * text.
   */
  private int afterLiteral(int start) {
    char quote = text.charAt(start);
    if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      return close < 0 ? giveUp(start, text.length()) : close + 2;
    } else if ("\"'`".indexOf(quote) < 0) {
      return start;
    }
    int at = start + 1;
    while (at < text.length()
        && text.charAt(at) != quote
        && (quote == '`' || text.charAt(at) != '\n')) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at < text.length() && text.charAt(at) == quote ? at + 1 : giveUp(start, at);
  }

  /** A search that fails is done again from the next mark, so it counts as work. */
  private int giveUp(int start, int end) {
    budget.spend(end - start, template.locationAt(start));
    return -1;
  }
}
