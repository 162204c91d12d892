package org.doccov.internal.extractors.code.java.constants;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.spi.Key;
import org.doccov.spi.Source;

/** Tells the user of each value that could not become an item. */
public final class UnresolvedValues {
  public static final Key<String> KEY =
      Key.text("unresolved", "What a value that cannot be worked out gives: warning, error or off.")
          .oneOf("warning", "error", "off")
          .orElse("warning");

  private final Source source;
  private final String severity;
  private final List<Problem> errors = new ArrayList<>();

  public UnresolvedValues(Source source) {
    this.source = source;
    this.severity = source.options().get(KEY);
  }

  public void report(Location where, String what, NotConstantException cause) {
    report(
        where,
        what + " is not checked, since " + cause.getMessage(),
        cause.mayLieInAnotherFile() ? "add its file to 'files'" : "make it a constant string");
  }

  public void report(Location where, String fault, String remedy) {
    String message = fault + "; " + remedy + ", or mark the line with a doccov:ignore comment";
    if (severity.equals("warning")) {
      source.warn(where, message);
    } else if (severity.equals("error")) {
      errors.add(Problem.at(where, message));
    }
  }

  public void failIfErrors() {
    if (!errors.isEmpty()) {
      throw new DoccovException(errors);
    }
  }
}
