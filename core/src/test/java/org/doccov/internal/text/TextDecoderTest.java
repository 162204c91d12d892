package org.doccov.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
  private static final String TEXT = "größe – €\nzwei\n";

  private static String read(byte[] bytes) {
    return TextDecoder.text("f", bytes, null, null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkSettlesTheEncodingAndIsWrittenBack(String name) {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(Charset.forName(name));
    DecodedText decoded = TextDecoder.decode("f", bytes, ISO_8859_1, null);
    assertThat(decoded.normalized()).isEqualTo(TEXT);
    assertThat(decoded.encode(decoded.raw())).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void unmarkedEncodingsAreDetected(String name) {
    assertThat(read(TEXT.getBytes(Charset.forName(name)))).isEqualTo(TEXT);
  }

  @Test
  void aStrayLegacyByteDoesNotGarbleUtf8() {
    byte[] bytes = "größe?".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0x92;
    assertThat(read(bytes)).isEqualTo("größe’");
  }

  @Test
  void lineEndingsAndAccentsAreNormalized() {
    assertThat(read("o\u0308\r\nb\rc".getBytes(UTF_8))).isEqualTo("ö\nb\nc");
    assertThat(read("a\r\nb".getBytes(UTF_8))).isEqualTo("a\nb");
  }

  @Test
  void everyByteOfALegacyFileSurvivesWritingBack() {
    byte[] bytes = new byte[224];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (i + 32);
    }
    DecodedText decoded = TextDecoder.decode("f", bytes, null, null);
    assertThat(decoded.encode(decoded.raw())).isEqualTo(bytes);
  }

  @Test
  void aManualMayDeclareItsEncodingForItselfAndItsIncludes() {
    Charset latin2 = Charset.forName("ISO-8859-2");
    assertThat(read("@documentencoding ISO-8859-2\nŁódź".getBytes(latin2))).endsWith("Łódź");
    assertThat(TextDecoder.decode("f", "Łódź".getBytes(latin2), null, latin2).raw())
        .isEqualTo("Łódź");
  }

  @Test
  void aWrongEncodingKeyIsRefused() {
    assertThatThrownBy(() -> TextDecoder.decode("f", "größe".getBytes(ISO_8859_1), UTF_8, null))
        .hasMessageContaining("f: this file is not valid UTF-8");
  }

  @Test
  void aBinaryFileIsRefusedButAStrayZeroByteIsNot() {
    assertThatThrownBy(() -> read(new byte[] {0x7F, 'E', 'L', 'F', 2, 1, 1, 0, 0, 0, 0, 0}))
        .hasMessageContaining("binary");
    assertThat(read("char nul = '\0'; /* valid C */".getBytes(UTF_8))).contains("\0");
  }
}
