package org.doccov.internal.extractors.code.java.discovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.code.java.constants.StringValues;
import org.doccov.internal.extractors.code.java.discovery.FileGroups.Proposal;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.internal.text.Regexes;
import org.doccov.spi.NameGroup;

/** The keys that could yield one argument of one method. */
final class ArgumentProposals {
  private static final List<String> EXEMPT_IF = List.of("hidden", "help", "deprecated");

  /**
   * A list of up to this many strings that is handed to a constructor is a name and its aliases.
   */
  private static final int MAX_ALIASES = 4;

  private static final Pattern DEFAULTING =
      Pattern.compile("\\w*[dD]efault\\w*|orElse|initialValue");

  /** At most a letter, a type and a description stand between a name and its default. */
  private static final int MAX_DEFAULT_DISTANCE = 4;

  private ArgumentProposals() {}

  /** Takes a regex for the method, and its receiver, which is empty for any. */
  static List<Proposal> of(String method, String receiver, int position, List<MethodCall> calls) {
    return overloads(inAnyOverload(method, receiver, position, calls), position, calls);
  }

  private static Proposal inAnyOverload(
      String method, String receiver, int position, List<MethodCall> calls) {
    Map<String, Object> keys = NameGroup.keys("extractor", "java-call", "method", method);
    if (!receiver.isEmpty()) {
      keys.put("receiver", Regexes.literal(receiver));
    }
    if (position > 1) {
      keys.put("argument", position);
    }
    keys.put(
        "exempt-if",
        passesAliases(calls, position)
            ? List.of("hidden", "help", "deprecated", "alias")
            : EXEMPT_IF);
    String called = calls.get(0).method();
    String label =
        called.equals("super") && !receiver.isEmpty()
            ? receiver
            : receiver.isEmpty() ? called : receiver + "." + called;
    return new Proposal(
        keys, NameGroup.Kind.NAMES, label, factKeys(calls, position, calls.get(0).file().calls));
  }

  /** Each later argument, and each method of the chain that speaks of a default. */
  private static List<Map<String, Object>> factKeys(
      List<MethodCall> calls, int position, List<MethodCall> inFile) {
    SortedSet<String> methods = new TreeSet<>();
    int most = 0;
    for (MethodCall call : calls) {
      most = Math.max(most, call.arguments().size());
    }
    // The chain may go on in the caller of a helper, so any call of the file may be part of it.
    for (MethodCall call : inFile) {
      if (!call.arguments().isEmpty()
          && call.invocation().target() instanceof JavaExpression.Invocation
          && DEFAULTING.matcher(call.method()).matches()) {
        methods.add(Regexes.literal(call.method()));
      }
    }
    List<Map<String, Object>> keys = new ArrayList<>();
    methods.forEach(method -> keys.add(NameGroup.keys("default-method", method)));
    for (int other = position + 1;
        other <= Math.min(most, position + MAX_DEFAULT_DISTANCE);
        other++) {
      keys.add(NameGroup.keys("default-argument", other));
    }
    return keys;
  }

  private static boolean passesAliases(List<MethodCall> calls, int position) {
    boolean hasList = false;
    for (MethodCall call : calls) {
      JavaExpression argument =
          call.arguments().size() < position ? null : call.arguments().get(position - 1);
      List<JavaExpression> list =
          argument == null || argument instanceof JavaExpression.Operation
              ? null
              : StringValues.alternatives(argument);
      if (list != null
          && (list.size() > MAX_ALIASES
              || call.invocation().form() != JavaExpression.Invocation.Form.CONSTRUCTOR)) {
        return false;
      }
      hasList |= list != null;
    }
    return hasList;
  }

  /**
   * The position in all overloads, in each by itself, counted from the end, and with all that
   * follow it.
   */
  private static List<Proposal> overloads(Proposal any, int position, List<MethodCall> calls) {
    SortedSet<Integer> counts = new TreeSet<>();
    for (MethodCall call : calls) {
      if (call.arguments().size() >= position) {
        counts.add(call.arguments().size());
      }
    }
    List<Proposal> proposals = new ArrayList<>(List.of(any));
    boolean takesList =
        Set.of("of", "asList", "names", "aliases", "acceptsAll", "addArgument")
            .contains(calls.get(0).method());
    if (takesList) {
      return position == 1 ? List.of(any, any.with("varargs", true)) : proposals;
    }
    for (int count : counts.size() > 1 ? counts : Set.<Integer>of()) {
      proposals.add(any.with("arguments", count));
      // The last argument is a default or a description far more often than a name.
      if (count > position) {
        proposals.add(any.with("argument", count - position + 1, "from-end", true));
      }
    }
    return proposals;
  }
}
