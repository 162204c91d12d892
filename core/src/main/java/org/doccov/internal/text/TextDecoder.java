package org.doccov.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file into characters: the one place where encodings are detected. */
public final class TextDecoder {
  /** The start of a file is enough to recognize UTF-16 and binary data. */
  private static final int SAMPLE_BYTES = 4096;

  /**
   * In UTF-16, each ASCII character has a zero byte. Over half of a source's characters are ASCII.
   */
  private static final int UTF16_BYTES_PER_ZERO = 4;

  /**
   * In UTF-16, nearly all zeros are at odd offsets, or nearly all at even ones. In binary data they
   * are at both.
   */
  private static final int UTF16_ZEROS_PER_EXCEPTION = 20;

  /**
   * Text may have a few stray control bytes. A binary file has more than both of these limits
   * allow.
   */
  private static final int MOST_STRAY_CONTROLS = 2;

  private static final int TEXT_BYTES_PER_CONTROL = 100;

  /** Enough of a line to hold the name of any encoding. */
  private static final int LONGEST_ENCODING_NAME = 80;

  private static final String DECLARATION = "@documentencoding ";

  private TextDecoder() {}

  /**
   * Goes by, in this order: a byte-order mark, {@code forced}, the zero bytes of UTF-16, the file's
   * own {@code @documentencoding}, {@code inherited}, UTF-8, Windows-1252.
   *
   * @param forced what the user's {@code encoding} key says
   * @param inherited what the including manual declares
   */
  public static DecodedText decode(
      String name, byte[] bytes, @Nullable Charset forced, @Nullable Charset inherited) {
    Charset marked = byByteOrderMark(bytes);
    if (marked != null) {
      int markLength = "\uFEFF".getBytes(marked).length;
      String text = strictly(bytes, markLength, marked);
      return new DecodedText(
          require(text, name, marked, "its byte-order mark says so"), marked, true);
    }
    if (forced != null) {
      String text = strictly(bytes, 0, forced);
      return new DecodedText(require(text, name, forced, "'encoding' says so"), forced, false);
    }
    String asUtf8 = new String(bytes, UTF_8);
    if (asUtf8.indexOf('\0') >= 0) {
      Charset wide = byZeroBytes(name, bytes);
      if (wide != null) {
        return new DecodedText(
            require(strictly(bytes, 0, wide), name, wide, "it looks so"), wide, false);
      }
    }
    boolean validUtf8 = asUtf8.indexOf('\uFFFD') < 0 || strictly(bytes, 0, UTF_8) != null;
    if (validUtf8 && asUtf8.length() == bytes.length) {
      return new DecodedText(asUtf8, US_ASCII, false);
    }
    Charset declared = declaredIn(asUtf8);
    Charset claimed = declared != null ? declared : inherited;
    if (claimed != null && !claimed.equals(UTF_8)) {
      String text = strictly(bytes, 0, claimed);
      if (text != null) {
        return new DecodedText(text, claimed, false);
      }
    }
    return validUtf8
        ? new DecodedText(asUtf8, UTF_8, false)
        : new DecodedText(Windows1252.decode(bytes), Windows1252.CHARSET, false);
  }

  /** The {@link DecodedText#normalized} text of {@link #decode}. */
  public static String text(
      String name, byte[] bytes, @Nullable Charset forced, @Nullable Charset inherited) {
    return text(name, bytes, forced, inherited, new HashSet<>());
  }

  /** The same. It adds the name to {@code guessed} if the encoding is undeclared and not UTF-8. */
  public static String text(
      String name,
      byte[] bytes,
      @Nullable Charset forced,
      @Nullable Charset inherited,
      Set<String> guessed) {
    // Nearly every file is plain, and one pass in place of three halves the time to read a tree.
    if (forced == null && isPlainAscii(bytes)) {
      return new String(bytes, ISO_8859_1);
    }
    DecodedText decoded = decode(name, bytes, forced, inherited);
    String mended =
        forced == null && decoded.charset().name().equals("windows-1252")
            ? Windows1252.strayAmongUtf8(bytes)
            : null;
    if (forced == null && decoded.charset().equals(Windows1252.CHARSET)) {
      guessed.add(name);
    }
    return (mended != null ? new DecodedText(mended, UTF_8, false) : decoded).normalized();
  }

  private static boolean isPlainAscii(byte[] bytes) {
    for (byte b : bytes) {
      if (b <= 0 || b == '\r') {
        return false;
      }
    }
    return true;
  }

  /** The charset of that name, or null if Java has none. */
  public static @Nullable Charset charsetNamed(String name) {
    try {
      return Charset.forName(name.strip().replaceFirst("(?i)^latin-", "latin"));
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  private static @Nullable Charset byByteOrderMark(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) ? UTF_16BE : null;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  /** Tells unmarked UTF-16 from a binary file, and both from text with a stray zero byte. */
  private static @Nullable Charset byZeroBytes(String name, byte[] bytes) {
    int length = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zerosByParity = new int[2];
    int controls = 0;
    for (int i = 0; i < length; i++) {
      zerosByParity[i % 2] += bytes[i] == 0 ? 1 : 0;
      controls += bytes[i] >= 0 && bytes[i] < '\b' ? 1 : 0;
    }
    int most = Math.max(zerosByParity[0], zerosByParity[1]);
    int least = Math.min(zerosByParity[0], zerosByParity[1]);
    if (most > length / UTF16_BYTES_PER_ZERO && least <= most / UTF16_ZEROS_PER_EXCEPTION) {
      return zerosByParity[1] == most ? UTF_16LE : UTF_16BE;
    }
    if (controls > MOST_STRAY_CONTROLS && controls > length / TEXT_BYTES_PER_CONTROL) {
      throw new DoccovException(
          Problem.in(
              name, "this is a binary file, not text; narrow 'files' or add it to 'exclude'"));
    }
    return null;
  }

  private static @Nullable Charset declaredIn(String text) {
    for (int at = text.indexOf(DECLARATION); at >= 0; at = text.indexOf(DECLARATION, at + 1)) {
      if (at == 0 || text.charAt(at - 1) == '\n' || text.charAt(at - 1) == '\r') {
        int start = at + DECLARATION.length();
        String rest = text.substring(start, Math.min(text.length(), start + LONGEST_ENCODING_NAME));
        return charsetNamed(rest.strip().split("[\\s@]", 2)[0]);
      }
    }
    return null;
  }

  private static @Nullable String strictly(byte[] bytes, int from, Charset charset) {
    try {
      return charset
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, from, bytes.length - from))
          .toString();
    } catch (CharacterCodingException malformed) {
      return null;
    }
  }

  private static String require(@Nullable String text, String name, Charset charset, String why) {
    if (text == null) {
      throw new DoccovException(
          Problem.in(
              name,
              "this file is not valid "
                  + charset
                  + ", although "
                  + why
                  + "; save it as UTF-8, or correct 'encoding'"));
    }
    return text;
  }

  /**
   * Whether a text looks like Cyrillic, Greek or Chinese that was read as Windows-1252. Western
   * words have few accents in a row.
   */
  public static boolean looksGarbled(String text) {
    return Pattern.compile("[^\\x00-\\x7F]{3}|(?<![A-Za-z])[^\\x00-\\x7F]{2}(?![A-Za-z])|\uFFFD")
        .matcher(text)
        .find();
  }
}
