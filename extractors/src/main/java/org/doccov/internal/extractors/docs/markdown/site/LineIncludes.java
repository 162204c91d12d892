package org.doccov.internal.extractors.docs.markdown.site;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** Carries out the includes that take a line of their own, and opens HTML that holds Markdown. */
final class LineIncludes {
  private static final Pattern SNIPPET = Pattern.compile("-+8<-+(?: +[\"'](.+)[\"'])?");

  /** Those of markdown-include, mdBook, VitePress and DocFX. */
  private static final Pattern INCLUDE =
      Pattern.compile(
          "\\{!>? ?([^!]+?) ?!.*\\}|\\{\\{#(?:rustdoc_)?include +(\\S+) *\\}\\}|<!-- ?@include: ?([^\\s{#]+)\\S* ?-->|(?i:\\[!include ?\\[[^\\]]*\\]\\(([^)]+)\\)\\])");

  /** Python-Markdown and kramdown read Markdown within an element that has this attribute. */
  private static final Pattern MARKDOWN_ELEMENT =
      Pattern.compile("(<(\\w++)[^<>]* markdown\\b[^<>]*>)(.*?)(</\\2>)?");

  /** An include is a path and some options. The bound keeps the patterns fast. */
  private static final int LONGEST_LINE = 1000;

  private final PageExpander page;
  private final MarkdownDialect dialect;
  private final List<PlacedLine> output = new ArrayList<>();

  /** The closing tags of the open elements that hold Markdown. */
  private final Deque<String> closingTags = new ArrayDeque<>();

  private boolean inSnippetBlock;

  LineIncludes(PageExpander page) {
    this.page = page;
    this.dialect = page.dialect();
  }

  List<PlacedLine> expand(List<PlacedLine> lines) {
    FenceTracker fences = new FenceTracker();
    boolean includesInCode = dialect == MarkdownDialect.MKDOCS || dialect == MarkdownDialect.MDBOOK;
    for (PlacedLine line : lines) {
      boolean inCode =
          fences.accept(line.text())
              || (dialect == MarkdownDialect.COMMONMARK && line.text().startsWith("    "));
      if ((inCode && !includesInCode)
          || line.text().length() > LONGEST_LINE
          || !expand(line, inCode)) {
        output.add(line);
      }
    }
    return output;
  }

  private boolean expand(PlacedLine line, boolean inCode) {
    String text = line.text().strip();
    String indentation = line.text().substring(0, line.text().indexOf(text));
    if (dialect == MarkdownDialect.MKDOCS && (inSnippetBlock || text.contains("-8<-"))) {
      return expandSnippet(text, indentation, line.location(), inCode);
    } else if (text.startsWith("{!")
        || text.startsWith("{{#")
        || text.startsWith("[!")
        || text.contains("@include:")) {
      Matcher include = INCLUDE.matcher(text);
      for (int group = include.matches() ? 1 : Integer.MAX_VALUE;
          group <= include.groupCount();
          group++) {
        if (include.group(group) != null) {
          include(include.group(group), indentation, line.location(), inCode);
          return true;
        }
      }
    }
    if (!inCode && text.equals(closingTags.peek())) {
      output.add(new PlacedLine(indentation + closingTags.pop(), line.location()));
      output.add(new PlacedLine("", line.location()));
      return true;
    }
    return !inCode
        && text.startsWith("<")
        && text.contains(" markdown")
        && dialect != MarkdownDialect.COMMONMARK
        && openElement(text, indentation, line.location());
  }

  /** The block form lists files between two marks. A semicolon turns a line off. */
  private boolean expandSnippet(String text, String indentation, Location where, boolean inCode) {
    Matcher snippet = SNIPPET.matcher(text);
    if (snippet.matches() && snippet.group(1) == null) {
      inSnippetBlock = !inSnippetBlock;
    } else if (snippet.matches() || inSnippetBlock) {
      String name = inSnippetBlock ? text : snippet.group(1);
      if (!name.isEmpty() && !name.startsWith(";")) {
        include(name, indentation, where, inCode);
      }
    } else {
      return text.contains("- [start:") || text.contains("- [end:");
    }
    return true;
  }

  /** Takes a path, perhaps followed by ":section" or ":first:last". */
  private void include(String target, String indentation, Location where, boolean inCode) {
    String[] parts = target.contains("://") ? new String[] {target} : target.split(":", -1);
    // Source code that is absent hides no item.
    boolean mayHoldItems =
        !inCode || parts[0].matches(".*\\.(?:txt|ya?ml|toml|ini|json|properties|env)");
    List<String> folders = dialect == MarkdownDialect.MKDOCS ? snippetFolders() : List.of();
    SourceText file =
        mayHoldItems
            ? page.findOrNote(parts[0], folders, where)
            : page.find(parts[0], folders, where);
    output.add(new PlacedLine("", where));
    if (file == null) {
      return;
    }
    List<PlacedLine> part =
        partOf(
            inCode || parts.length > 1 ? PlacedLine.linesOf(file, 0) : PageExpander.bodyOf(file),
            parts);
    if (part == null) {
      page.note(
          where,
          new PageNote.Unread(
              parts[0],
              "missing section",
              "'" + parts[0] + "' has no section '" + parts[1] + "'; correct the include"));
      return;
    }
    // A blank line would part included rows from the head of their table.
    output.remove(output.size() - 1);
    for (PlacedLine line : inCode ? part : page.expandIncluded(file, part, Map.of())) {
      page.budget().spendLines(1, indentation.length(), where);
      output.add(new PlacedLine(indentation + line.text(), line.location()));
    }
  }

  /** Snippets start where MkDocs runs, unless "base_path" names other folders. */
  private List<String> snippetFolders() {
    List<String> folders = new ArrayList<>();
    Matcher basePath =
        Pattern.compile("base_path:((?:\\s+- .*){1,20}|.*)").matcher(page.site().configuration());
    for (String word :
        basePath.find() ? basePath.group(1).split("[\\s,\\[\\]'\"]+", -1) : new String[0]) {
      if (word.matches("[\\w.][\\w./-]*")) {
        folders.add(word);
      }
    }
    folders.add("");
    return folders;
  }

  private @Nullable List<PlacedLine> partOf(List<PlacedLine> lines, String[] parts) {
    if (parts.length == 1) {
      return lines;
    } else if (parts[1].matches("-?\\d*")) {
      int first = LineRanges.number(parts[1], 1);
      int usualLast = dialect == MarkdownDialect.MDBOOK && parts.length == 2 ? first : lines.size();
      return LineRanges.byIndex(
          lines,
          first > 0 ? first - 1 : first,
          LineRanges.number(parts.length > 2 ? parts[2] : null, usualLast));
    }
    List<PlacedLine> section =
        LineRanges.betweenLines(lines, "[start:" + parts[1] + "]", "[end:" + parts[1] + "]");
    return section != null
        ? section
        : LineRanges.betweenLines(lines, "ANCHOR: " + parts[1], "ANCHOR_END: " + parts[1]);
  }

  /** CommonMark reads Markdown within HTML only after a blank line. */
  private boolean openElement(String text, String indentation, Location where) {
    Matcher element = MARKDOWN_ELEMENT.matcher(text);
    if (!element.matches()) {
      return false;
    }
    String inner = element.group(2).matches("t[dh]|li|d[td]") ? "" : indentation;
    output.add(new PlacedLine(indentation + "<" + element.group(2) + ">", where));
    output.add(new PlacedLine("", where));
    if (!element.group(3).isBlank() || element.group(4) != null) {
      output.add(new PlacedLine(inner + element.group(3).strip(), where));
    }
    if (element.group(4) != null) {
      output.add(new PlacedLine("", where));
      output.add(new PlacedLine(inner + element.group(4), where));
    } else {
      closingTags.push("</" + element.group(2) + ">");
    }
    return true;
  }
}
