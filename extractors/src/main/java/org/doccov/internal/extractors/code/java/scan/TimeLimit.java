package org.doccov.internal.extractors.code.java.scan;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.doccov.api.DoccovException;
import org.doccov.internal.Limits;
import org.jspecify.annotations.Nullable;

/** Gives up on work that runs away and has no way to be interrupted, such as JavaParser's. */
public final class TimeLimit {
  private static final int POLL_MILLIS = 500;

  private TimeLimit() {}

  /** The result, or null if the work has used up its time; it is then left to a daemon thread. */
  public static <T> @Nullable T within(int seconds, Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(null, task, "doccov-java", Limits.STACK_BYTES);
    thread.setDaemon(true);
    long start = System.nanoTime();
    thread.start();
    try {
      while (true) {
        try {
          return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          if (nanosUsed(thread, start) > TimeUnit.SECONDS.toNanos(seconds) && !task.isDone()) {
            return null;
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DoccovException("the check was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  /** Processor time where it is known, so that a busy machine refuses nothing. */
  private static long nanosUsed(Thread thread, long start) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long used = threads.isThreadCpuTimeSupported() ? threads.getThreadCpuTime(thread.getId()) : -1;
    return used >= 0 ? used : System.nanoTime() - start;
  }
}
