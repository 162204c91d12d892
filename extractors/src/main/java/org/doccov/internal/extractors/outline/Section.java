package org.doccov.internal.extractors.outline;

import org.jspecify.annotations.Nullable;

/**
 * What lies beneath a heading.
 *
 * @param named whether the source's {@code section} names it or one around it
 */
record Section(int level, String title, Body body, boolean named, @Nullable Section parent) {}
