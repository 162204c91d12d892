package org.doccov.internal.cli;

public final class Main {
  private Main() {}
}
