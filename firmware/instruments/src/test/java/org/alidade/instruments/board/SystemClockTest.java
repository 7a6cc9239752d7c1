package org.alidade.instruments.board;

import static org.alidade.instruments.ClockState.SYNCHRONISED;
import static org.alidade.instruments.ClockState.UNKNOWN;
import static org.alidade.instruments.ClockState.UNSYNCHRONISED;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.alidade.testkit.Await;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemClockTest {
  private static final String MODEL = "sys/firmware/devicetree/base/model";
  private static final String PI = "Raspberry Pi 4 Model B Rev 1.4\0";

  @TempDir Path root;

  private Path write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    return Files.writeString(root.resolve(file), text);
  }

  private SystemClock clock(String... question) {
    return new SystemClock(root, List.of(question));
  }

  @Test
  void aMachineThatCannotTellIsNotDoubted() {
    assertEquals(UNKNOWN, clock("false").state());
  }

  @Test
  void onlyABatteryClockExcusesATimeServiceThatHasNotSucceeded() throws IOException {
    Files.createDirectories(root.resolve("run/systemd/timesync"));
    assertEquals(UNSYNCHRONISED, clock("false").state());
    write("sys/class/rtc/rtc0/name", "rtc_cmos");
    assertEquals(UNKNOWN, clock("false").state());
  }

  @Test
  void aPiIsDoubtedUntilTimesyncdHasSetItOnce() throws IOException {
    write(MODEL, PI);
    write("sys/class/rtc/rtc0/name", "rpi-rtc");
    SystemClock clock = clock(root.resolve("no-timedatectl").toString());
    assertEquals(UNSYNCHRONISED, clock.state());
    Path mark = write("run/systemd/timesync/synchronized", "");
    assertEquals(SYNCHRONISED, clock.state());
    Files.delete(mark);
    assertEquals(SYNCHRONISED, clock.state());
  }

  @Test
  void anotherTimeServiceIsHeardOfThroughTheKernel() throws IOException {
    write(MODEL, PI);
    SystemClock clock = clock("echo", "yes");
    Await.until("the answer is collected", () -> clock.state() == SYNCHRONISED);
  }
}
