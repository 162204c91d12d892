package org.doccov.internal.extractors.docs.markdown;

import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Scanner;
import org.doccov.internal.extractors.docs.markdown.site.MarkdownDialect;
import org.jspecify.annotations.Nullable;

/** Parses what dialects write in braces within a line: MyST's roles, and lists of attributes. */
final class BraceInlineParser implements InlineContentParser, InlineContentParserFactory {
  private static final Pattern ATTRIBUTES = Pattern.compile("(?::|\\s*(?:[.#][\\w-]|[\\w-]+=)).*");

  /** The roles whose text is a title or prose. That of any other is a name. */
  private static final Set<String> PROSE_ROLES =
      Set.of(
          "ref",
          "doc",
          "term",
          "abbr",
          "sub",
          "sup",
          "guilabel",
          "menuselection",
          "download",
          "numref",
          "dfn",
          "emphasis");

  /** A role or a list of attributes is shorter. The bound keeps a line of open braces linear. */
  private static final int LONGEST = 300;

  private final MarkdownDialect dialect;

  BraceInlineParser(MarkdownDialect dialect) {
    this.dialect = dialect;
  }

  @Override
  public Set<Character> getTriggerCharacters() {
    return Set.of('{');
  }

  @Override
  public InlineContentParser create() {
    return this;
  }

  @Override
  public @Nullable ParsedInline tryParse(InlineParserState state) {
    Scanner scanner = state.scanner();
    boolean followsInline = "`*_)]:".indexOf(scanner.peekPreviousCodePoint()) >= 0;
    scanner.next();
    String inner = readUpTo(scanner, "}");
    if (inner == null) {
      return ParsedInline.none();
    } else if (dialect == MarkdownDialect.MYST
        && scanner.peek() == '`'
        && inner.matches("[\\w:+.-]+")) {
      String content = readUpTo(scanner, "`".repeat(scanner.matchMultiple('`')));
      return content == null
          ? ParsedInline.none()
          : ParsedInline.of(role(inner, content), scanner.position());
    }
    boolean isAttributes =
        ATTRIBUTES.matcher(inner).matches()
            && (followsInline || inner.startsWith(":") || inner.startsWith(" "));
    return isAttributes ? ParsedInline.of(new Text(""), scanner.position()) : ParsedInline.none();
  }

  private static @Nullable String readUpTo(Scanner scanner, String closer) {
    StringBuilder text = new StringBuilder();
    while (scanner.hasNext() && text.length() < LONGEST) {
      if (scanner.next(closer)) {
        return text.toString();
      }
      text.append(scanner.peek() == '\n' ? ' ' : scanner.peek());
      scanner.next();
    }
    return null;
  }

  /** "title &lt;target&gt;" shows its title, and "~a.b" its last part. */
  private static Node role(String name, String content) {
    int target =
        content.endsWith(">") && !name.equals("code") && !name.equals("samp")
            ? content.lastIndexOf(" <")
            : -1;
    String shown =
        target > 0
            ? content.substring(0, target)
            : content.startsWith("~") && name.contains(":")
                ? content.substring(content.lastIndexOf('.') + 1)
                : content;
    return PROSE_ROLES.contains(name)
        ? new Text(shown)
        : new Code(shown.replaceFirst("^[!~](?=\\w)", ""));
  }
}
