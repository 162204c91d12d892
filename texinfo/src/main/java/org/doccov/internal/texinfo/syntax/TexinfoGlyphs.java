package org.doccov.internal.texinfo.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The characters that glyph and accent commands stand for. */
final class TexinfoGlyphs {
  private static final Map<String, String> GLYPHS =
      table(
          "aa å AA Å ae æ AE Æ oe œ OE Œ o ø O Ø ss ß l ł L Ł DH Ð dh ð TH Þ th þ TeX TeX"
              + " LaTeX LaTeX bullet • copyright © registeredsymbol ® dots … enddots ... equiv ≡"
              + " error error--> expansion ↦ arrow → click → minus − point ★ print ⊣ result ⇒"
              + " exclamdown ¡ questiondown ¿ pounds £ ordf ª ordm º atchar @ ampchar &"
              + " lbracechar { rbracechar } backslashchar \\ hashchar # comma , euro € geq ≥ leq ≤"
              + " tie \t textdegree ° quotedblleft “ quotedblright ” quoteleft ‘ quoteright ’"
              + " quotedblbase „ quotesinglbase ‚ guillemetleft « guillemetright » guillemotleft «"
              + " guillemotright » guilsinglleft ‹ guilsinglright ›");

  private static final Map<String, String> ACCENTS =
      table(
          "` \u0300 ' \u0301 ^ \u0302 ~ \u0303 = \u0304 u \u0306 dotaccent \u0307 \" \u0308"
              + " ringaccent \u030A H \u030B v \u030C udotaccent \u0323 , \u0327 ogonek \u0328"
              + " ubaraccent \u0332 tieaccent \u0361");

  private TexinfoGlyphs() {}

  private static Map<String, String> table(String pairs) {
    String[] words = pairs.split(" ", -1);
    Map<String, String> table = new HashMap<>();
    for (int i = 0; i < words.length; i += 2) {
      table.put(words[i], words[i + 1]);
    }
    return table;
  }

  static @Nullable String glyph(String command) {
    return GLYPHS.get(command);
  }

  /** The combining character of an accent command. */
  static @Nullable String accent(String command) {
    return ACCENTS.get(command);
  }
}
