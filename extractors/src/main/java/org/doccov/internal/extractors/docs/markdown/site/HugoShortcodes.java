package org.doccov.internal.extractors.docs.markdown.site;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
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

/** Works out Hugo's shortcodes. What lies between a pair of them is Markdown, unless it is code. */
final class HugoShortcodes {
  /** One tag: {@code {{< name arguments >}}} or {@code {{% name arguments %}}}. */
  private record Shortcode(int start, int end, String name, String arguments) {}

  private static final Set<String> HOLD_CODE =
      Set.of(
          "highlight",
          "code",
          "codeblock",
          "code-block",
          "code-toggle",
          "terminal",
          "command",
          "text",
          "mermaid",
          "katex",
          "math",
          "goat");
  private static final Pattern INCLUDES =
      Pattern.compile(
          "(?i).*(?:include|readfile|read_file|import|insert|reuse|snippet|embed|content|code_?sample).*");
  private static final List<String> INCLUDE_FOLDERS =
      List.of(
          "content", "content/en", "content/includes", "content/en/includes", "assets", "static");

  /** A first line within a shortcode that is indented as code would be, but starts an entry. */
  private static final Pattern INDENTED_ENTRY =
      Pattern.compile("\\s*?\\n( {4,})(?:[-*+] |#{1,6} |\\|)");

  private final PageExpander page;
  private final TemplateText template;
  private final String text;

  /** What the closing tag of each open pair turns into, by where it starts. */
  private final Map<Integer, String> closings = new HashMap<>();

  private int commentEnd;
  private int dedentEnd;

  HugoShortcodes(PageExpander page, List<PlacedLine> lines) {
    this.page = page;
    this.template = new TemplateText(lines, page.budget());
    this.text = template.text();
  }

  List<PlacedLine> expand() {
    List<Shortcode> tags = tags();
    Map<Integer, Shortcode> pairs = pair(tags);
    for (Shortcode tag : tags) {
      if (tag.start() < commentEnd) {
        continue;
      }
      if (tag.name().startsWith("/*")) {
        template.replace(
            tag.start(),
            tag.end(),
            text.substring(tag.start(), tag.end()).replace("/*", "").replace("*/", ""));
      } else if (tag.name().startsWith("/")) {
        String closing = closings.get(tag.start());
        template.replace(tag.start(), tag.end(), closing != null ? closing : blank(tag));
        if (tag.start() == dedentEnd) {
          template.setDedent(0);
        }
      } else {
        open(tag, pairs.get(tag.start()));
      }
    }
    return template.finish();
  }

  private List<Shortcode> tags() {
    List<Shortcode> tags = new ArrayList<>();
    ClosingMarkFinder ahead = new ClosingMarkFinder(text);
    for (int start = text.indexOf("{{"); start >= 0; start = text.indexOf("{{", start + 1)) {
      boolean isTag = text.startsWith("{{<", start) || text.startsWith("{{%", start);
      int close = isTag ? ahead.find(text.charAt(start + 2) == '<' ? ">}}" : "%}}", start + 3) : -1;
      if (close >= 0) {
        String inner = text.substring(start + 3, close).strip().replaceFirst("^/\\s+", "/");
        String name = inner.split("\\s", 2)[0];
        tags.add(new Shortcode(start, close + 3, name, inner.substring(name.length()).strip()));
        start = close;
      }
    }
    return tags;
  }

  /** The closing tag of each opening one that has it, by where the opening one starts. */
  private static Map<Integer, Shortcode> pair(List<Shortcode> tags) {
    Map<String, Deque<Shortcode>> open = new HashMap<>();
    Map<Integer, Shortcode> pairs = new HashMap<>();
    for (Shortcode tag : tags) {
      boolean closes = tag.name().startsWith("/");
      Deque<Shortcode> alike =
          open.computeIfAbsent(tag.name().substring(closes ? 1 : 0), name -> new ArrayDeque<>());
      if (!closes && !tag.arguments().endsWith("/")) {
        alike.push(tag);
      } else if (closes && !alike.isEmpty()) {
        pairs.put(alike.pop().start(), tag);
      }
    }
    return pairs;
  }

  private void open(Shortcode tag, @Nullable Shortcode closing) {
    Map<String, String> arguments = TagArguments.of(tag.arguments());
    if (closing != null && tag.name().equals("comment")) {
      commentEnd = closing.end();
      boolean ignores = IgnoreComments.isDirective(text.substring(tag.end(), closing.start()));
      template.replace(
          tag.start(), commentEnd, ignores ? "<!-- " + IgnoreComments.MARKER + " -->" : "");
    } else if (closing != null
        && (HOLD_CODE.contains(tag.name()) || arguments.containsKey("lang"))) {
      boolean isBlock = template.startsLine(tag.start());
      String fence =
          TemplateText.FENCE + TagArguments.first(arguments, "lang", "0").replaceAll("\\W.*", "");
      template.replace(
          tag.start(),
          tag.end(),
          !isBlock ? "`" : template.standsAlone(tag.start(), tag.end()) ? fence : fence + "\n");
      closings.put(closing.start(), isBlock ? "\n" + TemplateText.FENCE + "\n" : "`");
    } else if (tag.name().equals("ref") || tag.name().equals("relref")) {
      template.replace(tag.start(), tag.end(), "#");
    } else if (tag.name().equals("param")) {
      String key = TagArguments.first(arguments, "0");
      String value = page.field(key);
      template.replace(
          tag.start(),
          tag.end(),
          value != null ? value : page.site().settings().getOrDefault("params." + key, ""));
    } else if (closing != null
        || !INCLUDES.matcher(tag.name()).matches()
        || !include(tag, arguments)) {
      custom(tag, arguments, closing);
    }
  }

  /** Hugo has no include of its own, but most sites and themes define one. */
  private boolean include(Shortcode tag, Map<String, String> arguments) {
    String name = TagArguments.first(arguments, "file", "path", "src", "page", "0");
    Location where = template.locationAt(tag.start());
    SourceText file = name.isEmpty() ? null : page.find(name, INCLUDE_FOLDERS, where);
    file = file != null || name.isEmpty() ? file : page.find(name + ".md", INCLUDE_FOLDERS, where);
    if (file == null) {
      return false;
    }
    String extension = file.file().name().substring(file.file().name().lastIndexOf('.') + 1);
    boolean isCode = "true".equals(arguments.get("code")) || !extension.matches("md|markdown|html");
    template.replace(
        tag.start(),
        tag.end(),
        isCode
            ? TemplateText.fenced(extension, PlacedLine.linesOf(file, 0), where)
            : page.expandIncluded(file, PageExpander.bodyOf(file), Map.of()));
    return true;
  }

  private void custom(Shortcode tag, Map<String, String> arguments, @Nullable Shortcode closing) {
    Location where = template.locationAt(tag.start());
    ShortcodeTemplate own = ShortcodeTemplate.find(page, tag.name(), where);
    boolean startsLine = template.startsLine(tag.start());
    if (own != null && own.holdsEntries() && !own.needsData()) {
      List<String> halves = own.fill(arguments);
      template.replace(
          tag.start(), tag.end(), halves.get(0) + (closing == null ? halves.get(1) : ""));
      closings.put(closing == null ? -1 : closing.start(), halves.get(1));
      return;
    }
    if (own != null && own.holdsEntries()) {
      page.noteGenerated(tag.name(), where);
    } else if (closing == null
        && template.standsAlone(tag.start(), tag.end())
        && (own == null || own.needsData())) {
      page.noteIfSuggestsItems(tag.name(), tag.arguments(), where);
    }
    if (startsLine && arguments.containsKey("name")) {
      page.note(where, new PageNote.Declaration(tag.name(), TagArguments.first(arguments, "name")));
    }
    boolean isInline = closing == null && !template.standsAlone(tag.start(), tag.end());
    template.replace(
        tag.start(), tag.end(), isInline ? inlineText(tag, arguments, own) : blank(tag));
    Matcher indented = INDENTED_ENTRY.matcher(text).region(tag.end(), text.length());
    if (closing != null && tag.start() >= dedentEnd && indented.lookingAt()) {
      int ownIndent = tag.start() - text.lastIndexOf('\n', tag.start()) - 1;
      template.setDedent(Math.max(0, indented.group(1).length() - ownIndent));
      dedentEnd = closing.start();
    }
  }

  /** Without its template, a shortcode within a line is taken to show one of its arguments. */
  private String inlineText(
      Shortcode tag, Map<String, String> arguments, @Nullable ShortcodeTemplate own) {
    if (own != null && !own.needsData()) {
      return own.fill(arguments).get(0).strip().replace('\n', ' ');
    }
    boolean startsEntry = template.startsEntry(tag.start());
    String shown =
        startsEntry
            ? TagArguments.first(arguments, "text", "name", "title", "0")
            : TagArguments.first(arguments, "text");
    if (startsEntry && shown.isEmpty()) {
      page.noteIfSuggestsItems(tag.name(), tag.arguments(), template.locationAt(tag.start()));
    }
    return shown;
  }

  private String blank(Shortcode tag) {
    boolean isIndented = text.startsWith("    ", tag.start() - "    ".length());
    return template.standsAlone(tag.start(), tag.end()) && !isIndented
        ? TemplateText.SEPARATOR
        : "";
  }
}
