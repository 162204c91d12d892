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
      "\\A[\\w.-]+ ?\\(\\d\\w*\\)\\n=+$"),
  POD("^=head[1-4] +\\S", "^=(over|item|pod|cut|encoding)\\b"),
  /** A manual in which no other format shows. */
  PLAIN_TEXT;

  /** Any one sign turns up in plain text by chance. */
  private static final int SIGNS_NEEDED = 2;

  /** A licence or a long preamble may come first, but markup shows well before this. */
  private static final int CHARS_LOOKED_AT = 20_000;

  /** What a build strips from the name of a template. */
  private static final Pattern TEMPLATE =
      Pattern.compile("(\\.(in|gz|prebuilt|cmake|template|tmpl))+$");

  private static final Pattern MAN_NAME =
      Pattern.compile("\\.([1-9](?:[a-z]{0,5}|-man|-mdoc)|man|mdoc|roff|nroff|troff|nr)$");
  private static final Pattern MAN_START = Pattern.compile("(?m)^[.'] *(TH|Dt|SH|Sh|so)\\b");

  /** Plain names that may hide markup: text files, README and its kin, and all in a docs folder. */
  private static final Pattern UNTELLING_NAME =
      Pattern.compile(
          "(?i:\\.te?xt$)|(^|/)(README|MANUAL|USAGE|HOWTO|OPTIONS)[^/.]*$|(^|/)(?i:docs?|documentation|man|manual)/(.*/)?[^/.]+$");

  /** A man page or POD may have any name at the top of a project or in a docs folder. */
  private static final Pattern PLACE_OF_PAGES =
      Pattern.compile("^[^/]+$|(^|/)(?i:docs?|documentation|man\\d?|man-?pages?|manual)/");

  /**
   * Code, other markup, data, pictures and backups, which init does not open to look for a page.
   */
  private static final Pattern OTHER_KIND =
      Pattern.compile(
          "(?i)(\\.(cc|[ch]pp|[ch]xx|hh|java|kts?|groovy|scala|go|rs|py|rb|p[lm]|lua|php|[cm]?[jt]sx?|s|(ba|z)?sh|bat"
              + "|a[cm]|mk|gradle|md|markdown|mdown|mkd|mdx|myst|ronn|scd|scdoc|x?html?|xml|sgml|xsl|s?css|tex|texi|texinfo|txi"
              + "|json|ya?ml|toml|properties|ini|conf|cfg|csv|lock|pot?|png|jpe?g|gif|svg|ico|webp|pdf|e?ps|woff2?|ttf"
              + "|zip|jar|tar|orig|bak|rej|patch|diff)|~)$");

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
    } else if (name.endsWith(".pod")) {
      return this == POD;
    } else if (MAN_NAME.matcher(name).find()) {
      // The source of a page may have the page's name, whatever its markup.
      return MAN_START.matcher(text.get()).find()
          ? this == MAN
          : this != PLAIN_TEXT && shows(text.get()) && byContent(text.get()) == this;
    } else if (name.endsWith("CMakeLists.txt")) {
      return false;
    } else if (this == PLAIN_TEXT) {
      return PlainManuals.mayBeOne(name)
          && byContent(text.get()) == null
          && PlainManuals.readsAsOne(text.get());
    }
    boolean mayHaveAnyName = this == MAN || this == POD;
    return (UNTELLING_NAME.matcher(name).find()
            || (mayHaveAnyName
                && PLACE_OF_PAGES.matcher(name).find()
                && !OTHER_KIND.matcher(name).find()))
        && shows(text.get())
        && byContent(text.get()) == this;
  }

  private boolean shows(String text) {
    return signsIn(text) >= SIGNS_NEEDED;
  }

  private long signsIn(String text) {
    int end = Math.min(text.length(), CHARS_LOOKED_AT);
    return signs.stream().filter(sign -> sign.matcher(text).region(0, end).find()).count();
  }

  private static @Nullable DocumentFormat byContent(String text) {

    DocumentFormat best = null;
    long most = SIGNS_NEEDED - 1;
    for (DocumentFormat format : values()) {
      long seen = format.signsIn(text);
      if (seen > most) {
        best = format;
        most = seen;
      }
    }
    return best;
  }
}
