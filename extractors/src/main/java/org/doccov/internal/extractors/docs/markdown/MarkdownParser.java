package org.doccov.internal.extractors.docs.markdown;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.front.matter.YamlFrontMatterExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.internal.Limits;
import org.doccov.spi.SourceText;

/** Parses CommonMark with GitHub's tables and with front matter. */
final class MarkdownParser {
  private MarkdownParser() {}

  static Node parse(SourceText source) {
    String text = source.text();
    List<Extension> extensions = new ArrayList<>(List.of(TablesExtension.create()));
    // Without its closing line, the first line is a rule and must not hide the whole file.
    if (text.startsWith("---") && closingLine(source, "---", "...") > 0) {
      extensions.add(YamlFrontMatterExtension.create());
    } else if (text.startsWith("+++\n")) {
      int lines = closingLine(source, "+++", "+++") + 1;
      text = "\n".repeat(lines) + text.substring(Math.min(text.length(), source.lineStart(lines)));
    }
    Parser parser =
        Parser.builder()
            .extensions(extensions)
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            // Past this the parser takes blocks for text; the reader refuses them before that.
            .maxOpenBlockParsers(Limits.NESTING + 2)
            .build();
    try {
      return parser.parse(text);
    } catch (IllegalArgumentException tooManyCells) {
      throw new DoccovException(
          Problem.in(
              source.file().name(),
              "cannot read this Markdown: "
                  + tooManyCells.getMessage()
                  + "; split the file, or add it to 'exclude'"));
    }
  }

  private static int closingLine(SourceText source, String closer, String otherCloser) {
    for (int i = 1; i < source.lineCount(); i++) {
      String line = source.line(i).stripTrailing();
      if (line.equals(closer) || line.equals(otherCloser)) {
        return i;
      }
    }
    return -1;
  }
}
