package org.alidade.threads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.LongSupplier;
import org.alidade.testkit.Await;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  private static final Duration LIMIT = Duration.ofMillis(400);

  private final CompletableFuture<Throwable> death = new CompletableFuture<>();
  private final Semaphore never = new Semaphore(0);
  private DutyCycle cycle;

  private record Job(LongSupplier piece, Runnable last) implements DutyCycle.Duty {
    @Override
    public long work() {
      return piece.getAsLong();
    }

    @Override
    public void finish() {
      last.run();
    }
  }

  /** A process whose shutdown hook never returns. */
  static final class Stuck {
    public static void main(String[] arguments) {
      Runtime.getRuntime().addShutdownHook(new Thread(new Semaphore(0)::acquireUninterruptibly));
      Shutdown.haltAfter(Duration.ofMillis(200));
      System.exit(0);
    }
  }

  private void start(LongSupplier piece, Runnable last) {
    cycle = new DutyCycle("test", new Job(piece, last), LIMIT, death::complete);
    cycle.start();
  }

  private long hang() {
    never.acquireUninterruptibly();
    return 0;
  }

  @AfterEach
  void release() {
    never.release(Integer.MAX_VALUE);
    if (cycle != null) {
      cycle.stop(LIMIT);
    }
  }

  @Test
  void saysWhereAThreadIsStuck() throws Exception {
    start(this::hang, () -> {});
    assertTrue(Arrays.toString(death.get(20, SECONDS).getStackTrace()).contains(".hang("));
  }

  @Test
  void noticesAThreadThatHangsWhileItDies() throws Exception {
    start(
        () -> {
          throw new OutOfMemoryError();
        },
        this::hang);
    assertTrue(death.get(20, SECONDS).getMessage().contains("stuck"));
  }

  @Test
  void leavesASleepingThreadAlone() {
    long end = System.nanoTime() + 2 * LIMIT.toNanos();
    start(() -> Long.MAX_VALUE, () -> {});
    Await.until("twice the limit has passed", () -> System.nanoTime() - end > 0);
    assertFalse(death.isDone());
  }

  @Test
  void endsAProcessThatCannotClose() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process process = new ProcessBuilder(java, "-cp", classes, Stuck.class.getName()).start();
    try {
      assertTrue(process.waitFor(30, SECONDS));
      assertEquals("", new String(process.getErrorStream().readAllBytes(), UTF_8));
      assertEquals(1, process.exitValue());
    } finally {
      process.destroyForcibly();
    }
  }
}
