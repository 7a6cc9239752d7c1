package org.alidade.controller.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The pages of a store and of its log, read without SQLite, which gives up at the first that is
 * damaged. The layout is that of SQLite's "Database File Format".
 */
final class SqlitePages implements AutoCloseable {
  /** SQLite's default, which every store has. The header that says so may be gone. */
  static final int SIZE = 4096;

  private static final int LOG_HEADER = 32;
  private static final int FRAME_HEADER = 24;
  private static final int LOG_MAGIC_BIG_ENDIAN = 0x377f0683;

  /** Is shown a page; {@code pastBreak} if it lies behind a damaged part of the log. */
  interface Visitor {
    void visit(ByteBuffer page, boolean pastBreak);
  }

  private final @Nullable RandomAccessFile main;
  private final @Nullable RandomAccessFile log;

  /** Where in the log each page is, as of the commit being visited. */
  private final Map<Integer, Long> logged = new HashMap<>();

  SqlitePages(Path file) throws IOException {
    main = open(file);
    try {
      log = open(StoreCheck.log(file));
    } catch (IOException e) {
      if (main != null) {
        main.close();
      }
      throw e;
    }
  }

  /** Visits the file's pages, and then those of each commit in the log. */
  void forEach(Visitor visitor) throws IOException {
    long length = main == null ? 0 : main.length();
    for (int number = 1; (number - 1L) * SIZE < length; number++) {
      visitor.visit(numbered(number), false);
    }
    if (log != null) {
      forEachLogged(log.length(), visitor);
    }
  }

  /** The page as it was when the one being visited was written. */
  ByteBuffer numbered(int number) {
    Long place = logged.get(number);
    return place == null ? read(main, (number - 1L) * SIZE, SIZE) : read(log, place, SIZE);
  }

  @Override
  public void close() throws IOException {
    try (main) {
      if (log != null) {
        log.close();
      }
    }
  }

  private void forEachLogged(long length, Visitor visitor) {
    ByteBuffer header = read(log, 0, LOG_HEADER);
    ByteOrder order =
        header.getInt(0) == LOG_MAGIC_BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    long salt = header.getLong(16);
    long previous = header.getLong(24);
    boolean pastBreak = false;
    Map<Integer, Long> pending = new LinkedHashMap<>();
    int size = FRAME_HEADER + SIZE;
    for (long at = LOG_HEADER; at + size <= length; at += size) {
      ByteBuffer frame = read(log, at, size);
      long stated = frame.getLong(16);
      // Each checksum goes on from the one before, so the chain can be picked up again.
      if (frame.getLong(8) != salt || checksum(previous, frame, order) != stated) {
        pastBreak = true;
      } else {
        pending.put(frame.getInt(0), at + FRAME_HEADER);
        boolean endsCommit = frame.getInt(4) != 0;
        if (endsCommit) {
          logged.putAll(pending);
          for (int number : pending.keySet()) {
            visitor.visit(numbered(number), pastBreak);
          }
          pending.clear();
        }
      }
      previous = stated;
    }
  }

  /** Over the first 8 bytes of a frame and its page. */
  private static long checksum(long previous, ByteBuffer frame, ByteOrder order) {
    ByteBuffer words = frame.duplicate().order(order);
    int first = (int) (previous >>> 32);
    int second = (int) previous;
    for (int at = 0; at < words.limit(); at = at == 0 ? FRAME_HEADER : at + 8) {
      first += words.getInt(at) + second;
      second += words.getInt(at + 4) + first;
    }
    return (long) first << 32 | Integer.toUnsignedLong(second);
  }

  /** Zeros stand for whatever is not there or cannot be read. */
  private static ByteBuffer read(@Nullable RandomAccessFile file, long at, int size) {
    byte[] bytes = new byte[size];
    try {
      if (file != null) {
        file.seek(at);
        file.readFully(bytes);
      }
    } catch (IOException cutShortOrWornOut) {
      // What was read before the failure is kept.
    }
    return ByteBuffer.wrap(bytes);
  }

  private static @Nullable RandomAccessFile open(Path file) throws IOException {
    return Files.exists(file) ? new RandomAccessFile(file.toFile(), "r") : null;
  }
}
