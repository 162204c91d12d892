package org.doccov.internal.extractors.outline;

import org.doccov.api.Location;

/** The plain text of a table cell, and where that text starts. */
public record Cell(String text, Location location) {}
