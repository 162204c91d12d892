package org.doccov.internal.extractors.docs.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.markdown.MystDirectiveParser.MystDirective;
import org.doccov.internal.extractors.docs.markdown.site.LineRanges;
import org.doccov.internal.extractors.docs.markdown.site.PageExpander;
import org.doccov.internal.extractors.docs.outline.CsvParser;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.LabelLine;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartSelection;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.UnreadText;
import org.doccov.internal.extractors.docs.rst.EmbeddedRst;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/**
 * Carries out the directives of MyST. What it shares with Sphinx is left to the reStructuredText
 * reader.
 */
final class MystDirectives {
  private static final Set<String> HOLD_CODE =
      Set.of(
          "code",
          "code-block",
          "code-cell",
          "sourcecode",
          "parsed-literal",
          "doctest",
          "testcode",
          "code-tab",
          "prompt",
          "console");

  /** Their content is in another notation, or is not shown. */
  private static final Set<String> HOLD_OTHER =
      Set.of(
          "eval-rst",
          "csv-table",
          "raw",
          "math",
          "toctree",
          "mermaid",
          "graphviz",
          "uml",
          "todo",
          "index",
          "autosummary",
          "productionlist",
          "jinja");

  /** Besides these, the directives of a domain declare names, such as "c:function". */
  private static final Set<String> DECLARE =
      Set.of(
          "option",
          "cmdoption",
          "envvar",
          "confval",
          "describe",
          "object",
          "function",
          "class",
          "method",
          "data",
          "attribute",
          "exception");

  private final MarkdownReader reader;
  private final Source source;
  private final Outline outline;
  private final PageExpander expander;
  private final MarkdownEntries entries;
  private final MarkdownTables tables;
  private final EmbeddedRst rst;

  MystDirectives(
      MarkdownReader reader,
      Source source,
      InputFile file,
      Outline outline,
      PageExpander expander,
      MarkdownEntries entries,
      MarkdownTables tables) {
    this.reader = reader;
    this.source = source;
    this.outline = outline;
    this.expander = expander;
    this.entries = entries;
    this.tables = tables;
    this.rst = new EmbeddedRst(source, file, outline);
  }

  static boolean holdsMarkdown(String name) {
    return !HOLD_CODE.contains(name) && !HOLD_OTHER.contains(name);
  }

  void run(MystDirective directive, MarkdownPage page, Location where) {
    if (HOLD_CODE.contains(directive.name)) {
      outline.codeBlock(directive.argument.toLowerCase(Locale.ROOT), directive.lines);
      return;
    }
    switch (directive.name) {
      case "eval-rst" -> rst.read(directive.lines);
      case "include", "literalinclude" -> include(directive, where);
      case "list-table" ->
          tables.readListTable(
              directive, LineRanges.number(directive.option("header-rows"), 0), page, where);
      case "glossary" -> reader.readGlossary(directive, where);
      case "raw" ->
          reader.readHtml(directive.argument.equals("html") ? directive.lines : List.of());
      case "csv-table" -> csvTable(directive, where);
      case "toctree", "math", "mermaid", "graphviz", "uml" -> outline.text();
      default -> other(directive, where);
    }
  }

  private void other(MystDirective directive, Location where) {
    String name = directive.name;
    boolean isEmpty = directive.getFirstChild() == null;
    if (!directive.argument.isEmpty()
        && (DECLARE.contains(name)
            || name.matches("(?:c|cpp|py|js|std):(?!current|namespace).*")
            || reader.selectsDirective(name))) {
      declare(directive, where);
    } else if (isEmpty
        && !name.matches(
            "note|tip|hint|warning|important|caution|seealso|version.*|deprecated|image|figure|contents|rubric")) {
      boolean isKnown =
          name.matches(
              "auto.*|doxygen.*|click|argparse|typer|(?:program|command)-output|sphinx_.*|.*:.*");
      if (!isKnown && UnreadText.suggestsItems(name, "")) {
        expander.noteGenerated(name, where);
      } else {
        // Sphinx's extensions make entries from code; the other reader knows which, and warns.
        rst.read(asRst(directive, where));
      }
    } else {
      if (outline.wantsEverything()
          && directive.argument.matches("[\\w-]*[_.-][\\w.-]+")
          && !name.matches(
              "tab.*|version.*|deprecated|figure.*|image|grid.*|admonition|dropdown|card")) {
        outline.addDirective(name, directive.argument, where, new EntryBody(where, true), null);
      }
      outline.text(directive.argument);
      reader.readChildren(directive, where);
    }
  }

  private void declare(MystDirective directive, Location where) {
    outline.setDepth(entries.depth());
    EntryBody body = outline.entry(directive.argument, where, false);
    for (EmbeddedRst.DeclaredName declared :
        EmbeddedRst.names(directive.name, directive.argument)) {
      if (!reader.selectsDirective(declared.directive())
          && !reader.selectsDirective(directive.name)
          && !outline.wantsEverything()) {
        outline.skip(where);
      } else {
        // Read as options, the whole signature keeps the spellings and the argument together.
        boolean isWhole =
            declared.directive().equals("option") && PartSelection.readsAsOptions(source.options());
        outline.addDirective(
            declared.directive(),
            isWhole ? directive.argument : declared.name(),
            where,
            body,
            declared.signature());
      }
    }
    directive.options.forEach(
        (key, value) -> {
          if (LabelLine.isField(key + ": " + value)) {
            outline.text(key + ": " + value);
          }
        });
    entries.enter(body);
    reader.readChildren(directive, where);
    entries.leave(directive.getFirstChild() != null);
  }

  private static List<PlacedLine> asRst(MystDirective directive, Location where) {
    List<PlacedLine> lines =
        new ArrayList<>(
            List.of(new PlacedLine(".. " + directive.name + ":: " + directive.argument, where)));
    directive.options.forEach(
        (key, value) -> lines.add(new PlacedLine("   :" + key + ": " + value, where)));
    lines.add(new PlacedLine("", where));
    for (PlacedLine line : directive.lines) {
      lines.add(new PlacedLine("   " + line.text(), line.location()));
    }
    return lines;
  }

  private void include(MystDirective directive, Location where) {
    boolean isCode =
        directive.name.equals("literalinclude")
            || directive.options.containsKey("literal")
            || directive.options.containsKey("code");
    SourceText file =
        !isCode
            ? expander.findOrNote(directive.argument, List.of(), where)
            : outline.wantsCodeBlocks()
                ? expander.find(directive.argument, List.of(), where)
                : null;
    if (file == null) {
      outline.text();
      return;
    }
    boolean countsLines =
        isCode
            || directive.options.containsKey("start-line")
            || directive.options.containsKey("end-line");
    List<PlacedLine> all = countsLines ? PlacedLine.linesOf(file, 0) : PageExpander.bodyOf(file);
    List<PlacedLine> part =
        LineRanges.between(
            LineRanges.byIndex(
                all,
                LineRanges.number(directive.option("start-line"), 0),
                LineRanges.number(directive.option("end-line"), all.size())),
            directive.option("start-after"),
            directive.option("end-before"));
    if (isCode) {
      String language = directive.option("language") + directive.option("code");
      outline.codeBlock(
          language.isEmpty()
              ? directive.argument.substring(directive.argument.lastIndexOf('.') + 1)
              : language,
          part);
    } else if (directive.option("parser").matches("(?i)rst|restructuredtext")) {
      rst.read(part);
    } else {
      expander.within(
          file,
          part,
          () ->
              reader.readPage(
                  file.file(), part, LineRanges.number(directive.option("heading-offset"), 0)));
    }
  }

  private void csvTable(MystDirective directive, Location where) {
    String name = directive.option("file") + directive.option("url");
    SourceText file = name.isEmpty() ? null : expander.findOrNote(name, List.of(), where);
    List<PlacedLine> lines =
        new ArrayList<>(file == null ? directive.lines : PlacedLine.linesOf(file, 0));
    boolean hasHeader = directive.options.containsKey("header");
    if (hasHeader) {
      lines.add(0, new PlacedLine(directive.option("header"), where));
    }
    char separator =
        directive.option("delim").length() == 1
            ? directive.option("delim").charAt(0)
            : directive.option("delim").equals("tab") ? '\t' : ',';
    tables.readCells(
        CsvParser.records(lines, separator),
        LineRanges.number(directive.option("header-rows"), 0) + (hasHeader ? 1 : 0));
  }
}
