package org.alidade.cli.device;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.alidade.config.Settings;
import org.alidade.controller.Firmware;
import org.alidade.instruments.Board;
import org.alidade.instruments.board.RaspberryPi;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.sqlite.NativeLibrary;
import org.alidade.threads.Shutdown;
import org.tinylog.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code alidade run}. */
@Command(name = "run", description = "Run the firmware until it is stopped.")
public final class RunCommand implements Callable<Integer> {
  /** Enough for the parts to give up on their threads, and to say goodbye to the broker. */
  private static final Duration GRACE = Duration.ofSeconds(45);

  @Option(
      names = "--config",
      required = true,
      paramLabel = "FILE",
      description = "The device's configuration.")
  private Path config = Path.of("");

  @Mixin private WireLogOption wireLog;

  @Override
  public Integer call() throws IOException {
    run(config, wireLog);
    return 0;
  }

  /** Returns when the firmware has been stopped. */
  public static void run(Path config, WireLogOption wireLog) throws IOException {
    Settings settings = SettingsFile.read(config, Logger::warn);
    NativeLibrary.load();
    try (Board board = wireLog.around(new RaspberryPi());
        Firmware firmware = Firmware.start(settings, board, command -> {})) {
      Logger.info(
          "Device {} is measuring job {}", settings.device().id(), firmware.status().job().name());
      Shutdown.guard(() -> stop(firmware, board), () -> awaitEnd(firmware));
    }
  }

  private static void awaitEnd(Firmware firmware) {
    try {
      firmware.awaitEnd();
    } catch (RuntimeException | Error failure) {
      Shutdown.haltAfter(GRACE);
      // Closing may never come as far as the usual report.
      Logger.error(failure, "Stopping, so as to be started afresh");
      throw failure;
    }
  }

  /** The board too, or a signal would cut off the end of the wire log. */
  private static void stop(Firmware firmware, Board board) {
    try (board) {
      firmware.close();
    }
  }
}
