package org.alidade.instruments.gsi;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import org.alidade.config.GsiSettings;
import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.instruments.FixedDigits;
import org.alidade.instruments.LineReader;
import org.alidade.instruments.SerialLine;
import org.jspecify.annotations.Nullable;

/**
 * The lines that pass over the port. It sets the operator's records aside, and counts the replies
 * that are still owed, since no reply says which command it answers. Outlives a closing of the
 * port.
 */
final class GsiLink {
  /** What came. */
  enum Reply {
    NOTHING,
    /** Word 21, without word 31. */
    ANGLES,
    /** Word 31, though perhaps with no value. */
    DISTANCE,
    /** Other words. */
    WORDS,
    /** The circle's direction, in {@link #number}. */
    DIRECTION,
    /** An error or a warning, in {@link #number}. */
    ERROR,
    DAMAGED
  }

  static final long SECOND = 1_000_000_000;

  private static final byte[] ANGLES = command("GET/I/WI21/WI22");
  private static final byte[] MEASURE = command("GET/M/WI21/WI22/WI31");
  private static final int LONGEST_LINE = 1000;
  private static final int LONGEST_REPLY = 1 + 3 * 24;
  private static final int MOST_LINES_AT_ONCE = 1000;

  final GsiLine words;
  final GsiRecordQueue keypad = new GsiRecordQueue();

  private final GsiSettings settings;
  private final Board board;
  private final LineReader line;
  private @Nullable SerialLine port;
  private int number;
  private int anglesOwed;
  private int distancesOwed;
  private boolean sendsBareAngles;
  private long replies;
  private long records;
  private int unfinished;
  private long lastGrowth;

  GsiLink(GsiSettings settings, Board board) {
    this.settings = settings;
    this.board = board;
    line = new LineReader(board, LONGEST_LINE, "\r\n");
    words = new GsiLine(line, settings);
  }

  static byte[] command(String text) {
    return (text + "\r\n").getBytes(US_ASCII);
  }

  void open() throws IOException {
    close();
    port = board.open(settings.port());
  }

  void close() {
    line.clear();
    if (port != null) {
      port.close();
      port = null;
    }
  }

  /** When the reply to a command that measures nothing is overdue, if it is sent now. */
  long promptDeadline() {
    return board.nanoTime() + SECOND + 100 * settings.port().characterNanos();
  }

  void askAngles() throws IOException {
    send(ANGLES);
    anglesOwed++;
  }

  void askDistance() throws IOException {
    send(MEASURE);
    distancesOwed++;
  }

  void send(byte[] command) throws IOException {
    port().write(command, command.length);
  }

  /**
   * Takes in all that has come, and lets a line end that has begun: no reply may be glued to it.
   */
  void drain() throws IOException {
    long limit = board.nanoTime() + 2 * SECOND + LONGEST_LINE * settings.port().characterNanos();
    skim();
    while (line.unfinished() > 0 && board.nanoTime() - limit < 0) {
      next(board.nanoTime() + SECOND / 50);
      skim();
    }
  }

  /** Takes in all that has come, without waiting. */
  void skim() throws IOException {
    int lines = 0;
    while (lines < MOST_LINES_AT_ONCE && next(board.nanoTime()) != Reply.NOTHING) {
      lines++;
    }
  }

  /** The next line that is not the operator's. */
  Reply next(long deadline) throws IOException {
    for (int overtime = 0; overtime < MOST_LINES_AT_ONCE; ) {
      long now = board.nanoTime();
      boolean due = deadline - now <= 0;
      overtime += due ? 1 : 0;
      int before = line.unfinished();
      LineReader.Outcome outcome = line.read(port(), now + Math.min(deadline - now, SECOND / 4));
      Reply reply =
          switch (outcome) {
            case LINE -> sort();
            case TOO_LONG -> damaged(true);
            case TIMEOUT -> brokeOff() ? fragment() : Reply.NOTHING;
          };
      if (reply != Reply.NOTHING) {
        settleDebt(reply);
        return reply;
      } else if (due && outcome == LineReader.Outcome.TIMEOUT && line.unfinished() == before) {
        break;
      }
    }
    return Reply.NOTHING;
  }

  private boolean brokeOff() {
    if (line.unfinished() != unfinished) {
      unfinished = line.unfinished();
      lastGrowth = board.nanoTime();
    }
    return unfinished > 0 && board.nanoTime() - lastGrowth > SECOND;
  }

  private Reply fragment() {
    line.endLine();
    unfinished = 0;
    return damaged(beginsAsRecord());
  }

  private Reply sort() {
    unfinished = 0;
    number = (int) Math.max(FixedDigits.after(line, "@E", 3), FixedDigits.after(line, "@W", 3));
    if (number >= 0) {
      return Reply.ERROR;
    }
    number = (int) FixedDigits.after(line, "0171/", 4);
    if (number >= 0) {
      return Reply.DIRECTION;
    }
    if (!words.split()) {
      return line.length() == 1 && line.charAt(0) == '?' ? Reply.WORDS : damaged(beginsAsRecord());
    }
    // We never ask for these words, so a line that has one is the operator's.
    boolean announcement =
        words.has(GsiLine.TARGET_HEIGHT)
            && !words.has(GsiLine.HORIZONTAL)
            && !words.has(GsiLine.SLOPE);
    if (!settings.poll() || words.has(GsiLine.POINT) || words.has(GsiLine.CODE) || announcement) {
      records++;
      Fault fault = keypad.take(words);
      if (fault != null) {
        keypad.lose(fault, line);
      }
      return Reply.NOTHING;
    }
    if (words.has(GsiLine.SLOPE)) {
      return Reply.DISTANCE;
    }
    return words.has(GsiLine.HORIZONTAL) ? Reply.ANGLES : Reply.WORDS;
  }

  private boolean beginsAsRecord() {
    return line.length() > 0
        && FixedDigits.at(line, line.charAt(0) == '*' ? 1 : 0, 2) == GsiLine.POINT;
  }

  private Reply damaged(boolean record) {
    if (record || replies == 0 || !isOwed() || line.length() > LONGEST_REPLY) {
      keypad.lose(GsiFaults.RECORD_DAMAGED, line);
    }
    return record ? Reply.NOTHING : Reply.DAMAGED;
  }

  private void settleDebt(Reply reply) {
    replies += reply == Reply.DAMAGED ? 0 : 1;
    if (reply == Reply.WORDS || reply == Reply.DIRECTION) {
      return;
    }
    boolean ofAngles =
        reply == Reply.ANGLES || (reply == Reply.ERROR && GsiFaults.turnsAway(number));
    sendsBareAngles |= reply == Reply.ANGLES;
    // Noise may have passed for the distance that now comes. If that in turn passed for the angles,
    // every later reply would be taken for the next command's.
    boolean stray = reply == Reply.DISTANCE && sendsBareAngles;
    if (anglesOwed > 0 && (ofAngles || (distancesOwed == 0 && !stray))) {
      anglesOwed--;
    } else if (distancesOwed > 0) {
      distancesOwed--;
    } else if (reply == Reply.DISTANCE) {
      keypad.lose(GsiFaults.RECORD_UNNAMED, line);
    }
  }

  int number() {
    return number;
  }

  boolean owesAngles() {
    return anglesOwed > 0;
  }

  boolean owesDistance() {
    return distancesOwed > 0;
  }

  boolean isOwed() {
    return owesAngles() || owesDistance();
  }

  /** Notes that the last line was not the distance that is owed after all. */
  void stillOwesDistance() {
    distancesOwed++;
  }

  /** Gives up the replies that are owed. */
  void writeOff() {
    anglesOwed = 0;
    distancesOwed = 0;
  }

  /** How many whole replies have ever come. */
  long replies() {
    return replies;
  }

  /** How many whole lines the operator has ever sent. */
  long records() {
    return records;
  }

  private SerialLine port() throws IOException {
    if (port == null) {
      throw new IOException("the port is not open");
    }
    return port;
  }
}
