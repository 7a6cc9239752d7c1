package org.alidade.cli.doctor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.pi4j.context.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.alidade.cli.doctor.CheckResult.Verdict;
import org.alidade.config.PortSettings;
import org.alidade.config.Settings;
import org.alidade.controller.store.JobStore;
import org.alidade.instruments.Board;
import org.alidade.instruments.ClockState;
import org.alidade.instruments.SerialLine;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.testkit.Loopback;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorTest {
  private final CompletableFuture<Void> unstuck = new CompletableFuture<>();
  private final List<CheckResult> findings = new ArrayList<>();
  @TempDir private Path folder;

  /** Its buses break in a library, its port never answers, and its clock was never set. */
  private final class SickBoard implements Board {
    @Override
    public Context pi4j() {
      throw new UnsatisfiedLinkError("no\nlibrary");
    }

    @Override
    public SerialLine open(PortSettings port) throws IOException {
      unstuck.join();
      throw new IOException("too late");
    }

    @Override
    public ClockState clockState() {
      return ClockState.UNSYNCHRONISED;
    }

    @Override
    public long nanoTime() {
      return 0;
    }

    @Override
    public void pause(long nanos) {}

    @Override
    public void close() {}
  }

  @AfterEach
  void release() {
    unstuck.complete(null);
  }

  private List<String> failures() throws IOException {
    String text =
        """
        device = { id = "ts-01", data_dir = "data" }
        job = { name = "bridge", crs = "EPSG:25832" }
        instrument.type = "sensor-head"
        mqtt.url = "tcp://127.0.0.1:%d"
        """
            .formatted(Loopback.freePort());
    Settings settings = SettingsFile.read(Files.writeString(folder.resolve("device.toml"), text));
    assertFalse(
        new Doctor(settings, new SickBoard(), findings::add, Duration.ofSeconds(2)).examine());
    return findings.stream()
        .filter(f -> f.verdict() == Verdict.FAIL)
        .map(CheckResult::check)
        .toList();
  }

  private void assertSays(String check, String words) {
    String line =
        findings.stream().filter(f -> f.check().equals(check)).findFirst().orElseThrow().toString();
    assertTrue(line.contains(words), line);
  }

  @Test
  void goesOnAfterChecksThatFailCrashOrHang() throws IOException {
    assertEquals(
        List.of(
            "horizontal",
            "vertical",
            "distance",
            "tilt",
            "weather",
            "trigger and light",
            "clock",
            "broker"),
        failures());
    assertSays("vertical", "no library");
    assertSays("distance", "no answer in 2 s");
    assertSays("clock", "timedatectl set-ntp true");
    assertSays("broker", "mqtt.url");
    assertFalse(Files.exists(folder.resolve("data")));
  }

  @Test
  void leavesTheSensorsAloneWhileTheStoreIsInUse() throws IOException {
    try (JobStore store = JobStore.open(folder.resolve("data"))) {
      assertEquals(List.of("firmware", "clock", "broker"), failures());
      assertEquals(0, store.newest());
    }
    assertFalse(JobStore.isInUse(folder.resolve("data")));
  }

  @Test
  void refusesADataFolderUnderAFile() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    assertEquals(
        file + " is not a folder. Change device.data_dir",
        assertThrows(IOException.class, () -> StorageCheck.folder(file.resolve("data")))
            .getMessage());
  }

  @Test
  void wantsRoomOnADiskThatLasts() {
    assertEquals(Verdict.OK, StorageCheck.disk("ext4", 100_000_000).verdict());
    assertEquals(Verdict.FAIL, StorageCheck.disk("ext4", 99_999_999).verdict());
    assertEquals(Verdict.NOTE, StorageCheck.disk("tmpfs", 100_000_000).verdict());
  }

  @Test
  void noticesADamagedStore(@TempDir Path data) throws IOException {
    JobStore.open(data).close();
    assertEquals("no records yet", StorageCheck.store(data));
    Path file = data.resolve("jobs.sqlite");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 10_000));
    String message =
        String.valueOf(
            assertThrows(IOException.class, () -> StorageCheck.store(data)).getMessage());
    assertTrue(message.contains("damaged"), message);
  }
}
