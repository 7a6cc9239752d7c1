package org.alidade.instruments.board;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.alidade.instruments.ClockState;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * Finds out whether Linux has set its clock. Thread-safe, and waits for nothing.
 *
 * <p>systemd-timesyncd, which Raspberry Pi OS runs, leaves a file when it has. Any other time
 * service tells the kernel, which is asked through timedatectl because a hardened unit may not call
 * adjtimex. A clock that was set once stays good: it drifts by only seconds a day.
 */
final class SystemClock {
  private static final long ASK_EVERY = Duration.ofSeconds(30).toNanos();

  private final Path timesyncd;
  private final boolean needsSetting;
  private final List<String> question;
  private boolean set;
  private @Nullable Process asking;
  private long askedAt = System.nanoTime() - ASK_EVERY;

  SystemClock() {
    this(Path.of("/"), List.of("timedatectl", "show", "--property=NTPSynchronized", "--value"));
  }

  /** The clock of the system under {@code root}; {@code question} prints yes if it is set. */
  SystemClock(Path root, List<String> question) {
    this.question = question;
    timesyncd = root.resolve("run/systemd/timesync");
    // A Pi 5 has a real-time clock, but is sold without the battery for it.
    needsSetting =
        isRaspberryPi(root)
            || (Files.isDirectory(timesyncd) && !Files.exists(root.resolve("sys/class/rtc/rtc0")));
  }

  synchronized ClockState state() {
    set =
        set
            || Files.exists(timesyncd.resolve("synchronized"))
            || (needsSetting && !Files.isDirectory(timesyncd) && kernelSaysSo());
    if (set) {
      return ClockState.SYNCHRONISED;
    }
    return needsSetting ? ClockState.UNSYNCHRONISED : ClockState.UNKNOWN;
  }

  /** Collects the answer to an earlier question, or asks anew. */
  private boolean kernelSaysSo() {
    try {
      Process asked = asking;
      if (asked != null && !asked.isAlive()) {
        asking = null;
        try (var answer = asked.getInputStream()) {
          return new String(answer.readNBytes(3), US_ASCII).equals("yes");
        }
      }
      if (asked == null && System.nanoTime() - askedAt >= ASK_EVERY) {
        askedAt = System.nanoTime();
        asking = new ProcessBuilder(question).redirectErrorStream(true).start();
      }
    } catch (IOException e) {
      Logger.debug(e, "The kernel's clock state cannot be read");
    }
    return false;
  }

  private static boolean isRaspberryPi(Path root) {
    try {
      byte[] model = Files.readAllBytes(root.resolve("sys/firmware/devicetree/base/model"));
      return new String(model, US_ASCII).startsWith("Raspberry Pi");
    } catch (IOException noDeviceTree) {
      return false;
    }
  }
}
