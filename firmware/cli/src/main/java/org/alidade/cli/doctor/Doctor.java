package org.alidade.cli.doctor;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.alidade.cli.doctor.CheckResult.Verdict;
import org.alidade.config.PanelSettings;
import org.alidade.config.SensorHeadSettings;
import org.alidade.config.Settings;
import org.alidade.controller.program.head.HeadKeeper;
import org.alidade.controller.store.JobStore;
import org.alidade.instruments.Board;
import org.alidade.instruments.ClockState;
import org.alidade.instruments.SensorProbe;
import org.alidade.instruments.driver.Drivers;

/** Runs every check of a device, each on a thread of its own with a deadline. For one thread. */
public final class Doctor {
  /** Longer than a driver or the broker's link takes to give up by itself. */
  private static final Duration PATIENCE = Duration.ofSeconds(45);

  private static final int CLOCK_LOOKS = 20;
  private static final long CLOCK_PAUSE_NANOS = 100_000_000;

  private final Settings settings;
  private final Board board;
  private final Consumer<CheckResult> report;
  private final Duration patience;
  private boolean well = true;

  Doctor(Settings settings, Board board, Consumer<CheckResult> report, Duration patience) {
    this.settings = settings;
    this.board = board;
    this.report = report;
    this.patience = patience;
  }

  /** Reports each finding as it is made, closes the board, and returns whether none failed. */
  public static boolean examine(Settings settings, Board board, Consumer<CheckResult> report) {
    return new Doctor(settings, board, report, PATIENCE).examine();
  }

  boolean examine() {
    Path data = settings.device().dataDir();
    tell(user());
    // A bus is not exclusive: starting a sensor afresh would spoil the running firmware's shot.
    if (probe("firmware", () -> requireStopped(data))) {
      sensors().forEach(this::probe);
      PanelSettings panel = settings.panel();
      if (panel != null) {
        probe("panel", () -> PanelPortCheck.visit(panel, data));
      }
    }
    check("clock", this::clock);
    probe("data folder", () -> StorageCheck.folder(data));
    if (probe("job store", () -> StorageCheck.store(data))
        && settings.instrument().driver() instanceof SensorHeadSettings) {
      check("head", this::head);
    }
    check("disk", () -> StorageCheck.disk(data));
    probe("broker", () -> BrokerCheck.visit(settings.mqtt(), settings.device().id()));
    // A check that is stuck in the board would hold up its closing too.
    CheckResult closing = attempt("board", () -> close(board));
    if (closing.verdict() == Verdict.FAIL) {
      tell(closing);
    }
    return well;
  }

  private static CheckResult close(Board board) {
    board.close();
    return new CheckResult(Verdict.OK, "board", "closed");
  }

  private static CheckResult user() {
    String name = System.getProperty("user.name");
    return name.equals("root")
        ? new CheckResult(
            Verdict.NOTE,
            "user",
            "root may open anything. To check the service's permissions, use sudo -u alidade")
        : new CheckResult(Verdict.OK, "user", "permissions are checked for " + name);
  }

  private static String requireStopped(Path data) throws IOException {
    boolean running;
    try {
      running = JobStore.isInUse(data);
    } catch (IOException e) {
      throw new IOException(
          "this user cannot look into "
              + data
              + " to see whether it is running, so the instrument was not"
              + " checked. Run the doctor as the firmware's user: sudo -u alidade",
          e);
    }
    if (running) {
      throw new IOException(
          "it is running and holds the instrument's port, so the instrument was not checked. "
              + DeviceHolder.STOP_THE_FIRMWARE);
    }
    return "not running";
  }

  private Map<String, SensorProbe> sensors() {
    return Drivers.probes(settings.instrument(), new FreeDevicesBoard(board));
  }

  private CheckResult head() {
    return switch (HeadKeeper.readiness(settings.instrument(), settings.device().dataDir())) {
      case NOT_COMMISSIONED ->
          new CheckResult(
              Verdict.NOTE,
              "head",
              "not commissioned, so points will be flagged. Run the doctor with --commission");
      case NOT_CALIBRATED ->
          new CheckResult(
              Verdict.NOTE,
              "head",
              "commissioned but not calibrated, so points will be flagged. Calibrate it on the panel");
      case CALIBRATED -> new CheckResult(Verdict.OK, "head", "calibrated");
    };
  }

  private CheckResult clock() {
    // The board may have to ask the system, and does not wait for the answer.
    for (int i = 0; i < CLOCK_LOOKS && board.clockState() == ClockState.UNSYNCHRONISED; i++) {
      board.pause(CLOCK_PAUSE_NANOS);
    }
    Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    return switch (board.clockState()) {
      case SYNCHRONISED -> new CheckResult(Verdict.OK, "clock", now + ", synchronised");
      case UNKNOWN ->
          new CheckResult(
              Verdict.NOTE,
              "clock",
              now + ". This machine does not say whether that is synchronised");
      case UNSYNCHRONISED ->
          new CheckResult(
              Verdict.FAIL,
              "clock",
              now
                  + " is not synchronised, so records will be flagged. Connect to a network, and run: sudo timedatectl set-ntp true");
    };
  }

  private boolean probe(String name, SensorProbe probe) {
    return check(name, () -> new CheckResult(Verdict.OK, name, probe.read()));
  }

  private boolean check(String name, Callable<CheckResult> check) {
    return tell(attempt(name, check));
  }

  private boolean tell(CheckResult finding) {
    report.accept(finding);
    boolean passed = finding.verdict() != Verdict.FAIL;
    well &= passed;
    return passed;
  }

  private CheckResult attempt(String name, Callable<CheckResult> check) {
    FutureTask<CheckResult> task = new FutureTask<>(check);
    Thread thread = new Thread(task, "doctor " + name);
    thread.setDaemon(true);
    thread.start();
    String why;
    try {
      return task.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      Throwable cause = e.getCause();
      why = String.valueOf(cause instanceof IOException ? cause.getMessage() : cause);
    } catch (TimeoutException e) {
      why = "no answer in " + patience.toSeconds() + " s. Check its supply and cable, and dmesg";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      why = "the check was interrupted";
    }
    String prefix = name + ": ";
    return new CheckResult(
        Verdict.FAIL, name, why.startsWith(prefix) ? why.substring(prefix.length()) : why);
  }
}
