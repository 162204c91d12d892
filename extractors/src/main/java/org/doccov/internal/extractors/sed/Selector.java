package org.doccov.internal.extractors.sed;

import org.jspecify.annotations.Nullable;

/** The addresses of a command, of which there are none, one or two, and its {@code !}. */
record Selector(@Nullable Address first, @Nullable Address last, boolean negated) {}
