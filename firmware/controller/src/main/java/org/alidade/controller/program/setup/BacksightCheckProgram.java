package org.alidade.controller.program.setup;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.alidade.InputException;
import org.alidade.controller.job.ActiveSetup;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.job.SetupKeeper;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.controller.measuring.Sensors;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.Transaction;
import org.alidade.job.Job;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.Flags;
import org.alidade.job.solve.CheckSolver;
import org.alidade.protocol.command.CheckBacksight;
import org.alidade.protocol.record.CheckEntry;
import org.alidade.protocol.record.ControlSight;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.Misclosures;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.RawReading;

/**
 * Checks the setup in force, and never changes it. A check within the tolerances ends any doubt of
 * the orientation, and one outside them casts doubt back to the last good one. With no setup in
 * force, one that passes takes the last setup up again.
 */
public record BacksightCheckProgram(OpenJob job, Sensors instrument) {
  /** A point with one of these may be wrong in just the way that a check is to find. */
  private static final Set<String> PROVES_NOTHING =
      Flags.texts(
          Flag.ORIENTATION_IN_DOUBT,
          Flag.SETUP_RESUMED,
          Flag.CONTROL_MISSED,
          Flag.DIFFERS_FROM_KNOWN,
          Flag.SOURCE_CORRECTED);

  /** Checks on a point of the job. */
  public Outcome onPoint(CheckBacksight.OnPoint command, Transaction transaction) {
    ActiveSetup setup = toCheck();
    String name = command.backsight() == null ? ownBacksight(setup) : command.backsight();
    JobMark target = target(setup, name);
    Optional<RawReading> atSetup = readingAtSetup(setup, name);
    double targetHeight =
        Double.isNaN(command.targetHeight())
            ? atSetup
                .orElseThrow(() -> new InputException("target_height: missing for a new backsight"))
                .targetHeightM()
            : job.units().metres(command.targetHeight());
    boolean anglesOnly =
        command.anglesOnly() || atSetup.filter(raw -> Double.isNaN(raw.slopeM())).isPresent();
    return check(
        setup, target, targetHeight, anglesOnly ? readAngles() : instrument.measure(), transaction);
  }

  /** Checks on a line whose angle from north is known. */
  public Outcome onBearing(CheckBacksight.OnBearing command, Transaction transaction) {
    ActiveSetup setup = toCheck();
    MeasuredShot shot = readAngles();
    Misclosures miss =
        new CheckSolver(job.model(), setup.record())
            .onBearing(command.line(), shot.pointing(Double.NaN));
    return judge(setup, miss, List.of(), shot, Double.NaN, transaction);
  }

  /** Checks with a shot that has been taken to {@code target}. */
  public Outcome check(
      ActiveSetup setup,
      JobMark target,
      double targetHeight,
      MeasuredShot shot,
      Transaction transaction) {
    Misclosures miss =
        new CheckSolver(job.model(), setup.record()).onPoint(target, shot.pointing(targetHeight));
    return judge(setup, miss, target.sources(), shot, targetHeight, transaction);
  }

  /** The point to check on: a backsight as the setup has it, or any other that is beyond doubt. */
  public JobMark target(ActiveSetup setup, String name) {
    if (readingAtSetup(setup, name).isPresent()) {
      Optional<JobMark> own =
          job.model().references().now(setup.record().provenance().sourcesOf(name));
      if (own.isPresent()) {
        return own.get();
      }
    }
    JobMark mark = job.marks().requireOnTheGround("backsight", name);
    mark.flags().stream()
        .filter(PROVES_NOTHING::contains)
        .findFirst()
        .ifPresent(
            flag -> {
              throw new InputException(
                  "backsight: %s is itself flagged %s, so a check on it proves nothing. Check on control"
                      .formatted(name, flag));
            });
    return mark;
  }

  /** The setup's own reading to the point of this name, if that is one of its backsights. */
  public static Optional<RawReading> readingAtSetup(ActiveSetup setup, String name) {
    return setup.entry().backsights().stream()
        .filter(sight -> sight.point().equals(name))
        .map(sight -> sight.observation().raw())
        .findFirst();
  }

  private ActiveSetup toCheck() {
    return Optional.ofNullable(job.setups().inForce())
        .or(() -> job.setups().left(job.model()))
        .orElseThrow(() -> new InputException(SetupKeeper.NO_SETUP));
  }

  /** Any station can be made to read the same angle. */
  private MeasuredShot readAngles() {
    if (job.setups().inForce() == null && job.setups().hasMovedOn()) {
      throw new InputException(
          "there is no setup, and angles alone cannot show that the instrument is still on the last station. Check with a distance, or set up");
    }
    return instrument.readAngles();
  }

  private Outcome judge(
      ActiveSetup setup,
      Misclosures miss,
      List<Provenance.Source> sources,
      MeasuredShot shot,
      double targetHeight,
      Transaction transaction) {
    Job model = job.model();
    List<String> excesses = new CheckSolver(model, setup.record()).excesses(miss);
    // The reading itself may have brought a doubt.
    ActiveSetup inForce = job.setups().inForce();
    if (inForce == null && !excesses.isEmpty()) {
      throw new InputException(
          "there is no setup, and the last one on %s does not hold: %s. Set up again"
              .formatted(setup.entry().station(), String.join("; ", excesses)));
    }
    boolean onOwnPoint =
        sources.stream()
            .anyMatch(
                source ->
                    model.references().beneath(source.origin()).contains(setup.record().origin()));
    boolean endedDoubt =
        excesses.isEmpty() && (inForce == null || !inForce.causes(shot.interruptions()).isEmpty());
    Pointing seen = shot.pointing(targetHeight);
    CheckEntry entry =
        new CheckEntry(
            setup.seq(), excesses.isEmpty(), miss, seen, onOwnPoint, endedDoubt, shot.flags());
    Outcome stored =
        Outcome.stored(job.add(CheckEntry.class, entry, sources, transaction), job, transaction);
    if (!entry.passed()) {
      return stored.failed(
          String.join("; ", excesses)
              + ". Check the aim, or set up again. If only the aim was wrong, undo this check");
    }
    Job after = job.model();
    job.setups()
        .occupy(
            after,
            after.setup(setup.seq()).orElseThrow(),
            seen,
            shot.interruptions(),
            List.of(),
            transaction);
    return stored;
  }

  private static String ownBacksight(ActiveSetup setup) {
    return setup.entry().backsights().stream()
        .map(ControlSight::point)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "backsight: the setup has none. Name a control point, or give bearing_deg or azimuth_deg"));
  }
}
