package org.doccov.internal.extractors.code.java.discovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.constants.StringValues;
import org.doccov.internal.extractors.code.java.discovery.FileGroups.Proposal;
import org.doccov.internal.extractors.code.java.model.CallSite;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.internal.text.Regexes;
import org.jspecify.annotations.Nullable;

/**
 * Proposes each argument of each method or constructor, with its receivers and overloads told
 * apart.
 */
final class JavaCallGroups {

  /** These print, log, or work on text; comparisons have groups of their own. */
  private static final Set<String> IGNORED =
      Set.of(
          "append",
          "print",
          "println",
          "printf",
          "format",
          "formatted",
          "write",
          "trace",
          "debug",
          "info",
          "warn",
          "warning",
          "error",
          "fatal",
          "severe",
          "fine",
          "finer",
          "finest",
          "log",
          "getLogger",
          "requireNonNull",
          "checkNotNull",
          "checkArgument",
          "checkState",
          "notNull",
          "replace",
          "replaceAll",
          "replaceFirst",
          "split",
          "join",
          "indexOf",
          "lastIndexOf",
          "endsWith",
          "matches",
          "compile",
          "getBytes",
          "forName",
          "toString",
          "valueOf",
          "concat",
          "StringBuilder",
          "StringBuffer",
          "if",
          "while",
          "switch",
          "return");

  private static final Set<String> COMPARING =
      Set.of("equals", "equalsIgnoreCase", "contentEquals", "startsWith");

  /** A variable of such a type is known better by its own name. */
  private static final Pattern GENERAL_TYPE =
      Pattern.compile("var|\\w*(?:Map|List|Set|Collection)|Builder|");

  /** One of these alone would pick a part of a list, and hide the rest. */
  private static final Pattern TYPED_GETTER =
      Pattern.compile("get(?:String|Int|Integer|Long|Boolean|Double)");

  private JavaCallGroups() {}

  static boolean isIgnored(String method) {
    return IGNORED.contains(method)
        || method.endsWith("Exception")
        || method.endsWith("Error")
        || method.startsWith("assert");
  }

  static void find(FileGroups groups) {
    Map<String, List<MethodCall>> byMethod = new LinkedHashMap<>();
    Map<String, List<MethodCall>> byFamily = new LinkedHashMap<>();
    for (MethodCall call : groups.file.calls) {
      String method = call.method();
      if (!method.equals(MethodCall.COMPARISON)
          && !isIgnored(method)
          && !COMPARING.contains(method)
          && !setsSystemProperty(call)
          && !isCallOfWrapper(call, groups)) {
        if (!TYPED_GETTER.matcher(method).matches() || receivers(call, true, groups).contains("")) {
          byMethod.computeIfAbsent(Regexes.literal(method), first -> new ArrayList<>()).add(call);
        }
        if (family(method) != null) {
          byFamily.computeIfAbsent(family(method), first -> new ArrayList<>()).add(call);
        }
      }
    }
    byMethod.forEach((method, calls) -> offerMethod(method, calls, false, groups));
    byFamily.forEach((family, calls) -> offerMethod(family, calls, true, groups));
  }

  /** Whether a typed getter only hands its key to another, whose group then has all the names. */
  private static boolean isCallOfWrapper(MethodCall call, FileGroups groups) {
    return call.receiver() == null
        && TYPED_GETTER.matcher(call.method()).matches()
        && groups.file.calls.stream()
            .anyMatch(inner -> inner.method().equals(call.method()) && isInWrapper(inner));
  }

  private static boolean isInWrapper(MethodCall call) {
    return call.receiver() != null
        && call.member().name.equals(call.method())
        && TYPED_GETTER.matcher(call.method()).matches();
  }

  /** A program sets these for its libraries, and users never see them. */
  private static boolean setsSystemProperty(MethodCall call) {
    JavaExpression.Name receiver = call.receiver();
    return call.method().equals("setProperty")
        && receiver != null
        && receiver.text().equals("System");
  }

  /**
   * A regex for the methods that differ only in the type that they read or declare, as {@code
   * getInt} and {@code getLong} do.
   */
  private static @Nullable String family(String method) {
    for (String verb : List.of("get", "read", "opt", "define", "declare", "register")) {
      if (method.startsWith(verb)
          && (method.length() == verb.length()
              || Character.isUpperCase(method.charAt(verb.length())))) {
        return verb + "([A-Z]\\w*)?";
      }
    }
    for (String noun :
        List.of("Option", "Property", "Setting", "Param", "Parameter", "Key", "Flag", "Config")) {
      if (method.endsWith(noun)
          && Character.isLowerCase(method.charAt(0))
          && !method.startsWith("set")
          && !method.startsWith("has")) {
        return "(?![gs]et|has)[a-z]\\w*" + noun;
      }
    }
    return null;
  }

  private static void offerMethod(
      String method, List<MethodCall> calls, boolean isFamily, FileGroups groups) {
    Set<Integer> positions = new TreeSet<>();
    Map<String, Set<String>> methodsByReceiver = new LinkedHashMap<>();
    for (MethodCall call : calls) {
      for (int i = 0; i < call.arguments().size(); i++) {
        if (mayGiveName(call, i, groups)) {
          positions.add(i + 1);
          for (String receiver : receivers(call, isFamily, groups)) {
            methodsByReceiver
                .computeIfAbsent(receiver, first -> new HashSet<>())
                .add(call.method());
          }
        }
      }
    }
    for (int position : positions) {
      List<Proposal> alternatives = new ArrayList<>();
      methodsByReceiver.forEach(
          (receiver, methods) -> {
            // Other files may call other methods of the family on the same type.
            if (!isFamily
                || methods.size() > 1
                || (!receiver.isEmpty() && method.startsWith("get"))) {
              alternatives.addAll(ArgumentProposals.of(method, receiver, position, calls));
            }
          });
      groups.offerStrings(alternatives, calls);
    }
  }

  private static boolean mayGiveName(MethodCall call, int index, FileGroups groups) {
    // A parameter that is passed on as it is gives the same names as the helper's own group.
    if (call.arguments().get(index) instanceof JavaExpression.Name name
        && name.variable() != null
        && name.variable().value == null
        && !isInWrapper(call)) {
      return false;
    }
    boolean isLiteral = call.arguments().get(index) instanceof JavaExpression.Literal;
    for (CallSite site :
        isLiteral
            ? List.of(new CallSite(call.method(), call.arguments(), List.of(), call))
            : groups.helpers.expand(call, each -> List.of(each.arguments().get(index)))) {
      for (StringValues.Value value :
          index < site.arguments().size()
              ? groups
                  .analysis
                  .strings()
                  .of(site.arguments().get(index), groups.file.at(call.line()))
              : List.<StringValues.Value>of()) {
        if (value.text() != null
            && value.text().indexOf(' ') < 0
            && groups.mayBeDocumented(value.text())) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The values of the key {@code receiver} that fit a call; an empty one stands for no such key.
   */
  private static List<String> receivers(MethodCall call, boolean isFamily, FileGroups groups) {
    JavaExpression.Name written = call.receiver();
    NameResolver resolver = groups.analysis.resolver();
    if (call.method().equals("super")) {
      List<String> superclasses = new ArrayList<>();
      for (JavaDeclaration type : resolver.superclasses(requireNonNull(call.scope().type()))) {
        // The farthest first: it has the most subclasses.
        if (type.superclass != null) {
          superclasses.add(0, type.superclass.simpleName());
        }
      }
      return superclasses;
    } else if (written == null) {
      // With no receiver, a family would also take in every map that the file reads.
      JavaDeclaration declaring =
          isFamily && call.invocation().form() == JavaExpression.Invocation.Form.METHOD
              ? resolver.ownerOf(call.invocation())
              : null;
      if (declaring != null && !declaring.name.isEmpty()) {
        return List.of(declaring.name);
      }
      List<String> imported =
          call.invocation().form() == JavaExpression.Invocation.Form.METHOD
              ? groups.file.importsOf(call.method())
              : List.of();
      return List.of(
          imported.isEmpty() ? "" : DottedNames.last(DottedNames.parent(imported.get(0))));
    } else if (written.text().isEmpty() || written.text().endsWith(")")) {
      return List.of("");
    }
    JavaDeclaration variable = resolver.variable(written);
    boolean byType =
        variable != null && !GENERAL_TYPE.matcher(variable.type().simpleName()).matches();
    return List.of(
        byType ? requireNonNull(variable).type().simpleName() : DottedNames.last(written.text()));
  }
}
