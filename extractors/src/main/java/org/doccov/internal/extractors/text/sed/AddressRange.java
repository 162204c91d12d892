package org.doccov.internal.extractors.text.sed;

import org.jspecify.annotations.Nullable;

/** The addresses of a command, of which there are none, one or two, and its {@code !}. */
record AddressRange(@Nullable SedAddress first, @Nullable SedAddress last, boolean negated) {}
