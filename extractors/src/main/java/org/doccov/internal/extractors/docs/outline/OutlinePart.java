package org.doccov.internal.extractors.docs.outline;

import org.doccov.api.Location;
import org.doccov.spi.Signature;
import org.jspecify.annotations.Nullable;

/**
 * A text of a manual that a source may select.
 *
 * @param section the innermost one around it; for a heading, the one above
 * @param position a heading's level, a cell's column, or the depth of any other part's list; each
 *     from 1
 * @param label a cell's header or a directive's name; else empty
 */
record OutlinePart(
    PartKind kind,
    String text,
    Location location,
    @Nullable EntryBody body,
    @Nullable Signature signature,
    @Nullable OutlineSection section,
    int position,
    String label) {}
