package org.alidade.simulator.playback;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.instruments.wirelog.ByteEscapes;
import org.alidade.instruments.wirelog.WireEvent;
import org.alidade.instruments.wirelog.WireLog;
import org.jspecify.annotations.Nullable;

/** The events of a wire log, read one at a time by one thread. */
final class WireLogReader implements AutoCloseable {
  private static final int LONGEST_LINE = 1 << 21;
  private static final byte[] NOTHING = {};
  private static final Pattern HEADER =
      Pattern.compile("\uFEFF?" + WireEvent.MAGIC + " (\\d{1,9}) (\\S+).*");
  private static final Pattern EVENT =
      Pattern.compile("(\\d{1,9}\\.\\d{1,9}) (\\S+) ([a-z]+) ?(.*)", Pattern.DOTALL);

  /** One line. It has bytes if they were sent or received. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Event(int line, long nanos, String bus, WireEvent kind, String text, byte[] bytes) {
    boolean is(String onBus, WireEvent ofKind) {
      return kind == ofKind && bus.equals(onBus);
    }
  }

  private final Path file;
  private final BufferedReader in;
  private int line;
  private int version;
  private @Nullable Event next;

  private WireLogReader(Path file, BufferedReader in) {
    this.file = file;
    this.in = in;
  }

  static WireLogReader open(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new InputException(file + " is not a file that can be read. Check its name");
    }
    if (Files.size(file) > 2 * WireLog.MAX_BYTES) {
      throw new InputException(file + " is larger than any wire log");
    }
    var in = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8));
    try {
      WireLogReader recording = new WireLogReader(file, in);
      recording.readHeader();
      return recording;
    } catch (RuntimeException e) {
      in.close();
      throw e;
    }
  }

  /** The next event, which stays the next; null at the end. */
  @Nullable Event peek() {
    while (next == null) {
      String text = readLine();
      if (text == null) {
        return null;
      }
      next = text.isEmpty() ? null : parse(text);
    }
    return next;
  }

  int version() {
    return version;
  }

  void skip() {
    next = null;
  }

  String place(int number) {
    return file + ":" + number + ": ";
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void readHeader() {
    Matcher header = HEADER.matcher(String.valueOf(readLine()));
    if (!header.matches()) {
      throw refusal("this is no wire log, which is UTF-8 text and begins " + WireEvent.MAGIC);
    }
    version = Integer.parseInt(header.group(1));
    if (version < 1 || version > WireEvent.VERSION) {
      throw refusal("this Alidade reads versions 1 to " + WireEvent.VERSION + ". Use a newer one");
    }
    if (!header.group(2).equals(WireEvent.START)) {
      throw refusal(
          "this log continues another, and a driver cannot begin in the middle. Play the one that says "
              + WireEvent.START);
    }
  }

  private Event parse(String text) {
    Matcher parts = EVENT.matcher(text);
    Event event;
    try {
      if (!parts.matches()) {
        throw new IllegalArgumentException(text);
      }
      WireEvent kind = WireEvent.valueOf(parts.group(3).toUpperCase(Locale.ROOT));
      String bus = parts.group(2);
      String detail = parts.group(4);
      if ((kind == WireEvent.SILENCE && Integer.parseInt(detail) < 1)
          || (kind == WireEvent.DREW && Integer.parseInt(detail) < 0)) {
        throw new IllegalArgumentException(detail);
      }
      boolean hasBytes = kind == WireEvent.SENT || kind == WireEvent.RECEIVED;
      long nanos = new BigDecimal(parts.group(1)).movePointRight(9).longValue();
      event =
          new Event(
              line, nanos, bus, kind, detail, hasBytes ? ByteEscapes.read(bus, detail) : NOTHING);
    } catch (IllegalArgumentException malformed) {
      throw refusal("this line is damaged. Cut the log off above it");
    }
    if (event.kind() == WireEvent.LOST) {
      throw refusal("events were lost here, as the disk was too slow. Nothing later can be played");
    }
    return event;
  }

  /** A last line without its end was cut short, as by a power failure, and is not used. */
  private @Nullable String readLine() {
    line++;
    StringBuilder text = new StringBuilder();
    try {
      for (int c; (c = in.read()) >= 0; text.append((char) c)) {
        if (c == '\n') {
          return text.toString().strip();
        } else if (text.length() == LONGEST_LINE) {
          throw refusal("this line is longer than any in a wire log");
        }
      }
      return null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private InputException refusal(String why) {
    return new InputException(place(line) + why);
  }
}
