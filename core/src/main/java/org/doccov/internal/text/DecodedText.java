package org.doccov.internal.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.text.Normalizer;

/**
 * The characters of a file as it was saved, and what is needed to save it the same way.
 *
 * @param raw without the byte-order mark; line endings and accents are untouched
 */
public record DecodedText(String raw, Charset charset, boolean hasByteOrderMark) {
  /** The text with {@code \n} as its only line break and with composed accents. */
  public String normalized() {
    String text = raw.indexOf('\r') < 0 ? raw : raw.replace("\r\n", "\n").replace('\r', '\n');
    return charset.equals(US_ASCII) || !mayCompose(text)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Loading the normalizer takes 10 ms, and Latin letters and punctuation do not need it. */
  private static boolean mayCompose(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x300 && (c < 0x2000 || c > 0x206F)) {
        return true;
      }
    }
    return false;
  }

  /** The bytes of an edited {@link #raw} text, in this file's encoding. */
  public byte[] encode(String edited) {
    String marked = hasByteOrderMark ? "\uFEFF" + edited : edited;
    if (charset.equals(Windows1252.CHARSET)) {
      return Windows1252.encode(marked);
    }
    return marked.getBytes(charset.equals(US_ASCII) ? UTF_8 : charset);
  }
}
