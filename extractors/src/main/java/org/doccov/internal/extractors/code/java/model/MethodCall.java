package org.doccov.internal.extractors.code.java.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of a method or constructor, or a comparison with a string.
 *
 * @param receiver what stands before the dot; a call there reads {@code System.getProperties()}
 * @param chainEnd the last call of the chain that this one is part of
 * @param member the member that holds the call, or the type for an initializer block
 * @param memberLine the first line of that member
 */
public record MethodCall(
    JavaExpression.Invocation invocation,
    JavaExpression.@Nullable Name receiver,
    JavaExpression.Invocation chainEnd,
    JavaDeclaration member,
    int memberLine) {
  /** The method of a comparison. Its receiver is what is compared, and its argument the string. */
  public static final String COMPARISON = "==";

  public String method() {
    return invocation.method();
  }

  public List<JavaExpression> arguments() {
    return invocation.arguments();
  }

  public NameScope scope() {
    return invocation.scope();
  }

  public JavaFile file() {
    return invocation.scope().file();
  }

  /** The line of the method's name. */
  public int line() {
    return invocation.line();
  }

  /**
   * The calls of the builder chain that belong with this one, in order. Where a chain repeats this
   * method, each call of it starts a new part.
   */
  @SuppressWarnings("ReferenceEquality") // Two calls may look alike.
  public List<JavaExpression.Invocation> chain() {
    Deque<JavaExpression.Invocation> later = new ArrayDeque<>();
    boolean repeats = false;
    JavaExpression at = chainEnd;
    while (at != invocation && at instanceof JavaExpression.Invocation link) {
      later.addFirst(link);
      if (link.method().equals(method())) {
        later.clear();
        repeats = true;
      }
      at = link.target();
    }
    later.addFirst(invocation);
    Deque<JavaExpression.Invocation> all = new ArrayDeque<>(later);
    at = invocation.target();
    while (!repeats && at instanceof JavaExpression.Invocation link) {
      all.addFirst(link);
      repeats = link.method().equals(method());
      at = link.target();
    }
    return List.copyOf(repeats ? later : all);
  }
}
