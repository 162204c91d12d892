package org.doccov.internal.extractors.code.java.constants;

import org.doccov.internal.run.WorkBudget;

/**
 * A source's files, and the tools that work out what their names and values stand for. For one
 * thread.
 */
public record JavaAnalysis(
    JavaSourceSet project,
    NameResolver resolver,
    ConstantEvaluator constants,
    StringValues strings,
    AnnotationValues annotations,
    WorkBudget budget) {
  /** Each value looked at is a step. The largest real projects take a few hundred thousand. */
  private static final long MAX_STEPS = 20_000_000;

  public static JavaAnalysis of(JavaSourceSet project) {
    NameResolver resolver = new NameResolver(project);
    ConstantEvaluator constants = new ConstantEvaluator(resolver);
    WorkBudget budget =
        new WorkBudget(
            MAX_STEPS,
            "working out the names here takes too long, as happens when lists, helpers or classes repeat each other; leave the file out with 'exclude'");
    return new JavaAnalysis(
        project,
        resolver,
        constants,
        new StringValues(project, resolver, constants, budget),
        new AnnotationValues(resolver, constants),
        budget);
  }
}
