package org.doccov.internal.init.match;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.init.groups.DocsIndex;
import org.doccov.internal.init.groups.NameKeys;

/**
 * What one side writes around a name and the other does not. At most one of them is not empty.
 *
 * @param codePrefix as {@code OPT_} in {@code OPT_FAST}, documented as {@code fast}
 * @param codeSuffix as {@code Check} in {@code LineLengthCheck}
 * @param docsPrefix as {@code KV_}, where the code has {@code HOME}
 */
public record Affixes(String codePrefix, String codeSuffix, String docsPrefix) {
  public static final Affixes NONE = new Affixes("", "", "");

  /** A name of the code with the affixes of the docs. Its case and its separators stay. */
  public String apply(String name) {
    int start = name.startsWith(codePrefix) ? codePrefix.length() : 0;
    return docsPrefix
        + name.substring(
            start,
            Math.max(start, name.length() - (name.endsWith(codeSuffix) ? codeSuffix.length() : 0)));
  }

  /** Whether a name has what the code side must lose. */
  boolean fits(String name) {
    return name.startsWith(codePrefix) && name.endsWith(codeSuffix);
  }

  /** The affixes under which a name is in the docs. */
  static List<Affixes> thatMatch(String name, DocsIndex docs) {
    List<Affixes> found = new ArrayList<>(0);
    NameKeys.prefixes(name).forEach(prefix -> found.add(new Affixes(prefix, "", "")));
    if (!NameKeys.suffix(name).isEmpty()) {
      found.add(new Affixes("", NameKeys.suffix(name), ""));
    }
    found.removeIf(affixes -> docs.listsWith(NameKeys.of(affixes.apply(name))).isEmpty());
    docs.prefixesBefore(NameKeys.of(name))
        .forEach(prefix -> found.add(new Affixes("", "", prefix)));
    return found;
  }
}
