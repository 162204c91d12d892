package org.doccov.internal.init.patterns;

import java.util.List;
import java.util.Set;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.text.Regexes;

/** The regexes for names like some known ones. */
final class NameRegexes {
  static final String ANY_LETTER = "[A-Za-z]";
  static final String ROFF_DASH = "\\\\?-";

  private NameRegexes() {}

  /** The widest first; none if nothing would tell a name from a word in this context. */
  static List<String> forNames(Set<String> written, LineContext context) {
    List<String> names = written.stream().map(NameRegexes::withoutEscapes).toList();
    boolean isRoff = written.stream().anyMatch(name -> name.contains("\\"));
    boolean areCapitals = names.stream().allMatch(name -> name.matches("[^a-z]*"));
    String word = areCapitals ? "[A-Z0-9_]" : "\\w";
    String sign = isRoff ? "(?:\\.|" + ROFF_DASH + ")" : "[.-]";
    if (context.before().equals(LineContext.ANYWHERE)) {
      String prefix = isRoff ? "" : NameKeys.sharedPrefix(names);
      return prefix.isEmpty()
          ? List.of()
          : List.of(Regexes.literal(prefix) + word + "+(?:" + sign + word + "+)*\\b(?<!_)");
    }
    long dashed = names.stream().filter(name -> name.startsWith("-")).count();
    String dashes =
        dashed == 0
            ? ""
            : (isRoff ? "(?:" + ROFF_DASH + ")" : "-")
                + (dashed == names.size() ? "{1,2}" : "{0,2}");
    String widest = dashes + ANY_LETTER + "\\w*(?:" + sign + "\\w+)*";
    long lower = names.stream().filter(name -> name.matches("[a-z].*")).count();
    if (dashed > 0 || (lower > 0 && lower < names.size())) {
      return List.of(widest);
    }
    return List.of(
        widest, (lower == 0 ? "[A-Z]" : "[a-z]") + word + "*(?:" + sign + word + "+)*\\b");
  }

  static String withoutEscapes(String name) {
    return name.replace("\\", "");
  }
}
