package org.doccov.api;

/**
 * A fault that an editorial check found in a Texinfo manual.
 *
 * @param check the name of the check, such as {@code fixmes}
 */
public record EditorialFinding(
    String check, Severity severity, String message, Location location) {}
