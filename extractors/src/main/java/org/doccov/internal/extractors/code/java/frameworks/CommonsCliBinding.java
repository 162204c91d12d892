package org.doccov.internal.extractors.code.java.frameworks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.model.CallSite;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaExpression.Invocation;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.spi.OptionArgument;
import org.jspecify.annotations.Nullable;

/** The options of Apache Commons CLI, from its constructors, {@code addOption} and its builders. */
final class CommonsCliBinding implements CallBinding {
  private static final Set<String> CONSTRUCTING =
      Set.of("Option", "addOption", "addRequiredOption");
  private static final Set<String> GIVING_SHORT_NAME = Set.of("builder", "option", "create");
  private static final Set<String> GIVING_LONG_NAME =
      Set.of("longOpt", "withLongOpt", "setLongOpt");

  /** These change an option after it was made. */
  private static final Set<String> CHANGING_ARGUMENT = Set.of("setArgs", "setOptionalArg");

  private final JavaAnalysis analysis;
  private final Map<JavaFile, Boolean> changesArguments = new HashMap<>();

  CommonsCliBinding(JavaAnalysis analysis) {
    this.analysis = analysis;
  }

  @Override
  public boolean accepts(MethodCall call) {
    JavaFile file = call.file();
    String option = file.importedName("Option");
    if (!file.importsFrom("commons.cli")
        && !(call.receiver() != null && call.receiver().text().contains("commons.cli"))
        && !isQualifiedConstructor(call)) {
      return false;
    }
    if (CONSTRUCTING.contains(call.method())) {
      return call.arguments().size() > 1
          && (!call.method().equals("Option")
              || option.equals("Option")
              || option.contains("commons.cli")
              || isQualifiedConstructor(call));
    }
    // A builder's chain is read once, at its first call that can give a name.
    for (Invocation link : call.chain()) {
      if (GIVING_SHORT_NAME.contains(link.method()) || GIVING_LONG_NAME.contains(link.method())) {
        return link.method().equals(call.method()) && isOptionBuilder(call.chain().get(0), link);
      }
    }
    return false;
  }

  private static boolean isQualifiedConstructor(MethodCall call) {
    return call.invocation().target() instanceof JavaExpression.ClassLiteral made
        && made.type().name().contains("commons.cli");
  }

  /** Many classes have a {@code builder} or {@code create}. */
  private boolean isOptionBuilder(Invocation first, Invocation naming) {
    if (GIVING_LONG_NAME.contains(naming.method())) {
      return true;
    }
    String type = "";
    if (first.target() instanceof JavaExpression.Name name) {
      JavaDeclaration variable = analysis.resolver().variable(name);
      type = name.scope().file().importedName(variable == null ? name.text() : variable.typeName);
    } else if (first.target() == null) {
      type = DottedNames.parent(first.scope().file().importedName(first.method()));
    }
    return DottedNames.endsWith(type, "Option")
        || DottedNames.endsWith(type, "Option.Builder")
        || DottedNames.endsWith(type, "OptionBuilder");
  }

  @Override
  public List<Naming> namings(CallSite site) {
    List<Naming> namings = new ArrayList<>(2);
    if (CONSTRUCTING.contains(site.method())) {
      namings.add(new Naming(site.arguments().get(0), "-"));
      if (site.arguments().size() == 4) {
        namings.add(new Naming(site.arguments().get(1), "--"));
      }
      return namings;
    }
    for (Invocation link : site.chain()) {
      boolean isLong = GIVING_LONG_NAME.contains(link.method());
      if (link.arguments().size() == 1 && (isLong || GIVING_SHORT_NAME.contains(link.method()))) {
        JavaExpression value = link.arguments().get(0);
        if (analysis.constants().tryToFold(value) instanceof Character letter) {
          value = new JavaExpression.Literal(letter.toString(), value.line());
        }
        namings.add(new Naming(value, isLong ? "--" : "-"));
      }
    }
    return namings;
  }

  @Override
  public void describe(CallSite site, List<FoundName> names) {
    OptionArgument argument =
        CONSTRUCTING.contains(site.method())
            ? constructedArgument(site.arguments())
            : builtArgument(site);
    boolean mayChange =
        changesArguments.computeIfAbsent(
            site.origin().file(),
            file ->
                file.calls.stream().anyMatch(call -> CHANGING_ARGUMENT.contains(call.method())));
    for (FoundName found : names) {
      found.argument = mayChange && !site.method().startsWith("add") ? null : argument;
    }
    FoundName.spellOneThing(names);
  }

  private @Nullable OptionArgument constructedArgument(List<JavaExpression> arguments) {
    Object hasArg =
        arguments.size() == 2
            ? false
            : analysis.constants().tryToFold(arguments.get(arguments.size() - 2));
    return hasArg instanceof Boolean flag
        ? (flag ? OptionArgument.REQUIRED : OptionArgument.NONE)
        : null;
  }

  /** Null unless the chain is whole, since a builder in a variable may be changed anywhere. */
  private @Nullable OptionArgument builtArgument(CallSite site) {
    Invocation first = site.chain().get(0);
    boolean startsHere =
        first.method().equals("builder")
            || (first.target() instanceof JavaExpression.Name name
                && name.text().endsWith("OptionBuilder")
                && site.chain().size() > 1);
    if (!startsHere || site.link("build", "get", "create") == null) {
      return null;
    }
    Invocation count = site.link("hasArg", "hasArgs", "numberOfArgs");
    Invocation optional = site.link("optionalArg", "hasOptionalArg", "hasOptionalArgs");
    Boolean takes = count == null ? Boolean.FALSE : isOn(count);
    Boolean mayOmit = optional == null ? Boolean.FALSE : isOn(optional);
    if (takes == null || mayOmit == null) {
      return null;
    }
    return mayOmit
        ? OptionArgument.OPTIONAL
        : takes ? OptionArgument.REQUIRED : OptionArgument.NONE;
  }

  private @Nullable Boolean isOn(Invocation link) {
    Object value =
        link.arguments().isEmpty() ? true : analysis.constants().tryToFold(link.arguments().get(0));
    return value == null ? null : !value.equals(false) && !value.equals(0);
  }
}
