package org.doccov.internal.extractors.code.c.items;

import java.util.HashMap;
import java.util.Map;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.values.CRow;
import org.doccov.spi.Regex;
import org.jspecify.annotations.Nullable;

/** Tests tokens against a user's regex, once for each distinct text. */
final class WordMatcher {
  private final @Nullable Regex regex;
  private final CText text;
  private final Map<String, Boolean> answers = new HashMap<>();

  /** Without a regex, nothing matches. */
  WordMatcher(@Nullable Regex regex, CText text) {
    this.regex = regex;
    this.text = text;
  }

  boolean matches(String word, int offset) {
    if (regex == null) {
      return false;
    }
    Boolean answer = answers.get(word);
    if (answer == null) {
      answer = regex.matchesWhole(word, text.locationAt(offset));
      answers.put(word, answer);
    }
    return answer;
  }

  /** Whether a token matches, under its own name or that of the macro that stands for it. */
  boolean matches(CToken token) {
    return matches(token.text(), token.offset())
        || (token.fromMacro() && matches(token.spelling(), token.offset()));
  }

  boolean occursIn(CRow row) {
    return regex != null && row.hasWord(this::matches);
  }
}
