package org.doccov.internal.extractors.code.java.items;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.jspecify.annotations.Nullable;

/** The {@code variants} key: a second name that a library derives from a declared one. */
final class NameVariants {
  private record Rule(Regex from, String to) {}

  private final List<Rule> rules = new ArrayList<>();

  NameVariants(Options options) {
    for (Map.Entry<String, String> rule : options.get(JavaKeys.VARIANTS).entrySet()) {
      rules.add(new Rule(new Regex(Pattern.compile(rule.getKey())), rule.getValue()));
    }
  }

  static void validate(Options options) {
    for (Map.Entry<String, String> rule : options.get(JavaKeys.VARIANTS).entrySet()) {
      try {
        // The empty alternative always matches, so the replacement is tried too.
        Pattern.compile("|" + Pattern.compile(rule.getKey()))
            .matcher("")
            .replaceFirst(rule.getValue());
      } catch (PatternSyntaxException e) {
        throw options.reject(
            JavaKeys.VARIANTS,
            "'" + rule.getKey() + "' is not a valid regex: " + e.getDescription());
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw options.reject(
            JavaKeys.VARIANTS,
            "'"
                + rule.getValue()
                + "' names a group that the regex lacks; write \\$ for a dollar sign");
      }
    }
  }

  /** The names, each followed by its variant if it has one. */
  List<FoundName> addTo(List<FoundName> names) {
    List<FoundName> all = new ArrayList<>(names.size());
    for (FoundName found : names) {
      all.add(found);
      String variant = of(found.name, found.where);
      if (variant != null) {
        all.add(found.renamed(variant));
      }
    }
    return all;
  }

  /** Rewrites a name by the first regex that occurs in it. Null if none does. */
  private @Nullable String of(String name, Location where) {
    for (Rule rule : rules) {
      if (rule.from().occursIn(name, where)) {
        return rule.from().replaceAll(name, rule.to(), where);
      }
    }
    return null;
  }
}
