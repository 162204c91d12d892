package org.doccov.internal.extractors.docs.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.PlacedText;
import org.doccov.spi.Options;

/** Carries out directives: those that declare names, include files, or hold tables or code. */
final class RstDirectiveHandler {
  private static final Set<String> HOLD_CODE =
      Set.of(
          "code",
          "code-block",
          "sourcecode",
          "literalinclude",
          "parsed-literal",
          "math",
          "raw",
          "doctest",
          "testcode",
          "testoutput",
          "testsetup",
          "testcleanup",
          "productionlist",
          "graphviz",
          "graph",
          "digraph",
          "uml",
          "mermaid",
          "ipython",
          "plot",
          "prompt",
          "code-tab",
          "toctree",
          "autosummary");
  private static final Set<String> SHOW_NOTHING =
      Set.of(
          "index",
          "highlight",
          "meta",
          "program",
          "role",
          "default-role",
          "currentmodule",
          "tabularcolumns",
          "sectionauthor",
          "moduleauthor",
          "codeauthor",
          "c:namespace",
          "todo");

  /** These take no arguments, so their text may start on the directive's line. */
  private static final Set<String> ADMONITIONS =
      Set.of(
          "attention",
          "caution",
          "danger",
          "error",
          "hint",
          "important",
          "note",
          "tip",
          "warning",
          "seealso",
          "epigraph",
          "compound");

  private final Outline outline;
  private final RstOutliner parts;
  private final RstFiles files;
  private final Consumer<List<RstLine>> blockReader;
  private final List<String> wanted = new ArrayList<>();
  private String defaultDomain = "py";

  RstDirectiveHandler(
      Options options,
      Outline outline,
      RstOutliner parts,
      RstFiles files,
      Consumer<List<RstLine>> blockReader) {
    this.outline = outline;
    this.parts = parts;
    this.files = files;
    this.blockReader = blockReader;
    for (String name : options.get(RstExtractor.DIRECTIVES)) {
      wanted.add(name.toLowerCase(Locale.ROOT));
      wanted.add(SphinxSignatures.qualified(name.toLowerCase(Locale.ROOT), "py"));
    }
  }

  /**
   * Takes a directive's name and the lines after its marker.
   *
   * @param stacked whether the line above it is not blank
   */
  void run(String name, List<RstLine> body, boolean stacked) {
    Location where = body.get(0).location();
    RstDirective directive = RstDirective.of(name, body);
    String argument = directive.arguments().isEmpty() ? "" : directive.arguments().get(0).text();
    String qualified = SphinxSignatures.qualified(name, defaultDomain);
    if (wanted.contains(name) || wanted.contains(qualified)) {
      declare(qualified, directive, stacked, where);
    } else if (name.equals("default-domain")) {
      defaultDomain = argument;
    } else if (name.equals("include")) {
      include(argument, directive, where);
    } else if (HOLD_CODE.contains(name)) {
      parts.text();
    } else if (name.equals("list-table") || name.equals("flat-table")) {
      parts.table(RstTable.ofList(directive), blockReader);
    } else if (name.equals("csv-table")) {
      csvTable(directive, where);
    } else if (name.equals("glossary")) {
      glossary(directive.content());
    } else if (ADMONITIONS.contains(name)) {
      parts.text();
      blockReader.accept(body);
    } else if (!SHOW_NOTHING.contains(name)) {
      other(qualified, directive, stacked, where);
    }
  }

  private void declare(String qualified, RstDirective directive, boolean stacked, Location where) {
    List<RstLine> arguments = directive.arguments();
    int count = Math.min(1, arguments.size());
    while (count < arguments.size() && !isDescription(qualified, arguments.get(count).text())) {
      count++;
    }
    EntryBody body = null;
    for (PlacedText signature : SphinxSignatures.signatures(arguments.subList(0, count))) {
      for (SphinxSignatures.Name name : SphinxSignatures.names(qualified, signature.text())) {
        body = body == null ? parts.entry(name.text(), where, stacked) : body;
        outline.addDirective(
            qualified, name.text(), signature.locationAt(name.offset()), body, name.signature());
      }
    }
    blockReader.accept(arguments.subList(count, arguments.size()));
    if (!HOLD_CODE.contains(directive.name())) {
      blockReader.accept(directive.content());
    }
  }

  /** Authors forget the blank line before a description, which then looks like a signature. */
  private static boolean isDescription(String directive, String text) {
    if (directive.equals("option")) {
      return "-+/<[".indexOf(text.charAt(0)) < 0 && text.indexOf(' ') > 0;
    }
    return (text.endsWith(".") && !text.endsWith("..."))
        || (directive.equals("envvar") && EntryHeuristics.hasProse(text));
  }

  /** A directive that is not selected may still declare something, and share a body with others. */
  private void other(String qualified, RstDirective directive, boolean stacked, Location where) {
    if (qualified.contains(":") || qualified.equals("option") || qualified.equals("envvar")) {
      outline.skip(where);
      parts.entry("", where, stacked);
    } else {
      parts.text();
    }
    blockReader.accept(directive.content());
  }

  private void include(String name, RstDirective directive, Location where) {
    Map<String, String> options = directive.options();
    // A name in angle brackets is one of docutils' own files of character definitions.
    if (options.containsKey("literal")
        || options.containsKey("code")
        || options.containsKey("parser")) {
      parts.text();
    } else if (!name.startsWith("<")) {
      // The included blocks stand at the directive's own depth.
      parts.leave();
      files.include(name, directive, where, blockReader);
      parts.enter(where);
    }
  }

  private void csvTable(RstDirective directive, Location where) {
    Consumer<List<RstLine>> reader =
        data -> parts.table(RstTable.ofCsv(directive, data, where), blockReader);
    String file = directive.options().get("file");
    if (file != null && outline.wants(PartKind.TABLE_CELL)) {
      files.include(file, directive, where, reader);
    } else {
      reader.accept(directive.content());
    }
  }

  /** Unlike a definition list, a glossary may give one definition several terms. */
  private void glossary(List<RstLine> lines) {
    parts.text();
    int margin = RstLine.margin(lines);
    for (int at = 0; at < lines.size(); ) {
      RstLine line = lines.get(at);
      int end = RstLine.indentedEnd(lines, at + 1, margin);
      if (line.isBlank()) {
        end = at + 1;
      } else if (RstMarkers.isExplicit(line.text())) {
        outline.comment(line.text(), line.location(), true);
      } else {
        parts.name(PartKind.TERM, line, true);
        blockReader.accept(lines.subList(at + 1, end));
      }
      at = end;
    }
  }
}
