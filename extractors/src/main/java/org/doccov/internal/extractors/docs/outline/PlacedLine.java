package org.doccov.internal.extractors.docs.outline;

import org.doccov.api.Location;

/** The plain text of a table cell, and where that text starts. */
public record PlacedLine(String text, Location location) {}
