package org.doccov.api;

/**
 * A fault that an editorial check found in a manual.
 *
 * @param check the name of the check, such as {@code fixmes}
 * @param heading what the text report prints above the findings of this kind
 */
public record EditorialFinding(
    String check, Severity severity, String message, Location location, String heading) {
  public EditorialFinding(String check, Severity severity, String message, Location location) {
    this(check, severity, message, location, check + ":");
  }
}
