package org.doccov.internal.extractors.docs.markdown;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.outline.PlacedLine;

/** Parses a directive of MyST: a fence with a name in braces, its options, and its content. */
final class MystDirectiveParser extends AbstractBlockParser {
  /** One directive. Its content is its children if it is Markdown, else its lines. */
  static final class MystDirective extends CustomBlock {
    final String name;
    final String argument;
    final Map<String, String> options = new LinkedHashMap<>();
    final List<PlacedLine> lines = new ArrayList<>();
    boolean isClosed;

    MystDirective(String name, String argument) {
      this.name = name;
      this.argument = argument;
    }

    String option(String key) {
      return options.getOrDefault(key, "");
    }
  }

  private enum Phase {
    START,
    FIELD_OPTIONS,
    YAML_OPTIONS,
    CONTENT
  }

  private static final Pattern HEAD =
      Pattern.compile("(`{3,}+|~{3,}+|:{3,}+) ?\\{([A-Za-z][\\w:+.-]*)\\}(.*)");
  private static final Pattern OPTION = Pattern.compile(":?([\\w-]+):(?: +(.*))?");

  private final MystDirective block;
  private final MarkdownPage page;
  private final String fence;
  private final int indent;
  private Phase phase = Phase.START;

  private MystDirectiveParser(Matcher head, int indent, MarkdownPage page) {
    this.block = new MystDirective(head.group(2).toLowerCase(Locale.ROOT), head.group(3).strip());
    this.page = page;
    this.fence = head.group(1);
    this.indent = indent;
  }

  static BlockStart tryStart(ParserState state, MarkdownPage page) {
    CharSequence line = state.getLine().getContent();
    Matcher head = HEAD.matcher(line).region(state.getNextNonSpaceIndex(), line.length());
    if (state.getIndent() >= MarkdownParser.CODE_INDENT || !head.matches()) {
      return BlockStart.none();
    }
    int depth = 0;
    for (Node open = state.getActiveBlockParser().getBlock();
        open != null;
        open = open.getParent()) {
      depth++;
    }
    Limits.checkNesting(depth, page.location(state.getLine().getSourceSpan().getLineIndex()));
    return BlockStart.of(new MystDirectiveParser(head, state.getIndent(), page))
        .atIndex(line.length());
  }

  @Override
  public Block getBlock() {
    return block;
  }

  @Override
  public boolean isContainer() {
    return MystDirectives.holdsMarkdown(block.name);
  }

  @Override
  public boolean canContain(Block child) {
    return isContainer();
  }

  @Override
  public BlockContinue tryContinue(ParserState state) {
    CharSequence line = state.getLine().getContent();
    int start = state.getNextNonSpaceIndex();
    boolean isPlainContent =
        phase == Phase.CONTENT
            && isContainer()
            && (state.isBlank() || line.charAt(start) != fence.charAt(0));
    String text =
        isPlainContent ? "" : line.subSequence(start, line.length()).toString().stripTrailing();
    if (state.getIndent() < MarkdownParser.CODE_INDENT
        && text.startsWith(fence)
        && text.chars().allMatch(c -> c == fence.charAt(0))) {
      block.isClosed = true;
      return BlockContinue.finished();
    } else if (!block.name.equals("eval-rst") && readOption(text, state.getIndent())) {
      return BlockContinue.atIndex(line.length());
    } else if (!isContainer()) {
      block.lines.add(
          new PlacedLine(
              " ".repeat(Math.max(0, state.getIndent() - indent)) + text,
              page.location(state.getLine().getSourceSpan().getLineIndex())));
    }
    return BlockContinue.atColumn(state.getColumn() + Math.min(indent, state.getIndent()));
  }

  /** Options are lines such as ":key: value", or YAML between two lines of dashes. */
  private boolean readOption(String text, int lineIndent) {
    if (phase == Phase.CONTENT) {
      return false;
    }
    Matcher option = OPTION.matcher(text);
    if (text.equals("---") && (phase == Phase.START || phase == Phase.YAML_OPTIONS)) {
      phase = phase == Phase.START ? Phase.YAML_OPTIONS : Phase.CONTENT;
      return true;
    } else if (option.matches() && (phase == Phase.YAML_OPTIONS || text.startsWith(":"))) {
      block.options.put(
          option.group(1),
          Objects.toString(option.group(2), "").replaceFirst("^([\"'])(.*)\\1$", "$2"));
      phase = phase == Phase.START ? Phase.FIELD_OPTIONS : phase;
      return true;
    } else if (phase == Phase.YAML_OPTIONS
        || (phase == Phase.FIELD_OPTIONS && lineIndent > indent && !text.isEmpty())) {
      return true;
    }
    phase = Phase.CONTENT;
    return false;
  }
}
