package org.doccov.internal.extractors.docs.asciidoc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.docs.outline.PlacedLine;

/** Makes C of the paragraphs in the SYNOPSIS of a man page. */
final class BoldPrototypes {
  private static final Pattern BOLD_EDGE =
      Pattern.compile("(?m)^\\*++|(?<!\\*)\\*++(?=;?(?: \\+)?$)");
  private static final Pattern CLOSES_BOLD = Pattern.compile("[^\\s'*\\\\]\\*");

  private BoldPrototypes() {}

  /**
   * A prototype in bold has the same asterisk for markup and for pointers. If none of its inner
   * asterisks could end the bold type, all are pointers, whatever AsciiDoc makes of them.
   */
  static List<PlacedLine> asC(List<PlacedLine> lines, Function<List<PlacedLine>, String> plain) {
    List<PlacedLine> code = new ArrayList<>();
    for (PlacedLine line : lines) {
      String inner = BOLD_EDGE.matcher(line.text()).replaceAll("");
      if (!lines.get(0).text().startsWith("*")
          || CLOSES_BOLD.matcher(inner).find()
          || inner.contains("{")) {
        return List.of(
            new PlacedLine(plain.apply(lines).replace("'", ""), lines.get(0).location()));
      }
      // Parameters stand in the quotes or underscores of italics.
      // Four asterisks are how authors get two past AsciiDoc.
      String bare =
          inner
              .replace("****", "**")
              .replaceAll("['\\\\]| \\+$", "")
              .replaceAll("(?<!\\w)_([a-z]\\w*)_(?!\\w)", "$1");
      code.add(new PlacedLine(bare, line.location()));
    }
    return code;
  }
}
