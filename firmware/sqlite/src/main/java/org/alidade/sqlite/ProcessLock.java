package org.alidade.sqlite;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps a second writer off a store, by a lock that the system lifts however the process ends. It
 * is on a file beside the store, since SQLite has its own locks on that.
 */
public final class ProcessLock implements AutoCloseable {
  /** Closing any channel to a file frees the process's lock on it, so never open a second. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private ProcessLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Makes the file if need be, and locks it. Empty if somebody holds it. */
  public static Optional<ProcessLock> take(Path file) throws IOException {
    Path real = inRealFolder(file);
    if (!HELD.add(real)) {
      return Optional.empty();
    }
    FileChannel channel = null;
    boolean locked = false;
    try {
      channel = FileChannel.open(real, CREATE, WRITE);
      locked = channel.tryLock() != null;
      return locked ? Optional.of(new ProcessLock(real, channel)) : Optional.empty();
    } finally {
      if (!locked) {
        try {
          if (channel != null) {
            channel.close();
          }
        } finally {
          HELD.remove(real);
        }
      }
    }
  }

  /** Whether somebody holds it. Makes and changes nothing. */
  public static boolean isTaken(Path file) throws IOException {
    Path existing;
    try {
      existing = file.toRealPath();
    } catch (AccessDeniedException e) {
      throw e;
    } catch (FileSystemException neverUsed) {
      return false;
    }
    Path real = inRealFolder(file);
    if (!HELD.add(real)) {
      return true;
    }
    try (FileChannel channel = FileChannel.open(existing, READ)) {
      return channel.tryLock(0, Long.MAX_VALUE, /* shared= */ true) == null;
    } finally {
      HELD.remove(real);
    }
  }

  @Override
  public void close() {
    if (channel.isOpen()) {
      try {
        channel.close();
      } catch (IOException e) {
        throw new UncheckedIOException(file + ": cannot be unlocked", e);
      } finally {
        HELD.remove(file);
      }
    }
  }

  private static Path inRealFolder(Path file) throws IOException {
    return file.resolveSibling(".").toRealPath().resolve(file.getFileName());
  }
}
