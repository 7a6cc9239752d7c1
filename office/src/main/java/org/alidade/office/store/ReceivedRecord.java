package org.alidade.office.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.job.export.HeldRecord;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Checksum;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.JobHeader;
import org.jspecify.annotations.Nullable;

/**
 * A record that has been read as far as the store needs. Of a kind that it does not index, that is
 * only the store and the {@code seq}.
 *
 * @param time empty if it has none
 * @param origin the first of its line, which may be itself
 * @param withdraws 0 unless it is a withdrawal
 * @param point the point, prism or station that it is about; or empty
 * @param spell the spell of contact in which it was heard; a device has one history during one
 */
public record ReceivedRecord(
    String device,
    String kind,
    String store,
    long seq,
    String time,
    @Nullable JobHeader job,
    long origin,
    long withdraws,
    String point,
    String json,
    Checksums checksums,
    long spell) {
  /**
   * Its own checksum, and those that it names; release 0.1.0 names none.
   *
   * @param after that of the record before it
   * @param target that of its {@code origin}, or of the record that it withdraws
   */
  public record Checksums(String own, @Nullable String after, @Nullable String target) {
    private static Checksums read(JsonIn in, byte[] body, String targetField) {
      boolean sealed = Checksum.isSealed(body);
      if (Checksum.fails(body) || (!sealed && in.has("checksum"))) {
        throw new InputException("checksum: the record was changed on its card or on the way");
      }
      return new Checksums(
          Checksum.of(body),
          sealed ? text(in, "after") : null,
          in.has(targetField) ? text(in, targetField) : null);
    }
  }

  /** A device that stored a thousand records a second would take thirty years to get here. */
  private static final long MAX_SEQ = 1_000_000_000_000L;

  private static final int MAX_TEXT = 2_000;

  /** With no tilde, which marks the office's names for further {@link Histories}. */
  private static final Pattern STORE = Pattern.compile("[!-}]{1,64}");

  /** The kinds of record that can be superseded and withdrawn. */
  static final List<String> IN_LINES =
      List.of("point", "setup", "check", "sets", "observation", "traverse", "adjustment");

  private static final List<String> INDEXED =
      List.of("point", "setup", "withdrawal", "control", "displacement");

  /**
   * Reads the record whose text is {@code json} and whose fields are {@code in}.
   *
   * @throws InputException naming the field that is wrong
   */
  public static ReceivedRecord read(String device, String kind, JsonIn in, String json) {
    Checksums checksums =
        Checksums.read(
            in,
            json.getBytes(UTF_8),
            kind.equals("withdrawal") ? "withdraws_checksum" : "origin_checksum");
    long seq = count(in, "seq", 1);
    boolean indexed = INDEXED.contains(kind);
    // Sets of release 0.1.0 do not state their origin.
    boolean inLine =
        kind.equals("point")
            || kind.equals("setup")
            || (IN_LINES.contains(kind) && in.has("origin"));
    JobHeader job =
        indexed || (in.has("job") && in.has("crs") && in.has("unit"))
            ? new JobHeader(text(in, "job"), text(in, "crs"), text(in, "unit"))
            : null;
    String point =
        switch (kind) {
          case "point" -> {
            HeldRecord.bare(in);
            if (in.has("code")) {
              text(in, "code");
            }
            yield text(in, "point");
          }
          case "setup" -> {
            Coordinates.read(in);
            yield text(in, "station");
          }
          case "displacement", "withdrawal" -> text(in, "point");
          case "control" -> {
            ControlEntry.read(in);
            yield "";
          }
          default -> "";
        };
    return new ReceivedRecord(
        device,
        kind,
        store(in),
        seq,
        indexed || in.has("time") ? MessageFormat.time(MessageFormat.time(in)) : "",
        job,
        inLine && in.has("supersedes") ? earlier(in, "origin", seq) : seq,
        kind.equals("withdrawal") ? earlier(in, "withdraws", seq) : 0,
        point,
        json,
        checksums,
        0);
  }

  /** The same, as heard in this spell of contact. */
  public ReceivedRecord heardIn(long contact) {
    return new ReceivedRecord(
        device, kind, store, seq, time, job, origin, withdraws, point, json, checksums, contact);
  }

  /** Reads the field {@code store}. */
  public static String store(JsonIn in) {
    String store = in.text("store");
    if (!STORE.matcher(store).matches()) {
      throw new InputException("store: must be 1 to 64 plain characters");
    }
    return store;
  }

  /** Reads a field that counts records. */
  public static long count(JsonIn in, String name, long least) {
    long count = in.integer(name);
    if (count < least || count > MAX_SEQ) {
      throw new InputException(name + ": must be from " + least + " to 10^12");
    }
    return count;
  }

  static String text(JsonIn in, String name) {
    String text = in.text(name);
    if (text.length() > MAX_TEXT) {
      throw new InputException(name + ": must have at most " + MAX_TEXT + " characters");
    }
    return text;
  }

  private static long earlier(JsonIn in, String name, long seq) {
    long other = count(in, name, 1);
    if (other >= seq) {
      throw new InputException(name + ": must be an earlier record than this one");
    }
    return other;
  }
}
