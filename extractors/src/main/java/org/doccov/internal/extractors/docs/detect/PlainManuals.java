package org.doccov.internal.extractors.docs.detect;

import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** Tells a manual in plain text from licences, logs, data and scripts. */
final class PlainManuals {
  private static final String MANUAL = "(?i:readme|manual|usage|howto|options)";

  /**
   * README and its kin anywhere, text files at the top, and files without markup among the docs.
   */
  private static final Pattern NAME =
      Pattern.compile(
          "(^|/)"
              + MANUAL
              + "(?i:\\.te?xt)?$|^[^/]+(?i:\\.te?xt)$"
              + "|(^|/)(?i:docs?|documentation|man|manual)/(.*/)?([^/.]+|[^/]+(?i:\\.te?xt))$");

  /**
   * Texts that tell of something else than the program of today. A date names an announcement.
   * Saved help is made from the code, so it would excuse every gap in the real manual.
   */
  private static final Pattern OTHER_TEXT =
      Pattern.compile(
          "(?i)licen[cs]e|copying|copyright|notice|change-?log|(?<![a-z])([al]?gpl|rfc-?\\d|draft-|\\d{4}-\\d\\d-\\d\\d"
              + "|(makefile|doxyfile|requirements|credits|contributors|news|log|help|coding.style)(?![a-z]))");

  /** A script, a standard of the IETF, an SNMP MIB, or a licence under any name. */
  private static final Pattern OTHER_START =
      Pattern.compile(
          "\\A#!|Internet-Draft  |Request for Comments: |DEFINITIONS ::= BEGIN|TERMS AND CONDITIONS|\\A\\s*+GNU [A-Z ]+LICENSE");

  private static final Pattern USAGE = Pattern.compile("(?im)^\\h*+usage:");

  /**
   * About a quarter of the words of English prose are small words, and of a terse reference a
   * tenth.
   */
  private static final double LEAST_SHARE_OF_SMALL_WORDS = 0.05;

  private PlainManuals() {}

  static boolean mayBeOne(String path) {
    return NAME.matcher(path).find()
        && !OTHER_TEXT.matcher(path.substring(path.lastIndexOf('/') + 1)).find();
  }

  static boolean readsAsOne(String text) {
    if (text.indexOf('\0') >= 0 || OTHER_START.matcher(text).find()) {
      return false;
    }
    int words = 0;
    int small = 0;
    for (StringTokenizer tokens = new StringTokenizer(text); tokens.hasMoreTokens(); words++) {
      small += SmallWords.contains(tokens.nextToken()) ? 1 : 0;
    }
    return small > words * LEAST_SHARE_OF_SMALL_WORDS || USAGE.matcher(text).find();
  }
}
