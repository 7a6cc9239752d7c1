package org.alidade.controller.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.alidade.job.record.StoredRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.record.Checksum;
import org.alidade.protocol.record.Stamp;

/**
 * Finds the rows of the table of records on a page, by their shape. The layout is that of "B-tree
 * Pages" and "Record Format" in SQLite's "Database File Format".
 */
final class RecordCells {
  private static final int TABLE_LEAF = 0x0d;
  private static final int LEAF_HEADER = 8;
  private static final int MOST_LOCAL = SqlitePages.SIZE - 35;
  private static final int LEAST_LOCAL = (SqlitePages.SIZE - 12) * 32 / 255 - 23;
  private static final int PER_OVERFLOW = SqlitePages.SIZE - 4;

  /** Far above any record; a damaged length must not exhaust the heap. */
  private static final int MOST_BYTES = 4 << 20;

  private RecordCells() {}

  /** Those whose body is sound, and agrees with the row on its seq and its job. */
  static List<StoredRecord> on(ByteBuffer page, SqlitePages pages) {
    List<StoredRecord> found = new ArrayList<>();
    if (page.get(0) == TABLE_LEAF) {
      int cells = Math.min(page.getChar(3), (SqlitePages.SIZE - LEAF_HEADER) / 2);
      for (int i = 0; i < cells; i++) {
        at(page, page.getChar(LEAF_HEADER + 2 * i), pages).ifPresent(found::add);
      }
    }
    return found;
  }

  private static Optional<StoredRecord> at(ByteBuffer page, int start, SqlitePages pages) {
    try {
      long size = varint(page.position(start));
      long seq = varint(page);
      return size <= 0 || size > MOST_BYTES
          ? Optional.empty()
          : record(seq, payload(page, (int) size, pages));
    } catch (BufferUnderflowException | IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  private static ByteBuffer payload(ByteBuffer cell, int size, SqlitePages pages) {
    int filling = LEAST_LOCAL + (size - LEAST_LOCAL) % PER_OVERFLOW;
    int local = size <= MOST_LOCAL ? size : filling <= MOST_LOCAL ? filling : LEAST_LOCAL;
    byte[] bytes = new byte[size];
    cell.get(bytes, 0, local);
    int next = local < size ? cell.getInt() : 0;
    for (int done = local; done < size; done += PER_OVERFLOW) {
      ByteBuffer overflow = pages.numbered(next);
      next = overflow.getInt();
      overflow.get(bytes, done, Math.min(PER_OVERFLOW, size - done));
    }
    return ByteBuffer.wrap(bytes);
  }

  /** The columns are a NULL in place of the seq, and three of text. */
  private static Optional<StoredRecord> record(long seq, ByteBuffer row) {
    long headerSize = varint(row);
    long seqType = varint(row);
    long topicType = varint(row);
    long jobType = varint(row);
    long bodyType = varint(row);
    if (seqType != 0 || headerSize != row.position()) {
      return Optional.empty();
    }
    Topic topic = Topic.ofLevel(new String(text(row, topicType), UTF_8));
    String job = new String(text(row, jobType), UTF_8);
    StoredRecord record = new StoredRecord(seq, topic, text(row, bodyType));
    Stamp stamp = Stamp.read(record.fields());
    return stamp.seq() == seq && stamp.job().name().equals(job) && !Checksum.fails(record.body())
        ? Optional.of(record)
        : Optional.empty();
  }

  private static byte[] text(ByteBuffer row, long type) {
    long length = (type - 13) / 2;
    if (type < 13 || length > row.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] bytes = new byte[(int) length];
    row.get(bytes);
    return bytes;
  }

  private static long varint(ByteBuffer in) {
    long value = 0;
    for (int i = 0; i < 8; i++) {
      byte next = in.get();
      value = value << 7 | (next & 0x7f);
      if (next >= 0) {
        return value;
      }
    }
    return value << 8 | (in.get() & 0xff);
  }
}
