package org.doccov.internal.extractors.code.java.frameworks;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.java.defaults.DefaultLiterals;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.FoundName;

/** The keys of Spring's placeholders, such as {@code ${port:80}}, with their defaults. */
final class SpringPlaceholders {
  private SpringPlaceholders() {}

  static List<FoundName> read(AnnotationUse use, AnnotationReader reader) {
    List<FoundName> keys = new ArrayList<>();
    for (FoundName value : reader.names(use)) {
      String text = value.name;
      for (int start = text.indexOf("${"); start >= 0; start = text.indexOf("${", start + 1)) {
        int keyEnd = endOfPart(text, start + 2, true);
        reader.analysis().budget().spend(text.length() - start, value.where);
        if (keyEnd < 0) {
          continue;
        }
        String key = text.substring(start + 2, keyEnd).strip();
        if (key.contains("${") && !value.exempt) {
          reader
              .unresolved()
              .report(
                  value.where,
                  "the key '"
                      + key
                      + "' is not checked, since it is built from another placeholder",
                  "name its forms in a 'list' source");
        } else if (!key.isEmpty() && !key.contains("${") && key.indexOf(' ') < 0) {
          FoundName found = value.renamed(key);
          int end = text.charAt(keyEnd) == ':' ? endOfPart(text, keyEnd + 1, false) : -1;
          found.defaultValue =
              end < 0 ? null : DefaultLiterals.plain(text.substring(keyEnd + 1, end).strip());
          keys.add(found);
        }
      }
    }
    return keys;
  }

  /**
   * The offset of the closing brace, or for a key of the colon, outside inner braces; -1 if there
   * is none.
   */
  private static int endOfPart(String text, int start, boolean isKey) {
    int depth = 0;
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      if (depth == 0 && (c == '}' || (isKey && c == ':'))) {
        return at;
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
    }
    return -1;
  }
}
