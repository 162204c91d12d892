package org.doccov.internal.extractors.docs.outline;

import org.doccov.api.Location;

/** A line or a table cell, and where its text starts. */
public record PlacedLine(String text, Location location) {}
