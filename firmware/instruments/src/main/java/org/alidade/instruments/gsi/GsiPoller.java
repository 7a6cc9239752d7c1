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

  private final GsiLink talk;
  private final GsiInstrumentState panel;
  private final Board board;
  private final long timeout;
  private final LateDistanceGuard aim;
  private final Reading present = new Reading();
  private boolean inStep;
  private boolean givesAngles;
  private int misses;
  private long heardAtLastMiss;
  private boolean wasAway;

  GsiPoller(GsiLink talk, GsiInstrumentState panel, Board board, GsiSettings settings) {
    this.talk = talk;
    this.panel = panel;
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
    talk.drain();
    talk.askAngles();
    Fault fault = GsiFaults.SILENT;
    Reply reply = Reply.NOTHING;
    for (int lines = 0;
        lines < 100 && (talk.owesAngles() || (talk.owesDistance() && fault != null));
        lines++) {
      boolean distanceWasOwed = talk.owesDistance();
      // Our question waits behind a measurement that is still under way.
      boolean queued = distanceWasOwed && fault != null && misses == 0;
      reply = talk.next(queued ? board.nanoTime() + timeout : talk.promptDeadline());
      if (reply == Reply.NOTHING) {
        break;
      } else if (reply == Reply.ANGLES || (reply == Reply.DISTANCE && !distanceWasOwed)) {
        givesAngles = true;
        fault = talk.words.angles(out);
      } else if (reply == Reply.ERROR) {
        fault = GsiFaults.explain(talk.number());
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
      if (talk.owesDistance()) {
        // A command vanished during a silence in which the instrument could have been restarted.
        wasAway |= talk.replies() > 0;
        aim.suspect();
      }
      talk.writeOff();
    }
    long heard = talk.replies() + talk.records();
    misses =
        !silent || !givesAngles ? 0 : heard == heardAtLastMiss ? Math.min(misses, OUTAGE) + 1 : 1;
    heardAtLastMiss = heard;
    if (misses == OUTAGE && givesAngles) {
      wasAway = true;
      panel.forget();
    }
  }

  /** Measures. A quick shot goes by the instrument's settings as they were last read. */
  @Nullable Fault measure(Reading out, boolean quick) throws IOException {
    talk.drain();
    Fault fault = getInStep();
    if (fault == null && !quick && !panel.read(true)) {
      loseStep();
      fault = getInStep();
    }
    if (fault == null) {
      fault = distance(out);
    }
    if (fault == null && !quick) {
      inStep &= panel.read(false);
      fault = panel.heardDistance() ? GsiFaults.TWICE : null;
    }
    inStep &= fault == null;
    out.setApplied(panel.ppm(), panel.prismConstant());
    return fault;
  }

  private @Nullable Fault getInStep() throws IOException {
    if (inStep && !talk.isOwed() && !aim.isSuspect()) {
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
    talk.askDistance();
    long deadline = board.nanoTime() + timeout;
    do {
      Reply reply = talk.next(deadline);
      if (reply == Reply.ERROR) {
        return GsiFaults.explain(talk.number());
      } else if (reply == Reply.DAMAGED) {
        return GsiFaults.DAMAGED;
      } else if (reply == Reply.ANGLES) {
        return GsiFaults.NO_DISTANCE;
      } else if (reply == Reply.DISTANCE) {
        Fault fault = talk.words.angles(out);
        if (fault != null || aim.admits(out)) {
          return fault == null ? slope(out) : fault;
        }
        talk.stillOwesDistance();
      }
    } while (board.nanoTime() - deadline < 0);
    return talk.replies() == 0 ? GsiFaults.SILENT : GsiFaults.OVERDUE;
  }

  private @Nullable Fault slope(Reading out) {
    out.setSlope(talk.words.metres(GsiLine.SLOPE));
    return talk.words.hasDistance() ? talk.words.checkLength(GsiLine.SLOPE) : GsiFaults.NO_DISTANCE;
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
