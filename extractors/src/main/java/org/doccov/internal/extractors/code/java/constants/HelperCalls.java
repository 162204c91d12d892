package org.doccov.internal.extractors.code.java.constants;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.doccov.internal.extractors.code.java.model.CallSite;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaExpression.Invocation;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.internal.extractors.code.java.model.Primitives;
import org.doccov.internal.extractors.code.java.model.Visibility;
import org.jspecify.annotations.Nullable;

/** Follows a string that a helper method is handed, and passes on, back to the helper's callers. */
public final class HelperCalls {
  /** Helpers call each other two or three deep; this ends one that calls itself. */
  private static final int MAX_DEPTH = 5;

  private final JavaAnalysis analysis;
  private final Map<String, List<MethodCall>> callsByMethod;
  private final Set<JavaDeclaration> helpers = new LinkedHashSet<>();

  public HelperCalls(JavaAnalysis analysis) {
    this(analysis, new HashMap<>());
    for (JavaFile file : analysis.project().files()) {
      for (MethodCall call : file.calls) {
        callsByMethod.computeIfAbsent(call.method(), first -> new ArrayList<>()).add(call);
      }
    }
  }

  private HelperCalls(JavaAnalysis analysis, Map<String, List<MethodCall>> callsByMethod) {
    this.analysis = analysis;
    this.callsByMethod = callsByMethod;
  }

  /** For other keys on the same files. It has met no helper yet. */
  public HelperCalls afresh() {
    return new HelperCalls(analysis, callsByMethod);
  }

  /**
   * The calls that may be of the {@link #helpers}, but are made on an object whose type cannot be
   * told.
   */
  public List<MethodCall> uncertainCallers() {
    List<MethodCall> uncertain = new ArrayList<>();
    for (JavaDeclaration helper : helpers) {
      JavaDeclaration owner = requireNonNull(helper.owner);
      boolean isOpen =
          helper.kind == DeclarationKind.METHOD
              && !helper.isStatic
              && helper.visibility != Visibility.PRIVATE;
      for (MethodCall call :
          isOpen ? callsByMethod.getOrDefault(helper.name, List.of()) : List.<MethodCall>of()) {
        JavaExpression target = call.invocation().target();
        if (target != null
            && analysis.resolver().isOfUnknownType(target)
            && fitsParameters(call, helper)
            && analysis.resolver().type(DottedNames.first(owner.nestedName()), call.scope())
                != null) {
          uncertain.add(call);
        }
      }
    }
    return uncertain;
  }

  /** The helpers whose callers have been looked for. */
  public Set<JavaDeclaration> helpers() {
    return helpers;
  }

  /** The names under which a method or constructor is called. */
  public static List<String> callNames(JavaDeclaration callable) {
    return callable.kind == DeclarationKind.CONSTRUCTOR
        ? List.of(callable.name, "this", "super")
        : List.of(callable.name);
  }

  /**
   * A call as each caller of its helper makes it, or only the call itself if it is in no helper.
   *
   * @param naming picks the arguments that hold names
   */
  public List<CallSite> expand(MethodCall call, Function<CallSite, List<JavaExpression>> naming) {
    List<CallSite> sites = new ArrayList<>(1);
    expand(CallSite.of(call), naming, new ArrayList<>(), sites);
    return sites;
  }

  private void expand(
      CallSite site,
      Function<CallSite, List<JavaExpression>> naming,
      List<JavaDeclaration> path,
      List<CallSite> sites) {
    JavaDeclaration helper = helperOf(naming.apply(site), 0);
    if (helper != null && path.contains(helper)) {
      return; // The other callers of the helper give its names.
    }
    List<MethodCall> callers =
        helper == null || path.size() == MAX_DEPTH ? List.of() : callers(helper);
    if (helper == null || callers.isEmpty()) {
      sites.add(site);
      return;
    }
    path.add(helper);
    for (MethodCall caller : callers) {
      if (caller.invocation().form() == Invocation.Form.REFERENCE) {
        sites.add(CallSite.of(caller));
      } else {
        expand(
            new ParameterBinding(helper, caller.invocation(), analysis.budget())
                .apply(site, caller),
            naming,
            path,
            sites);
      }
    }
    path.remove(path.size() - 1);
  }

  /** The method whose parameter these expressions take their strings from, if there is one. */
  private @Nullable JavaDeclaration helperOf(List<JavaExpression> expressions, int locals) {
    for (JavaExpression expression : expressions) {
      List<JavaExpression> parts = StringValues.alternatives(expression);
      JavaDeclaration variable =
          expression instanceof JavaExpression.Name name && name.text().indexOf('.') < 0
              ? name.variable()
              : null;
      JavaDeclaration helper = null;
      if (variable != null && variable.kind == DeclarationKind.PARAMETER) {
        helper = !variable.reassigned && variable.type().holdsStrings() ? variable.owner : null;
      } else if (variable != null
          && variable.value != null
          && locals < ParameterBinding.MAX_LOCALS) {
        analysis.budget().spend(1, variable.where());
        helper = helperOf(List.of(variable.value), locals + 1);
      } else if (parts != null) {
        helper = helperOf(parts, locals);
      } else if (expression instanceof JavaExpression.Operation operation) {
        helper = helperOf(operation.operands(), locals);
      } else if (expression instanceof Invocation call) {
        JavaDeclaration passed = helperOf(call.arguments(), locals);
        helper = passed != null && analysis.strings().buildsString(call) ? passed : null;
      }
      if (helper != null) {
        return helper;
      }
    }
    return null;
  }

  private List<MethodCall> callers(JavaDeclaration helper) {
    helpers.add(helper);
    List<MethodCall> callers = new ArrayList<>();
    for (String name : callNames(helper)) {
      for (MethodCall call : callsByMethod.getOrDefault(name, List.of())) {
        analysis.budget().spend(1, helper.where());
        if (fitsParameters(call, helper) && isMadeOnOwner(call, helper)) {
          callers.add(call);
        }
      }
    }
    return callers;
  }

  /** Tells overloads apart by the number of arguments, and by which of them are strings. */
  private boolean fitsParameters(MethodCall call, JavaDeclaration helper) {
    List<JavaDeclaration> parameters = helper.members();
    List<JavaExpression> arguments = call.arguments();
    boolean varargs = parameters.get(parameters.size() - 1).isVarargs;
    int fixed = parameters.size() - (varargs ? 1 : 0);
    if (call.invocation().form() == Invocation.Form.REFERENCE) {
      return true;
    }
    if (arguments.size() < fixed || (!varargs && arguments.size() > fixed)) {
      return false;
    }
    for (int i = 0; i < fixed; i++) {
      JavaType type = parameters.get(i).type();
      Object value = analysis.constants().tryToFold(arguments.get(i));
      boolean takesNoString =
          Primitives.isPrimitive(type.name()) || (type.holdsStrings() && !type.isString());
      if (value instanceof String ? takesNoString : value != null && type.holdsStrings()) {
        return false;
      }
    }
    return true;
  }

  private boolean isMadeOnOwner(MethodCall call, JavaDeclaration helper) {
    JavaDeclaration owner = requireNonNull(helper.owner);
    JavaDeclaration here = requireNonNull(call.scope().type());
    NameResolver resolver = analysis.resolver();
    JavaExpression target = call.invocation().target();
    if (helper.kind == DeclarationKind.CONSTRUCTOR) {
      JavaDeclaration made =
          call.method().equals("super")
              ? (here.superclass == null ? null : resolver.type(here.superclass))
              : call.method().equals("this") ? here : resolver.type(call.method(), call.scope());
      return made == owner || (target != null && resolver.typeOf(target) == owner);
    } else if (target != null) {
      JavaDeclaration type = resolver.typeOf(target);
      return type != null
          && (resolver.lineage(type).contains(owner) || resolver.lineage(owner).contains(type));
    }
    for (JavaDeclaration type = here; type != null; type = type.enclosingType()) {
      if (resolver.lineage(type).contains(owner)) {
        return true;
      }
    }
    String ownerName = owner.file.qualified(owner.nestedName());
    return call.file().importsOf(helper.name).contains(ownerName + "." + helper.name)
        || call.file().wildcardImports.contains(ownerName);
  }
}
