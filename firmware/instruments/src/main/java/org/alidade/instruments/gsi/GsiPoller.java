package org.alidade.instruments.gsi;

import static org.alidade.instruments.gsi.GsiLink.SECOND;

import java.io.IOException;
import org.alidade.config.GsiSettings;
import org.alidade.instruments.Board;
import org.alidade.instruments.Fault;
import org.alidade.instruments.LateDistanceGuard;
import org.alidade.instruments.gsi.GsiLink.Reply;
import org.alidade.survey.correction.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Asks for readings, and sees to it that no reply is taken for a later command's.
 *
 * <p>An instrument answers in order, and angles alone cannot be mistaken for a distance. So after
 * anything irregular the angles are asked for first, and all that comes before them is dropped. If
 * the missing distance was not among that, it may yet come; then for a while a distance counts only
 * if it was measured along the present aim.
 */
final class GsiPoller {
  /** This many commands unanswered in a row take about as long as an instrument takes to start. */
  private static final int OUTAGE = 3;

  private final GsiLink link;
  private final GsiInstrumentState state;
  private final Board board;
  private final long timeout;
  private final LateDistanceGuard aim;
  private final Reading present = new Reading();
  private boolean inStep;
  private boolean givesAngles;
  private int misses;
  private long heardAtLastMiss;
  private boolean wasAway;

  GsiPoller(GsiLink link, GsiInstrumentState state, Board board, GsiSettings settings) {
    this.link = link;
    this.state = state;
    this.board = board;
    timeout = settings.timeout().toNanos();
    aim = new LateDistanceGuard(board);
  }

  /** Notes that a reply may be on its way that nothing has counted. */
  void loseStep() {
    inStep = false;
  }

  /** Asks for the present angles, and waits out every reply that is owed. */
  @Nullable Fault angles(Reading out) throws IOException {
    link.drain();
    link.askAngles();
    Fault fault = GsiFaults.SILENT;
    Reply reply = Reply.NOTHING;
    for (int lines = 0;
        lines < 100 && (link.owesAngles() || (link.owesDistance() && fault != null));
        lines++) {
      boolean distanceWasOwed = link.owesDistance();
      // Our question waits behind a measurement that is still under way.
      boolean queued = distanceWasOwed && fault != null && misses == 0;
      reply = link.next(queued ? board.nanoTime() + timeout : link.promptDeadline());
      if (reply == Reply.NOTHING) {
        break;
      } else if (reply == Reply.ANGLES || (reply == Reply.DISTANCE && !distanceWasOwed)) {
        givesAngles = true;
        fault = link.words.angles(out);
      } else if (reply == Reply.ERROR) {
        fault = GsiFaults.explain(link.number());
      } else if (reply == Reply.DAMAGED) {
        fault = GsiFaults.DAMAGED;
      }
    }
    conclude(GsiFaults.SILENT.equals(fault));
    inStep = fault == null && reply != Reply.NOTHING;
    return fault;
  }

  private void conclude(boolean silent) {
    if (!silent || !givesAngles) {
      if (link.owesDistance()) {
        // A command vanished during a silence in which the instrument could have been restarted.
        wasAway |= link.replies() > 0;
        aim.suspect();
      }
      link.writeOff();
    }
    long heard = link.replies() + link.records();
    misses =
        !silent || !givesAngles ? 0 : heard == heardAtLastMiss ? Math.min(misses, OUTAGE) + 1 : 1;
    heardAtLastMiss = heard;
    if (misses == OUTAGE && givesAngles) {
      wasAway = true;
      state.forget();
    }
  }

  /** Measures. A quick shot goes by the instrument's settings as they were last read. */
  @Nullable Fault measure(Reading out, boolean quick) throws IOException {
    link.drain();
    Fault fault = getInStep();
    if (fault == null && !quick && !state.read(true)) {
      loseStep();
      fault = getInStep();
    }
    if (fault == null) {
      fault = distance(out);
    }
    if (fault == null && !quick) {
      inStep &= state.read(false);
      fault = state.heardDistance() ? GsiFaults.TWICE : null;
    }
    inStep &= fault == null;
    out.setApplied(state.ppm(), state.prismConstant());
    return fault;
  }

  private @Nullable Fault getInStep() throws IOException {
    if (inStep && !link.isOwed() && !aim.isSuspect()) {
      return null;
    }
    present.clear();
    Fault fault = angles(present);
    if (GsiFaults.BUSY.equals(fault) || GsiFaults.DAMAGED.equals(fault)) {
      board.pause(SECOND / 4);
      fault = angles(present);
    }
    aim.set(present);
    // An instrument that never gives its angles may measure all the same.
    return givesAngles
            && (GsiFaults.SILENT.equals(fault)
                || GsiFaults.BUSY.equals(fault)
                || GsiFaults.DAMAGED.equals(fault))
        ? fault
        : null;
  }

  private @Nullable Fault distance(Reading out) throws IOException {
    link.askDistance();
    long deadline = board.nanoTime() + timeout;
    do {
      Reply reply = link.next(deadline);
      if (reply == Reply.ERROR) {
        return GsiFaults.explain(link.number());
      } else if (reply == Reply.DAMAGED) {
        return GsiFaults.DAMAGED;
      } else if (reply == Reply.ANGLES) {
        return GsiFaults.NO_DISTANCE;
      } else if (reply == Reply.DISTANCE) {
        Fault fault = link.words.angles(out);
        if (fault != null || aim.admits(out)) {
          return fault == null ? slope(out) : fault;
        }
        link.stillOwesDistance();
      }
    } while (board.nanoTime() - deadline < 0);
    return link.replies() == 0 ? GsiFaults.SILENT : GsiFaults.OVERDUE;
  }

  private @Nullable Fault slope(Reading out) {
    out.setSlope(link.words.metres(GsiLine.SLOPE));
    return link.words.hasDistance() ? link.words.checkLength(GsiLine.SLOPE) : GsiFaults.NO_DISTANCE;
  }

  /** Whether it has ever answered a request for angles with angles. */
  boolean givesAngles() {
    return givesAngles;
  }

  /** Whether it was silent, since this was last asked, for long enough to have been restarted. */
  boolean wasAway() {
    boolean was = wasAway;
    wasAway = false;
    return was;
  }
}
