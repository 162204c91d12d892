package org.doccov.internal.extractors.docs.rst;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** The lines of a file that {@code literalinclude}, or a literal {@code include}, shows. */
final class IncludedCode {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})? *(-)? *(\\d{1,9})?");

  private IncludedCode() {}

  /** Projects extend the directive under a name of their own, such as "site_literalinclude". */
  static boolean isShownBy(String directive) {
    return directive.endsWith("literalinclude");
  }

  /** Sphinx applies the marks first, and counts {@code lines} from the start mark. */
  static List<RstLine> linesOf(SourceText file, RstDirective directive) {
    Map<String, String> options = directive.options();
    int start = Math.max(0, Math.min(file.lineCount(), directive.number("start-line", 0)));
    start = Math.max(start, lineWith(file, options.get("start-at"), start));
    start = Math.max(start, lineWith(file, options.get("start-after"), start) + 1);
    int end = Math.min(file.lineCount(), directive.number("end-line", file.lineCount()));
    int before = lineWith(file, options.get("end-before"), start);
    int last = lineWith(file, options.get("end-at"), start);
    end = before >= 0 ? before : last >= 0 ? last + 1 : end;
    BitSet chosen = numbered(options.getOrDefault("lines", "1-"), Math.max(0, end - start));
    List<RstLine> lines = new ArrayList<>();
    for (int i = chosen.nextSetBit(0); i >= 0; i = chosen.nextSetBit(i + 1)) {
      lines.add(RstLine.of(file.line(start + i), file.location(start + i)));
    }
    return lines;
  }

  private static int lineWith(SourceText file, @Nullable String mark, int from) {
    for (int i = from; mark != null && i < file.lineCount(); i++) {
      if (file.line(i).contains(mark)) {
        return i;
      }
    }
    return -1;
  }

  /** The indexes that ranges such as "1,3-5,9-" name. */
  private static BitSet numbered(String ranges, int count) {
    BitSet chosen = new BitSet();
    for (String written : ranges.split(",", -1)) {
      Matcher range = RANGE.matcher(written.strip());
      if (range.matches()) {
        int first = range.group(1) == null ? 1 : Math.max(1, Integer.parseInt(range.group(1)));
        int last =
            range.group(2) == null
                ? first
                : range.group(3) == null ? count : Integer.parseInt(range.group(3));
        chosen.set(Math.min(first - 1, count), Math.min(Math.max(first - 1, last), count));
      }
    }
    return chosen;
  }
}
