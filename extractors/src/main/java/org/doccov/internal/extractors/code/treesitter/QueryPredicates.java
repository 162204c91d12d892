package org.doccov.internal.extractors.code.treesitter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;
import org.treesitter.TSQuery;
import org.treesitter.TSQueryPredicateStep;
import org.treesitter.TSQueryPredicateStepType;

/** The predicates of one pattern of a query, such as {@code (#eq? @name "getenv")}. */
final class QueryPredicates {
  private static final Pattern NAME = Pattern.compile("(any-(?!of))?(not-)?(eq|match|any-of)\\?");

  /**
   * One predicate.
   *
   * @param other a capture to compare with; -1 if there is none
   */
  private record Check(
      int capture,
      boolean any,
      boolean negated,
      List<String> texts,
      int other,
      @Nullable Regex regex) {}

  private final List<Check> checks = new ArrayList<>();
  private List<String> oneNeeded = List.of();

  QueryPredicates(TSQuery query, int pattern, Options options) {
    List<TSQueryPredicateStep> steps = new ArrayList<>();
    for (TSQueryPredicateStep step : query.getPredicateForPattern(pattern)) {
      if (step.getType() != TSQueryPredicateStepType.TSQueryPredicateStepTypeDone) {
        steps.add(step);
      } else if (!steps.isEmpty()) {
        add(query, pattern, steps, options);
        steps.clear();
      }
    }
  }

  private void add(TSQuery query, int pattern, List<TSQueryPredicateStep> steps, Options options) {
    String name =
        isCapture(steps.get(0)) ? "" : query.getStringValueForId(steps.get(0).getValueId());
    Matcher form = NAME.matcher(name);
    if (!form.matches()
        || steps.size() < 3
        || !isCapture(steps.get(1))
        || (isCapture(steps.get(2)) && !form.group(3).equals("eq"))) {
      throw options.reject(
          TreeSitterKeys.QUERY,
          "the query's predicate #"
              + name
              + " is unknown, or lacks an argument; use #eq?, #match? or #any-of? with a capture and a text. Each may start with not-");
    }
    List<String> texts = new ArrayList<>();
    for (TSQueryPredicateStep step : steps.subList(2, steps.size())) {
      if (!isCapture(step)) {
        texts.add(query.getStringValueForId(step.getValueId()));
      }
    }
    // The binding has refused a wrong regex by now.
    Check check =
        new Check(
            steps.get(1).getValueId(),
            form.group(1) != null,
            form.group(2) != null,
            texts,
            isCapture(steps.get(2)) ? steps.get(2).getValueId() : -1,
            form.group(3).equals("match") ? new Regex(Pattern.compile(texts.get(0))) : null);
    checks.add(check);
    boolean isAlwaysCaptured =
        query
            .getCaptureQuantifierForId(pattern, check.capture())
            .name()
            .matches("TSQuantifierOne(OrMore)?");
    if (isAlwaysCaptured
        && !check.negated()
        && check.regex() == null
        && !texts.contains("")
        && oneNeeded.isEmpty()) {
      oneNeeded = texts;
    }
  }

  private static boolean isCapture(TSQueryPredicateStep step) {
    return step.getType() == TSQueryPredicateStepType.TSQueryPredicateStepTypeCapture;
  }

  /** A file without any of these texts has no match. Empty if any file may have one. */
  List<String> oneNeeded() {
    return oneNeeded;
  }

  boolean hold(Map<Integer, List<SyntaxTree.Span>> captures, SourceText file) {
    for (Check check : checks) {
      List<String> wanted =
          check.other() < 0 ? check.texts() : textsOf(captures, check.other(), file);
      Regex regex = check.regex();
      List<String> texts = textsOf(captures, check.capture(), file);
      long passing =
          texts.stream()
              .filter(
                  text ->
                      check.negated()
                          != (regex == null
                              ? wanted.contains(text)
                              : regex.occursIn(text, file.locationAt(0))))
              .count();
      if (check.any() ? passing == 0 : passing < texts.size()) {
        return false;
      }
    }
    return true;
  }

  private static List<String> textsOf(
      Map<Integer, List<SyntaxTree.Span>> captures, int capture, SourceText file) {
    return captures.getOrDefault(capture, List.of()).stream()
        .map(span -> file.text().substring(span.start(), span.end()))
        .toList();
  }
}
