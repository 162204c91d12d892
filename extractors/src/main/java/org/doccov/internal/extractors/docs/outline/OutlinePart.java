package org.doccov.internal.extractors.docs.outline;

import org.doccov.api.Location;
import org.doccov.spi.Signature;
import org.jspecify.annotations.Nullable;

/** A text of a manual that a source may select. */
record OutlinePart(
    String text, Location location, @Nullable EntryBody body, @Nullable Signature signature) {}
