package org.doccov.internal.extractors.code.java.items;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.frameworks.CallBinding;
import org.doccov.internal.extractors.code.java.model.CallSite;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.jspecify.annotations.Nullable;

/** The keys that choose calls, and the arguments of them that give names. */
final class JavaCallFilter implements CallBinding {
  private final Options options;
  private final NameResolver resolver;
  private final @Nullable Regex method;
  private final @Nullable Regex receiver;
  private final @Nullable Regex within;
  private final int position;

  JavaCallFilter(Options options, NameResolver resolver) {
    this.options = options;
    this.resolver = resolver;
    this.method = options.find(JavaCallKeys.METHOD);
    this.receiver = options.find(method == null ? JavaCallKeys.COMPARED : JavaCallKeys.RECEIVER);
    this.within = options.find(SharedJavaKeys.WITHIN);
    this.position = options.get(JavaCallKeys.ARGUMENT);
  }

  @Override
  public boolean accepts(MethodCall call) {
    return hasWantedMethod(call)
        && hasWantedArguments(call)
        && hasWantedReceiver(call)
        && isWithin(call);
  }

  boolean hasWantedMethod(MethodCall call) {
    boolean isComparison = call.method().equals(MethodCall.COMPARISON);
    return method == null
        ? isComparison
        : !isComparison && method.matchesWhole(call.method(), call.file().at(call.line()));
  }

  boolean hasWantedArguments(MethodCall call) {
    Integer count = options.find(JavaCallKeys.ARGUMENTS);
    int given = call.arguments().size();
    return call.invocation().form() == JavaExpression.Invocation.Form.REFERENCE
        || ((count == null || count == given)
            && (given >= position || options.has(JavaCallKeys.BINDING)));
  }

  boolean isWithin(MethodCall call) {
    for (JavaDeclaration around = call.member();
        within != null && around != null;
        around = around.owner) {
      if (within.matchesWhole(around.name, around.where())) {
        return true;
      }
    }
    return within == null;
  }

  @Override
  public List<Naming> namings(CallSite site) {
    List<JavaExpression> arguments = site.arguments();
    int first = options.get(JavaCallKeys.FROM_END) ? arguments.size() - position : position - 1;
    List<Naming> namings = new ArrayList<>(1);
    for (JavaExpression argument :
        arguments.subList(
            first, options.get(JavaCallKeys.VARARGS) ? arguments.size() : first + 1)) {
      namings.add(new Naming(argument, ""));
    }
    return namings;
  }

  boolean hasWantedReceiver(MethodCall call) {
    if (receiver == null) {
      return true;
    }
    Location where = call.file().at(call.line());
    for (String spelling : receivers(call)) {
      // java.lang.System is also System.
      for (String tail = spelling; ; tail = tail.substring(tail.indexOf('.') + 1)) {
        if (receiver.matchesWhole(tail, where)) {
          return true;
        } else if (tail.indexOf('.') < 0) {
          break;
        }
      }
    }
    return false;
  }

  /** The names by which a user may know what a call is made on. */
  List<String> receivers(MethodCall call) {
    JavaExpression.Name written = call.receiver();
    JavaDeclaration here = requireNonNull(call.scope().type());
    if (written != null) {
      JavaDeclaration variable = resolver.variable(written);
      return variable == null
          ? List.of(written.text())
          : List.of(written.text(), variable.typeName);
    } else if (call.method().equals("super")) {
      return List.copyOf(resolver.supertypeNames(here));
    } else if (call.method().equals("this")) {
      return List.of(here.name);
    }
    for (JavaDeclaration type = here; type != null; type = type.enclosingType()) {
      for (JavaDeclaration ancestor : resolver.lineage(type)) {
        if (ancestor.member(call.method(), DeclarationKind.METHOD) != null) {
          return List.of(type.name, ancestor.name);
        }
      }
    }
    List<String> imports = call.file().importsOf(call.method());
    return imports.isEmpty()
        ? call.file().wildcardImports
        : imports.stream().map(DottedNames::parent).toList();
  }
}
