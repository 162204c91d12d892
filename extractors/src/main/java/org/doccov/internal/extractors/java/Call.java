package org.doccov.internal.extractors.java;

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
record Call(
    String method,
    Term.@Nullable Name receiver,
    @Nullable List<Term> arguments,
    Scope scope,
    int line,
    int memberLine) {}
