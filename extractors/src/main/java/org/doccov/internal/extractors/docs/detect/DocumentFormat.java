package org.doccov.internal.extractors.docs.detect;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.doccov.spi.Discovery;
import org.jspecify.annotations.Nullable;

/** Tells a document's format from its name, or from its content where the name does not tell. */
public enum DocumentFormat {
  /** A script that prints a page has the macros too, but does not start with a request. */
  MAN("\\A\\s*+(?=[.'])(?s:.*?)^\\. *(TH|Dt) +\\S", "^[.'] *(SH|Sh)\\b"),
  RST(
      "^ *\\.\\. +[a-z][\\w:-]*::( |$)",
      "^\\.\\. _[^:\\n]+:",
      "[ (]:[a-z:]+:`[^`\\n]+`",
      "(^|[ (])``[^`'\\s][^`\\n]*``",
      " \\w+ ?::\\n\\n +\\S",
      ">`_"),
  ASCIIDOC(
      "^={1,4} \\w.*[^=\\n]$",
      "^[-*'`+\\\\\\w].{0,79}[^:\\n]::\\n[ \\t]*+[^\\s.]",
      "^(include|ifdef|ifndef|image)::\\S*\\[",
      "^\\[(source|verse|NOTE|TIP|horizontal|cols=|\\[\\w)",
      "^(\\+|\\|===)$",
      "\\b(link\\w*|xref):\\S+\\[",
      "\\A[\\w.-]+ ?\\(\\d\\w*\\)\\n=+$");

  /** Any one sign turns up in plain text by chance. */
  private static final int SIGNS_NEEDED = 2;

  /** A licence or a long preamble may come first, but markup shows well before this. */
  private static final int CHARS_LOOKED_AT = 20_000;

  /** What a build strips from the name of a template. */
  private static final Pattern TEMPLATE =
      Pattern.compile("(\\.(in|gz|prebuilt|cmake|template|tmpl))+$");

  private static final Pattern MAN_NAME =
      Pattern.compile("\\.([1-9][a-z]{0,5}|man|mdoc|roff|nroff|troff|nr)$");
  private static final Pattern MAN_START = Pattern.compile("(?m)^[.'] *(TH|Dt|SH|Sh|so)\\b");

  /** Plain names that may hide markup: text files, README and its kin, and all in a docs folder. */
  private static final Pattern UNTELLING_NAME =
      Pattern.compile(
          "(?i:\\.te?xt$)|(^|/)(README|MANUAL|USAGE|HOWTO|OPTIONS)[^/.]*$|(^|/)(?i:docs?|documentation|man|manual)/(.*/)?[^/.]+$");

  @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
  private final List<Pattern> signs;

  DocumentFormat(String... signs) {
    this.signs =
        Arrays.stream(signs).map(sign -> Pattern.compile(sign, Pattern.MULTILINE)).toList();
  }

  /** As {@link Discovery#accepts}. No file has two formats. */
  public boolean isFormatOf(String path, Supplier<String> text) {
    // Most files of a project are C, which is quick to see.
    if (path.endsWith(".c") || path.endsWith(".h")) {
      return false;
    }
    String name = TEMPLATE.matcher(path).replaceFirst("");
    if (name.endsWith(".rst") || name.endsWith(".rest")) {
      return this == RST;
    } else if (name.endsWith(".adoc") || name.endsWith(".asciidoc")) {
      return this == ASCIIDOC;
    } else if (MAN_NAME.matcher(name).find()) {
      return this == MAN && MAN_START.matcher(text.get()).find();
    }
    return UNTELLING_NAME.matcher(name).find()
        && !name.endsWith("CMakeLists.txt")
        && byContent(text.get()) == this;
  }

  private static @Nullable DocumentFormat byContent(String text) {
    String start = text.substring(0, Math.min(text.length(), CHARS_LOOKED_AT));
    DocumentFormat best = null;
    long most = SIGNS_NEEDED - 1;
    for (DocumentFormat format : values()) {
      long seen = format.signs.stream().filter(sign -> sign.matcher(start).find()).count();
      if (seen > most) {
        best = format;
        most = seen;
      }
    }
    return best;
  }
}
