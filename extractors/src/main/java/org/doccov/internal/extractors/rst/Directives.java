package org.doccov.internal.extractors.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.doccov.api.Location;
import org.doccov.internal.extractors.outline.Body;
import org.doccov.internal.extractors.outline.Kind;
import org.doccov.internal.extractors.outline.Outline;
import org.doccov.internal.extractors.outline.PlacedText;
import org.doccov.internal.extractors.outline.Words;
import org.doccov.spi.Options;

/** Carries out directives: those that declare names, include files, or hold tables or code. */
final class Directives {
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
  private final Parts parts;
  private final RstFiles files;
  private final Consumer<List<Line>> blockReader;
  private final List<String> wanted = new ArrayList<>();
  private String defaultDomain = "py";

  Directives(
      Options options,
      Outline outline,
      Parts parts,
      RstFiles files,
      Consumer<List<Line>> blockReader) {
    this.outline = outline;
    this.parts = parts;
    this.files = files;
    this.blockReader = blockReader;
    for (String name : options.get(RstExtractor.DIRECTIVES)) {
      wanted.add(name.toLowerCase(Locale.ROOT));
      wanted.add(Declarations.qualified(name.toLowerCase(Locale.ROOT), "py"));
    }
  }

  /**
   * Takes a directive's name and the lines after its marker.
   *
   * @param stacked whether the line above it is not blank
   */
  void run(String name, List<Line> body, boolean stacked) {
    Location where = body.get(0).location();
    Directive directive = Directive.of(name, body);
    String argument = directive.arguments().isEmpty() ? "" : directive.arguments().get(0).text();
    String qualified = Declarations.qualified(name, defaultDomain);
    if (wanted.contains(name) || wanted.contains(qualified)) {
      declare(qualified, directive, stacked, where);
    } else if (name.equals("default-domain")) {
      defaultDomain = argument;
    } else if (name.equals("include")) {
      include(argument, directive, where);
    } else if (HOLD_CODE.contains(name)) {
      parts.text();
    } else if (name.equals("list-table") || name.equals("flat-table")) {
      parts.table(Table.ofList(directive), blockReader);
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

  private void declare(String qualified, Directive directive, boolean stacked, Location where) {
    List<Line> arguments = directive.arguments();
    int count = Math.min(1, arguments.size());
    while (count < arguments.size() && !isDescription(qualified, arguments.get(count).text())) {
      count++;
    }
    Body body = null;
    for (PlacedText signature : Declarations.signatures(arguments.subList(0, count))) {
      for (Declarations.Name name : Declarations.names(qualified, signature.text())) {
        body = body == null ? parts.entry(name.text(), where, stacked) : body;
        outline.add(
            Kind.CHOSEN, name.text(), signature.locationAt(name.offset()), body, name.signature());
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
        || (directive.equals("envvar") && Words.hasProse(text));
  }

  /** A directive that is not selected may still declare something, and share a body with others. */
  private void other(String qualified, Directive directive, boolean stacked, Location where) {
    if (qualified.contains(":") || qualified.equals("option") || qualified.equals("envvar")) {
      outline.skip(where);
      parts.entry("", where, stacked);
    } else {
      parts.text();
    }
    blockReader.accept(directive.content());
  }

  private void include(String name, Directive directive, Location where) {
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

  private void csvTable(Directive directive, Location where) {
    Consumer<List<Line>> reader =
        data -> parts.table(Table.ofCsv(directive, data, where), blockReader);
    String file = directive.options().get("file");
    if (file != null && outline.wants(Kind.TABLE_CELL)) {
      files.include(file, directive, where, reader);
    } else {
      reader.accept(directive.content());
    }
  }

  /** Unlike a definition list, a glossary may give one definition several terms. */
  private void glossary(List<Line> lines) {
    parts.text();
    int margin = Line.margin(lines);
    for (int at = 0; at < lines.size(); ) {
      Line line = lines.get(at);
      int end = Line.indentedEnd(lines, at + 1, margin);
      if (line.isBlank()) {
        end = at + 1;
      } else if (Markers.isExplicit(line.text())) {
        outline.comment(line.text(), line.location(), true);
      } else {
        parts.name(Kind.TERM, line, true);
        blockReader.accept(lines.subList(at + 1, end));
      }
      at = end;
    }
  }
}
