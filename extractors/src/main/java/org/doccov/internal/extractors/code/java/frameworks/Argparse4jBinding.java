package org.doccov.internal.extractors.code.java.frameworks;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.model.CallSite;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaExpression.Invocation;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.internal.extractors.code.java.model.NameTrait;
import org.doccov.spi.OptionArgument;
import org.jspecify.annotations.Nullable;

/** The options of argparse4j, with the help option that it gives each parser. */
final class Argparse4jBinding implements CallBinding {
  private static final String ADD_ARGUMENT = "addArgument";
  private static final Set<String> WITHOUT_ARGUMENT =
      Set.of("storeTrue", "storeFalse", "storeConst", "appendConst", "count", "version", "help");

  private final JavaAnalysis analysis;

  Argparse4jBinding(JavaAnalysis analysis) {
    this.analysis = analysis;
  }

  @Override
  public boolean accepts(MethodCall call) {
    return call.method().equals(ADD_ARGUMENT) ? !isOfAnotherLibrary(call) : addsHelp(call);
  }

  /** Libraries that start programs have an {@code addArgument} too, for those programs' options. */
  private boolean isOfAnotherLibrary(MethodCall call) {
    JavaExpression receiver = call.invocation().target();
    while (receiver instanceof Invocation earlier && earlier.method().startsWith(ADD_ARGUMENT)) {
      receiver = earlier.target();
    }
    JavaDeclaration variable =
        receiver instanceof JavaExpression.Name name ? analysis.resolver().variable(name) : null;
    JavaExpression made = variable == null ? receiver : variable.initializer;
    JavaType type =
        made instanceof Invocation creation
                && creation.target() instanceof JavaExpression.ClassLiteral literal
            ? literal.type()
            : variable == null ? null : variable.type();
    return type != null
        && type.importedName().indexOf('.') >= 0
        && !type.importedName().contains("argparse4j")
        && analysis.resolver().type(type) == null;
  }

  private boolean addsHelp(MethodCall call) {
    Invocation choice = CallSite.of(call).link("addHelp");
    List<JavaExpression> arguments = choice == null ? call.arguments() : choice.arguments();
    int flag = choice == null ? 1 : 0;
    return call.file().importsFrom("argparse4j")
        && (arguments.size() <= flag
            || !Boolean.FALSE.equals(analysis.constants().tryToFold(arguments.get(flag))));
  }

  @Override
  public List<Naming> namings(CallSite site) {
    int line = site.origin().line();
    List<Naming> namings = new ArrayList<>(2);
    for (JavaExpression name :
        site.method().equals(ADD_ARGUMENT)
            ? site.arguments()
            : List.of(
                new JavaExpression.Literal("-h", line),
                new JavaExpression.Literal("--help", line))) {
      namings.add(new Naming(name, ""));
    }
    return namings;
  }

  @Override
  public void describe(CallSite site, List<FoundName> names) {
    boolean isBuiltIn = !site.method().equals(ADD_ARGUMENT);
    OptionArgument argument = isBuiltIn ? OptionArgument.NONE : argument(site);
    boolean isHidden =
        setting(site, "help") instanceof JavaExpression.Name text
            && DottedNames.last(text.text()).equals("SUPPRESS");
    for (FoundName found : names) {
      found.argument = argument;
      found.exempt |= isBuiltIn;
      if (isHidden) {
        found.traits.add(NameTrait.HIDDEN);
      }
    }
    FoundName.spellOneThing(names);
  }

  /** Null for an action of the project's own, and for an argument that is set up elsewhere. */
  private @Nullable OptionArgument argument(CallSite site) {
    JavaExpression action = setting(site, "action");
    String name = action == null ? "store" : action instanceof Invocation call ? call.method() : "";
    if (WITHOUT_ARGUMENT.contains(name)) {
      return OptionArgument.NONE;
    } else if ((!name.equals("store") && !name.equals("append"))
        || site.link("help", "type", "metavar") == null) {
      return null;
    }
    JavaExpression given = setting(site, "nargs");
    Object count = given == null ? "+" : analysis.constants().tryToFold(given);
    return count == null
        ? null
        : count.equals("?") || count.equals("*")
            ? OptionArgument.OPTIONAL
            : OptionArgument.REQUIRED;
  }

  private static @Nullable JavaExpression setting(CallSite site, String method) {
    Invocation link = site.link(method);
    return link == null || link.arguments().isEmpty() ? null : link.arguments().get(0);
  }
}
