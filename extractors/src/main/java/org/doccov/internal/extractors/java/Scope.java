package org.doccov.internal.extractors.java;

import org.jspecify.annotations.Nullable;

/**
 * Where a name is written.
 *
 * @param type the innermost type around it
 */
record Scope(JavaFile file, @Nullable Declaration type) {}
