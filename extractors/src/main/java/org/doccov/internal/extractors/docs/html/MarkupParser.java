package org.doccov.internal.extractors.docs.html;

import java.util.Locale;
import org.doccov.internal.Limits;
import org.doccov.spi.SourceText;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jspecify.annotations.Nullable;

/** Parses a file as HTML or as XML. jsoup itself never reads a second file. */
final class MarkupParser {
  private MarkupParser() {}

  static boolean isXml(SourceText file, @Nullable String syntax) {
    if (syntax != null) {
      return syntax.equals("xml");
    }
    String name = file.file().name().toLowerCase(Locale.ROOT).replaceFirst("\\.(vm|template)$", "");
    if (name.endsWith(".html") || name.endsWith(".htm")) {
      return false;
    }
    if (name.endsWith(".xml") || name.endsWith(".xhtml") || hasXmlDeclaration(file.text())) {
      return true;
    }
    String root = firstTag(file.text());
    return !root.isEmpty() && !Tag.isKnownTag(root);
  }

  static Document parse(String text, boolean asXml) {
    Parser parser = asXml ? Parser.xmlParser() : Parser.htmlParser();
    if (!asXml && hasXmlDeclaration(text)) {
      // XHTML closes any element in its start tag, and <script/> must not swallow the page.
      parser.tagSet().onNewTag(tag -> tag.set(Tag.SelfClose));
    }
    // Past its depth the parser flattens the tree; the reader refuses the file before that.
    return parser.setTrackPosition(true).setMaxDepth(Limits.NESTING + 2).parseInput(text, "");
  }

  private static boolean hasXmlDeclaration(String text) {
    return text.startsWith("<?xml");
  }

  private static String firstTag(String text) {
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
      if (text.startsWith("<!--", at)) {
        int end = text.indexOf("-->", at);
        at = end < 0 ? text.length() : end;
      } else if (at + 1 < text.length() && Character.isLetter(text.charAt(at + 1))) {
        int end = at + 1;
        while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
          end++;
        }
        return text.substring(at + 1, end).toLowerCase(Locale.ROOT);
      }
    }
    return "";
  }
}
