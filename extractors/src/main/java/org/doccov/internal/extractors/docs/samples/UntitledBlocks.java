package org.doccov.internal.extractors.docs.samples;

import java.util.List;
import java.util.regex.Pattern;
import org.doccov.spi.Lines;

/** Tells a list of options from other lines with dashes, in a block with no usage line or title. */
final class UntitledBlocks {
  /** The end of a case in a shell script, a rule of PAM, or a hunk of a diff. */
  private static final Pattern OTHER_SYNTAX =
      Pattern.compile(
          "esac$|.*;;$"
              + "|-(?:auth|account|password|session)\\s++(?:requi|sufficient|optional|include|substack|\\[)"
              + "|@@ -\\d");

  private static final Pattern COLUMN_GAP = Pattern.compile("\\S(?: {2}|\t)");

  private UntitledBlocks() {}

  /** Takes the lines that start like an option. Most of them must have a description. */
  static boolean listsOptions(List<HelpItem> options, Lines lines) {
    int described = 0;
    boolean allAreNumbers = true;
    for (HelpItem option : options) {
      described += option.isDescribed() ? 1 : 0;
      allAreNumbers &= option.names().get(0).matches("--?[\\d.]+(?:%.*)?");
    }
    return described * 2 > options.size()
        && !allAreNumbers
        && !hasOtherSyntax(lines)
        && !isOtherTable(options, lines);
  }

  private static boolean hasOtherSyntax(Lines lines) {
    for (int i = 0; i < lines.lineCount(); i++) {
      if (OTHER_SYNTAX.matcher(lines.line(i).strip()).lookingAt()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the lines with a dash are only some rows among more of another kind. */
  private static boolean isOtherTable(List<HelpItem> options, Lines lines) {
    int otherRows = 0;
    boolean afterDash = false;
    boolean areMixed = false;
    for (int i = 0; i < lines.lineCount(); i++) {
      String line = TerminalLines.withoutTabs(lines.line(i)).stripTrailing();
      String text = line.stripLeading();
      afterDash |= text.startsWith("-");
      if (line.length() - text.length() == options.get(0).indent()
          && !text.startsWith("-")
          && COLUMN_GAP.matcher(text).find()) {
        otherRows++;
        areMixed |= afterDash;
      }
    }
    return areMixed && otherRows > options.size();
  }
}
