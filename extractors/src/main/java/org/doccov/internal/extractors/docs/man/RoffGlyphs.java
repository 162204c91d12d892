package org.doccov.internal.extractors.docs.man;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/** The special characters of roff. Those that look like ASCII come out as ASCII. */
final class RoffGlyphs {
  /** Each name, followed by its text. */
  private static final String TABLE =
      """
      hy - mi - en – em — aq ' dq " lq “ rq ” oq ‘ cq ’ Bq „ bq ‚ Fo « Fc » fo ‹ fc › ga ` aa ´ \
      ha ^ a^ ^ ti ~ a~ ~ ap ∼ rs \\ sl / ba | or | bv | br | ul _ ru _ at @ sh # Do $ pl + eq = \
      ** * lB [ rB ] lC { rC } la ⟨ ra ⟩ bu • ci ○ sq □ pc · md ⋅ dg † dd ‡ sc § ps ¶ de ° co © \
      rg ® tm ™ ct ¢ Po £ Eu € eu € Ye ¥ mc µ mu × di ÷ +- ± <= ≤ >= ≥ != ≠ == ≡ ~= ≈ ~~ ≈ if ∞ \
      no ¬ -> → <- ← <> ↔ ua ↑ da ↓ rA ⇒ lA ⇐ hA ⇔ fm ′ sd ″ 12 ½ 14 ¼ 34 ¾ S1 ¹ S2 ² S3 ³ sr √ \
      OK ✓ r! ¡ r? ¿ ss ß ae æ AE Æ oe œ OE Œ /o ø /O Ø /l ł /L Ł -D Đ Sd ð TP Þ Tp þ ff ff \
      fi fi fl fl Fi ffi Fl ffl""";

  /** As in u0065_0301: enough for a letter with six accents. */
  private static final int LONGEST_UNICODE_NAME = 40;

  private static final String ACCENT_NAMES = "'`^~:,ov";
  private static final String ACCENTS = "\u0301\u0300\u0302\u0303\u0308\u0327\u030A\u030C";
  private static final String GREEK_NAMES = "abgdezyhiklmncoprstufxqwABGDEZYHIKLMNCOPRSTUFXQW";
  private static final String GREEK = "αβγδεζηθικλμνξοπρστυφχψωΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ";
  private static final Map<String, String> BY_NAME = table();

  private RoffGlyphs() {}

  private static Map<String, String> table() {
    Map<String, String> table = new HashMap<>();
    String[] words = TABLE.split(" ", -1);
    for (int i = 0; i < words.length; i += 2) {
      table.put(words[i], words[i + 1]);
    }
    return table;
  }

  /** The text of a special character; nothing for an unknown one, as in groff. */
  static String named(String name) {
    String known = BY_NAME.get(name);
    if (known != null) {
      return known;
    } else if (name.length() == 2 && ACCENT_NAMES.indexOf(name.charAt(0)) >= 0) {
      return composed(name.substring(1) + ACCENTS.charAt(ACCENT_NAMES.indexOf(name.charAt(0))));
    } else if (name.length() == 2 && name.charAt(0) == '*') {
      int letter = GREEK_NAMES.indexOf(name.charAt(1));
      return letter < 0 ? "" : GREEK.substring(letter, letter + 1);
    } else if (name.startsWith("char")) {
      return numbered(name.substring("char".length()), 10);
    } else if (name.startsWith("u") && name.length() < LONGEST_UNICODE_NAME) {
      StringBuilder text = new StringBuilder();
      for (String code : name.substring(1).split("_", -1)) {
        text.append(numbered(code, 16));
      }
      return composed(text.toString());
    }
    return name.equals("-") || name.equals("\\-") ? "-" : "";
  }

  static String numbered(String digits, int radix) {
    try {
      return Character.toString(Integer.parseInt(digits, radix));
    } catch (IllegalArgumentException notACharacter) {
      return "";
    }
  }

  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
