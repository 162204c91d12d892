package org.doccov.internal.extractors.docs.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/** Carries out directives: those that declare names, include files, or hold tables or code. */
final class RstDirectiveHandler {
  private final Outline outline;
  private final RstOutliner parts;
  private final RstFiles files;
  private final Consumer<List<RstLine>> blockReader;
  private final RstDeclarations declarations;
  private final UnreadDirectives unread;
  private String defaultLanguage = "";

  RstDirectiveHandler(
      Source source,
      Outline outline,
      RstOutliner parts,
      RstFiles files,
      Consumer<List<RstLine>> blockReader) {
    this.outline = outline;
    this.parts = parts;
    this.files = files;
    this.blockReader = blockReader;
    this.declarations = new RstDeclarations(source.options(), outline, parts, files, blockReader);
    this.unread = new UnreadDirectives(source, outline, files, declarations);
  }

  /** The language of literal blocks, which {@code highlight} sets. */
  String defaultLanguage() {
    return defaultLanguage;
  }

  Set<String> declaringDirectives() {
    return declarations.seen();
  }

  /**
   * Takes a directive's name and the lines after its marker.
   *
   * @param stacked whether the line above it is not blank
   */
  void run(String name, List<RstLine> body, boolean stacked) {
    Location where = body.get(0).location();
    RstDirective directive = RstDirective.of(name, body);
    boolean movesScope = declarations.moveScope(directive);
    unread.check(directive, where);
    if (declarations.isSelected(name)) {
      declarations.declare(directive, stacked, where);
      return;
    }
    switch (name) {
      case "highlight" -> defaultLanguage = directive.argument();
      case "include" -> include(directive, where);
      case "list-table", "flat-table" -> parts.table(RstTable.ofList(directive), blockReader);
      case "csv-table" -> csvTable(directive, where);
      case "glossary" -> glossary(directive.content());
      default -> {
        if (IncludedCode.isShownBy(name)) {
          include(directive, where);
        } else if (DirectiveKind.of(name) == DirectiveKind.OTHER
            && declarations.declaresNames(directive)) {
          declarations.declare(directive, stacked, where);
        } else if (!movesScope) {
          other(directive, body);
        }
      }
    }
  }

  private void other(RstDirective directive, List<RstLine> body) {
    switch (DirectiveKind.of(directive.name())) {
      case SILENT -> {}
      case FOREIGN -> parts.text();
      case CODE -> code(directive, body);
      case ADMONITION -> {
        parts.text();
        blockReader.accept(body);
      }
      case CONTAINER, GENERATOR, OTHER -> {
        parts.text();
        blockReader.accept(directive.content());
      }
    }
  }

  private void code(RstDirective directive, List<RstLine> body) {
    if (!directive.name().equals("parsed-literal")) {
      String language = directive.argument().split(" ", 2)[0];
      parts.codeBlock(language.isEmpty() ? defaultLanguage : language, directive.content());
      return;
    }
    List<RstLine> lines = new ArrayList<>();
    for (RstLine line : directive.options().isEmpty() ? body : directive.content()) {
      // Taking out markup also closes the gaps between columns, so plain lines stay as they are.
      boolean hasMarkup =
          outline.wantsCodeBlocks() && line.text().chars().anyMatch(c -> c == '*' || c == '`');
      lines.add(
          hasMarkup
              ? new RstLine(
                  line.indent(),
                  files.inline(line.text(), line.location()).plain(),
                  line.location())
              : line);
    }
    parts.codeBlock("", lines);
  }

  private void include(RstDirective directive, Location where) {
    Map<String, String> options = directive.options();
    String name = directive.argument();
    if (IncludedCode.isShownBy(directive.name())
        || options.containsKey("literal")
        || options.containsKey("code")) {
      parts.text();
      includeCode(directive, where);
    } else if (UnreadDirectives.hasOtherParser(directive)) {
      parts.text();
    } else if (!name.startsWith("<")) {
      // A name in angle brackets is one of docutils' own files of character definitions.
      // The included blocks stand at the directive's own depth.
      parts.leave();
      files.include(name, directive, where, blockReader);
      parts.enter(where);
    }
  }

  private void includeCode(RstDirective directive, Location where) {
    SourceText file = outline.wantsCodeBlocks() ? files.find(directive.argument(), where) : null;
    if (file != null) {
      String name = file.file().name();
      String language =
          directive
              .options()
              .getOrDefault("language", directive.options().getOrDefault("code", ""));
      parts.codeBlock(
          language.isEmpty() ? name.substring(name.lastIndexOf('.') + 1) : language,
          IncludedCode.linesOf(file, directive));
    } else if (outline.wantsCodeBlocks() && !files.mayBeAbsent(directive.argument())) {
      unread.absentCode(directive.argument(), where);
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
        List<RstLine> definition = lines.subList(at + 1, end);
        parts.name(PartKind.TERM, line, true);
        parts.within(() -> blockReader.accept(definition));
      }
      at = end;
    }
  }
}
