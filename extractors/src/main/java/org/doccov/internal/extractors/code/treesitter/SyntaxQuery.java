package org.doccov.internal.extractors.code.treesitter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.DoccovException;
import org.doccov.spi.Item;
import org.doccov.spi.Options;
import org.treesitter.TSQuery;
import org.treesitter.TSQueryCapture;
import org.treesitter.TSQueryCursor;
import org.treesitter.TSQueryMatch;
import org.treesitter.TSQueryPredicate;

/** A source's {@code query}, compiled for one language. Several threads may run it. */
final class SyntaxQuery implements AutoCloseable {
  /** The compiler is native and recursive, and cannot be stopped. */
  private static final int MOST_BRACKETS = 500;

  /** The binding's name for each fault is that of the next one in tree-sitter's list. */
  private static final Map<String, String> FAULTS =
      Map.of(
          "Field", "names a node type that the grammar lacks",
          "Capture", "names a field that the grammar lacks",
          "Structure", "uses a capture that it does not have",
          "Language", "has a pattern that no code can match");

  /** The binding's predicates have no time limit, and take the text for UTF-8. */
  private static final class WithoutPredicates extends TSQuery {
    WithoutPredicates(SourceLanguage language, String text) {
      super(NativeGrammar.of(language).parser, text);
    }

    @Override
    public List<TSQueryPredicate> getPredicatesForPattern(int pattern) {
      return List.of();
    }
  }

  private final TSQuery query;
  private final List<QueryPredicates> predicates = new ArrayList<>();
  private int idCapture = -1;

  SyntaxQuery(Options options, SourceLanguage language) {
    this.query = compile(options, language);
    try {
      for (int capture = 0; capture < query.getCaptureCount(); capture++) {
        idCapture = query.getCaptureNameForId(capture).equals("id") ? capture : idCapture;
      }
      if (idCapture < 0) {
        throw options.reject(
            TreeSitterKeys.QUERY,
            "the query has no @id capture; write @id after the node that holds the name");
      }
      for (int pattern = 0; pattern < query.getPatternCount(); pattern++) {
        predicates.add(new QueryPredicates(query, pattern, options));
      }
    } catch (DoccovException wrong) {
      query.close();
      throw wrong;
    }
  }

  /** Synchronized, since the binding writes each message into one buffer. */
  private static synchronized TSQuery compile(Options options, SourceLanguage language) {
    String text = options.get(TreeSitterKeys.QUERY);
    if (text.chars().filter(c -> c == '(' || c == '[').count() > MOST_BRACKETS) {
      throw options.reject(
          TreeSitterKeys.QUERY,
          "the query has more than " + MOST_BRACKETS + " brackets; split it into several sources");
    }
    NativeGrammar.of(language);
    try {
      return new WithoutPredicates(language, text);
    } catch (RuntimeException wrong) {
      String message = String.valueOf(wrong.getMessage());
      Matcher fault = Pattern.compile("TSQueryError(\\w+) at offset (\\d+)").matcher(message);
      if (!fault.find()) {
        throw options.reject(
            TreeSitterKeys.QUERY,
            "the query has a wrong predicate ("
                + message.lines().findFirst().orElse("")
                + "); mend it");
      }
      byte[] bytes = text.getBytes(UTF_8);
      String rest =
          text.substring(
              Math.min(
                  text.length(),
                  new String(
                          bytes, 0, Math.min(bytes.length, Integer.parseInt(fault.group(2))), UTF_8)
                      .length()));
      throw options.reject(
          TreeSitterKeys.QUERY,
          "for "
              + language.key()
              + ", the query "
              + FAULTS.getOrDefault(fault.group(1), "has a syntax error")
              + (rest.isBlank()
                  ? " at its end"
                  : " at '" + rest.strip().lines().findFirst().orElse("") + "'")
              + "; mend it, or set 'language'");
    }
  }

  /** Where a match could be: at the texts that the predicates ask for, else anywhere. */
  BitSet relevant(String text) {
    BitSet relevant = new BitSet();
    for (QueryPredicates ofPattern : predicates) {
      List<String> needed = ofPattern.oneNeeded();
      if (needed.isEmpty()) {
        relevant.set(0, text.length());
      }
      for (String word : needed) {
        for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
          relevant.set(at);
        }
      }
    }
    return relevant;
  }

  /** Adds the range of each match to {@code relevant}. */
  List<Item> items(OpenFile file, BitSet relevant, Duration timeLimit) {
    SortedMap<Long, SyntaxTree.Span> ids = new TreeMap<>();
    long deadline = System.nanoTime() + timeLimit.toNanos();
    try (TSQueryCursor cursor = new TSQueryCursor()) {
      cursor.execWithOptions(
          query, file.tree.nativeRoot(), state -> System.nanoTime() - deadline > 0);
      for (TSQueryMatch match = new TSQueryMatch();
          System.nanoTime() - deadline <= 0 && cursor.nextMatch(match); ) {
        Map<Integer, List<SyntaxTree.Span>> captures = new HashMap<>();
        for (TSQueryCapture capture : match.getCaptures()) {
          captures
              .computeIfAbsent(capture.getIndex(), first -> new ArrayList<>())
              .add(file.tree.spanOf(capture.getNode()));
        }
        if (predicates.get(match.getPatternIndex()).hold(captures, file.tree.file)) {
          captures
              .getOrDefault(idCapture, List.of())
              .forEach(span -> ids.put((long) span.start() << Integer.SIZE | span.end(), span));
        }
      }
    }
    if (System.nanoTime() - deadline > 0) {
      throw new DoccovException(
          file.tree.file.locationAt(0),
          "the query took more than "
              + timeLimit.toSeconds()
              + " seconds on this file; use fewer wildcards and repetitions, or add the file to 'exclude'");
    }
    List<Item> items = new ArrayList<>();
    for (SyntaxTree.Span span : ids.values()) {
      relevant.set(span.start(), span.end());
      addItems(file, span, items);
    }
    return items;
  }

  private static void addItems(OpenFile file, SyntaxTree.Span span, List<Item> items) {
    SyntaxNode node = file.tree.root.innermostAt(span.start());
    while (node.end < span.end() && node.parent != null) {
      node = node.parent;
    }
    SyntaxNode call = node.enclosing(NodeRole.CALL);
    SyntaxNode callee = call == null ? null : call.slot(0);
    boolean exempt = callee != null && file.isExempt(callee.end - 1);
    boolean isWhole = node.start == span.start() && node.end == span.end();
    if (!isWhole || !isValue(node)) {
      String text = file.tree.file.text().substring(span.start(), span.end()).strip();
      if (!text.isEmpty()) {
        items.add(
            Item.of(text, file.tree.file.locationAt(span.start()))
                .withExempt(exempt || file.isExempt(span.start())));
      }
      return;
    }
    for (ValueReader.Value value : file.values.strings(node)) {
      if (value.text() == null && !exempt) {
        file.reportUnknown(value.node());
      } else if (value.text() != null && !value.text().isEmpty()) {
        items.add(file.item(value.text(), value.node(), exempt));
      }
    }
  }

  /**
   * A name is followed where it is used as a value, and is its own text where it is declared or
   * called.
   */
  private static boolean isValue(SyntaxNode node) {
    NodeRole role = node.content().role;
    SyntaxNode user = node.user();
    while (user != null
        && (user.role == NodeRole.LIST
            || user.role == NodeRole.ARGUMENTS
            || user.role == NodeRole.SPREAD)) {
      user = user.user();
    }
    if (role == NodeRole.STRING || role == NodeRole.JOINED || role == NodeRole.BINARY) {
      return true;
    }
    if (user == null || role == NodeRole.SCALAR) {
      return false;
    }
    return switch (user.role) {
      case CALL -> !user.slotHolds(0, node);
      case PAIR, BINDING, FIELD, INDEX, LOOP -> user.slotHolds(1, node);
      case CASE -> user.slotHolds(0, node);
      case BINARY -> true;
      default -> false;
    };
  }

  @Override
  public void close() {
    query.close();
  }
}
