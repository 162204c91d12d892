package org.doccov.internal.extractors.docs.markdown;

import java.util.Locale;
import java.util.regex.Pattern;

/** Reads what stands beside a heading or a fence, and is not shown. */
final class MarkdownAttributes {
  /** "{#id}", "{: .class}", "{.class}" and "{ name }". "{a,b}" and "{id}" are text. */
  private static final Pattern ATTRIBUTES =
      Pattern.compile("\\{(?:[#:].*| ?\\.[a-z][^,]*| [^,]* | #.*)\\}");

  private MarkdownAttributes() {}

  /** Drops the attributes that Pandoc, kramdown and most site generators allow after a heading. */
  static String titleOf(String heading) {
    int brace = heading.endsWith("}") ? heading.lastIndexOf('{') : -1;
    boolean hasAttributes =
        brace >= 0 && ATTRIBUTES.matcher(heading).region(brace, heading.length()).matches();
    String title = (hasAttributes ? heading.substring(0, brace) : heading).stripTrailing();
    // The hashes that close a heading stay in its text if attributes follow them.
    return title.endsWith("##") ? title.replaceFirst(" #{2,6}$", "") : title;
  }

  /** "yaml" for "yaml title=a", "{.yaml}" and "yaml:a.yml". */
  static String languageOf(String info) {
    int start = 0;
    while (start < info.length() && "{. ".indexOf(info.charAt(start)) >= 0) {
      start++;
    }
    int end = start;
    while (end < info.length() && " ,:{}=".indexOf(info.charAt(end)) < 0) {
      end++;
    }
    return info.startsWith("=", end) ? "" : info.substring(start, end).toLowerCase(Locale.ROOT);
  }
}
