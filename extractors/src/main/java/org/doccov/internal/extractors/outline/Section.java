package org.doccov.internal.extractors.outline;

import org.jspecify.annotations.Nullable;

/** What lies beneath a heading. */
record Section(int level, String title, Body body, @Nullable Section parent) {}
