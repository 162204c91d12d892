package org.doccov.internal.extractors.code.java.model;

import org.jspecify.annotations.Nullable;

/**
 * A statement that changes a variable.
 *
 * @param value null for a step such as {@code ++} or {@code +=}
 * @param member the member that holds it, or the type for an initializer block
 */
public record Assignment(
    JavaExpression.Name target, @Nullable JavaExpression value, JavaDeclaration member) {}
