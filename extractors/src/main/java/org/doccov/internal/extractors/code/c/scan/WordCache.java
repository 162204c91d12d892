package org.doccov.internal.extractors.code.c.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;

/**
 * The words that were read lately, with what their spelling says. Most tokens are among a few
 * thousand words, so this spares making and judging each again. Threads share it without locks: an
 * entry is immutable but for a value that any thread would work out alike.
 */
final class WordCache {
  /** One word. */
  static final class Word {
    final String text;
    final CKeyword keyword;
    private final byte[] bytes;

    /** For {@link NamingConventions}; zero until they are asked for. */
    int traits;

    private Word(String text) {
      this.text = text;
      this.keyword = CKeyword.of(text);
      this.bytes = text.getBytes(ISO_8859_1);
    }
  }

  /** A power of two; large enough for the words of a big file. */
  private static final int SIZE = 1 << 14;

  private static final @Nullable Word[] WORDS = new Word[SIZE];

  private WordCache() {}

  /** For a word of ASCII characters, with the hash that its string has. */
  static Word of(byte[] text, int start, int end, int hash) {
    Word word = WORDS[slot(hash)];
    if (word != null && word.bytes.length == end - start) {
      byte[] known = word.bytes;
      int same = 0;
      while (same < known.length && known[same] == text[start + same]) {
        same++;
      }
      if (same == known.length) {
        return word;
      }
    }
    return add(new String(text, start, end - start, ISO_8859_1), hash);
  }

  static Word of(String text) {
    Word word = WORDS[slot(text.hashCode())];
    return word != null && word.text.equals(text) ? word : add(text, text.hashCode());
  }

  private static Word add(String text, int hash) {
    Word word = new Word(text);
    WORDS[slot(hash)] = word;
    return word;
  }

  private static int slot(int hash) {
    return (hash ^ (hash >>> 15)) & (SIZE - 1);
  }
}
