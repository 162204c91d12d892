package org.doccov.internal.extractors.code.treesitter;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.doccov.api.DoccovException;
import org.doccov.spi.Regex;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;
import org.treesitter.TSInputEncoding;
import org.treesitter.TSNode;
import org.treesitter.TSParser;
import org.treesitter.TSPoint;
import org.treesitter.TSRange;
import org.treesitter.TSTree;
import org.treesitter.TSTreeCursor;

/** A parsed file. It holds native memory until it is closed, and serves one thread at a time. */
final class SyntaxTree implements AutoCloseable {
  /** A tree takes some 30 times the memory of its text, and Java's own limit does not see it. */
  static final int MOST_CHARS = 16 << 20;

  /** For parsing one file, and again for one query. The largest file takes a quarter of it. */
  static final Duration TIME_LIMIT = Duration.ofSeconds(30);

  private static final int CHUNK_BYTES = 1 << 16;

  /** The characters from {@code start} to before {@code end}. */
  record Span(int start, int end) {}

  final SourceText file;
  final Grammar grammar;
  final SyntaxNode root;
  private final NativeGrammar loaded;
  private final TSTree tree;
  private final TSTreeCursor cursor;
  private boolean closed;

  /** Takes the text to parse, which is as long as the file's, and the stretches of it to skip. */
  SyntaxTree(
      SourceText file, SourceLanguage language, String text, List<Span> gaps, Duration timeLimit) {
    if (text.length() > MOST_CHARS) {
      throw new DoccovException(
          file.locationAt(0),
          "this file is larger than tree-sitter's limit of "
              + (MOST_CHARS >> 20)
              + " MiB; add it to 'exclude'");
    }
    this.file = file;
    this.loaded = NativeGrammar.of(language);
    this.grammar = loaded.grammar;
    this.tree = parse(file, loaded, text, gaps, timeLimit);
    this.cursor = new TSTreeCursor(tree.getRootNode());
    this.root =
        new SyntaxNode(
            this,
            null,
            tree.getRootNode(),
            Grammar.NodeShape.UNKNOWN,
            "",
            new Span(0, text.length()));
  }

  /** The tree as the grammar makes it, less what the user blanks. */
  static SyntaxTree plain(SourceText file, SourceLanguage language, @Nullable Pattern blank) {
    return repaired(file, language, blanked(file.text(), blank, file));
  }

  /** The same, less what the language's table blanks. */
  static SyntaxTree prepared(SourceText file, SourceLanguage language, @Nullable Pattern blank) {
    return repaired(
        file,
        language,
        blanked(blanked(file.text(), blank, file), Grammar.of(language).pattern("blank"), file));
  }

  /** The same, where only calls at these offsets are wanted. */
  static SyntaxTree around(
      BitSet calls, SourceText file, SourceLanguage language, @Nullable Pattern blank) {
    String stub = Grammar.of(language).text("function-stub");
    if (stub != null && blank == null) {
      UnreadFunctions.Reduced stubs = UnreadFunctions.replace(file.text(), calls, stub);
      SyntaxTree reduced = new SyntaxTree(file, language, stubs.text(), stubs.gaps(), TIME_LIMIT);
      if (!reduced.root.hasError()) {
        return reduced;
      }
      reduced.close();
    }
    return prepared(file, language, blank);
  }

  private static SyntaxTree repaired(SourceText file, SourceLanguage language, String text) {
    SyntaxTree first = new SyntaxTree(file, language, text, List.of(), TIME_LIMIT);
    Pattern macros = first.grammar.pattern("blank-on-error");
    if (macros == null || !first.root.hasError()) {
      return first;
    }
    first.close();
    return new SyntaxTree(file, language, blanked(text, macros, file), List.of(), TIME_LIMIT);
  }

  private static String blanked(String text, @Nullable Pattern pattern, SourceText file) {
    if (pattern == null) {
      return text;
    }
    char[] chars = text.toCharArray();
    for (Regex.Capture match : new Regex(pattern).captures(text, file.locationAt(0))) {
      for (int i = match.start(); i < match.start() + match.text().length(); i++) {
        chars[i] = chars[i] == '\n' ? '\n' : ' ';
      }
    }
    return new String(chars);
  }

  /** In UTF-16, a node's offset is twice that of its first character. */
  private static TSTree parse(
      SourceText file, NativeGrammar loaded, String text, List<Span> gaps, Duration timeLimit) {
    // Some grammars want a line break after the last statement.
    byte[] bytes = (text.endsWith("\n") ? text : text + "\n").getBytes(UTF_16LE);
    long deadline = System.nanoTime() + timeLimit.toNanos();
    try (TSParser parser = new TSParser()) {
      parser.setLanguage(loaded.parser);
      if (!gaps.isEmpty()) {
        parser.setIncludedRanges(rangesBetween(gaps, bytes.length));
      }
      TSTree tree =
          parser.parseWithOptions(
              new byte[Math.min(CHUNK_BYTES, bytes.length)],
              null,
              (chunk, offset, point) -> copy(bytes, offset, chunk),
              TSInputEncoding.TSInputEncodingUTF16LE,
              state -> System.nanoTime() - deadline > 0);
      if (tree == null) {
        throw new DoccovException(
            file.locationAt(0),
            "parsing this file took more than "
                + timeLimit.toSeconds()
                + " seconds; check that it is "
                + loaded.grammar.language.key()
                + ", or add it to 'exclude'");
      }
      return tree;
    }
  }

  /** Lines and columns come from the text, so the tree's own need not be true. */
  private static TSRange[] rangesBetween(List<Span> gaps, int bytes) {
    TSRange[] ranges = new TSRange[gaps.size() + 1];
    for (int i = 0; i < ranges.length; i++) {
      int start = i == 0 ? 0 : 2 * gaps.get(i - 1).end();
      int end = i == gaps.size() ? bytes : 2 * gaps.get(i).start();
      ranges[i] = new TSRange(new TSPoint(start, 0), new TSPoint(end, 0), start, end);
    }
    return ranges;
  }

  private static int copy(byte[] bytes, int offset, byte[] chunk) {
    int length = Math.max(0, Math.min(chunk.length, bytes.length - offset));
    System.arraycopy(bytes, Math.min(offset, bytes.length), chunk, 0, length);
    return length;
  }

  /** The named children. Each call into native code is slow, so only nodes in use are read. */
  List<SyntaxNode> childrenOf(SyntaxNode parent, TSNode handle) {
    if (closed) {
      throw new IllegalStateException("the tree is closed");
    }
    List<SyntaxNode> children = new ArrayList<>();
    cursor.reset(handle);
    for (boolean more = cursor.gotoFirstChild(); more; more = cursor.gotoNextSibling()) {
      TSNode child = cursor.currentNode();
      Grammar.NodeShape shape = loaded.shapeOf(child.getSymbol());
      if (shape != null) {
        children.add(
            new SyntaxNode(
                this,
                parent,
                child,
                shape,
                loaded.fieldName(cursor.currentFieldId()),
                spanOf(child)));
      }
    }
    return children;
  }

  Span spanOf(TSNode node) {
    int length = file.text().length();
    return new Span(
        Math.min(length, node.getStartByte() / 2), Math.min(length, node.getEndByte() / 2));
  }

  /** What the parser passed over, and the places where it had to assume a token. */
  List<Span> errors() {
    List<Span> errors = new ArrayList<>();
    Deque<TSNode> faulty = new ArrayDeque<>();
    if (root.hasError()) {
      faulty.add(tree.getRootNode());
    }
    while (!faulty.isEmpty()) {
      TSNode node = faulty.pop();
      if (node.isError() || node.isMissing()) {
        errors.add(spanOf(node));
        continue;
      }
      cursor.reset(node);
      for (boolean more = cursor.gotoFirstChild(); more; more = cursor.gotoNextSibling()) {
        TSNode child = cursor.currentNode();
        if (child.hasError() || child.isError()) {
          faulty.push(child);
        }
      }
    }
    errors.sort(Comparator.comparingInt(Span::start));
    return errors;
  }

  TSNode nativeRoot() {
    return tree.getRootNode();
  }

  @Override
  public void close() {
    closed = true;
    cursor.close();
    tree.close();
  }
}
