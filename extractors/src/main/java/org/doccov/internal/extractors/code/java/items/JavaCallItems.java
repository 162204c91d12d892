package org.doccov.internal.extractors.code.java.items;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.java.constants.ConstantEvaluator;
import org.doccov.internal.extractors.code.java.constants.HelperCalls;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.constants.NotConstantException;
import org.doccov.internal.extractors.code.java.constants.StringValues;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.defaults.DefaultLiterals;
import org.doccov.internal.extractors.code.java.frameworks.CallBinding;
import org.doccov.internal.extractors.code.java.model.CallSite;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaExpression.Invocation;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.internal.extractors.code.java.model.NameTrait;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.Item;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.Source;
import org.jspecify.annotations.Nullable;

/** Collects the items of {@code java-call}. */
public final class JavaCallItems {
  private final Options options;
  private final JavaAnalysis analysis;
  private final HelperCalls helpers;
  private final UnresolvedValues unresolved;
  private final JavaCallFilter filter;
  private final CallBinding binding;
  private final boolean wantsDefaults;
  private final List<FoundName> names = new ArrayList<>();

  /** A name may be reached both directly and through a helper. */
  private final Set<String> seen = new HashSet<>();

  /** The source gives only the facts that are wanted; the keys come from the options. */
  public JavaCallItems(
      Source source,
      Options options,
      JavaAnalysis analysis,
      HelperCalls helpers,
      UnresolvedValues unresolved) {
    this.options = options;
    this.wantsDefaults = source.wants(DefaultValue.FACT);
    this.analysis = analysis;
    this.helpers = helpers;
    this.unresolved = unresolved;
    this.filter = new JavaCallFilter(options, analysis.resolver());
    String library = options.find(JavaCallKeys.BINDING);
    this.binding = library == null ? filter : CallBinding.named(library, analysis);
  }

  /** Takes all the calls that may fit the keys, in the order of their files. */
  public List<Item> collect(List<MethodCall> calls) {
    MethodCall previous = null;
    int previousLine = 0;
    for (MethodCall call : calls) {
      if (!filter.accepts(call) || !binding.accepts(call)) {
        continue;
      }
      if (previous == null || previous.file() != call.file()) {
        previousLine = 0;
      } else if (previous.line() != call.line()) {
        previousLine = previous.line();
      }
      previous = call;
      add(
          call,
          call.file().ignores.exempts(Math.max(previousLine, call.memberLine() - 1), call.line()));
    }
    for (MethodCall call : helpers.uncertainCallers()) {
      if (!filter.accepts(call) && !call.file().isExempt(call.line())) {
        unresolved.report(
            call.file().at(call.line()),
            "what is passed to "
                + call.method()
                + "() is not checked, since the type of what it is called on is not written",
            "put that in a variable with a type");
      }
    }
    return ItemBuilder.build(names, List.of("{name}"), options);
  }

  private void add(MethodCall call, boolean exempt) {
    boolean follows =
        call.invocation().form() != Invocation.Form.REFERENCE
            && !call.method().equals(MethodCall.COMPARISON);
    for (CallSite site :
        follows ? helpers.expand(call, this::namingValues) : List.of(CallSite.of(call))) {
      MethodCall origin = site.origin();
      @SuppressWarnings("ReferenceEquality") // Two calls may look alike.
      boolean direct = origin == call;
      // A comment in a helper silences the helper's own warning. It does not exempt what its
      // callers pass.
      boolean siteIsExempt = direct ? exempt : origin.file().isExempt(origin.line());
      if (origin.invocation().form() != Invocation.Form.REFERENCE) {
        add(site, siteIsExempt);
      } else if (!siteIsExempt) {
        unresolved.report(
            origin.file().at(origin.line()),
            "what is passed to ::" + origin.method() + " is not checked",
            "call the method with a constant string");
      }
    }
  }

  private List<JavaExpression> namingValues(CallSite site) {
    List<JavaExpression> values = new ArrayList<>(2);
    for (CallBinding.Naming naming : binding.namings(site)) {
      values.add(naming.value());
    }
    return values;
  }

  private void add(CallSite site, boolean siteIsExempt) {
    JavaFile file = site.origin().file();
    List<FoundName> found = new ArrayList<>(2);
    for (CallBinding.Naming naming : binding.namings(site)) {
      for (StringValues.Value value :
          analysis.strings().of(naming.value(), file.at(site.origin().line()))) {
        int line = value.written().line();
        boolean exempt = siteIsExempt || file.isExempt(line);
        if (value.text() == null) {
          if (!exempt) {
            report(site, value);
          }
        } else if (!value.text().isEmpty()) {
          FoundName name =
              new FoundName(
                  naming.prefix() + name(site, value.text()),
                  site.origin().member(),
                  file.at(line),
                  exempt);
          addTraits(site, value.written(), name);
          found.addAll(SharedJavaKeys.matches(name, options));
        }
      }
    }
    if (options.get(SharedJavaKeys.EXEMPT_IF).contains("alias")) {
      FoundName.markAliases(found);
    }
    String defaultValue = wantsDefaults && !found.isEmpty() ? defaultValue(site) : null;
    for (FoundName name : found) {
      name.defaultValue = defaultValue;
    }
    binding.describe(site, found);
    Regex exempted = options.find(JavaCallKeys.EXEMPT);
    for (FoundName name : found) {
      name.exempt |= exempted != null && exempted.matchesWhole(name.name, name.where);
      if (seen.add(name.where + " " + name.name)) {
        names.add(name);
      }
    }
  }

  private @Nullable String defaultValue(CallSite site) {
    Integer position = options.find(JavaCallKeys.DEFAULT_ARGUMENT);
    Regex method = options.find(JavaCallKeys.DEFAULT_METHOD);
    Location where = site.origin().file().at(site.origin().line());
    JavaExpression value =
        position != null && position <= site.arguments().size()
            ? site.arguments().get(position - 1)
            : null;
    for (Invocation link : site.chain()) {
      if (method != null
          && !link.arguments().isEmpty()
          && method.matchesWhole(link.method(), where)) {
        value = link.arguments().get(0);
      }
    }
    return value == null ? null : new DefaultLiterals(analysis).text(value, where);
  }

  /** In {@code startsWith("--size=")}, the equals sign is no part of the name. */
  private static String name(CallSite site, String text) {
    return site.method().equals(MethodCall.COMPARISON) && text.length() > 1 && text.endsWith("=")
        ? text.substring(0, text.length() - 1)
        : text;
  }

  private void report(CallSite site, StringValues.Value value) {
    MethodCall origin = site.origin();
    Location where = origin.file().at(value.written().line());
    NotConstantException failure = requireNonNull(value.failure());
    if (!site.method().equals(MethodCall.COMPARISON)) {
      boolean counted =
          origin.method().equals(site.method())
              && !options.has(JavaCallKeys.BINDING)
              && !options.get(JavaCallKeys.FROM_END)
              && !options.get(JavaCallKeys.VARARGS);
      unresolved.report(
          where,
          (counted ? "argument " + options.get(JavaCallKeys.ARGUMENT) : "an argument")
              + " of "
              + origin.method()
              + "()",
          failure);
      return;
    }
    // Two variables are often compared. Only a string that meets an unknown constant can hide an
    // item.
    JavaDeclaration subject = analysis.resolver().variable(requireNonNull(origin.receiver()));
    String constant = DottedNames.last(ConstantEvaluator.written(value.written()));
    if (failure.mayLieInAnotherFile()
        && subject != null
        && subject.type().holdsStrings()
        && constant.equals(constant.toUpperCase(Locale.ROOT))) {
      unresolved.report(where, "what '" + subject.name + "' is compared with", failure);
    }
  }

  private void addTraits(CallSite site, JavaExpression written, FoundName name) {
    JavaDeclaration constant =
        written instanceof JavaExpression.Name variable
            ? analysis.resolver().variable(variable)
            : null;
    if (site.origin().member().isWithin("Deprecated")
        || (constant != null && constant.carries("Deprecated"))
        || isSwitchedOn(site.link("deprecated"))) {
      name.traits.add(NameTrait.DEPRECATED);
    }
    if (site.origin().member().isWithin("Hidden")
        || isSwitchedOn(site.link("hidden", "setHidden", "hideHelp", "internal", "setInternal"))) {
      name.traits.add(NameTrait.HIDDEN);
    }
  }

  /** True for {@code .hidden()} and {@code .hidden(true)}. */
  private boolean isSwitchedOn(@Nullable Invocation link) {
    return link != null
        && (link.arguments().isEmpty()
            || !Boolean.FALSE.equals(analysis.constants().tryToFold(link.arguments().get(0))));
  }
}
