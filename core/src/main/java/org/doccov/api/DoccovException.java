package org.doccov.api;

import java.util.Collection;
import java.util.List;

/** The check could not be done: exit status 2. Each message names the cause and what to do. */
public final class DoccovException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  public DoccovException(Collection<Problem> problems) {
    this.problems = List.copyOf(problems);
  }

  public DoccovException(Problem problem) {
    this(List.of(problem));
  }

  public DoccovException(Location where, String message) {
    this(Problem.at(where, message));
  }

  public DoccovException(String message) {
    this(Problem.of(message));
  }

  public List<Problem> problems() {
    return problems;
  }

  @Override
  public String getMessage() {
    return String.join("\n", problems.stream().map(Problem::toString).toList());
  }
}
