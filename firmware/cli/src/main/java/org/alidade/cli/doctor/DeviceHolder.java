package org.alidade.cli.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Another process that has a device open. Linux shows only this user's, unless that is root. */
record DeviceHolder(long pid, List<String> command) {
  static final String STOP_THE_FIRMWARE = "Stop it first: sudo systemctl stop alidade";

  /** The processes with an open file whose real path is wanted. */
  static List<DeviceHolder> of(Predicate<String> wanted) {
    List<DeviceHolder> holders = new ArrayList<>();
    for (ProcessHandle process : ProcessHandle.allProcesses().toList()) {
      Path folder = Path.of("/proc", Long.toString(process.pid()));
      if (!process.equals(ProcessHandle.current()) && holds(folder, wanted)) {
        holders.add(new DeviceHolder(process.pid(), command(folder)));
      }
    }
    return holders;
  }

  private static boolean holds(Path process, Predicate<String> wanted) {
    File[] descriptors = process.resolve("fd").toFile().listFiles();
    for (File descriptor : descriptors == null ? new File[0] : descriptors) {
      try {
        if (wanted.test(Files.readSymbolicLink(descriptor.toPath()).toString())) {
          return true;
        }
      } catch (IOException closedMeanwhile) {
        // Then it holds nothing.
      }
    }
    return false;
  }

  // ProcessHandle.Info has no arguments once a class path makes them longer than a page.
  private static List<String> command(Path process) {
    try {
      return List.of(
          new String(Files.readAllBytes(process.resolve("cmdline")), UTF_8).split("\0", -1));
    } catch (IOException endedMeanwhile) {
      return List.of("a program");
    }
  }

  boolean isFirmware() {
    return command.contains("run") && command.stream().anyMatch(word -> word.contains("alidade"));
  }

  @Override
  public String toString() {
    return new File(command.get(0)).getName() + " (process " + pid + ")";
  }
}
