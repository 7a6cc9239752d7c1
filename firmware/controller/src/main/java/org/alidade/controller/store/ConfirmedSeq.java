package org.alidade.controller.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tinylog.Logger;

/**
 * The newest confirmed {@code seq}, noted beside the store.
 *
 * <p>SQLite takes a damaged or missing log for one that ends there, and says nothing. Without a
 * witness, confirmed records would vanish and their numbers go to new ones. The note follows the
 * commit and is not synced, so it may lag but never leads.
 *
 * @param store the store's id; empty if there is no readable note
 */
record ConfirmedSeq(String store, long seq) {
  static final String FILE = "confirmed";

  private static final Pattern FORMAT = Pattern.compile("1 (\\w+) (\\d{18})\n");
  private static final int MOST_BYTES = 100;

  static ConfirmedSeq read(Path folder) {
    try (InputStream in = new FileInputStream(folder.resolve(FILE).toFile())) {
      Matcher note = FORMAT.matcher(new String(in.readNBytes(MOST_BYTES), US_ASCII));
      if (note.lookingAt()) {
        return new ConfirmedSeq(note.group(1), Long.parseLong(note.group(2)));
      }
    } catch (IOException e) {
      Logger.debug(e, "There is no note of the newest confirmed record");
    }
    return new ConfirmedSeq("", 0);
  }

  /** Of one length and in place, so that it needs no more room after the first time. */
  void write(Path folder) {
    try (RandomAccessFile out = new RandomAccessFile(folder.resolve(FILE).toFile(), "rw")) {
      out.write(String.format(Locale.ROOT, "1 %s %018d\n", store, seq).getBytes(US_ASCII));
    } catch (IOException e) {
      Logger.debug(e, "The note of the newest confirmed record lags");
    }
  }

  /** How far the store with this id is known to have come. */
  long of(String id) {
    return store.equals(id) ? seq : 0;
  }
}
