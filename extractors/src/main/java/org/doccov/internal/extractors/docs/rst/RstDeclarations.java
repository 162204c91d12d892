package org.doccov.internal.extractors.docs.rst;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.EntryBody;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PartSelection;
import org.doccov.internal.extractors.docs.outline.PlacedText;
import org.doccov.spi.Options;
import org.jspecify.annotations.Nullable;

/** Reads the directives that declare names. */
final class RstDeclarations {
  /** A name with an argument or a type; a longer argument of an unknown directive is a title. */
  private static final int MOST_WORDS_OF_A_NAME = 3;

  private static final Set<String> STANDARD =
      Set.of("option", "envvar", "confval", "describe", "object", "autosummary");

  private final Options options;
  private final Outline outline;
  private final RstOutliner parts;
  private final RstFiles files;
  private final Consumer<List<RstLine>> blockReader;
  private final SphinxScope scope;
  private final Set<String> wanted = new HashSet<>();
  private final Set<String> seen = new HashSet<>();
  private @Nullable String defaultDomain;

  RstDeclarations(
      Options options,
      Outline outline,
      RstOutliner parts,
      RstFiles files,
      Consumer<List<RstLine>> blockReader) {
    this.options = options;
    this.outline = outline;
    this.parts = parts;
    this.files = files;
    this.blockReader = blockReader;
    this.scope =
        new SphinxScope(
            SphinxScope.Prefix.valueOf(options.get(RstExtractor.QUALIFY).toUpperCase(Locale.ROOT)));
    for (String name : options.get(RstExtractor.DIRECTIVES)) {
      String lowerCase = name.toLowerCase(Locale.ROOT);
      wanted.add(lowerCase);
      wanted.add(
          AutodocDirectives.isAutodoc(lowerCase)
              ? lowerCase
              : SphinxSignatures.qualified(lowerCase, "py"));
    }
  }

  Set<String> seen() {
    return seen;
  }

  private String qualified(String name) {
    if (defaultDomain == null && SphinxSignatures.takesDefaultDomain(name)) {
      defaultDomain = files.primaryDomain();
    }
    return SphinxSignatures.qualified(name, defaultDomain == null ? "py" : defaultDomain);
  }

  boolean isSelected(String name) {
    return wanted.contains(name) || wanted.contains(qualified(name));
  }

  boolean selectsQualified(String directive) {
    return wanted.contains(directive);
  }

  boolean selectsDomain(String domain) {
    return wanted.stream().anyMatch(name -> name.startsWith(domain + ":"));
  }

  boolean selectsAny() {
    return !wanted.isEmpty();
  }

  /** Whether another page may hold what the source selects. */
  boolean mayBeIn(String page) {
    return wanted.isEmpty()
        || page.contains("toctree::")
        || wanted.stream()
            .anyMatch(name -> page.contains(name.substring(name.indexOf(':') + 1) + "::"));
  }

  /** Returns whether the directive does nothing but set the domain, module or namespace. */
  boolean moveScope(RstDirective directive) {
    if (directive.name().equals("default-domain")) {
      defaultDomain = directive.argument();
      return true;
    }
    String name = directive.name();
    return scope.move(name.equals("automodule") ? name : qualified(name), directive.argument());
  }

  /** Whether a directive declares names, as far as one can tell without its extension. */
  boolean declaresNames(RstDirective directive) {
    String name = qualified(directive.name());
    if (name.equals("default-domain")
        || name.contains(":namespace")
        || name.endsWith(":currentmodule")) {
      return false;
    } else if (name.startsWith("c:")) {
      return RstExtractor.C_DIRECTIVES.contains(name);
    }
    String argument = directive.argument();
    return name.contains(":")
        || STANDARD.contains(name)
        || (!argument.isEmpty()
            && (argument.split(" ", -1).length <= MOST_WORDS_OF_A_NAME || argument.endsWith(")")));
  }

  void declare(RstDirective directive, boolean stacked, Location where) {
    String qualified = qualified(directive.name());
    boolean isSummary = qualified.equals("autosummary");
    List<RstLine> lines =
        isSummary
            ? directive.content().stream().filter(line -> !line.isBlank()).toList()
            : directive.arguments();
    int count = Math.min(1, lines.size());
    while (count < lines.size() && !isDescription(qualified, lines.get(count).text())) {
      count++;
    }
    seen.add(qualified);
    String firstName = addNames(directive, lines.subList(0, count), stacked, where);
    for (Map.Entry<String, String> option : directive.options().entrySet()) {
      parts.keep(
          option.getValue().isEmpty() ? "" : option.getKey() + ": " + option.getValue(), where);
    }
    List<RstLine> description = lines.subList(count, lines.size());
    scope.inBodyOf(
        qualified,
        firstName,
        () ->
            parts.within(
                () -> {
                  addMembers(directive, where);
                  blockReader.accept(description);
                  DirectiveKind kind = DirectiveKind.of(directive.name());
                  if (kind != DirectiveKind.CODE && kind != DirectiveKind.FOREIGN && !isSummary) {
                    blockReader.accept(directive.content());
                  }
                }));
  }

  /** Starts the entry, and returns its first name. */
  private String addNames(
      RstDirective directive, List<RstLine> lines, boolean stacked, Location where) {
    String qualified = qualified(directive.name());
    boolean selected = outline.wantsEverything() || isSelected(directive.name());
    EntryBody body = null;
    String firstName = "";
    for (PlacedText signature : SphinxSignatures.signatures(lines)) {
      for (SphinxSignatures.Name name :
          SphinxSignatures.names(
              qualified, signature.text(), PartSelection.readsAsOptions(options))) {
        firstName = body == null ? name.text().strip() : firstName;
        body = body == null ? parts.entry(name.text(), where, stacked) : body;
        if (selected) {
          String text = scope.qualify(qualified, name.text(), directive.options().get("module"));
          outline.addDirective(
              qualified, text, signature.locationAt(name.offset()), body, name.signature());
        }
      }
    }
    if (!selected) {
      outline.skip(where);
    }
    if (body != null && directive.name().matches("(auto|doxygen).*")) {
      // The text comes from the code.
      body.describe();
    }
    return firstName;
  }

  private void addMembers(RstDirective directive, Location where) {
    for (String member : AutodocDirectives.listedMembers(directive)) {
      String kind =
          member.isEmpty()
              ? ""
              : AutodocDirectives.directiveOfMember(member, directive.name().equals("automodule"));
      if (!kind.isEmpty() && (outline.wantsEverything() || wanted.contains(kind))) {
        outline.addDirective(
            kind, scope.qualify(kind, member, null), where, new EntryBody(where, true), null);
      }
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
}
