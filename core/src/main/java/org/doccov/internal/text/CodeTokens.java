package org.doccov.internal.text;

import java.util.Set;
import org.doccov.spi.SourceText;

/** Splits source code in any usual language into words, strings, comments and signs. */
public final class CodeTokens {
  /** Takes each token by its offsets. */
  public interface Listener {
    /** The offsets of a string are within its quotes. */
    void token(int start, int end, boolean isString);

    /** A comment, a character literal with its quotes, a sign or a blank. */
    default void other(int start, int end) {}
  }

  /**
   * These have C's comments, and an apostrophe is no quote unless it closes at once: a character,
   * or one of Rust's lifetimes.
   */
  private static final Set<String> HAS_CHARACTERS =
      Set.of("c h l y cc cpp cxx hh hpp inc def java kt scala cs go rs".split(" "));

  private static final Set<String> HAS_SLASH_COMMENTS_ONLY =
      Set.of("groovy swift js jsx cjs mjs ts tsx cts mts".split(" "));

  private CodeTokens() {}

  public static String extensionOf(String file) {
    String name = file.endsWith(".in") ? file.substring(0, file.lastIndexOf('.')) : file;
    return name.substring(name.lastIndexOf('.') + 1);
  }

  public static void scan(SourceText source, Listener listener) {
    String text = source.text();
    String extension = extensionOf(source.file().name());
    boolean characters = HAS_CHARACTERS.contains(extension);
    boolean slashes = characters || HAS_SLASH_COMMENTS_ONLY.contains(extension);
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      int end = at + 1;
      if (isWordPart(c)) {
        while (end < text.length() && isWordPart(text.charAt(end))) {
          end++;
        }
        listener.token(at, end, false);
      } else if (slashes
          ? c == '/' && text.startsWith("//", at)
          : c == '#' && (at == 0 || Character.isWhitespace(text.charAt(at - 1)))) {
        end = after(text, "\n", at);
        listener.other(at, end);
      } else if (slashes && c == '/' && text.startsWith("/*", at)) {
        end = after(text, "*/", at + 2);
        listener.other(at, end);
      } else if (c == '\'' && characters) {
        end =
            text.startsWith("\\", at + 1)
                ? after(text, "'", at + 3)
                : text.startsWith("'", at + 2) ? at + 3 : end;
        listener.other(at, end);
      } else if (c == '"' || c == '\'' || c == '`') {
        end = string(text, at, listener);
      } else {
        listener.other(at, end);
      }
      at = end;
    }
  }

  /** A string that does not end on its line is passed as code, so a stray quote hides nothing. */
  private static int string(String text, int open, Listener listener) {
    char quote = text.charAt(open);
    for (int at = open + 1; at < text.length() && text.charAt(at) != '\n'; at++) {
      if (text.charAt(at) == quote) {
        listener.token(open + 1, at, true);
        return at + 1;
      }
      at += text.charAt(at) == '\\' ? 1 : 0;
    }
    return open + 1;
  }

  private static int after(String text, String closer, int from) {
    int at = text.indexOf(closer, from);
    return at < 0 ? text.length() : at + closer.length();
  }

  private static boolean isWordPart(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '_'
        || (c > 0x7F && Character.isLetter(c));
  }
}
