package org.doccov.internal.extractors.code.java.constants;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.spi.Key;
import org.doccov.spi.Source;

/** Collects the places where an item may have been missed, and tells the user of them. */
public final class UnresolvedValues {
  public static final Key<String> KEY =
      Key.text("unresolved", "What a value that cannot be worked out gives: warning, error or off.")
          .oneOf("warning", "error", "off")
          .orElse("warning");

  /** Those with one remedy are shown as one warning. */
  private record Gap(Location where, String message, String remedy) {}

  private final List<Gap> gaps = new ArrayList<>();

  public void report(Location where, String what, NotConstantException cause) {
    report(
        where,
        what + " is not checked, since " + cause.getMessage(),
        cause.mayLieInAnotherFile() ? "add its file to 'files'" : "make it a constant string");
  }

  public void report(Location where, String fault, String remedy) {
    gaps.add(
        new Gap(
            where,
            fault + "; " + remedy + ", or mark the line with a doccov:ignore comment",
            remedy));
  }

  /** The same, unless a {@code doccov:ignore} comment exempts the declaration. */
  public void report(JavaDeclaration declaration, String fault, String remedy) {
    if (!declaration.isExempt()) {
      report(declaration.where(), fault, remedy);
    }
  }

  /** For a gap that no comment can exempt. */
  public void reportInRules(Location where, String fault, String remedy) {
    gaps.add(new Gap(where, fault + "; " + remedy + ", or set 'unresolved: off'", remedy));
  }

  public boolean isEmpty() {
    return gaps.isEmpty();
  }

  /** Warns or throws, as the source's key says. */
  public void tell(Source source) {
    String severity = source.options().get(KEY);
    List<Problem> errors = new ArrayList<>();
    for (Gap gap : gaps) {
      if (severity.equals("warning")) {
        source.warn(gap.where(), "java: " + gap.remedy(), gap.message());
      } else if (severity.equals("error")) {
        errors.add(Problem.at(gap.where(), gap.message()));
      }
    }
    if (!errors.isEmpty()) {
      throw new DoccovException(errors);
    }
  }
}
