package org.doccov.internal.extractors.docs.markdown.site;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.ClosingMarkFinder;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Works out the Liquid of Jekyll and the Jinja of MkDocs' plugins, as far as it takes no data.
 * Every branch of a condition is read.
 */
final class LiquidTags {
  /** What starts a heading, a row or a list item, in Markdown or in HTML. */
  static final Pattern ENTRY_MARKUP =
      Pattern.compile(
          "(?m)<(?:li|td|dt|h[1-6])\\b|(?:^|\\})[ \\t]{0,40}(?:[-*+] |#{1,6} |\\||\\d{1,9}\\. )");

  /** A loop over these lists pages or people, and no items. */
  private static final Pattern NAVIGATION =
      Pattern.compile(
          "(?i)post|pages|tags|categor|paginat|author|nav|menu|toc|sponsor|contributor|team");

  private static final Pattern END_TAG = Pattern.compile("\\{%-?\\s*+(?:end|/)([\\w-]*\\w)");

  private final PageExpander page;
  private final TemplateText template;
  private final String text;
  private final Map<String, String> parameters;
  private final ClosingMarkFinder ahead;
  private final boolean hasExpressions;

  /**
   * The tags that have an end tag. A tag leaves this set once the search for its end has failed.
   */
  private final Set<String> blockNames = new HashSet<>();

  private int at;

  LiquidTags(PageExpander page, List<PlacedLine> lines, Map<String, String> parameters) {
    this.page = page;
    this.template = new TemplateText(lines, page.budget());
    this.text = template.text();
    this.parameters = new HashMap<>(parameters);
    this.ahead = new ClosingMarkFinder(text);
    this.hasExpressions = page.dialect() == MarkdownDialect.JEKYLL || page.usesJinja();
    for (Matcher end = END_TAG.matcher(text); end.find(); ) {
      blockNames.add(end.group(1));
    }
  }

  List<PlacedLine> expand() {
    for (int start = text.indexOf('{'); start >= 0; start = text.indexOf('{', at)) {
      at = start + 1;
      if (text.startsWith("{%", start) && passTo("%}")) {
        tag(start, inner(start));
      } else if (hasExpressions && text.startsWith("{{", start) && passTo("}}")) {
        expression(start, inner(start));
      } else if ((page.usesJinja() && text.startsWith("{# ", start) && passTo("#}"))
          || (text.startsWith("{::comment}", start) && passTo("{:/") && passTo("}"))) {
        comment(start, text.substring(start, at).replaceAll("\\{::comment\\}|\\{:/comment", ""));
      }
    }
    return template.finish();
  }

  private boolean passTo(String closer) {
    int found = ahead.find(closer, at);
    at = found < 0 ? at : found + closer.length();
    return found >= 0;
  }

  /** What lies between the marks of the tag that ends here, less its white-space controls. */
  private String inner(int start) {
    return text.substring(start + 2, Math.max(start + 2, at - 2)).replaceAll("^-|-$", "").strip();
  }

  private void tag(int start, String tag) {
    String name = tag.split("\\s", 2)[0];
    String rest = tag.substring(name.length()).strip();
    if (!hasExpressions && !name.startsWith("include")) {
      return;
    }
    switch (name) {
      case "raw" -> {
        template.cut(start, at);
        template.cut(passBlock("raw"), at);
      }
      case "comment" -> {
        int body = at;
        comment(start, text.substring(body, passBlock("comment")));
      }
      case "#" -> comment(start, rest);
      case "highlight" ->
          template.replace(
              start,
              at,
              "\n" + TemplateText.FENCE + rest + (template.standsAlone(start, at) ? "" : "\n"));
      case "endhighlight" -> template.replace(start, at, "\n" + TemplateText.FENCE + "\n");
      case "include", "include_relative", "include_cached", "include-markdown", "render" ->
          include(start, name, rest);
      case "for", "tablerow" -> loop(start, name, rest);
      case "assign", "set" -> {
        TagArguments.of(rest)
            .forEach(
                (variable, value) ->
                    parameters.put(variable, rest.matches("[^|]*[\"']") ? value : ""));
        template.cut(start, at);
      }
      case "link", "post_url" -> template.replace(start, at, "#");
      default -> {
        if (template.standsAlone(start, at)
            && !name.matches("end.*|if|els.*|elif|unless|case|when|capture")
            && !blockNames.contains(name)) {
          page.noteIfSuggestsItems(name, rest, template.locationAt(start));
        }
        template.cut(start, at);
      }
    }
  }

  /**
   * Moves past the tag that ends a block, and returns where that tag starts. Without one, the block
   * is empty.
   */
  private int passBlock(String name) {
    int open = 1;
    for (int start = text.indexOf("{%", at);
        start >= 0 && blockNames.contains(name);
        start = text.indexOf("{%", start + 2)) {
      int word = start + 2;
      while (word < text.length() && " -\n".indexOf(text.charAt(word)) >= 0) {
        word++;
      }
      open +=
          text.startsWith("end" + name, word)
              ? -1
              : !name.equals("raw") && text.startsWith(name + " ", word) ? 1 : 0;
      if (open == 0) {
        at = word;
        passTo("%}");
        return start;
      }
    }
    blockNames.remove(name);
    return at;
  }

  private void comment(int start, String body) {
    template.replace(
        start,
        at,
        IgnoreComments.isDirective(body) ? "<!-- " + IgnoreComments.MARKER + " -->" : "");
  }

  /** The body of a loop holds no names, only the places for them. */
  private void loop(int start, String name, String head) {
    int bodyStart = at;
    String body = text.substring(bodyStart, passBlock(name));
    String collection = head.replaceFirst("(?s)^.*? in\\s+", "").split("\\s", 2)[0];
    if ((name.equals("tablerow") || body.contains("include") || ENTRY_MARKUP.matcher(body).find())
        && !NAVIGATION.matcher(collection).find()) {
      page.noteGenerated(collection, template.locationAt(start));
    }
    template.replace(start, at, "");
  }

  private void include(int start, String tag, String rest) {
    Map<String, String> arguments = TagArguments.of(rest);
    String name = rest.startsWith("{{") ? rest : arguments.getOrDefault("0", "");
    Location where = template.locationAt(start);
    List<String> folders =
        tag.equals("include_relative") || page.dialect() != MarkdownDialect.JEKYLL
            ? List.of()
            : List.of("_includes");
    // A theme's own fragments are not in the project, and most are figures, notes and the like.
    boolean isFragment = name.endsWith(".html") || !name.contains(".");
    SourceText file =
        isFragment ? page.find(name, folders, where) : page.findOrNote(name, folders, where);
    if (file == null) {
      if (isFragment) {
        page.noteIfSuggestsItems(name, "", where);
      }
      template.cut(start, at);
      return;
    }
    Map<String, String> passed = new HashMap<>();
    arguments.forEach((key, value) -> passed.put("include." + key, value));
    List<PlacedLine> part =
        LineRanges.between(
            PageExpander.bodyOf(file),
            TagArguments.first(arguments, "start"),
            TagArguments.first(arguments, "end"));
    template.replace(start, at, page.expandIncluded(file, part, passed));
  }

  private void expression(int start, String expression) {
    String name = expression.split("\\|", 2)[0].strip();
    String value = valueOf(name);
    if (value == null && template.startsEntry(start) && !name.startsWith("include.")) {
      page.noteGenerated(name, template.locationAt(start));
    } else if (value == null && template.standsAlone(start, at)) {
      String[] call = name.split("\\(", 2);
      page.noteIfSuggestsItems(call[0], call.length > 1 ? call[1] : "", template.locationAt(start));
    }
    // The definition of a link needs some address.
    template.replace(
        start,
        at,
        value != null ? value : text.startsWith("]: ", start - "]: ".length()) ? "#" : "");
  }

  private @Nullable String valueOf(String name) {
    if (name.length() > 1 && name.matches("(?s)\".*\"|'.*'")) {
      return name.substring(1, name.length() - 1);
    } else if (name.startsWith("page.")) {
      return page.field(name.replaceFirst("page\\.(?:meta\\.)?", ""));
    } else if (name.startsWith("site.") || name.startsWith("config.")) {
      return page.site().settings().get(name.substring(name.indexOf('.') + 1));
    }
    return parameters.containsKey(name)
        ? parameters.get(name)
        : page.site().settings().get("extra." + name);
  }
}
