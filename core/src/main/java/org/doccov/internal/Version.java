package org.doccov.internal;

/** The version of this build. */
public final class Version {
  /**
   * A constant, since reading a resource would slow every start. A test compares it with pom.xml.
   */
  public static final String NUMBER = "1.0.0";

  private Version() {}
}
