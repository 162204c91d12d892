package org.doccov.internal.extractors.code.java.model;

import org.jspecify.annotations.Nullable;

/**
 * Where a name is written.
 *
 * @param type the innermost type around it
 */
public record NameScope(JavaFile file, @Nullable JavaDeclaration type) {}
