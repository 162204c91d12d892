package org.doccov.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.internal.files.FileErrors;

/** Makes an error message for any failure, so that users never need a stack trace. */
public final class FailureMessages {
  private FailureMessages() {}

  public static List<Problem> describe(Throwable failure) {
    if (failure instanceof DoccovException expected) {
      return expected.problems();
    } else if (failure instanceof OutOfMemoryError) {
      return List.of(
          Problem.of(
              "out of memory; give Java more, as in DOCCOV_OPTS=-Xmx2g, or check fewer files at once"));
    } else if (failure instanceof StackOverflowError) {
      return List.of(
          Problem.of(
              "an input is nested too deeply to read; find it with --class, and add it to 'exclude'"));
    } else if (failure instanceof IOException io) {
      return List.of(Problem.of("cannot write the output: " + FileErrors.reason(io)));
    } else if (failure instanceof UncheckedIOException io && io.getCause() != null) {
      return describe(io.getCause());
    }
    return List.of(
        Problem.of(
            "internal error ("
                + failure
                + "); run again with --debug, and report it with that output"));
  }

  /** Gives a place to those problems that have none. */
  public static List<Problem> placed(DoccovException failure, Location where) {
    List<Problem> problems = new ArrayList<>();
    for (Problem problem : failure.problems()) {
      problems.add(problem.file() == null ? Problem.at(where, problem.message()) : problem);
    }
    return problems;
  }
}
