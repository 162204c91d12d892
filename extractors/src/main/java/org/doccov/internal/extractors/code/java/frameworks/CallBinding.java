package org.doccov.internal.extractors.code.java.frameworks;

import java.util.List;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.model.CallSite;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.MethodCall;

/** How a library takes names from the arguments of its methods. */
public interface CallBinding {
  /**
   * An argument that gives names.
   *
   * @param prefix what users type before each name
   */
  record Naming(JavaExpression value, String prefix) {}

  /** Whether a call with the right name is one of the library's. */
  default boolean accepts(MethodCall call) {
    return true;
  }

  List<Naming> namings(CallSite site);

  /** Adds what the library knows about the names of one call, and any further names. */
  default void describe(CallSite site, List<FoundName> names) {}

  /** A library that the key {@code binding} of {@code java-call} can name. */
  static CallBinding named(String binding, JavaAnalysis analysis) {
    return switch (binding) {
      case "commons-cli" -> new CommonsCliBinding(analysis);
      case "argparse4j" -> new Argparse4jBinding(analysis);
      case "jopt-simple" -> new JoptSimpleBinding();
      case "picocli" -> new OptionSpecBinding(analysis);
      default -> new AddCommandBinding(analysis);
    };
  }
}
