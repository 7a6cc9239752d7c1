package org.alidade.instruments.geocom;

import java.io.IOException;
import java.time.Duration;
import org.alidade.config.GeoComSettings;
import org.alidade.instruments.Board;
import org.alidade.instruments.Fault.Kind;
import org.alidade.instruments.LineReader;
import org.alidade.instruments.SerialLine;
import org.alidade.instruments.geocom.CallResult.Grade;
import org.jspecify.annotations.Nullable;

/**
 * Pairs each request with its own reply, one at a time.
 *
 * <p>A reply with another id is dropped. Where an instrument gives no ids, only the order of the
 * replies pairs them. So after anything untoward, a new connection included, no request goes out
 * until a null call has been answered: the instrument works in order, and by then owes nothing.
 */
final class GeoComLink {
  static final CallResult DAMAGED =
      CallResult.of(
          Grade.UNSURE,
          Kind.SENSOR,
          "its replies are damaged or incomplete. Check the cable and the baud rate");

  private static final CallResult UNCHECKED =
      CallResult.of(
          Grade.UNSURE, Kind.SENSOR, "its replies carry no checksum. Set checksum = false");
  private static final CallResult LATE =
      CallResult.of(Grade.LOST, Kind.SENSOR, "it did not reply in time (timeout). Try again");
  private static final CallResult SILENT =
      CallResult.of(
          Grade.LOST,
          Kind.LINK,
          "it does not answer. Check its power, the cable, the baud rate, and that GeoCOM is"
              + " switched on for this port");

  /** A larger id comes back negative, and 0 stands for none. */
  private static final int LAST_ID = 32_767;

  /** A line that stays silent for this long has no more replies queued behind the last. */
  private static final long QUIET = Duration.ofMillis(400).toNanos();

  /** An instrument can be set to try for 60 s. */
  private static final long MOTION = Duration.ofSeconds(60).toNanos();

  private static final int MOST_STRAYS = 64;
  private static final int TRIES = 3;

  /** What came down the line. */
  private enum Heard {
    OURS,
    WITHOUT_ID,
    ANOTHERS,
    DAMAGE,
    NOISE,
    NOTHING
  }

  private final GeoComSettings settings;
  private final Board board;
  private final long prompt;
  private final long patient;
  private final GeoComRequest request;
  private final LineReader lines;
  private final GeoComReply reply = new GeoComReply();
  private final ReturnCodes codes = new ReturnCodes();
  private @Nullable SerialLine port;

  // Never reset, and random at first: a reply may outlive a connection, or the last process.
  private int id;
  private boolean givesIds;
  private boolean inStep;
  private long owedUntil;
  private boolean switchedOn;

  GeoComLink(GeoComSettings settings, Board board) {
    this.settings = settings;
    this.board = board;
    id = board.draw(LAST_ID);
    prompt = settings.replyTimeout().toNanos();
    patient = prompt + settings.distanceWait().toNanos();
    request = new GeoComRequest(settings.checksum());
    lines = new LineReader(board, GeoComReply.LONGEST, "\r\n");
  }

  void open() throws IOException {
    close();
    SerialLine opened = board.open(settings.port());
    port = opened;
    lines.clear();
    givesIds = false;
    if (!getInStep(opened, now() + prompt)) {
      throw new IOException(settings.port().name() + ": " + SILENT.reason().words());
    }
  }

  void close() {
    if (port != null) {
      port.close();
      port = null;
    }
  }

  long now() {
    return board.nanoTime();
  }

  /** The reply to the last call, if that {@linkplain CallResult#hasAngles has values}. */
  GeoComReply reply() {
    return reply;
  }

  /** Whether the instrument has announced, since this was last asked, that it was switched on. */
  boolean wasSwitchedOn() {
    boolean was = switchedOn;
    switchedOn = false;
    return was;
  }

  /** Whether a task that began at {@code start}, and has had so many tries, gets another. */
  boolean mayRepeat(CallResult answer, int tries, long start) {
    if (!answer.is(Grade.UNSURE) || tries >= TRIES || now() - start > patient) {
      return false;
    }
    // Gives an instrument that is busy the time to finish.
    board.pause(QUIET / 2);
    return true;
  }

  /** Makes a call that does no harm when made twice, until its outcome is sure. */
  CallResult insist(Rpc rpc, double first, double second) {
    long start = now();
    CallResult answer;
    int tries = 0;
    do {
      answer = call(rpc, first, second);
    } while (mayRepeat(answer, ++tries, start));
    return answer;
  }

  CallResult call(Rpc rpc) {
    return call(rpc, 0, 0);
  }

  CallResult call(Rpc rpc, double first, double second) {
    SerialLine line = port;
    try {
      if (line == null || !(inStep || getInStep(line, Math.max(owedUntil, now() + prompt)))) {
        return SILENT;
      }
      if (dropStrays(line) && !givesIds) {
        inStep = false;
        return DAMAGED;
      }
      send(line, rpc, first, second);
      return await(line, rpc);
    } catch (IOException e) {
      inStep = false;
      return CallResult.of(Grade.LOST, Kind.LINK, String.valueOf(e.getMessage()));
    }
  }

  /**
   * Returns {@code answer} if the values just read were surely the reply to their request. Without
   * ids, an older reply of the same shape would pass for it; the true one then turns up here.
   */
  CallResult confirm(CallResult answer) {
    if (givesIds || !answer.hasAngles()) {
      return answer;
    }
    CallResult closing = call(Rpc.NULL);
    if (closing.isUnsettled()) {
      return closing;
    }
    inStep = reply.fields() == 0;
    return inStep ? answer : DAMAGED;
  }

  private CallResult await(SerialLine line, Rpc rpc) throws IOException {
    owedUntil = now() + timeout(rpc);
    long deadline = owedUntil;
    boolean damage = false;
    for (Heard heard; (heard = hear(line, deadline)) != Heard.NOTHING; ) {
      if (heard == Heard.OURS || (heard == Heard.WITHOUT_ID && (!givesIds || isRejection()))) {
        owedUntil = now();
        return judge(rpc);
      }
      if (heard == Heard.DAMAGE || heard == Heard.WITHOUT_ID) {
        // That was probably the reply, so there is no sense in waiting out the timeout.
        damage = true;
        deadline = Math.min(deadline, now() + QUIET);
      }
    }
    inStep = false;
    if (damage) {
      return DAMAGED;
    }
    return getInStep(line, now() + (rpc.pace == Rpc.Pace.POLL ? prompt : patient)) ? LATE : SILENT;
  }

  /** An instrument that cannot make sense of a request may not get as far as its id. */
  private boolean isRejection() {
    return reply.hasLinkCode() || reply.code() == ReturnCodes.RPC_UNKNOWN;
  }

  private CallResult judge(Rpc rpc) {
    CallResult answer = codes.of(reply.code());
    if (!answer.hasAngles()) {
      return answer;
    }
    if (reply.hasLinkCode()) {
      return DAMAGED;
    }
    if (settings.checksum() && !reply.hasChecksum()) {
      return UNCHECKED;
    }
    boolean fits = givesIds ? reply.fields() >= rpc.fields : reply.fields() == rpc.fields;
    // "No distance" needs no fields to be understood.
    inStep = fits || (answer.is(Grade.ANGLES_ONLY) && reply.fields() == 0);
    return inStep ? answer : DAMAGED;
  }

  private boolean getInStep(SerialLine line, long deadline) throws IOException {
    inStep = false;
    send(line, Rpc.NULL, 0, 0);
    boolean answered = false;
    long until = deadline;
    for (Heard heard; (heard = hear(line, until)) != Heard.NOTHING; ) {
      if (heard == Heard.OURS) {
        inStep = true;
        return true;
      }
      if (heard == Heard.WITHOUT_ID && !givesIds) {
        answered = reply.fields() == 0;
        until = answered ? Math.min(now(), deadline) + QUIET : deadline;
      }
    }
    inStep = answered;
    return inStep;
  }

  /** Returns whether anything like a reply was waiting, though none was owed. */
  private boolean dropStrays(SerialLine line) throws IOException {
    boolean any = false;
    for (int i = 0; i < MOST_STRAYS; i++) {
      Heard heard = classify(lines.read(line, now()));
      if (heard == Heard.NOTHING) {
        break;
      }
      any |= heard != Heard.NOISE;
    }
    return any;
  }

  private void send(SerialLine line, Rpc rpc, double first, double second) throws IOException {
    id = id % LAST_ID + 1;
    request.write(rpc, id, first, second, !inStep);
    line.write(request.bytes(), request.length());
  }

  /** Keeps to the deadline even if the lines never stop. */
  private Heard hear(SerialLine line, long deadline) throws IOException {
    return now() - deadline > QUIET ? Heard.NOTHING : classify(lines.read(line, deadline));
  }

  private Heard classify(LineReader.Outcome outcome) {
    if (outcome != LineReader.Outcome.LINE) {
      return outcome == LineReader.Outcome.TIMEOUT ? Heard.NOTHING : Heard.DAMAGE;
    }
    if (GeoComReply.lastIndexOf(lines, "%N1,") >= 0) {
      // The sign-on message ends like a reply, but answers nothing.
      switchedOn = true;
      return Heard.DAMAGE;
    }
    if (!reply.parse(lines)) {
      boolean echo = GeoComReply.lastIndexOf(lines, "%R1Q,") >= 0;
      return echo || GeoComReply.lastIndexOf(lines, ":") < 0 ? Heard.NOISE : Heard.DAMAGE;
    }
    if (reply.id() == id) {
      givesIds = true;
      return Heard.OURS;
    }
    return reply.id() == 0 ? Heard.WITHOUT_ID : Heard.ANOTHERS;
  }

  private long timeout(Rpc rpc) {
    if (rpc.pace == Rpc.Pace.MOTION) {
      return MOTION + prompt;
    }
    return rpc.pace == Rpc.Pace.DISTANCE ? patient : prompt;
  }
}
