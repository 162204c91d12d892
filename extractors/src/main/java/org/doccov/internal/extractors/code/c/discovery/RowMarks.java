package org.doccov.internal.extractors.code.c.discovery;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.doccov.internal.extractors.code.c.items.RowList;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;
import org.doccov.internal.extractors.code.c.values.CRow;
import org.doccov.internal.text.Regexes;

/** Finds the words with which a project marks rows as hidden, deprecated or aliases. */
final class RowMarks {
  private static final List<String> EXEMPTING =
      List.of(
          "hidden", "deprecat", "internal", "undocumented", "obsolete", "unsupported", "synonym");

  private RowMarks() {}

  /** A regex for the words that make a row exempt; empty if there are none. */
  static String exempting(List<RowList> lists) {
    return regex(lists, EXEMPTING);
  }

  /** Only a flag will do, since a handler or a member may be named like one. */
  static String aliasing(List<RowList> lists) {
    return String.join(
        "|",
        words(lists, List.of("alias")).stream()
            .filter(word -> word.matches("[A-Z_]*OPT[A-Z_]*_ALIAS"))
            .toList());
  }

  private static String regex(List<RowList> lists, List<String> stems) {
    return String.join("|", words(lists, stems).stream().map(Regexes::literal).toList());
  }

  /**
   * A word is no mark if each of its rows has a name with the same stem, as in {@code
   * {"show-hidden", OPT_SHOW_HIDDEN}}, nor if it is a variable or a function that only one row
   * names.
   */
  private static Set<String> words(List<RowList> lists, List<String> stems) {
    Map<String, Integer> rowsByWord = new TreeMap<>();
    Map<String, String> stemsByText = new HashMap<>();
    Map<String, Integer> rowsNamedAlike = new HashMap<>();
    for (RowList list : lists) {
      for (CRow row : list.rows()) {
        Set<String> inRow = new HashSet<>();
        Set<String> stemsInNames = new HashSet<>();
        row.hasWord(token -> note(token, stems, stemsByText, inRow, stemsInNames));
        for (String word : inRow) {
          rowsByWord.merge(word, 1, Integer::sum);
          if (stemsInNames.stream().anyMatch(word.toLowerCase(Locale.ROOT)::contains)) {
            rowsNamedAlike.merge(word, 1, Integer::sum);
          }
        }
      }
    }
    rowsByWord
        .entrySet()
        .removeIf(
            word ->
                word.getValue().equals(rowsNamedAlike.get(word.getKey()))
                    || (word.getValue() == 1 && !NamingConventions.isMacroLike(word.getKey()))
                    || word.getKey().matches("(?i)(.*_)?(no|not|non|un)_?(hidden|deprecated).*"));
    return rowsByWord.keySet();
  }

  /** Returns false, to see every word. */
  private static boolean note(
      CToken token,
      List<String> stems,
      Map<String, String> stemsByText,
      Set<String> words,
      Set<String> stemsInNames) {
    String stem =
        token.isName() || token.kind() == CToken.Kind.STRING
            ? stemsByText.computeIfAbsent(token.text(), text -> stemOf(text, stems))
            : "";
    if (!stem.isEmpty() && token.isName()) {
      words.add(token.text());
    } else if (!stem.isEmpty() && GroupOutput.isName(token.text())) {
      stemsInNames.add(stem);
    }
    return false;
  }

  private static String stemOf(String text, List<String> stems) {
    String lower = text.toLowerCase(Locale.ROOT);
    for (String stem : stems) {
      if (lower.contains(stem)) {
        return stem;
      }
    }
    return "";
  }
}
