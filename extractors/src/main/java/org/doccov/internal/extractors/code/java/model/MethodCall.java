package org.doccov.internal.extractors.code.java.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of a method or constructor.
 *
 * @param receiver what stands before the dot; a call there reads {@code System.getProperties()}
 * @param arguments null for a method reference
 * @param line the line of the method's name
 * @param memberLine the first line of the member that holds the call
 */
public record MethodCall(
    String method,
    JavaExpression.@Nullable Name receiver,
    @Nullable List<JavaExpression> arguments,
    NameScope scope,
    int line,
    int memberLine) {}
