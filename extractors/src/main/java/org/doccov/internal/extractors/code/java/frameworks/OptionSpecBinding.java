package org.doccov.internal.extractors.code.java.frameworks;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.model.CallSite;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaExpression.Invocation;
import org.doccov.internal.extractors.code.java.model.NameTrait;
import org.doccov.spi.OptionArgument;
import org.jspecify.annotations.Nullable;

/** The options that picocli's {@code OptionSpec.builder} makes. */
final class OptionSpecBinding implements CallBinding {
  private final JavaAnalysis analysis;

  OptionSpecBinding(JavaAnalysis analysis) {
    this.analysis = analysis;
  }

  @Override
  public List<Naming> namings(CallSite site) {
    Invocation renaming = site.link("names");
    List<Naming> namings = new ArrayList<>();
    for (JavaExpression name : renaming == null ? site.arguments() : renaming.arguments()) {
      namings.add(new Naming(name, ""));
    }
    return namings;
  }

  @Override
  public void describe(CallSite site, List<FoundName> names) {
    OptionArgument argument = null;
    if (setting(site, "arity") instanceof String arity) {
      argument = PicocliSyntax.ofArity(arity);
    } else if (site.link("arity") == null && site.link("build") != null) {
      Invocation typed = site.link("type");
      if (typed == null) {
        argument =
            site.link("auxiliaryTypes", "getter", "setter") == null ? OptionArgument.NONE : null;
      } else if (typed.arguments().size() == 1
          && typed.arguments().get(0) instanceof JavaExpression.ClassLiteral literal) {
        argument = PicocliSyntax.ofType(literal.type());
      }
    }
    for (FoundName found : names) {
      found.argument = argument;
      if (Boolean.TRUE.equals(setting(site, "usageHelp"))
          || Boolean.TRUE.equals(setting(site, "versionHelp"))) {
        found.traits.add(NameTrait.HELP);
      }
    }
    FoundName.spellOneThing(names);
    if (Boolean.TRUE.equals(setting(site, "negatable"))) {
      names.addAll(PicocliSyntax.negations(names));
    }
  }

  private @Nullable Object setting(CallSite site, String method) {
    Invocation link = site.link(method);
    return link == null || link.arguments().size() != 1
        ? null
        : analysis.constants().tryToFold(link.arguments().get(0));
  }
}
