package org.alidade.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.alidade.testkit.Outside;

/** Makes the system calls on one device's data folder fail, through a preloaded library. */
final class FailingDisk {
  /** What is wrong. The library reads the first letter. */
  enum Fault {
    NONE,
    LOW_SPACE,
    FULL,
    READ_ONLY,
    SYNC_FAILS,
    ONE_SYNC_FAILS_AND_THEN_ALL_WRITES
  }

  private final Path fault;

  FailingDisk(TrialRun bench, TrialDevice device) throws IOException {
    Path folder = bench.folder("disk");
    Path library = folder.resolve("libdisk.so");
    fault = folder.resolve("fault");
    try (InputStream source = FailingDisk.class.getResourceAsStream("disk.c")) {
      String text = new String(Objects.requireNonNull(source).readAllBytes(), UTF_8);
      Outside.run(
          text,
          "gcc",
          "-Wall",
          "-Werror",
          "-shared",
          "-fPIC",
          "-o",
          library.toString(),
          "-xc",
          "-",
          "-ldl");
    }
    set(Fault.NONE);
    device
        .launcher()
        .environment("LD_PRELOAD", library.toString())
        .environment(
            "DISK_FOLDER", bench.folder(device.id()).toRealPath().resolve("data").toString())
        .environment("DISK_FAULT", fault.toString());
  }

  void set(Fault now) throws IOException {
    Files.writeString(fault, now.name());
  }
}
