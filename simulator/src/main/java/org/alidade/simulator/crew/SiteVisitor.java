package org.alidade.simulator.crew;

import java.util.Optional;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.alidade.InputException;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.command.Command;
import org.alidade.protocol.command.GuidedSetup;
import org.alidade.protocol.command.StakeCommands;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.simulator.site.Tripod;
import org.alidade.survey.station.Mark;

/**
 * Someone at the site besides the crew, who may take the instrument over or get in its way, and who
 * sees where each shot really went. Thread-safe. Lengths are metres.
 */
public final class SiteVisitor {
  private static final double KNOCK_TURN = Math.toRadians(5.0 / 60);
  private static final double KNOCK_TIP = Math.toRadians(0.5 / 60);
  private static final double NEAREST = 1;
  private static final double FARTHEST = 10_000;
  private static final int TRUTHS_KEPT = 10_000;

  private final SimulatedSite site;
  private final Tripod tripod;
  private final EmulatedRig rig;
  private final JobUnits units;
  private final InstrumentTurns turns;
  private final ConcurrentNavigableMap<Long, Mark> truths = new ConcurrentSkipListMap<>();
  private double poleHeight = 1.5;
  private boolean blocking;
  private boolean unplugging;

  SiteVisitor(SimulatedSite site, EmulatedRig rig, JobUnits units, InstrumentTurns turns) {
    this.site = site;
    this.rig = rig;
    this.units = units;
    this.turns = turns;
    tripod = site.tripod();
  }

  /** Pauses the crew, once they have finished the command in hand. */
  public void takeOver() {
    turns.pause();
  }

  /** Lets the crew go on. On a detail survey they set up afresh first. */
  public void handBack() {
    turns.resume();
  }

  /** Whether the crew are paused. */
  public boolean hasTakenOver() {
    return turns.isPaused();
  }

  /** The refusal that the visitor's doings have brought upon the crew, while it holds them up. */
  public Optional<String> complaint() {
    return Optional.ofNullable(turns.complaint());
  }

  /** Takes over, and carries the tripod to a mark. The device is not told. */
  public void stand(Mark station, double instrumentHeight) {
    takeOver();
    tripod.setUp(withHeight(station), instrumentHeight);
  }

  /**
   * Takes over, holds the pole on a mark, and aims at it in face one. The pole is then set to
   * whatever target height a command gives.
   */
  public void aim(Mark target) {
    takeOver();
    Mark station = tripod.sightline().station();
    if (station == null || !tripod.isSetUp()) {
      throw new InputException("The instrument stands nowhere yet. Stand it on a mark first");
    }
    double range =
        Math.hypot(target.easting() - station.easting(), target.northing() - station.northing());
    if (!(range >= NEAREST && range <= FARTHEST)) {
      throw new InputException("Hold the prism between 1 m and 10 km from the instrument");
    }
    hold(withHeight(target));
  }

  /** Turns the tripod by 5′ and tips it by 30″. Whoever is at the telescope aims again. */
  public synchronized void knock() {
    tripod.knock(KNOCK_TURN, KNOCK_TIP);
    Mark target = tripod.sightline().target();
    if (target != null && hasTakenOver() && tripod.isSetUp()) {
      hold(target);
    }
  }

  /** Steps into the beam, or out of it. */
  public synchronized void blockBeam(boolean blocked) {
    blocking = blocked;
    turns.hinder(blocking || unplugging);
    tripod.block(blocked);
  }

  /** Whether the visitor stands in the beam. */
  public synchronized boolean blocksBeam() {
    return blocking;
  }

  /** Pulls the instrument's cable and keeps it out, or plugs it in again. */
  public synchronized void pullCable(boolean pulled) {
    unplugging = pulled;
    turns.hinder(blocking || unplugging);
    rig.keepUnplugged(pulled);
  }

  /** Whether the visitor keeps the cable out. */
  public synchronized boolean holdsCable() {
    return unplugging;
  }

  /** The mark under the target when the recent record {@code seq} was measured. */
  public Optional<Mark> truthOf(long seq) {
    return Optional.ofNullable(truths.get(seq));
  }

  /** Sets the visitor's pole to the height that a command says it has. */
  synchronized void setPoleFor(Command command) {
    double height = units.metres(targetHeightOf(command));
    Mark target = tripod.sightline().target();
    if (Double.isFinite(height) && hasTakenOver() && target != null && tripod.isSetUp()) {
      poleHeight = height;
      hold(target);
    }
  }

  /** Notes where the pole is, if the command will store it as record {@code seq}. */
  void beforeRecord(long seq, Command command) {
    Mark target = tripod.sightline().target();
    boolean stores =
        command instanceof Command.Measure
            || command instanceof Command.MeasureNext
            || command instanceof StakeCommands.Store;
    if (stores && target != null) {
      truths.put(seq, target);
      truths.headMap(seq - TRUTHS_KEPT).clear();
    } else {
      truths.remove(seq);
    }
  }

  private synchronized void hold(Mark target) {
    tripod.aim(target, poleHeight, false);
  }

  private Mark withHeight(Mark mark) {
    return mark.hasHeight() ? mark : site.ground(mark.name(), mark.easting(), mark.northing());
  }

  private static double targetHeightOf(Command command) {
    if (command instanceof Command.Measure measure) {
      return measure.targetHeight();
    }
    if (command instanceof GuidedSetup.SightControl sight) {
      return sight.targetHeight();
    }
    if (command instanceof GuidedSetup.SightBenchmark sight) {
      return sight.targetHeight();
    }
    if (command instanceof Command.StartTracking tracking) {
      return tracking.targetHeight();
    }
    if (command instanceof StakeCommands.Begin begin) {
      return begin.targetHeight();
    }
    if (command instanceof StakeCommands.Check check) {
      return check.targetHeight();
    }
    return command instanceof StakeCommands.Store store ? store.shot().targetHeight() : Double.NaN;
  }
}
