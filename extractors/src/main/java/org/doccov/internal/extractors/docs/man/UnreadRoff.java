package org.doccov.internal.extractors.docs.man;

import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.UnreadText;
import org.doccov.spi.Source;
import org.jspecify.annotations.Nullable;

/** Warns of the parts of a page that doccov does not run, where they could make entries. */
final class UnreadRoff {
  private static final Pattern MAKES_ENTRY =
      Pattern.compile("(?m)^[.'] *(?:T[PQ]|IP|It|S[HhSs])\\b");

  /** Autoconf can put a whole file in the place of such a line. */
  private static final Pattern PLACEHOLDER_LINE = Pattern.compile("@\\w++@\\s*+");

  /** The packages that come with groff and that pages load. None of them makes entries. */
  private static final Pattern GROFF_PACKAGE =
      Pattern.compile(
          "(?:.*/)?(?:www|an-ext|an|andoc|doc|devtag|pic|pspic|pdfpic|tty-char|unicode|latin\\d|color|[a-z]{2})\\.tmac|.*\\.local");

  private final Source source;
  private final Outline outline;

  UnreadRoff(Source source, Outline outline) {
    this.source = source;
    this.outline = outline;
  }

  void commandOutput(Location where) {
    source.warn(
        where,
        "pso",
        "the output of this command is not read, as doccov runs none; check the built page");
  }

  void endlessLoop(int rounds, Location where) {
    source.warn(
        where,
        "endless loop",
        "this loop has not ended after "
            + rounds
            + " rounds, so what it makes may be wrong; check the built page");
  }

  /** Takes the body of a macro that a trap would run; null if it is not defined. */
  void trap(@Nullable String body, Location where) {
    if (body != null && isCheck() && MAKES_ENTRY.matcher(body).find()) {
      source.warn(
          where,
          "trap",
          "the macro of this trap makes entries, but doccov runs no traps; call the macro directly, or check the built page");
    }
  }

  void absentMacros(String file, Location where) {
    if (isCheck() && !GROFF_PACKAGE.matcher(file).matches()) {
      source.warn(
          where,
          "absent macros",
          "cannot find '"
              + file
              + "', so the entries that its macros make are not read; put it beside the page, or add it to 'optional-includes'");
    }
  }

  void textLine(String line, Location where) {
    if (line.startsWith("@")
        && PLACEHOLDER_LINE.matcher(line).matches()
        && UnreadText.couldHideItems(source, outline)
        && UnreadText.suggestsItems(line, "")) {
      UnreadText.warnOfGenerated(source, line.strip(), where);
    }
  }

  /** Macros work far from where they are set up, so the section does not matter. */
  private boolean isCheck() {
    return !outline.wantsEverything() && !source.wants(Source.Detail.MENTIONS);
  }
}
