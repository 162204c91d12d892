package org.doccov.internal.extractors.docs.markdown.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.ClosingMarkFinder;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.SourceText;

/**
 * Takes the JavaScript out of an MDX page, and puts imported pages in. The Markdown within
 * components stays.
 */
final class MdxSyntax {
  private static final Pattern STATEMENT =
      Pattern.compile(
          "import (?:[\\w{*][^\\n]*(?: from ['\"]|[{,]\\n)|\\{\\n|['\"])|export (?:const|let|var|function|default|async|class|\\{)");
  private static final Pattern DEFAULT_IMPORT =
      Pattern.compile("import (\\w+)(?:, \\{[^{}]*\\})? from ['\"]([^'\"]+)['\"]");
  private static final Pattern TAG_NAME = Pattern.compile("</?([A-Za-z][\\w.-]*+)?(?=[\\s/>])");

  /** The elements whose tags would make CommonMark take the Markdown after them for HTML. */
  private static final Set<String> BLOCK_ELEMENTS =
      Set.of(
          "table",
          "thead",
          "tbody",
          "tr",
          "td",
          "th",
          "ul",
          "ol",
          "li",
          "dl",
          "dt",
          "dd",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6",
          "details",
          "summary",
          "div",
          "p",
          "section",
          "blockquote",
          "center",
          "figure");

  /** No code span starts with more, and each length takes a search of its own. */
  private static final int MOST_BACKTICKS = 8;

  private final PageExpander page;
  private final TemplateText template;
  private final String text;
  private final JsxScanner scanner;
  private final ClosingMarkFinder ahead;
  private final Map<String, String> properties;
  private final Map<String, String> imports = new HashMap<>();
  private int at;

  /** Whether the line started with a tag, so that its elements are blocks. */
  private boolean inFlow;

  MdxSyntax(PageExpander page, List<PlacedLine> lines, Map<String, String> properties) {
    this.page = page;
    this.template = new TemplateText(withoutMdxFences(lines), page.budget());
    this.text = template.text();
    this.scanner = new JsxScanner(template, page.budget());
    this.ahead = new ClosingMarkFinder(text);
    this.properties = properties;
  }

  /** Docusaurus runs what a block of the language "mdx-code-block" holds. */
  private static List<PlacedLine> withoutMdxFences(List<PlacedLine> lines) {
    FenceTracker fences = new FenceTracker();
    List<PlacedLine> kept = new ArrayList<>();
    for (PlacedLine line : lines) {
      boolean wasOpen = fences.isOpen();
      boolean isFence = fences.accept(line.text()) && wasOpen != fences.isOpen();
      kept.add(
          isFence && fences.info().equals("mdx-code-block")
              ? new PlacedLine("", line.location())
              : line);
    }
    return kept;
  }

  List<PlacedLine> expand() {
    FenceTracker fences = new FenceTracker();
    while (at < text.length()) {
      int lineEnd = text.indexOf('\n', at);
      String line = text.substring(at, lineEnd);
      if (fences.accept(line)) {
        at = lineEnd + 1;
      } else if (!readStatement()) {
        inFlow = line.stripLeading().startsWith("<");
        readLine();
      }
    }
    return template.finish();
  }

  private boolean readStatement() {
    int end =
        STATEMENT.matcher(text).region(at, text.length()).lookingAt()
            ? scanner.statementEnd(at)
            : -1;
    if (end < 0) {
      return false;
    }
    for (Matcher imported = DEFAULT_IMPORT.matcher(text).region(at, end); imported.find(); ) {
      imports.put(imported.group(1), imported.group(2));
    }
    template.cut(at, end);
    at = end + 1;
    return true;
  }

  private void readLine() {
    while (at < text.length() && text.charAt(at) != '\n') {
      int start = at++;
      switch (text.charAt(start)) {
        case '\\' -> at += text.charAt(at) == '\n' ? 0 : 1;
        case '`' -> passCodeSpan(start);
        case '{' -> readExpression(start);
        case '<' -> readTag(start);
        default -> {}
      }
    }
    at++;
  }

  private void passCodeSpan(int start) {
    while (text.charAt(at) == '`') {
      at++;
    }
    if (at - start > MOST_BACKTICKS) {
      return;
    }
    String marks = text.substring(start, at);
    int close =
        ahead.find(
            marks,
            at,
            found -> text.charAt(found - 1) != '`' && text.charAt(found + marks.length()) != '`');
    int paragraphEnd = ahead.find("\n\n", at);
    at = close >= 0 && (paragraphEnd < 0 || close < paragraphEnd) ? close + marks.length() : at;
  }

  private void readExpression(int start) {
    int end = scanner.expressionEnd(start);
    if (end < 0) {
      return;
    }
    String code = text.substring(start + 1, end - 1).strip();
    Location where = template.locationAt(start);
    if (code.startsWith("/*") || code.startsWith("//")) {
      template.replace(
          start,
          end,
          IgnoreComments.isDirective(code) ? "<!-- " + IgnoreComments.MARKER + " -->" : "");
    } else if (code.length() > 1
        && code.startsWith("`")
        && code.endsWith("`")
        && code.contains("\n")) {
      template.replace(
          start,
          start + text.substring(start, end).indexOf('`') + 1,
          "\n" + TemplateText.FENCE + "\n");
      template.replace(text.lastIndexOf('`', end - 1), end, "\n" + TemplateText.FENCE + "\n");
    } else if (code.matches("(?s)'[^']*'|\"[^\"]*\"|`[^`]*`")) {
      template.replace(
          start, end, code.substring(1, code.length() - 1).replaceAll("[<*_`|]", "\\\\$0"));
    } else if (code.startsWith("props.") || code.startsWith("frontMatter.")) {
      String name = code.substring(code.indexOf('.') + 1);
      template.replace(
          start,
          end,
          Objects.toString(
              code.startsWith("props.") ? properties.get(name) : page.field(name), ""));
    } else if (code.contains(".map(")) {
      page.noteGenerated(code.substring(0, code.indexOf(".map(")).strip(), where);
      template.cut(start, end);
    } else if (imports.getOrDefault(code, "").contains("raw-loader!")) {
      includeCode(start, end, imports.getOrDefault(code, ""));
    } else {
      // Docusaurus can read a page as plain Markdown, where this is text. It is then scanned again.
      page.budget().spend(end - start, where);
      return;
    }
    at = end;
  }

  private void includeCode(int start, int end, String imported) {
    String name = imported.substring(imported.lastIndexOf('!') + 1);
    Location where = template.locationAt(start);
    SourceText file = page.find(name.replace("@site/", ""), List.of(), where);
    template.replace(start, end, "\n");
    if (file != null) {
      template.replace(
          end,
          end,
          TemplateText.fenced(
              name.substring(name.lastIndexOf('.') + 1), PlacedLine.linesOf(file, 0), where));
      template.replace(end, end, "\n");
    }
  }

  private void readTag(int start) {
    Matcher head = TAG_NAME.matcher(text).region(start, text.length());
    if (text.startsWith("<!--", start) || text.startsWith("<pre>", start)) {
      at = Math.max(at, ahead.find(text.charAt(at) == '!' ? "-->" : "</pre>", at));
      return;
    }
    int end =
        head.lookingAt() && (head.group(1) != null || text.charAt(head.end()) == '>')
            ? scanner.tagEnd(start)
            : -1;
    if (end < 0) {
      return;
    }
    at = end;
    String name = Objects.toString(head.group(1), "");
    if (name.isEmpty() || Character.isUpperCase(name.charAt(0))) {
      readComponent(start, name, text.substring(head.end(), end - 1));
    } else if (inFlow && (BLOCK_ELEMENTS.contains(name) || template.standsAlone(start, end))) {
      template.replace(
          start, end, (template.startsLine(start) ? "" : "\n\n") + head.group() + ">\n\n");
    } else {
      template.replace(start, end, head.group() + ">");
    }
  }

  private void readComponent(int start, String name, String attributes) {
    Location where = template.locationAt(start);
    boolean opens = text.charAt(start + 1) != '/';
    Map<String, String> arguments = TagArguments.of(attributes);
    String imported = imports.getOrDefault(name, "");
    if (opens && (imported.endsWith(".md") || imported.endsWith(".mdx"))) {
      SourceText file =
          page.findOrNote(
              imported.replace("@site/", ""),
              imported.startsWith("@site/") ? List.of("") : List.of(),
              where);
      template.replace(
          start,
          at,
          file == null
              ? List.of()
              : page.expandIncluded(file, PageExpander.bodyOf(file), arguments));
      return;
    }
    String declared = TagArguments.first(arguments, "name", "path", "query", "body");
    if (inFlow && !declared.isEmpty()) {
      page.note(where, new PageNote.Declaration(name, declared));
    } else if (attributes.endsWith("/") && template.standsAlone(start, at)) {
      page.noteIfSuggestsItems(name, "", where);
    }
    boolean endsBlock = template.standsAlone(start, at) || (inFlow && name.startsWith("Tab"));
    template.replace(
        start,
        at,
        !endsBlock ? "" : (template.startsLine(start) ? "" : "\n") + TemplateText.SEPARATOR + "\n");
  }
}
