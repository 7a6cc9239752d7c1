package org.alidade.instruments.topcon;

import java.io.IOException;
import org.alidade.config.TopconSettings;
import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.instruments.Fault.Kind;
import org.alidade.instruments.Instrument;
import org.alidade.instruments.LateDistanceGuard;
import org.alidade.instruments.SerialLine;
import org.alidade.instruments.Tracker;
import org.alidade.instruments.topcon.GtsFrames.Frame;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/**
 * A Topcon GTS total station, used by the measuring thread alone.
 *
 * <p>Data counts only if it follows the acknowledgement of the request for it, which keeps out a
 * late or repeated frame. After a distance went missing it must also lie along the present {@link
 * LateDistanceGuard}. The instrument does not say what ppm and prism constant it has applied.
 */
public final class GtsDriver implements Instrument, Tracker {
  private static final byte[] CLOCKWISE_ANGLES = GtsFrames.of("Z12");
  private static final byte[] SLOPE_DISTANCE = GtsFrames.of("Z34");
  private static final byte[] REQUEST = GtsFrames.of("C");
  private static final int TRIES = 3;
  private static final long SECOND = 1_000_000_000;

  private static final Fault GONE = fault(Kind.LINK, "its port is gone. Check the cable");
  private static final Fault SILENT =
      fault(
          Kind.LINK,
          "no answer. Check that it is on and measuring, its baud rate and parity, and the cable");
  private static final Fault REFUSED =
      fault(Kind.SHOT, "it refuses the command. Leave its menus and measure again");
  private static final Fault OVERDUE =
      fault(Kind.SHOT, "no distance came in time. Aim at the prism and measure again");
  private static final Fault NO_ANGLES =
      fault(Kind.SHOT, "it gave no angles. Check that it is level");
  private static final Fault WRONG_MODE =
      fault(Kind.SHOT, "it sends no slope distance. Choose SD on its keypad");

  private final TopconSettings settings;
  private final Board board;
  private final GtsFrames frames;
  private final LateDistanceGuard aim;
  private final Reading present = new Reading();
  private @Nullable SerialLine port;
  private boolean hasAngleMode;
  private boolean hasSlopeMode;
  private boolean tracking;
  private boolean distanceOwed;

  /** An instrument that is not yet open. */
  public GtsDriver(TopconSettings settings, Board board) {
    this.settings = settings;
    this.board = board;
    frames = new GtsFrames(board);
    aim = new LateDistanceGuard(board);
  }

  private static Fault fault(Kind kind, String words) {
    return new Fault("instrument", kind, words);
  }

  @Override
  public void open() throws IOException {
    close();
    port = board.open(settings.port());
    tracking = false;
    if (hasAngleMode || hasSlopeMode) {
      // An instrument that is still starting must not be taken for one that lacks a mode.
      require(order(hasAngleMode ? CLOCKWISE_ANGLES : SLOPE_DISTANCE, 1));
      return;
    }
    hasAngleMode = order(CLOCKWISE_ANGLES, 1) == null;
    hasSlopeMode = order(SLOPE_DISTANCE, 1) == null;
    if (!hasAngleMode && !hasSlopeMode) {
      require(order(REQUEST, 1));
      data(board.nanoTime() + settings.timeout().toNanos());
    }
    hasAngleMode = hasAngleMode || order(CLOCKWISE_ANGLES, 1) == null;
    hasSlopeMode = hasSlopeMode || order(SLOPE_DISTANCE, 1) == null;
  }

  private void require(@Nullable Fault fault) throws IOException {
    if (fault != null) {
      close();
      throw new IOException(settings.port().name() + ": " + fault.words());
    }
  }

  @Override
  public @Nullable Fault measure(Reading out) {
    tracking = false;
    return take(true, out);
  }

  @Override
  public @Nullable Fault track(Reading out) {
    Fault fault = take(true, out);
    tracking = fault == null;
    return fault;
  }

  @Override
  public @Nullable Fault readAngles(Reading out) {
    tracking = false;
    return take(false, out);
  }

  private @Nullable Fault take(boolean withDistance, Reading out) {
    Fault fault;
    try {
      fault = withDistance ? distance(out) : hasAngleMode ? angles(out) : ping();
    } catch (IOException e) {
      fault = GONE;
    }
    if (fault != null) {
      out.clear();
    }
    out.setApplied(Double.NaN, Double.NaN);
    return fault;
  }

  private @Nullable Fault angles(Reading out) throws IOException {
    Fault fault = hasAngleMode ? order(CLOCKWISE_ANGLES, TRIES) : null;
    if (fault == null) {
      fault = order(REQUEST, TRIES);
    }
    if (fault != null) {
      return fault;
    }
    // Without the angle mode, that request was for a distance too.
    long wait = hasAngleMode ? 3 * patience() : settings.timeout().toNanos();
    boolean late = distanceOwed;
    Frame frame = data(board.nanoTime() + wait);
    fault = anglesOf(frame, out);
    if (late && frame == Frame.DISTANCE) {
      Frame second = data(board.nanoTime() + wait);
      fault = second == Frame.NOTHING ? fault : anglesOf(second, out);
    } else if (late) {
      aim.suspect();
    }
    distanceOwed = frame == Frame.NOTHING && !hasAngleMode;
    return fault;
  }

  private @Nullable Fault anglesOf(Frame frame, Reading out) {
    return switch (frame) {
      case ANGLES, DISTANCE -> frames.angles(out);
      case DAMAGED -> GtsFrames.DAMAGED;
      default -> NO_ANGLES;
    };
  }

  /** Sees that an instrument with no angle mode is still there, without firing its meter. */
  private Fault ping() throws IOException {
    next(board.nanoTime());
    Fault fault = hasSlopeMode ? order(SLOPE_DISTANCE, TRIES) : null;
    return fault == null ? NO_ANGLES : fault;
  }

  private @Nullable Fault distance(Reading out) throws IOException {
    Fault fault = null;
    if (distanceOwed || aim.isSuspect()) {
      present.clear();
      fault = angles(present);
      aim.set(present);
      fault = NO_ANGLES.equals(fault) ? null : fault;
    } else if (!tracking && hasAngleMode) {
      // The frame does not say which way the circle counts, and a key on the instrument turns it.
      fault = order(CLOCKWISE_ANGLES, TRIES);
    }
    if (fault == null && hasSlopeMode) {
      fault = order(SLOPE_DISTANCE, TRIES);
    }
    if (fault == null) {
      fault = order(REQUEST, TRIES);
    }
    return fault == null ? awaitDistance(out) : fault;
  }

  private @Nullable Fault awaitDistance(Reading out) throws IOException {
    long deadline = board.nanoTime() + settings.timeout().toNanos();
    do {
      distanceOwed = true;
      Frame frame = data(deadline);
      if (frame == Frame.DISTANCE) {
        Fault fault = frames.angles(out);
        if (fault != null || aim.admits(out)) {
          return fault == null ? frames.slope(out) : fault;
        }
      } else if (frame != Frame.NOTHING) {
        return frame == Frame.DAMAGED ? GtsFrames.DAMAGED : WRONG_MODE;
      }
    } while (board.nanoTime() - deadline < 0);
    distanceOwed = true;
    return OVERDUE;
  }

  /** The next frame of data. One that was damaged is given the time to be sent again. */
  private Frame data(long deadline) throws IOException {
    Frame otherwise = Frame.NOTHING;
    long end = deadline;
    do {
      Frame frame = next(end);
      if (frame == Frame.DAMAGED && otherwise == Frame.NOTHING) {
        otherwise = frame;
        end = board.nanoTime() + patience();
      } else if (frame == Frame.ANGLES || frame == Frame.DISTANCE || frame == Frame.OTHER) {
        return frame;
      }
    } while (board.nanoTime() - end < 0);
    return otherwise;
  }

  /** Sends a command until it is acknowledged, and drops all data that comes before that. */
  private @Nullable Fault order(byte[] command, int tries) throws IOException {
    Fault fault = SILENT;
    for (int i = 0; i < tries; i++) {
      int stale = 0;
      while (stale < 100 && next(board.nanoTime()) != Frame.NOTHING) {
        stale++;
      }
      frames.clear();
      port().write(command, command.length);
      long deadline =
          board.nanoTime() + (distanceOwed && i == 0 ? settings.timeout().toNanos() : patience());
      Frame frame;
      do {
        frame = next(deadline);
        if (frame == Frame.ACK) {
          return null;
        } else if (frame != Frame.NOTHING) {
          fault = frame == Frame.NAK ? REFUSED : GtsFrames.DAMAGED;
        }
      } while (frame != Frame.NAK && board.nanoTime() - deadline < 0);
    }
    return fault;
  }

  private Frame next(long deadline) throws IOException {
    Frame frame = frames.next(port(), deadline);
    distanceOwed &= frame != Frame.DISTANCE;
    return frame;
  }

  /** How long a frame may take for which nothing is measured. */
  private long patience() {
    return SECOND + 70 * settings.port().characterNanos();
  }

  private SerialLine port() throws IOException {
    if (port == null) {
      throw new IOException("the port is not open");
    }
    return port;
  }

  @Override
  public String name() {
    return "Topcon GTS";
  }

  @Override
  public void close() {
    if (distanceOwed) {
      aim.suspect();
      distanceOwed = false;
    }
    frames.clear();
    if (port != null) {
      port.close();
      port = null;
    }
  }
}
