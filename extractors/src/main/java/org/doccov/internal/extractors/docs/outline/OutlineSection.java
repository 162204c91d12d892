package org.doccov.internal.extractors.docs.outline;

import org.jspecify.annotations.Nullable;

/**
 * What lies beneath a heading.
 *
 * @param named whether the source's {@code section} names it or one around it
 */
record OutlineSection(
    int level, String title, EntryBody body, boolean named, @Nullable OutlineSection parent) {}
