package org.doccov.internal.extractors.code.java.frameworks;

import java.util.List;
import org.doccov.internal.extractors.code.java.model.CallSite;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaExpression.Invocation;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.internal.extractors.code.java.model.NameTrait;
import org.doccov.spi.OptionArgument;

/** The options of JOpt Simple, without their dashes. The library has no help option of its own. */
final class JoptSimpleBinding implements CallBinding {
  @Override
  public boolean accepts(MethodCall call) {
    return !call.arguments().isEmpty() || call.invocation().form() == Invocation.Form.REFERENCE;
  }

  @Override
  public List<Naming> namings(CallSite site) {
    return List.of(new Naming(site.arguments().get(0), ""));
  }

  @Override
  public void describe(CallSite site, List<FoundName> names) {
    // Without either call, a later statement may still add an argument.
    OptionArgument argument =
        site.link("withRequiredArg") != null
            ? OptionArgument.REQUIRED
            : site.link("withOptionalArg") != null ? OptionArgument.OPTIONAL : null;
    for (FoundName found : names) {
      found.argument = argument;
      if (site.link("forHelp") != null) {
        found.traits.add(NameTrait.HELP);
      }
    }
    if (site.method().equals("acceptsAll")) {
      FoundName.spellOneThing(names);
    }
  }
}
