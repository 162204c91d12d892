package org.doccov.internal.extractors.code.java.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call with its final arguments: for a call within a helper, those that one caller passes.
 *
 * @param chain as {@link MethodCall#chain}
 * @param origin the call that spells the arguments out: this one, or the helper's caller
 */
public record CallSite(
    String method,
    List<JavaExpression> arguments,
    List<JavaExpression.Invocation> chain,
    MethodCall origin) {
  public static CallSite of(MethodCall call) {
    return new CallSite(call.method(), call.arguments(), call.chain(), call);
  }

  /** The last call of the chain with one of these names. */
  public JavaExpression.@Nullable Invocation link(String... methods) {
    for (int i = chain.size() - 1; i >= 0; i--) {
      if (Arrays.asList(methods).contains(chain.get(i).method())) {
        return chain.get(i);
      }
    }
    return null;
  }
}
