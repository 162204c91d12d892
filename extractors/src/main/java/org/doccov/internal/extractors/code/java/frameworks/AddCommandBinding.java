package org.doccov.internal.extractors.code.java.frameworks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.model.CallSite;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.internal.extractors.code.java.model.NameTrait;

/**
 * JCommander's {@code addCommand} and picocli's {@code addSubcommand}: a name, the command, then
 * aliases.
 */
final class AddCommandBinding implements CallBinding {
  private final JavaAnalysis analysis;

  AddCommandBinding(JavaAnalysis analysis) {
    this.analysis = analysis;
  }

  /** With one argument, the command's annotation gives its name. */
  @Override
  public boolean accepts(MethodCall call) {
    return call.arguments().size() > 1;
  }

  @Override
  public List<Naming> namings(CallSite site) {
    List<Naming> namings = new ArrayList<>();
    for (int i = 0; i < site.arguments().size(); i++) {
      if (i != 1) {
        namings.add(new Naming(site.arguments().get(i), ""));
      }
    }
    return namings;
  }

  @Override
  public void describe(CallSite site, List<FoundName> names) {
    FoundName.markAliases(names);
    JavaDeclaration command = analysis.resolver().typeOf(site.arguments().get(1));
    for (FoundName found : command == null ? List.<FoundName>of() : names) {
      for (JavaExpression.Annotation annotation : requireNonNull(command).annotations) {
        if (analysis.annotations().isTrue(annotation, "hidden")) {
          found.traits.add(NameTrait.HIDDEN);
        }
      }
      if (requireNonNull(command).carries("Deprecated")) {
        found.traits.add(NameTrait.DEPRECATED);
      }
    }
  }
}
