package org.doccov.internal.extractors.outline;

import org.doccov.api.Location;
import org.doccov.spi.Signature;
import org.jspecify.annotations.Nullable;

/** A text of a manual that a source may select. */
record Part(String text, Location location, @Nullable Body body, @Nullable Signature signature) {}
