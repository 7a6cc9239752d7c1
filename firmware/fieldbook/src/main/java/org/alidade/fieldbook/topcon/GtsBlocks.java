package org.alidade.fieldbook.topcon;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.alidade.fieldbook.text.TextFile;

/**
 * The characters of a GTS stream without its framing. The instrument sends blocks of STX, 128
 * characters, a sequence digit, a three-digit XOR and ETX, cut without regard to values. Programs
 * save all of that, or drop the control characters, or join the text into one line of any length.
 */
final class GtsBlocks {
  /** Stands where blocks are missing. The text itself has no control characters. */
  static final char GAP = 1;

  private static final int STX = 2;
  private static final int ETX = 3;
  private static final int TRAILER = 4;
  private static final int LENGTH = 128 + TRAILER;
  private static final int MAX_PIECE = 4096;

  private final String name;
  private final Reader reader;
  private final char[] buffer = new char[8192];
  private int buffered;
  private int taken;
  private String piece = "";
  private int position;
  private int end = '\n';
  private int line;
  private boolean started;
  private boolean framed;
  private String previous = "";
  private int firstBadLine;
  private int gapLine;

  GtsBlocks(TextFile file) {
    name = file.name();
    reader = file.reader();
  }

  /** The next character, or -1 at the end. */
  int next() {
    while (position == piece.length()) {
      if (end < 0) {
        return -1;
      }
      piece = nextPiece();
      position = 0;
    }
    return piece.charAt(position++);
  }

  /** The line of the last character. */
  int line() {
    return line;
  }

  /** The line of the first block whose checksum is wrong, or 0. */
  int firstBadLine() {
    return firstBadLine;
  }

  /** The line of the block after the latest {@link #GAP}. */
  int gapLine() {
    return gapLine;
  }

  private String nextPiece() {
    boolean continued = end >= ' ';
    boolean afterReturn = end == '\r';
    line += afterReturn || end == '\n' ? 1 : 0;
    StringBuilder text = new StringBuilder();
    boolean opened = false;
    end = read();
    end = afterReturn && end == '\n' ? read() : end;
    for (; end >= 0 && end != '\r' && end != '\n' && end != ETX; end = read()) {
      opened |= end == STX;
      if (end >= ' ' && end != '\uFEFF') {
        text.append((char) end);
        if (text.length() == MAX_PIECE) {
          break;
        }
      }
    }
    String whole = text.toString();
    boolean full = !continued && whole.length() == LENGTH && hasTrailer(whole);
    if (!started) {
      // Whatever stands before the first field is a title.
      started = whole.stripLeading().startsWith("_");
      framed = full;
    }
    if (!started) {
      return "";
    }
    // An editor may have trimmed or the line may have lost characters: the checksum then tells.
    return (opened || end == ETX || framed) && hasTrailer(whole) ? unframed(whole) : whole;
  }

  private String unframed(String block) {
    int data = block.length() - TRAILER;
    if (!isSound(block)) {
      firstBadLine = firstBadLine == 0 ? line : firstBadLine;
      previous = "";
      return block.substring(0, data);
    }
    if (block.equals(previous)) {
      return ""; // Sent again for want of an acknowledgement.
    }
    if (!previous.isEmpty()) {
      int last = previous.length() - TRAILER;
      boolean anew = block.charAt(data) == '0' && block.startsWith("_'");
      if (!anew && Math.floorMod(block.charAt(data) - previous.charAt(last), 10) != 1) {
        gapLine = line;
        previous = block;
        return GAP + block.substring(0, data);
      }
    }
    previous = block;
    return block.substring(0, data);
  }

  /** Whether the text's last three digits are the XOR of all before them. */
  static boolean isSound(String text) {
    int sum = 0;
    int data = text.length() - 3;
    for (int i = 0; i < data; i++) {
      sum ^= text.charAt(i);
    }
    return text.endsWith(Integer.toString(1000 + (sum & 0xFF)).substring(1));
  }

  private static boolean hasTrailer(String text) {
    return text.length() >= TRAILER
        && text.substring(text.length() - TRAILER).chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private int read() {
    if (taken == buffered) {
      try {
        buffered = Math.max(0, reader.read(buffer));
      } catch (IOException e) {
        throw new UncheckedIOException(name + ": " + e.getMessage(), e);
      }
      taken = 0;
    }
    return taken < buffered ? buffer[taken++] : -1;
  }
}
