package org.doccov.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.internal.Limits;
import org.jspecify.annotations.Nullable;

/** Spreads work over the cores and keeps its order. Lighter to start than a thread pool. */
public final class Parallel {
  /** Shared by nested calls, so that threads stay near the number of cores. */
  private static final Semaphore SPARE_CORES =
      new Semaphore(Runtime.getRuntime().availableProcessors());

  private Parallel() {}

  /**
   * Applies {@code work} to every input.
   *
   * @throws DoccovException with the problems of all inputs that failed, in their order
   */
  public static <A, R> List<R> map(List<A> inputs, Function<A, R> work) {
    Batch<A, R> batch = new Batch<>(inputs, work);
    List<Thread> helpers = new ArrayList<>();
    while (helpers.size() < Math.min(inputs.size(), Runtime.getRuntime().availableProcessors()) - 1
        && SPARE_CORES.tryAcquire()) {
      helpers.add(
          start(
              () -> {
                try {
                  batch.run();
                } finally {
                  SPARE_CORES.release();
                }
              }));
    }
    batch.run();
    for (Thread helper : helpers) {
      join(helper);
    }
    return batch.results();
  }

  /** Runs work on a thread whose stack is deep enough for the nesting limit. */
  public static <R> R onLargeStack(Supplier<R> work) {
    Batch<Supplier<R>, R> batch = new Batch<>(List.of(work), Supplier::get);
    join(start(batch));
    return batch.results().get(0);
  }

  private static Thread start(Runnable work) {
    Thread thread = new Thread(null, work, "doccov", Limits.STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static void join(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new DoccovException("the check was interrupted");
    }
  }

  private static final class Batch<A, R> implements Runnable {
    /** Work stops after this many failures. They show the cause, and each more may take seconds. */
    private static final int MAX_FAILURES = 10;

    private final List<A> inputs;
    private final Function<A, R> work;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger failureCount = new AtomicInteger();
    private final List<R> results;
    private final @Nullable Throwable[] failures;

    Batch(List<A> inputs, Function<A, R> work) {
      this.inputs = inputs;
      this.work = work;
      this.results = new ArrayList<>(Collections.nCopies(inputs.size(), null));
      this.failures = new Throwable[inputs.size()];
    }

    @Override
    public void run() {
      while (failureCount.get() < MAX_FAILURES) {
        int index = next.getAndIncrement();
        if (index >= inputs.size()) {
          return;
        }
        try {
          results.set(index, work.apply(inputs.get(index)));
        } catch (RuntimeException | Error failure) {
          failures[index] = failure;
          failureCount.addAndGet(failure instanceof DoccovException ? 1 : MAX_FAILURES);
        }
      }
    }

    List<R> results() {
      List<Problem> problems = new ArrayList<>();
      int reported = 0;
      for (Throwable failure : failures) {
        if (failure instanceof DoccovException expected) {
          if (reported++ < MAX_FAILURES) {
            problems.addAll(expected.problems());
          }
        } else if (failure instanceof RuntimeException unexpected) {
          throw unexpected;
        } else if (failure instanceof Error unexpected) {
          throw unexpected;
        }
      }
      if (reported > 0) {
        throw new DoccovException(problems);
      }
      return results;
    }
  }
}
