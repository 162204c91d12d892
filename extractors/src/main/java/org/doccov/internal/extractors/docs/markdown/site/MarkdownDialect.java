package org.doccov.internal.extractors.docs.markdown.site;

import org.doccov.spi.Lines;
import org.jspecify.annotations.Nullable;

/** What a site generator or a converter adds to Markdown. */
public enum MarkdownDialect {
  COMMONMARK,
  MKDOCS,
  MDX,
  MYST,
  HUGO,
  JEKYLL,
  MDBOOK,
  RONN,
  SCDOC;

  /** Goes by a file's extension; null if that does not tell. */
  static @Nullable MarkdownDialect byName(String path) {
    String name = path.endsWith(".in") ? path.substring(0, path.length() - ".in".length()) : path;
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "mdx" -> MDX;
      case "myst" -> MYST;
      case "ronn" -> RONN;
      case "scd", "scdoc" -> SCDOC;
      default -> null;
    };
  }

  /** Goes by the first line outside code that only one dialect would write. */
  static MarkdownDialect bySigns(Lines page, int firstLine) {
    FenceTracker fences = new FenceTracker();
    boolean isTitle = true;
    for (int i = firstLine; i < page.lineCount(); i++) {
      String line = page.line(i);
      boolean wasInFence = fences.isOpen();
      fences.accept(line);
      String text = line.strip();
      if (wasInFence || text.isEmpty()) {
        continue;
      }
      MarkdownDialect dialect =
          isTitle && text.contains(") -- ") && text.matches("(?:# )?[\\w.-]+\\(\\d\\w*\\) -- .*")
              ? RONN
              : bySign(text);
      // In plain Markdown, an indented line is an example.
      if (dialect != null && !line.startsWith("    ") && !line.startsWith("\t")) {
        return dialect;
      }
      isTitle = false;
    }
    return COMMONMARK;
  }

  private static @Nullable MarkdownDialect bySign(String line) {
    return switch (line.charAt(0)) {
      // R Markdown's ```{r} starts a block of code, as does Pandoc's ```{.c}.
      case '`', '~', ':' ->
          line.contains("{")
                  && line.matches(
                      "[`~:]{3,} ?\\{(?!(?:r|python|bash|sh|sql|julia|ojs|js|java|c|cpp|yaml|json)\\})[a-z][\\w:-]*\\}.*")
              ? MYST
              : null;
      case '!', '?', '=' ->
          line.matches("(?:!!!|\\?\\?\\?\\+?) +[\\w\"].*|===[!+]* +\".*\"") ? MKDOCS : null;
      case '-' -> line.contains("-8<-") && line.matches("-+8<-+ +[\"'].*") ? MKDOCS : null;
      case '{' -> byTemplateSign(line);
      case 'i' -> line.startsWith("import ") && line.matches("import .* from ['\"].*") ? MDX : null;
      case '<' -> line.startsWith("<Tabs") || line.startsWith("<TabItem") ? MDX : null;
      default -> null;
    };
  }

  private static @Nullable MarkdownDialect byTemplateSign(String line) {
    if (line.startsWith("{{<") || line.startsWith("{{%")) {
      return HUGO;
    } else if (line.startsWith("{/*")) {
      return MDX;
    } else if (line.startsWith("{{#include ")) {
      return MDBOOK;
    }
    return line.startsWith("{%") || line.startsWith("{::") ? JEKYLL : null;
  }
}
