package org.doccov.internal.extractors.docs.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.doccov.internal.extractors.docs.rst.SphinxSignatures.Name;

/** Finds the names in the signature of an option, as in "-J&lt;count&gt;, --jobs=&lt;count&gt;". */
final class OptionSignatures {
  private static final String NEGATION = "[no-]";

  private OptionSignatures() {}

  /** Each name; or, with {@code showArguments}, one text of the options and their arguments. */
  static List<Name> read(String signature, boolean showArguments) {
    List<Integer> starts = starts(signature);
    List<Name> names = new ArrayList<>();
    StringJoiner options = new StringJoiner(", ");
    for (int i = 0; i < starts.size(); i++) {
      int start = starts.get(i);
      int end = nameEnd(signature, start);
      String name = signature.substring(start, end);
      if (name.contains(NEGATION)) {
        names.add(new Name(name.replace(NEGATION, ""), start, null));
      }
      names.add(new Name(name.replace(NEGATION, "no-"), start, null));
      if (name.startsWith("-")) {
        int next = i + 1 < starts.size() ? starts.get(i + 1) : signature.length();
        options.add(name + withoutSeparator(signature.substring(Math.min(end, next), next)));
      }
    }
    return showArguments && options.length() > 0
        ? List.of(new Name(options.toString(), 0, null))
        : names;
  }

  private static String withoutSeparator(String argument) {
    int end = argument.length();
    while (end > 0 && " ,|".indexOf(argument.charAt(end - 1)) >= 0) {
      end--;
    }
    return argument.substring(0, end);
  }

  private static List<Integer> starts(String signature) {
    // Without dashes, the names are settings or operands, and each comma starts another.
    boolean isBare = "-+/".indexOf(signature.charAt(0)) < 0;
    List<Integer> starts = new ArrayList<>();
    int depth = 0;
    for (int at = 0; at < signature.length(); at++) {
      char c = signature.charAt(at);
      boolean isDashed = c == '-' && at > 0 && " ,|".indexOf(signature.charAt(at - 1)) >= 0;
      boolean isOther =
          signature.startsWith(", ", at - 2)
              && ("+/".indexOf(c) >= 0 || (isBare && Character.isLetter(c)));
      // A dash alone, further on, is an argument or leads into prose.
      if (at == 0
          || (depth == 0
              && (isDashed || isOther)
              && !RstMarkers.consistsOf(signature.substring(at, nameEnd(signature, at)), "-"))) {
        starts.add(at);
      }
      depth = Math.max(0, depth + ("<[{".indexOf(c) >= 0 ? 1 : ">]}".indexOf(c) >= 0 ? -1 : 0));
    }
    return starts;
  }

  private static int nameEnd(String signature, int start) {
    int end = start + 1;
    while (end < signature.length()) {
      if (signature.startsWith(NEGATION, end)) {
        end += NEGATION.length();
      } else if (" =,|<[{(".indexOf(signature.charAt(end)) < 0) {
        end++;
      } else {
        break;
      }
    }
    return end;
  }
}
