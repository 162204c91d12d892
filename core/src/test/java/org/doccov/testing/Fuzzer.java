package org.doccov.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.doccov.api.DoccovException;
import org.doccov.internal.Limits;

/**
 * Feeds a parser mutations of its fixtures. Only a {@link DoccovException} may come of them. By
 * default it runs a few hundred seeded rounds; {@code -Dfuzz.seconds=N} runs for that long, and
 * {@code -Dfuzz.seed=N} takes another path.
 */
public final class Fuzzer {
  private static final int DEFAULT_ROUNDS = 300;
  private static final int MAX_LENGTH = 20_000;
  private static final int HANG_SECONDS = 60;
  private static final String ODD_CHARS = "\n\n\t {}()[]<>\\\"'@#*/,.:;=|-_`$&%+0é\u2028";

  private final Random random = new Random(Long.getLong("fuzz.seed", 1));
  private final List<String> fixtures;

  private Fuzzer(List<String> fixtures) {
    this.fixtures = fixtures;
  }

  /** Returns how many inputs the parser took without refusing them. */
  public static long run(List<String> fixtures, Consumer<String> parser) {
    Fuzzer fuzzer = new Fuzzer(fixtures);
    long seconds = Long.getLong("fuzz.seconds", 0);
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    var worker =
        Executors.newSingleThreadExecutor(
            work -> {
              Thread thread = new Thread(null, work, "fuzz", Limits.STACK_BYTES);
              thread.setDaemon(true);
              return thread;
            });
    long rounds = 0;
    long accepted = 0;
    try {
      for (; rounds < DEFAULT_ROUNDS || System.nanoTime() < end; rounds++) {
        String input = fuzzer.next();
        try {
          worker.submit(() -> parser.accept(input)).get(HANG_SECONDS, TimeUnit.SECONDS);
          accepted++;
        } catch (ExecutionException failure) {
          if (!(failure.getCause() instanceof DoccovException)) {
            throw new AssertionError(
                "crash in round " + rounds + " on:\n" + input, failure.getCause());
          }
        } catch (TimeoutException | InterruptedException hang) {
          throw new AssertionError("hang in round " + rounds + " on:\n" + input, hang);
        }
      }
    } finally {
      worker.shutdownNow();
    }
    if (seconds > 0) {
      System.out.println("fuzzed " + rounds + " inputs, of which " + accepted + " were accepted");
    }
    return accepted;
  }

  private String next() {
    StringBuilder text = new StringBuilder(anyFixture());
    for (int edits = 1 + random.nextInt(8); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), at + 1 + random.nextInt(20));
      switch (random.nextInt(8)) {
        case 0 -> text.delete(at, end);
        case 1 -> text.delete(at, Math.min(end, at + 1));
        case 2, 3 -> text.insert(at, ODD_CHARS.charAt(random.nextInt(ODD_CHARS.length())));
        case 4 -> text.insert(at, text.substring(at, end).repeat(1 + random.nextInt(40)));
        case 5 -> text.insert(at, anyPiece());
        case 6 -> text.insert(text.lastIndexOf("\n", at) + 1, anyLine() + "\n");
        default -> text.setLength(random.nextInt(4) == 0 ? at : text.length());
      }
    }
    text.setLength(Math.min(text.length(), MAX_LENGTH));
    // An edit may split a surrogate pair, which no decoded file holds.
    return new String(text.toString().getBytes(UTF_8), UTF_8);
  }

  private String anyFixture() {
    return fixtures.get(random.nextInt(fixtures.size()));
  }

  private String anyPiece() {
    String fixture = anyFixture();
    int start = random.nextInt(fixture.length() + 1);
    return fixture.substring(start, Math.min(fixture.length(), start + random.nextInt(60)));
  }

  private String anyLine() {
    String[] lines = anyFixture().split("\n", -1);
    return lines[random.nextInt(lines.length)];
  }
}
