package org.alidade.cli.doctor;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.alidade.cli.doctor.CheckResult.Verdict;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.StoreException;

/** Checks the data folder and its disk, without writing to either. */
final class StorageCheck {
  private static final long MEGABYTE = 1_000_000;

  private StorageCheck() {}

  static String folder(Path data) throws IOException {
    Path there = nearest(data);
    if (!Files.isDirectory(there)) {
      throw new IOException(there + " is not a folder. Change device.data_dir");
    }
    if (Files.getFileStore(there).isReadOnly()) {
      throw new IOException(
          there
              + " is mounted read-only. Look in dmesg for a failing card, or change device.data_dir");
    }
    boolean exists = Files.exists(data);
    if (!Files.isWritable(there) || !Files.isExecutable(there)) {
      throw new IOException(
          data
              + (exists
                  ? " is not open to this user. Give"
                  : " cannot be made by this user. Make it, and give")
              + " it to the firmware's user with chown, or change device.data_dir");
    }
    if (!exists) {
      return data + " will be made at the first start";
    }
    // One run under sudo leaves files that the service can no longer open.
    try (Stream<Path> files = Files.list(data)) {
      Optional<Path> foreign =
          files.filter(Files::isRegularFile).filter(file -> !Files.isWritable(file)).findFirst();
      if (foreign.isPresent()) {
        throw new IOException(
            foreign.get()
                + " is not open to this user. Give the whole folder to the firmware's user with chown -R");
      }
    }
    return data + " is writable";
  }

  static String store(Path data) throws IOException {
    try {
      long records = JobStore.examine(data);
      return records == 0 ? "no records yet" : "records 1 to " + records + " can be read";
    } catch (StoreException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  static CheckResult disk(Path data) throws IOException {
    FileStore disk = Files.getFileStore(nearest(data));
    return disk(disk.type(), disk.getUsableSpace());
  }

  static CheckResult disk(String type, long freeBytes) {
    String free = freeBytes / MEGABYTE + " MB free";
    if (freeBytes < JobStore.LOW_SPACE_BYTES) {
      return new CheckResult(
          Verdict.FAIL,
          "disk",
          "only "
              + free
              + ". Make room for "
              + JobStore.LOW_SPACE_BYTES / MEGABYTE
              + " MB, or move device.data_dir to another disk");
    }
    // Raspberry Pi OS's overlay file system keeps every change in memory.
    return List.of("tmpfs", "ramfs", "overlay").contains(type)
        ? new CheckResult(
            Verdict.NOTE,
            "disk",
            free
                + " on "
                + type
                + ", which may forget everything at power-off. Keep device.data_dir on a real disk")
        : new CheckResult(Verdict.OK, "disk", free);
  }

  /** The folder, or the part of its path that exists. */
  private static Path nearest(Path data) {
    Path path = data.toAbsolutePath();
    while (!Files.exists(path, LinkOption.NOFOLLOW_LINKS) && path.getParent() != null) {
      path = path.getParent();
    }
    return path;
  }
}
