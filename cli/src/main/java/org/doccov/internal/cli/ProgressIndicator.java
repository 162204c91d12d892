package org.doccov.internal.cli;

import org.doccov.internal.run.Workspace;

/** Shows on a terminal that a long run is alive. */
final class ProgressIndicator implements AutoCloseable {
  private static final int QUIET_MILLIS = 1000;
  private static final int TICK_MILLIS = 200;
  private static final String CLEAR_LINE = "\r\033[K";

  private final Console console;
  private final Workspace workspace;
  private String phase = "";
  private boolean done;
  private boolean shown;

  private ProgressIndicator(Console console, Workspace workspace) {
    this.console = console;
    this.workspace = workspace;
  }

  static ProgressIndicator start(Console console, Workspace workspace) {
    ProgressIndicator progress = new ProgressIndicator(console, workspace);
    if (console.progress()) {
      Thread thread = new Thread(progress::tickUntilDone, "doccov-progress");
      thread.setDaemon(true);
      thread.start();
    }
    return progress;
  }

  synchronized void setPhase(String name) {
    phase = name + "; ";
  }

  private synchronized void tickUntilDone() {
    try {
      for (int waited = 0; !done; waited += TICK_MILLIS) {
        if (waited >= QUIET_MILLIS) {
          shown = true;
          console
              .err()
              .print(
                  CLEAR_LINE
                      + "doccov: "
                      + phase
                      + workspace.inputs().count()
                      + " files read, "
                      + waited / 1000
                      + " s");
          console.err().flush();
        }
        wait(TICK_MILLIS);
      }
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public synchronized void close() {
    done = true;
    if (shown) {
      console.err().print(CLEAR_LINE);
      console.err().flush();
    }
  }
}
