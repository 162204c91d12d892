package org.doccov.internal.rules.marks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.internal.text.CodeTokens;
import org.doccov.spi.SourceText;

/** The tokens of a file of code, with their brackets paired. A token is named by its index. */
final class LexedCode {
  enum Kind {
    WORD,
    STRING,
    CHARACTER,
    SIGN,
    COMMENT,
    /** A whole line such as {@code #ifdef X} or {@code #endif}. */
    CONDITIONAL
  }

  /** Stands for no token: before the first, after the last, or outside all brackets. */
  static final int NONE = -1;

  private static final Pattern CONDITIONAL =
      Pattern.compile("#[ \\t]*(?:if|el|endif)(?:[^\\n\\\\]++|\\\\\\n?)*+");
  private static final Set<String> WITHOUT_SEMICOLONS = Set.of("go", "py", "kt", "scala", "groovy");

  private record Token(Kind kind, String text, int start, int line, int lastLine) {}

  private final List<Token> tokens = new ArrayList<>();
  private final Map<String, List<Integer>> byText = new HashMap<>();
  private final int[] parents;
  private final int[] partners;
  private final BitSet blocks = new BitSet();
  private final boolean hasSemicolons;

  LexedCode(SourceText file) {
    this.hasSemicolons = !WITHOUT_SEMICOLONS.contains(CodeTokens.extensionOf(file.file().name()));
    CodeTokens.scan(file, new Collector(file));
    this.parents = new int[tokens.size()];
    this.partners = new int[tokens.size()];
    pairBrackets();
  }

  private final class Collector implements CodeTokens.Listener {
    private final SourceText file;
    private int endOfConditional;

    Collector(SourceText file) {
      this.file = file;
    }

    @Override
    public void token(int start, int end, boolean isString) {
      add(isString ? Kind.STRING : Kind.WORD, start, end);
    }

    @Override
    public void other(int start, int end) {
      char first = file.text().charAt(start);
      if (first == '#' && end == start + 1) {
        Matcher line = CONDITIONAL.matcher(file.text()).region(start, file.text().length());
        if (line.lookingAt()) {
          add(Kind.CONDITIONAL, start, line.end());
          endOfConditional = line.end();
        }
      }
      if (first == '\'' && end > start + 2) {
        add(Kind.CHARACTER, start + 1, end - 1);
      } else if (first > ' ') {
        add(end > start + 1 ? Kind.COMMENT : Kind.SIGN, start, end);
      }
    }

    private void add(Kind kind, int start, int end) {
      if (start >= endOfConditional) {
        String text = file.text().substring(start, end);
        if (kind == Kind.WORD || kind == Kind.STRING || kind == Kind.CHARACTER) {
          byText.computeIfAbsent(text, unseen -> new ArrayList<>()).add(tokens.size());
        }
        tokens.add(
            new Token(
                kind, text, start, file.lineAt(start), file.lineAt(Math.max(start, end - 1))));
      }
    }
  }

  /**
   * Each branch of a conditional starts at the depth of the first, since each may open the same
   * block.
   */
  private void pairBrackets() {
    Arrays.fill(partners, NONE);
    Deque<Integer> atConditionals = new ArrayDeque<>();
    int open = NONE;
    for (int at = 0; at < size(); at++) {
      if (kind(at) == Kind.CONDITIONAL) {
        String word = text(at).substring(1).stripLeading();
        if (word.startsWith("if")) {
          atConditionals.push(open);
        } else if (!atConditionals.isEmpty() && word.startsWith("el")) {
          open = atConditionals.getFirst();
        } else {
          atConditionals.poll();
        }
      } else if (isSign(at, ")]}") && open != NONE) {
        partners[at] = open;
        partners[open] = at;
        // Go ends each line of a literal with a comma.
        if (!hasSemicolons && is(at, "}") && line(open) < line(at) && !is(previous(at), ",")) {
          blocks.set(open);
        }
        open = parents[open];
      } else if (is(at, ";") && is(open, "{")) {
        for (int outer = open; outer != NONE && is(outer, "{"); outer = parents[outer]) {
          blocks.set(outer);
        }
      }
      parents[at] = open;
      open = isSign(at, "([{") ? at : open;
    }
  }

  int size() {
    return tokens.size();
  }

  private boolean exists(int at) {
    return at >= 0 && at < size();
  }

  Kind kind(int at) {
    return exists(at) ? tokens.get(at).kind() : Kind.SIGN;
  }

  /** A literal comes without its quotes. */
  String text(int at) {
    return exists(at) ? tokens.get(at).text() : "";
  }

  int line(int at) {
    return exists(at) ? tokens.get(at).line() : 0;
  }

  int lastLine(int at) {
    return exists(at) ? tokens.get(at).lastLine() : 0;
  }

  /** Whether it is this word or sign. */
  boolean is(int at, String text) {
    return (kind(at) == Kind.WORD || kind(at) == Kind.SIGN) && text(at).equals(text);
  }

  boolean isSign(int at, String anyOf) {
    return exists(at) && kind(at) == Kind.SIGN && anyOf.contains(text(at));
  }

  /** Whether no blank parts a word from the next token. */
  boolean touchesNext(int at) {
    return exists(at)
        && exists(at + 1)
        && tokens.get(at).start() + text(at).length() == tokens.get(at + 1).start();
  }

  boolean isLiteral(int at) {
    return kind(at) == Kind.STRING || kind(at) == Kind.CHARACTER;
  }

  boolean isCode(int at) {
    return kind(at) != Kind.COMMENT && kind(at) != Kind.CONDITIONAL;
  }

  /** Whether it opens statements, and not data. */
  boolean isBlock(int at) {
    return at >= 0 && blocks.get(at);
  }

  boolean hasSemicolons() {
    return hasSemicolons;
  }

  /** The bracket that it stands within. */
  int parent(int at) {
    return exists(at) ? parents[at] : NONE;
  }

  /** For a paired bracket, the other one; else the token itself. */
  int partner(int at) {
    return exists(at) && partners[at] != NONE ? partners[at] : at;
  }

  /** The next token of code. */
  int next(int at) {
    int next = at + 1;
    while (!isCode(next)) {
      next++;
    }
    return exists(next) && at != NONE ? next : NONE;
  }

  /** The next token of code, passing over what a bracket holds. */
  int after(int at) {
    return next(Math.max(at, partner(at)));
  }

  int previous(int at) {
    int previous = at - 1;
    while (!isCode(previous)) {
      previous--;
    }
    return Math.max(previous, NONE);
  }

  /** The words and literals with this text. */
  List<Integer> withText(String text) {
    return byText.getOrDefault(text, List.of());
  }

  /** The first token that starts on a line or after it. */
  int firstFromLine(int line) {
    int low = 0;
    for (int high = size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (line(middle) < line) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * The conditions under which a token is compiled, as far as they are not negated by an {@code
   * #else}.
   */
  List<String> conditionsAround(int token) {
    Deque<String> open = new ArrayDeque<>();
    for (int at = 0; at < token; at++) {
      if (kind(at) == Kind.CONDITIONAL) {
        String line = text(at).substring(1).stripLeading();
        if (!line.startsWith("if")) {
          open.poll();
        }
        if (!line.startsWith("endif")) {
          open.push(line.startsWith("else") ? "" : line);
        }
      }
    }
    return List.copyOf(open);
  }
}
