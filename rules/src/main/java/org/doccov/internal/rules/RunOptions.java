package org.doccov.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a run that come from the command line.
 *
 * @param classes the names of the classes to check; empty for all of them and the editorial checks
 * @param minCoverage overrides that of every class
 */
public record RunOptions(
    List<String> classes, boolean allowCommands, @Nullable Double minCoverage) {
  public static final RunOptions ALL = new RunOptions(List.of(), false, null);

  public boolean isWhole() {
    return classes.isEmpty();
  }

  /** The chosen classes, in the order of the rules. */
  public List<Rules.OfClass> of(Rules rules) {
    List<String> known = new ArrayList<>();
    List<Rules.OfClass> chosen = new ArrayList<>();
    for (Rules.OfClass candidate : rules.classes()) {
      known.add(candidate.policy().name());
      if (isWhole() || classes.contains(candidate.policy().name())) {
        chosen.add(
            minCoverage == null
                ? candidate
                : new Rules.OfClass(
                    candidate.policy().withMinCoverage(minCoverage),
                    candidate.code(),
                    candidate.docs(),
                    candidate.mentions()));
      }
    }
    for (String name : classes) {
      if (!known.contains(name)) {
        throw new DoccovException(
            Problem.in(
                rules.file().name(),
                "there is no class '"
                    + name
                    + "' (the classes are '"
                    + String.join("', '", known)
                    + "')"
                    + Spelling.didYouMean(name, known)));
      }
    }
    return chosen;
  }

  /** Parses a percentage, with or without its sign. */
  public static double percentage(String text) {
    String number = text.replaceFirst(" ?%$", "");
    if (!number.matches("\\d{1,3}(\\.\\d+)?") || Double.parseDouble(number) > 100) {
      throw new DoccovException(
          "'" + text + "' is not a percentage; write a number from 0 to 100, such as 92.5");
    }
    return Double.parseDouble(number);
  }
}
