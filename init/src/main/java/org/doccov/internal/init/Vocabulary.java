package org.doccov.internal.init;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words of some files: evidence that a name exists, or is explained, where no source looks. */
final class Vocabulary {
  private static final Pattern COMMENT =
      Pattern.compile("(?m)/\\*(?:[^*]++|\\*(?!/))*+\\*/|(?<![:\"])//.*$");
  private static final Pattern WORD =
      Pattern.compile("[\"']?[\\w.-]++(?:[\"':]|(?=[\\s*_]*(?<call>\\((?!\\d\\w*\\)))))?");

  private static final Pattern SETTING =
      Pattern.compile(
          "(?<![\\w.])(?:--[\\w-]++:\\w++|[\\w-]++(?:\\.[\\w-]++)++(?<family>\\.[<*{\\[])?|[A-Z0-9]++(?:_[A-Z0-9]++)++)");

  private final Set<String> words = new HashSet<>();

  private Vocabulary() {}

  static Vocabulary ofCode(ProjectFiles project) {
    Vocabulary code = new Vocabulary();
    for (String file :
        project.files(
            ".*\\.(c|h|cc|cpp|hpp|inc|def|opt|[ly]|java|kt|groovy|scala|sh|py|pl|m4|ac|properties|ya?ml|gperf|[ch]\\.in|sh\\.in)")) {
      String text = project.text(file);
      code.add(file.matches(".*\\.([ch]|java)") ? COMMENT.matcher(text).replaceAll(" ") : text);
    }
    return code;
  }

  static Vocabulary ofDocs(ProjectFiles project, Collection<String> files) {
    Vocabulary docs = new Vocabulary();
    for (String file : files) {
      String text = project.text(file);
      docs.addSettings(text);
      docs.add(
          text.replaceAll("\\\\f(\\(..|\\[\\w*]|.)|\\\\[&%:]", "")
              .replace("\\", "")
              .replaceAll("\\bFl ", "-"));
    }
    return docs;
  }

  /** Dotted names in any of Spring's spellings, families such as {@code a.b.<name>}, and -x:y. */
  private void addSettings(String text) {
    Matcher matcher = SETTING.matcher(text);
    while (matcher.find()) {
      words.add(matcher.group());
      words.add(
          relaxed(matcher.group().replaceFirst("\\.?(\\.[<*{\\[])?$", ""))
              + (matcher.group("family") != null ? ".*" : ""));
    }
  }

  private static String relaxed(String name) {
    return name.replaceAll("[-_.]", "").toLowerCase(Locale.ROOT) + "~";
  }

  private void add(String text) {
    Matcher matcher = WORD.matcher(text);
    while (matcher.find()) {
      String word = matcher.group();
      words.add(word);
      int start = isWordPart(word.charAt(0)) ? 0 : 1;
      int end = word.length();
      while (end > start && !Character.isLetterOrDigit(word.charAt(end - 1))) {
        end--;
      }
      words.add(word.substring(start, end));
      if (matcher.group("call") != null) {
        words.add(word.substring(start, end).replaceFirst("^_(?=[a-zA-Z])", "") + "(");
      }
      if (word.indexOf('.') >= 0 || word.indexOf('-') > start + 1) {
        words.addAll(List.of(word.substring(start, end).split("\\.|-$", -1)));
      }
    }
  }

  private static boolean isWordPart(char c) {
    return c != '"' && c != '\'';
  }

  /** Whether docs name an identifier; a nested YAML key counts for a dotted setting. */
  boolean mention(String id) {
    int dot = id.lastIndexOf('.');
    return words.contains(id)
        || (dot > 0
            && (words.contains(relaxed(id))
                || words.contains(relaxed(id.substring(0, dot)) + ".*")
                || words.contains(id.substring(dot + 1) + ":")));
  }

  /** Whether docs show a name with arguments, not just with the section of a man page. */
  boolean call(String name) {
    return words.contains(name + "(");
  }

  /** Whether code spells an identifier; an option may be a string without its dashes. */
  boolean spell(String id) {
    return words.contains(id)
        || (id.startsWith("-")
            && Stream.of(id.replaceFirst("^--?", ""), id.replaceFirst("^--?no-", ""))
                .flatMap(bare -> Stream.of("--" + bare, '"' + bare + '"', "'" + bare + "'"))
                .anyMatch(words::contains));
  }
}
