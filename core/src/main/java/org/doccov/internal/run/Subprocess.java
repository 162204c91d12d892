package org.doccov.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.doccov.api.DoccovException;
import org.doccov.internal.Limits;
import org.doccov.internal.text.TextDecoder;

/** Runs another program, with no shell and within limits, and collects what it prints. */
public final class Subprocess {
  /** Standard error beyond this is dropped, so that a noisy program cannot fill the memory. */
  private static final int MAX_ERROR_BYTES = 1 << 20;

  /** How a program ended. */
  public static final class Result {
    private final int status;
    private final byte[] output;
    private final byte[] errors;

    private Result(int status, byte[] output, byte[] errors) {
      this.status = status;
      this.output = output;
      this.errors = errors;
    }

    public int status() {
      return status;
    }

    /** Its standard output, decoded as a file would be. */
    public String output() {
      return TextDecoder.decode("the command's output", output, null, null).normalized();
    }

    /** Its standard error. */
    public String errors() {
      return new String(errors, UTF_8).replace("\r\n", "\n");
    }
  }

  private Subprocess() {}

  /**
   * Runs a program in a folder with empty standard input.
   *
   * @throws DoccovException if it cannot start, runs too long or prints too much
   */
  public static Result run(List<String> command, Path folder, int seconds) {
    Process process = start(command, folder);
    try {
      process.getOutputStream().close();
      long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
      FutureTask<byte[]> output = drain(process.getInputStream(), Limits.FILE_BYTES + 1, false);
      FutureTask<byte[]> errors = drain(process.getErrorStream(), MAX_ERROR_BYTES, true);
      byte[] printed = output.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      if (printed.length > Limits.FILE_BYTES) {
        throw failure(
            command, "printed over " + (Limits.FILE_BYTES >> 20) + " MiB; make it print less");
      }
      byte[] complaints = errors.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      if (!process.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
        throw new TimeoutException();
      }
      return new Result(process.exitValue(), printed, complaints);
    } catch (TimeoutException late) {
      throw failure(
          command, "did not end within " + seconds + " seconds; check that it ends by itself");
    } catch (IOException | ExecutionException broken) {
      if (broken.getCause() instanceof Error error) {
        throw error;
      }
      throw failure(command, "could not be read from: " + broken.getMessage());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw failure(command, "was interrupted");
    } finally {
      if (process.isAlive()) {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }

  private static Process start(List<String> command, Path folder) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // The launcher changes LC_ALL so that Java can name every file; others get the user's own.
    String usersLocale = System.getProperty("doccov.LC_ALL");
    if (usersLocale != null && usersLocale.isEmpty()) {
      builder.environment().remove("LC_ALL");
    } else if (usersLocale != null) {
      builder.environment().put("LC_ALL", usersLocale);
    }
    try {
      return builder.start();
    } catch (IOException failure) {
      String reason =
          String.valueOf(Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
      throw failure(
          command,
          "could not start: "
              + reason.replaceFirst("^error=\\d+, ", "")
              + "; build or install it first, and give each argument separately");
    }
  }

  private static FutureTask<byte[]> drain(InputStream stream, int limit, boolean discardRest) {
    FutureTask<byte[]> task =
        new FutureTask<>(
            () -> {
              try (stream) {
                byte[] kept = stream.readNBytes(limit);
                if (discardRest) {
                  stream.transferTo(OutputStream.nullOutputStream());
                }
                return kept;
              }
            });
    Thread thread = new Thread(task, "doccov-pipe");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private static DoccovException failure(List<String> command, String what) {
    return new DoccovException("the command '" + String.join(" ", command) + "' " + what);
  }
}
