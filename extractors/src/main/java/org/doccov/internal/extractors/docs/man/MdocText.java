package org.doccov.internal.extractors.docs.man;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.extractors.docs.outline.EntryHeuristics;

/** Sets the words of mdoc's in-line macros, which call each other along a line. */
final class MdocText {
  private static final Set<String> PLAIN =
      Set.of(
          "Ad", "An", "Ar", "At", "Bsx", "Bx", "Cd", "Cm", "Dv", "Dx", "Em", "Er", "Ev", "Fa", "Fl",
          "Fn", "Ft", "Fx", "Ic", "In", "Lb", "Li", "Lk", "Ms", "Mt", "Nm", "No", "Ns", "Nx", "Ox",
          "Pa", "Pf", "Ap", "St", "Sx", "Sy", "Ta", "Tn", "Ux", "Va", "Vt", "Xr", "Xo", "Xc", "Eo",
          "Ec");

  /** Macros that enclose the rest of the line. */
  private static final Map<String, String> ENCLOSING =
      Map.of(
          "Op", "[]", "Bq", "[]", "Pq", "()", "Brq", "{}", "Aq", "<>", "Dq", "“”", "Qq", "\"\"",
          "Sq", "‘’", "Ql", "‘’");

  private static final Map<String, String> OPENING =
      Map.of(
          "Oo", "[", "Bo", "[", "Po", "(", "Bro", "{", "Ao", "<", "Do", "“", "Qo", "\"", "So", "‘");
  private static final Map<String, String> CLOSING =
      Map.of(
          "Oc", "]", "Bc", "]", "Pc", ")", "Brc", "}", "Ac", ">", "Dc", "”", "Qc", "\"", "Sc", "’");

  /** Macros whose words are code, or print in bold. */
  private static final Set<String> CODE =
      Set.of(
          "Cd", "Cm", "Dv", "Er", "Ev", "Fl", "Fn", "Ft", "Ic", "Li", "Nm", "Ql", "Sy", "Va", "Vt",
          "Xr");

  /** Stands between the cells of a row. */
  static final char NEXT_CELL = '\t';

  private final RoffText roff;
  private final StringBuilder out = new StringBuilder();

  /** The offsets in {@link #out} that are code. */
  private final BitSet code = new BitSet();

  private boolean inCode;
  private String pageName = "";
  private boolean spacing = true;
  private boolean joinNext;
  private boolean extended;

  MdocText(RoffText roff) {
    this.roff = roff;
  }

  static boolean isCallable(String word) {
    return word.length() <= 3
        && (PLAIN.contains(word)
            || ENCLOSING.containsKey(word)
            || OPENING.containsKey(word)
            || CLOSING.containsKey(word));
  }

  /** Takes {@code .Sm}. */
  void setSpacing(List<String> arguments) {
    spacing = arguments.isEmpty() ? !spacing : arguments.get(0).equals("on");
    if (!out.isEmpty() && !joinNext) {
      out.append(' ');
    }
  }

  /** Whether {@code .Xo} carries the line on. */
  boolean isExtended() {
    return extended;
  }

  boolean isEmpty() {
    return out.isEmpty();
  }

  /** The runs of code in the text so far. */
  List<String> codeSpans() {
    List<String> spans = new ArrayList<>();
    for (int start = code.nextSetBit(0);
        start >= 0;
        start = code.nextSetBit(code.nextClearBit(start))) {
      spans.add(out.substring(start, code.nextClearBit(start)));
    }
    return spans;
  }

  /** Returns the text so far and starts anew. */
  String take() {
    String text = out.toString();
    out.setLength(0);
    code.clear();
    extended = false;
    joinNext = false;
    return text;
  }

  void append(List<String> words) {
    int end = words.size();
    while (end > 0 && isClosingMark(words.get(end - 1))) {
      end--;
    }
    StringBuilder closers = new StringBuilder();
    String macro = "";
    for (int at = 0; at < end; ) {
      String word = words.get(at++);
      if (isCallable(word)) {
        macro = word;
        int last = at;
        while (last < end && !isCallable(words.get(last)) && !isMark(words.get(last))) {
          last++;
        }
        call(macro, words.subList(at, last), last < end && isCallable(words.get(last)), closers);
        at = last;
      } else if (isClosingMark(word)) {
        close(word);
      } else if (word.equals("(") || word.equals("[")) {
        open(word);
      } else {
        inCode = CODE.contains(macro) && !isMark(word);
        word(macro.equals("Fl") && !isMark(word) ? "-" + word : word);
        inCode = false;
      }
    }
    out.append(closers.reverse());
    for (String mark : words.subList(end, words.size())) {
      close(mark);
    }
  }

  private void call(String macro, List<String> words, boolean macroFollows, StringBuilder closers) {
    joinNext &= !(macro.equals("Ar") && EntryHeuristics.endsInShortOption(out));
    String pair = ENCLOSING.get(macro);
    if (pair != null) {
      open(pair.substring(0, 1));
      closers.append(pair.charAt(1));
    } else if (OPENING.containsKey(macro)) {
      open(OPENING.get(macro));
    } else if (CLOSING.containsKey(macro)) {
      close(CLOSING.get(macro));
    }
    inCode = CODE.contains(macro);
    setWords(macro, words, macroFollows);
    inCode = false;
  }

  private void setWords(String macro, List<String> words, boolean macroFollows) {
    String first = words.isEmpty() ? "" : words.get(0);
    List<String> rest = words.isEmpty() ? words : words.subList(1, words.size());
    switch (macro) {
      case "Fl" -> {
        word("-" + first);
        rest.forEach(flag -> word("-" + flag));
        joinNext = words.isEmpty() && macroFollows;
      }
      case "Ar" -> words(words.isEmpty() ? List.of("file", "...") : words);
      case "Nm" -> {
        pageName = pageName.isEmpty() ? first : pageName;
        words(words.isEmpty() ? List.of(pageName) : words);
      }
      case "Fn" -> word(first + "(" + String.join(", ", rest) + ")");
      case "Xr" -> {
        word(first);
        close(rest.isEmpty() ? "" : "(" + roff.render(rest.get(0)) + ")");
      }
      case "In" -> word("<" + first + ">");
      case "Pf", "Eo" -> {
        open(first);
        words(rest);
      }
      default -> {
        joinNext |= macro.equals("Ns") || macro.equals("Ap") || macro.equals("Ec");
        extended = macro.equals("Xo") || (extended && !macro.equals("Xc"));
        out.append(macro.equals("Ta") ? String.valueOf(NEXT_CELL) : macro.equals("Ap") ? "'" : "");
        words(words);
      }
    }
  }

  private void words(List<String> words) {
    int start = -1;
    for (String word : words) {
      int before = out.length();
      word(word);
      start = start < 0 ? code.nextSetBit(before) : start;
    }
    if (inCode && start >= 0) {
      code.set(start, out.length());
    }
  }

  void word(String word) {
    if (!out.isEmpty() && spacing && !joinNext) {
      out.append(' ');
    }
    int start = out.length();
    out.append(roff.render(word));
    code.set(start, out.length(), inCode);
    joinNext = false;
  }

  private void open(String mark) {
    word(mark);
    joinNext = true;
  }

  /** Adds text with no space before it. */
  void close(String mark) {
    out.append(mark);
    joinNext = false;
  }

  private static boolean isClosingMark(String word) {
    return word.length() == 1 && ".,:;)]?!".contains(word);
  }

  private static boolean isMark(String word) {
    return word.length() == 1 && ".,:;)]?!([|".contains(word);
  }
}
