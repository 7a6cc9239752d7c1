package org.alidade.sqlite;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;
import org.tinylog.Logger;

/** Makes the copy that a migration starts with. */
final class StoreCopy {
  private static final long MEGABYTE = 1_000_000;

  private final ToLongFunction<Path> freeBytes;
  private final Runnable onProgress;

  StoreCopy() {
    this(file -> file.toFile().getUsableSpace(), () -> {});
  }

  StoreCopy(ToLongFunction<Path> freeBytes, Runnable onProgress) {
    this.freeBytes = freeBytes;
    this.onProgress = onProgress;
  }

  /**
   * Copies {@code jobs.sqlite} to {@code jobs.format-1.sqlite}, a name that it gets only once it is
   * whole and synced. An earlier copy is never replaced: one that differs from it gets a number.
   */
  Path setAside(Database source, int version) throws IOException {
    Path file = source.file();
    Path part = Path.of(named(file, version, 1) + ".part");
    boolean posix = file.getFileSystem().supportedFileAttributeViews().contains("posix");
    discard(part);
    try {
      Files.createFile(part);
      if (posix) {
        Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(file));
      }
      write(source, part);
      try (FileChannel channel = FileChannel.open(part, WRITE)) {
        channel.force(true);
      }
      Path copy = named(file, version, 1);
      // A start that fails again and again must not fill the disk with equal copies.
      for (int n = 2; Files.exists(copy) && Files.mismatch(copy, part) >= 0; n++) {
        copy = named(file, version, n);
      }
      if (!Files.exists(copy)) {
        Files.move(part, copy, ATOMIC_MOVE);
      }
      // Windows cannot open a folder to sync it.
      if (posix) {
        try (FileChannel folder = FileChannel.open(file.resolveSibling("."))) {
          folder.force(true);
        }
      }
      return copy;
    } finally {
      discard(part);
    }
  }

  /** Fills an empty file, if there is room for that and for a log that rewrites every page. */
  void write(Database source, Path target) throws IOException {
    long needed = 2 * source.number("PRAGMA page_count") * source.number("PRAGMA page_size");
    long free = freeBytes.applyAsLong(target);
    if (free < needed) {
      throw new IOException(
          (needed / MEGABYTE + 1) + " MB are needed, and " + free / MEGABYTE + " MB are free");
    }
    source.copyTo(target, onProgress);
  }

  /** Deletes a file of ours, and what SQLite keeps beside it. */
  static void discard(Path file) {
    for (String suffix : List.of("-journal", "-wal", "-shm", "")) {
      try {
        Files.deleteIfExists(Path.of(file + suffix));
      } catch (IOException e) {
        Logger.warn("{}{} cannot be deleted: {}", file, suffix, e);
      }
    }
  }

  private static Path named(Path file, int version, int number) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    String mark = ".format-" + version + (number == 1 ? "" : ".copy-" + number);
    return file.resolveSibling(name.substring(0, dot) + mark + name.substring(dot));
  }
}
