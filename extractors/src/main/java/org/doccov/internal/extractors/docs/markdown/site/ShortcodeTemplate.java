package org.doccov.internal.extractors.docs.markdown.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** The template that a site gives one of its own shortcodes. */
record ShortcodeTemplate(String text) {
  private static final List<String> FOLDERS = List.of("layouts/shortcodes", "layouts/_shortcodes");
  private static final Pattern ACTION = Pattern.compile("(?s)\\{\\{.{0,1000}?\\}\\}");
  private static final Pattern NEEDS_DATA =
      Pattern.compile("\\b(?:range|partial|partialCached|readFile|getJSON|getCSV|GetPage|Data)\\b");

  /** An action that prints an argument or a variable, or that gives an argument a name. */
  private static final Pattern VALUE =
      Pattern.compile(
          "\\{\\{-? *(?:(\\$\\w+) :?= |(with) )?\\(?(?:\\$?\\.Get \"?([\\w-]+)\"?|(\\$\\w+|\\.))(?![\\w.]).*",
          Pattern.DOTALL);

  /** Null if the site has none of that name, as where a theme defines the shortcode. */
  static @Nullable ShortcodeTemplate find(PageExpander page, String name, Location where) {
    String theme = page.site().settings().getOrDefault("theme", "");
    List<String> folders = new ArrayList<>(FOLDERS);
    for (String folder : theme.matches("[\\w-]+") ? FOLDERS : List.<String>of()) {
      folders.add("themes/" + theme + "/" + folder);
    }
    for (String extension : List.of(".html", ".md")) {
      SourceText file = page.findInSite(name + extension, folders, where);
      if (file != null) {
        return new ShortcodeTemplate(file.text());
      }
    }
    return null;
  }

  /** Whether it writes headings, rows or list items, other than links to pages. */
  boolean holdsEntries() {
    return !text.contains(".Pages")
        && LiquidTags.ENTRY_MARKUP.matcher(ACTION.matcher(text).replaceAll("x")).find();
  }

  /** Whether it takes more than its arguments to work it out. */
  boolean needsData() {
    for (Matcher action = ACTION.matcher(text); action.find(); ) {
      if (NEEDS_DATA.matcher(action.group()).find()) {
        return true;
      }
    }
    return false;
  }

  /** What it writes before and after the shortcode's body. */
  List<String> fill(Map<String, String> arguments) {
    Map<String, String> variables = new HashMap<>();
    ShortcodeConditions conditions = new ShortcodeConditions(arguments);
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    StringBuilder out = before;
    int copied = 0;
    for (Matcher action = ACTION.matcher(text); action.find(); copied = action.end()) {
      out.append(text, conditions.hold() ? copied : action.start(), action.start());
      conditions.accept(action.group());
      if (action.group().matches("(?s)\\{\\{(?!-? *(?:if|with) ).*\\.Inner.*")) {
        out = after;
      } else if (conditions.hold()) {
        out.append(valueOf(action.group(), arguments, variables));
      }
    }
    out.append(text, copied, text.length());
    // In HTML, indentation would pass for code, and the body is Markdown only between blank lines.
    boolean isHtml = text.contains("</");
    return isHtml
        ? List.of(
            before.toString().strip().replaceAll("\\n\\s*", "\n") + (after.isEmpty() ? "" : "\n\n"),
            after.isEmpty()
                ? ""
                : "\n\n" + after.toString().strip().replaceAll("\\n\\s*", "\n") + "\n")
        : List.of(before.toString().stripLeading(), after.toString().stripTrailing());
  }

  private static String valueOf(
      String action, Map<String, String> arguments, Map<String, String> variables) {
    Matcher value = VALUE.matcher(action);
    if (!value.matches()) {
      return "";
    }
    String known =
        value.group(3) != null
            ? arguments.getOrDefault(value.group(3), "")
            : variables.getOrDefault(value.group(4), "");
    if (value.group(1) == null && value.group(2) == null) {
      return known;
    }
    variables.put(value.group(1) != null ? value.group(1) : ".", known);
    return "";
  }
}
