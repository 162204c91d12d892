package org.doccov.internal.extractors.docs.rst;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartKind;
import org.doccov.internal.extractors.docs.outline.UnreadText;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/** Warns of the directives whose text doccov cannot see, where that text could hold an item. */
final class UnreadDirectives {
  private static final Pattern HTML_ENTRY = Pattern.compile("(?i)<(dt|td|li)[ >]");
  private static final Pattern TITLED_PAGE = Pattern.compile("<([^<>]+)>$");

  private static final Set<String> READ_FROM_FILES = Set.of("include", "csv-table");

  private final Source source;
  private final Outline outline;
  private final RstFiles files;
  private final RstDeclarations declarations;

  UnreadDirectives(Source source, Outline outline, RstFiles files, RstDeclarations declarations) {
    this.source = source;
    this.outline = outline;
    this.files = files;
    this.declarations = declarations;
  }

  static boolean hasOtherParser(RstDirective directive) {
    String parser = directive.options().getOrDefault("parser", "rst").toLowerCase(Locale.ROOT);
    return !parser.endsWith("rst") && !parser.startsWith("rest");
  }

  private boolean couldHideItems() {
    return UnreadText.couldHideItems(source, outline);
  }

  void check(RstDirective directive, Location where) {
    String name = directive.name();
    Map<String, String> options = directive.options();
    if (!couldHideItems()) {
      return;
    } else if (name.equals("toctree")) {
      toctree(directive, where);
    } else if (name.equals("include") && hasOtherParser(directive)) {
      warn(
          where,
          "parser",
          "'"
              + directive.argument()
              + "' is not read, as it is in another format; if it holds items, add a source for it");
    } else if (name.equals("csv-table")
        && options.containsKey("url")
        && outline.wants(PartKind.TABLE_CELL)) {
      warn(
          where,
          "url",
          "this table is not read, as doccov never fetches; keep a copy, and name it with :file:");
    } else if (name.equals("raw") && hasEntriesInHtml(directive)) {
      warn(
          where,
          "raw",
          "the lists and tables in this raw HTML are not read; if they hold items, add an 'html' source");
    } else if (generatesSelectedItems(directive)) {
      warn(
          where,
          name,
          "'"
              + name
              + "' makes entries from the code when the manual is built, and doccov does not see them; check the built pages, or leave this part out with 'exclude' or 'exclude-section'");
    } else if (name.startsWith("doxygen")
        && !declarations.isSelected(name)
        && DirectiveKind.of(name) == DirectiveKind.OTHER
        && selectsCounterpartOf(name)) {
      warn(where, name, "'" + name + "' documents a name that is not read; add it to 'directives'");
    } else if (isUnknownGenerator(directive)) {
      UnreadText.warnOfGenerated(source, name, where);
    }
  }

  /** As ".. options-table::" is. With a name after it, such a directive declares that name. */
  private boolean isUnknownGenerator(RstDirective directive) {
    String name = directive.name();
    String argument = directive.argument();
    return DirectiveKind.of(name) == DirectiveKind.OTHER
        && !READ_FROM_FILES.contains(name)
        && !IncludedCode.isShownBy(name)
        && !declarations.isSelected(name)
        && directive.content().stream().allMatch(RstLine::isBlank)
        && (argument.isEmpty() || UnreadText.namesData(argument) || name.matches(".*(table|list)"))
        && UnreadText.suggestsItems(name, argument);
  }

  private boolean selectsCounterpartOf(String breathe) {
    String kind =
        breathe
            .substring("doxygen".length())
            .replace("define", "macro")
            .replace("typedef", "type")
            .replace("variable", "var");
    return declarations.selectsQualified("c:" + kind)
        || declarations.selectsQualified("cpp:" + kind);
  }

  private boolean hasEntriesInHtml(RstDirective raw) {
    boolean wantsEntries =
        outline.wants(PartKind.TERM)
            || outline.wants(PartKind.TABLE_CELL)
            || outline.wants(PartKind.LIST_ITEM);
    return wantsEntries
        && raw.content().stream().anyMatch(line -> HTML_ENTRY.matcher(line.text()).find());
  }

  private boolean generatesSelectedItems(RstDirective directive) {
    String name = directive.name();
    Map<String, String> options = directive.options();
    if (name.equals("autosummary")) {
      return options.containsKey("toctree")
          && !declarations.isSelected(name)
          && declarations.selectsDomain("py");
    } else if (AutodocDirectives.isAutodoc(name)) {
      return AutodocDirectives.unlistedMembers(directive).stream()
          .anyMatch(declarations::selectsQualified);
    } else if (DirectiveKind.of(name) != DirectiveKind.GENERATOR) {
      return name.matches("doxygen(class|struct)")
          && options.containsKey("members")
          && declarations.selectsQualified("cpp:function");
    }
    return switch (name) {
      case "argparse", "autoprogram", "click", "typer", "sphinx_argparse_cli" ->
          declarations.selectsQualified("option") || outline.wants(PartKind.OPTION);
      case "program-output", "command-output", "runblock" ->
          outline.wantsCodeBlocks() && directive.argument().matches(".* (-h|(--)?help)\\b.*");
      case "automodapi", "automodsumm" -> declarations.selectsDomain("py");
      case "show-options", "cmake-module", "jinja", "datatemplate:json", "datatemplate:yaml" ->
          true;
      default -> declarations.selectsDomain("c") || declarations.selectsDomain("cpp");
    };
  }

  /** Whoever lists none of the pages may think that they are followed; whoever lists some chose. */
  private void toctree(RstDirective toctree, Location where) {
    String unlisted = null;
    for (RstLine line : toctree.content()) {
      Matcher titled = TITLED_PAGE.matcher(line.text());
      String page = titled.find() ? titled.group(1) : line.text();
      SourceText file =
          line.isBlank() ? null : files.find(page.endsWith(".rst") ? page : page + ".rst", where);
      boolean isGlob = toctree.options().containsKey("glob") && page.contains("*");
      if (file != null
          ? source.files().contains(file.file())
          : isGlob && source.files().size() > 1) {
        return;
      } else if (unlisted == null && (file != null ? declarations.mayBeIn(file.text()) : isGlob)) {
        unlisted = file == null ? page : file.file().name();
      }
    }
    if (unlisted != null) {
      warn(
          where,
          "toctree",
          "the pages of this toctree, such as '"
              + unlisted
              + "', are not read; add them to 'files'");
    }
  }

  /** Takes a file that should have stood here as a code block. */
  void absentCode(String name, Location where) {
    if (couldHideItems() && (!declarations.selectsAny() || UnreadText.suggestsItems(name, ""))) {
      warn(
          where,
          "absent code",
          "cannot find '"
              + name
              + "', so this code block is not read; correct the path, or build the file first");
    }
  }

  private void warn(Location where, String cause, String message) {
    source.warn(where, "rst " + cause, message);
  }
}
