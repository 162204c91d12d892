package org.doccov.internal.extractors.code.java.scan;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.doccov.api.DoccovException;
import org.doccov.internal.Limits;
import org.jspecify.annotations.Nullable;

/** Stops work that runs away and ignores interrupts, such as JavaParser's. */
final class TimeLimit {
  /** Often enough for a limit of seconds, and so rare that a usual parse is never looked at. */
  private static final int POLL_MILLIS = 500;

  private TimeLimit() {}

  /**
   * The result, or null if the work has used up its time. Either way its thread has ended, unless
   * it cannot be stopped.
   *
   * @param stop makes the work fail soon; false if it cannot
   */
  static <T> @Nullable T within(int seconds, Supplier<T> work, BooleanSupplier stop) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(null, task, "doccov-java", Limits.STACK_BYTES);
    thread.setDaemon(true);
    long start = System.nanoTime();
    thread.start();
    try {
      for (thread.join(POLL_MILLIS); thread.isAlive(); thread.join(POLL_MILLIS)) {
        if (nanosUsed(thread, start) > TimeUnit.SECONDS.toNanos(seconds) && !task.isDone()) {
          while (thread.isAlive() && stop.getAsBoolean()) {
            thread.join(POLL_MILLIS);
          }
          return null;
        }
      }
      return task.get();
    } catch (InterruptedException e) {
      var unused = stop.getAsBoolean();
      Thread.currentThread().interrupt();
      throw new DoccovException("the check was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  /** Processor time where it is known, so that a busy machine does not reach the limit sooner. */
  private static long nanosUsed(Thread thread, long start) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long used = threads.isThreadCpuTimeSupported() ? threads.getThreadCpuTime(thread.getId()) : -1;
    return used >= 0 ? used : System.nanoTime() - start;
  }
}
