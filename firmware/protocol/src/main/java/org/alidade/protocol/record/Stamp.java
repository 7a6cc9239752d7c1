package org.alidade.protocol.record;

import java.time.Instant;
import java.util.List;
import java.util.function.LongFunction;
import org.alidade.InputException;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/**
 * What every stored record starts with.
 *
 * @param store made once per job store, so that a new SD card is not taken for the old one
 * @param seq 1, 2, 3 … over all kinds of record, with no gaps
 */
public record Stamp(String store, long seq, Instant time, JobHeader job) {
  /** Reads the stamp, refusing a version that this release does not know. */
  public static Stamp read(JsonIn in) {
    if (in.integer("v") != MessageFormat.VERSION) {
      throw new InputException("v: this release reads version " + MessageFormat.VERSION + " only");
    }
    return new Stamp(
        in.text("store"), in.integer("seq"), MessageFormat.time(in), JobHeader.read(in));
  }

  /**
   * The whole record, with these flags.
   *
   * @param after the {@link Checksum} of the store's previous record
   * @param earlier gives that of any earlier record, by its {@code seq}
   */
  public byte[] on(Entry entry, List<String> flags, String after, LongFunction<String> earlier) {
    byte[] object =
        JsonOut.bytes(
            out -> {
              out.integer("v", MessageFormat.VERSION)
                  .text("store", store)
                  .integer("seq", seq)
                  .text("time", MessageFormat.time(time));
              job.write(out);
              entry.writeSummary(out);
              entry.writeDetails(out.texts("flags", flags));
              entry.writeChecksums(out, earlier);
            });
    return Checksum.seal(object, after);
  }
}
