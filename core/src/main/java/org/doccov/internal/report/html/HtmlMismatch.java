package org.doccov.internal.report.html;

import java.util.BitSet;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.api.Mismatch;
import org.doccov.internal.report.common.XmlEscaper;

/** The two forms of a mismatch, one above the other, with the words that differ marked. */
final class HtmlMismatch {
  /** Comparing is quadratic, and nobody reads a longer form word by word. */
  private static final int MOST_WORDS = 200;

  private HtmlMismatch() {}

  static String of(Mismatch mismatch) {
    List<String> documented = words(mismatch.documented());
    List<String> declared = words(mismatch.declared());
    BitSet keptDocumented = new BitSet();
    BitSet keptDeclared = new BitSet();
    findCommon(documented, declared, keptDocumented, keptDeclared);
    return "<span class=\"forms\">"
        + row("documented", documented, keptDocumented, mismatch.documentedAt())
        + row("declared", declared, keptDeclared, mismatch.declaredAt())
        + "</span>";
  }

  private static List<String> words(String form) {
    return List.of(form.split("(?<=[^\\w.-])|(?=[^\\w.-])", MOST_WORDS));
  }

  /** Finds a longest common subsequence. */
  private static void findCommon(List<String> a, List<String> b, BitSet keptA, BitSet keptB) {
    int[][] longest = new int[a.size() + 1][b.size() + 1];
    for (int i = a.size() - 1; i >= 0; i--) {
      for (int j = b.size() - 1; j >= 0; j--) {
        longest[i][j] =
            a.get(i).equals(b.get(j))
                ? longest[i + 1][j + 1] + 1
                : Math.max(longest[i + 1][j], longest[i][j + 1]);
      }
    }
    for (int i = 0, j = 0; i < a.size() && j < b.size(); ) {
      if (a.get(i).equals(b.get(j))) {
        keptA.set(i++);
        keptB.set(j++);
      } else if (longest[i + 1][j] >= longest[i][j + 1]) {
        i++;
      } else {
        j++;
      }
    }
  }

  private static String row(String side, List<String> words, BitSet kept, Location place) {
    StringBuilder html = new StringBuilder("<span>" + side + "</span><code>");
    for (int from = 0; from < words.size(); ) {
      int to = from + 1;
      while (to < words.size() && kept.get(to) == kept.get(from)) {
        to++;
      }
      String text = XmlEscaper.escape(String.join("", words.subList(from, to)));
      html.append(kept.get(from) ? text : "<mark>" + text + "</mark>");
      from = to;
    }
    return html + "</code><span class=\"place\">" + XmlEscaper.escape(place.toString()) + "</span>";
  }
}
