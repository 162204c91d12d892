package org.doccov.internal.extractors.code.treesitter;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.Item;
import org.doccov.spi.Source;

/** One parsed file, with what any way of selecting needs: values, exemptions and gaps. */
final class OpenFile {
  /** Longer code is cut in a message. */
  private static final int LONGEST_SHOWN = 60;

  final SyntaxTree tree;
  final ValueReader values;
  private final BitSet exemptLines = new BitSet();
  private final UnresolvedValues unresolved = new UnresolvedValues();

  OpenFile(SyntaxTree tree, ValueReader.Elsewhere elsewhere) {
    this.tree = tree;
    this.values = new ValueReader(tree, elsewhere);
    String text = tree.file.text();
    for (int at = text.indexOf(IgnoreComments.MARKER);
        at >= 0;
        at = text.indexOf(IgnoreComments.MARKER, at + 1)) {
      SyntaxNode comment = tree.root.innermostAt(at);
      if (comment.role == NodeRole.COMMENT && IgnoreComments.isDirective(comment.text())) {
        boolean standsAlone =
            text.substring(text.lastIndexOf('\n', comment.start) + 1, comment.start).isBlank();
        exemptLines.set(tree.file.lineAt(standsAlone ? codeAfter(comment) : comment.start));
      }
    }
  }

  private int codeAfter(SyntaxNode comment) {
    String text = tree.file.text();
    int at = comment.end;
    while (at < text.length()
        && (Character.isWhitespace(text.charAt(at))
            || tree.root.innermostAt(at).role == NodeRole.COMMENT)) {
      at = Character.isWhitespace(text.charAt(at)) ? at + 1 : tree.root.innermostAt(at).end;
    }
    return at;
  }

  /** Whether a {@code doccov:ignore} comment is on the line of an offset, or just above it. */
  boolean isExempt(int offset) {
    return !exemptLines.isEmpty() && exemptLines.get(tree.file.lineAt(offset));
  }

  Location locationOf(SyntaxNode node) {
    return tree.file.locationAt(node.start);
  }

  Item item(String id, SyntaxNode node, boolean exempt) {
    return Item.of(id, locationOf(node)).withExempt(exempt || isExempt(node.start));
  }

  void reportUnknown(SyntaxNode node) {
    if (!isExempt(node.start)) {
      String code =
          tree.file
              .text()
              .substring(node.start, Math.min(node.end, node.start + LONGEST_SHOWN))
              .replaceAll("\\s+", " ");
      boolean isName = node.role == NodeRole.NAME || node.role == NodeRole.MEMBER;
      unresolved.report(
          locationOf(node),
          "'"
              + code
              + (node.end - node.start > LONGEST_SHOWN ? "...'" : "'")
              + " is not checked, since its value is not known",
          isName ? "make it a constant in one of the 'files'" : "make it a constant string");
    }
  }

  /** Tells the user what may have been missed. */
  void reportGaps(Source source, Predicate<SyntaxTree.Span> couldHideItem) {
    String severity = source.options().get(TreeSitterKeys.SYNTAX_ERRORS);
    for (SyntaxTree.Span error :
        severity.equals("off") ? List.<SyntaxTree.Span>of() : tree.errors()) {
      if (!isExempt(error.start()) && couldHideItem.test(error)) {
        Location where = tree.file.locationAt(error.start());
        String message =
            "the "
                + tree.grammar.language.key()
                + " grammar cannot read this, and an item may be hidden here; mend the syntax."
                + " If it is valid, hide it with 'blank', or set 'syntax-errors: "
                + (severity.equals("error") ? "warning'" : "off'");
        if (severity.equals("error")) {
          throw new DoccovException(where, message);
        }
        source.warn(where, "tree-sitter: syntax", message);
        break;
      }
    }
    unresolved.tell(source);
  }

  /** Whether an error is on a line with a character at which an item could be. */
  boolean isNear(SyntaxTree.Span error, BitSet relevant) {
    String text = tree.file.text();
    int next = relevant.nextSetBit(text.lastIndexOf('\n', error.start() - 1) + 1);
    int lineEnd = text.indexOf('\n', Math.max(error.start(), error.end() - 1));
    if (next < 0) {
      return false;
    }
    // A quote or a comment that is not closed changes how all later text is read.
    String skipped = text.substring(error.start(), error.end());
    return lineEnd < 0
        || next <= lineEnd
        || skipped.contains("/*")
        || hasOdd(skipped, '"')
        || hasOdd(skipped, '`')
        || hasOdd(skipped, '\'');
  }

  private static boolean hasOdd(String text, char quote) {
    return text.chars().filter(c -> c == quote).count() % 2 == 1;
  }
}
