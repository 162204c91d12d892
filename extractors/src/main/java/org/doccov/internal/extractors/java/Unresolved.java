package org.doccov.internal.extractors.java;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.spi.Key;
import org.doccov.spi.Source;

/** Tells the user of each value that could not become an item. */
final class Unresolved {
  static final Key<String> KEY =
      Key.text("unresolved", "What a value that cannot be worked out gives: warning, error or off.")
          .oneOf("warning", "error", "off")
          .orElse("warning");

  private final Source source;
  private final String severity;
  private final List<Problem> errors = new ArrayList<>();

  Unresolved(Source source) {
    this.source = source;
    this.severity = source.options().get(KEY);
  }

  void report(Location where, String what, Unfoldable cause) {
    report(
        where,
        what + " is not checked, since " + cause.getMessage(),
        cause.mayLieInAnotherFile() ? "add its file to 'files'" : "make it a constant string");
  }

  void report(Location where, String fault, String remedy) {
    String message = fault + "; " + remedy + ", or mark the line with a doccov:ignore comment";
    if (severity.equals("warning")) {
      source.warn(where, message);
    } else if (severity.equals("error")) {
      errors.add(Problem.at(where, message));
    }
  }

  void failIfErrors() {
    if (!errors.isEmpty()) {
      throw new DoccovException(errors);
    }
  }
}
