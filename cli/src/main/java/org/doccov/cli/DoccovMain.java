package org.doccov.cli;

import org.doccov.internal.cli.Main;

/** The main class of the {@code doccov} command. Extractors on the class path are found. */
public final class DoccovMain {
  private DoccovMain() {}

  /** Runs one command, then ends the JVM with status 0, 1 or 2. So it needs a JVM of its own. */
  public static void main(String[] arguments) {
    Main.main(arguments);
  }
}
