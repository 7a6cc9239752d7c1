package org.alidade.job.change;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.alidade.InputException;
import org.alidade.geodesy.angle.Angles;
import org.alidade.job.Job;
import org.alidade.job.mark.JobMark;
import org.alidade.job.record.Flags;
import org.alidade.job.record.JobRecord;
import org.alidade.job.record.JobUnits;
import org.alidade.job.record.SetupFrame;
import org.alidade.job.record.SetupPoints;
import org.alidade.job.record.Verdict;
import org.alidade.job.solve.CheckSolver;
import org.alidade.job.solve.IntersectionSolver;
import org.alidade.job.solve.SetupSolver;
import org.alidade.job.solve.ShotReducer;
import org.alidade.protocol.record.CheckEntry;
import org.alidade.protocol.record.Construction;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.Differences;
import org.alidade.protocol.record.Flag;
import org.alidade.protocol.record.LocalPlane;
import org.alidade.protocol.record.Misclosures;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Pointing;
import org.alidade.protocol.record.SetsEntry;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.protocol.record.SetupSights;
import org.alidade.survey.station.Frame;
import org.jspecify.annotations.Nullable;

/**
 * Works one record out again from what it rests on, as that now stands. It writes nothing, and
 * gives the same figures back unless something has really moved.
 */
final class Rework {
  /** In arc seconds: what rounding does to the misclosure of a check. */
  private static final double SAME_DIRECTION = 0.05;

  private final Job job;
  private final Intent intent;
  private long reducerOf;
  private @Nullable ShotReducer reducer;
  private long evidenceOf;
  private @Nullable SetupEvidence evidence;

  Rework(Job job, Intent intent) {
    this.job = job;
    this.intent = intent;
  }

  /** A check or a shot to control has changed. */
  void forgetEvidence() {
    evidence = null;
  }

  /** With {@code edited}, the record's own readings or heights are not those of its figures. */
  JobRecord<?> of(JobRecord<?> record, boolean edited) {
    if (record.isAdjusted()) {
      return record;
    }
    Footing footing = new Footing(job, intent, record);
    return record
        .as(PointEntry.class)
        .<JobRecord<?>>map(point -> point(point, footing, edited))
        .or(() -> record.as(SetupEntry.class).map(setup -> setup(setup, footing, edited)))
        .or(() -> record.as(CheckEntry.class).map(check -> check(check, footing)))
        .or(() -> record.as(SetsEntry.class).map(sets -> sets(sets, footing)))
        .orElse(record);
  }

  private JobRecord<PointEntry> point(
      JobRecord<PointEntry> record, Footing footing, boolean edited) {
    PointEntry point = record.entry();
    JobRecord<SetupEntry> setup = job.setup(point.setup()).orElse(null);
    Pointing seen = point.observation();
    try {
      if (point.origin() instanceof Derivation.Computed computed) {
        point = computed(point, computed, footing);
      } else if (setup != null && seen != null) {
        footing.inherit(setup.entry().flags());
        point = shot(point, seen, setup, footing, edited);
      } else {
        footing.cause(Flag.SOURCE_CORRECTED);
      }
    } catch (InputException e) {
      if (edited) {
        throw e;
      }
      footing.cause(Flag.SOURCE_CORRECTED);
    }
    Differences differences = new NameCheck(job, footing).ofPoint(record.with(point));
    if (setup != null) {
      footing.causes(evidence(setup).at(record.origin(), Verdict.of(differences)));
    }
    if (point.origin() instanceof Derivation.Staked staked) {
      double tolerance = job.units().length(job.tolerances().stake());
      point =
          point.at(
              point.position(), point.sigma(), new Derivation.Staked(staked.design(), tolerance));
      if (staked.design().position().distanceTo(point.position()) > tolerance) {
        footing.cause(Flag.STAKE_OUT_OF_TOLERANCE);
      }
    }
    return record.with(point.flagged(footing.flags()), footing.provenance(null, differences));
  }

  private PointEntry shot(
      PointEntry point,
      Pointing seen,
      JobRecord<SetupEntry> setup,
      Footing footing,
      boolean edited) {
    Derivation how = point.origin();
    if (!edited && setup.seq() == point.setup() && !(how instanceof Derivation.Remote)) {
      return point;
    }
    if (how instanceof Derivation.Remote remote) {
      how =
          footing
              .follow(remote.base())
              .map(base -> reducer(setup).over(base, JobUnits.sight(seen)))
              .orElse(remote);
    }
    ShotReducer.Reduced at =
        reducer(setup).reduce(JobUnits.sight(seen), seen.raw().targetHeightM(), how);
    PointEntry now = point.seen(setup.seq(), seen);
    return at.position().isAt(point.position()) && how.names().equals(point.origin().names())
        ? now
        : now.at(at.position(), at.sigma(), how);
  }

  private PointEntry computed(PointEntry point, Derivation.Computed how, Footing footing) {
    Map<String, JobMark> from = new HashMap<>();
    for (String name : how.from()) {
      footing
          .followOnTheGround(
              name, footing.peek(name).map(JobMark::position).orElse(Coordinates.UNKNOWN))
          .ifPresent(mark -> from.put(name, mark));
    }
    Construction construction = how.construction();
    if (construction == null || from.size() < how.from().size()) {
      throw new InputException("it cannot be worked out again");
    }
    Function<String, JobMark> marks = name -> Objects.requireNonNull(from.get(name));
    Coordinates at =
        new IntersectionSolver(job, marks).solve(construction, point.position().height());
    return point.at(
        at.isAt(point.position()) ? point.position() : at,
        point.sigma(),
        construction.renamed(name -> marks.apply(name).name()).derivation());
  }

  private JobRecord<SetupEntry> setup(
      JobRecord<SetupEntry> record, Footing footing, boolean edited) {
    SetupEntry old = record.entry();
    SetupSights basis = old.basis();
    boolean onItsOwn = !footing.hasSource(basis.station());
    Map<String, ControlEntry.Point> moved = new HashMap<>();
    new SetupPoints(basis)
        .all()
        .forEach(
            (name, at) ->
                footing
                    .followOnTheGround(name, at)
                    .filter(now -> !(now.name().equals(name) && now.position().isAt(at)))
                    .ifPresent(now -> moved.put(name, now.point())));
    // A station that was typed in or solved for goes where an adjustment has put it.
    JobRecord<PointEntry> adjusted =
        onItsOwn && basis.centre() == null && !job.isControl(basis.station())
            ? job.marks().points(basis.station()).inPlaceOf(record).orElse(null)
            : null;
    if (adjusted != null) {
      footing.inherit(adjusted.entry().flags());
      if (basis.given() != null && !basis.given().isAt(adjusted.position())) {
        moved.put(basis.station(), JobMark.of(adjusted).point());
      }
    }
    Frame frame = footing.frameOf(record);
    boolean changed =
        edited || !moved.isEmpty() || new SetupFrame(record).differenceFrom(frame).isPresent();
    SetupEntry entry = old;
    List<String> ofItsSolution = Flags.ofItsSolution(job.references().causesOf(record));
    try {
      if (changed || basis.given() == null) {
        SetupEntry solved =
            new SetupSolver(job, frame)
                .again(
                    old,
                    new SetupPoints(basis).at(moved),
                    adjusted == null || basis.given() != null ? null : adjusted.position());
        if (changed || !solved.position().isAt(old.position())) {
          entry = solved;
          ofItsSolution = solved.flags();
        }
      }
    } catch (InputException e) {
      if (intent.strict()) {
        throw new InputException(
            "nothing was changed, since setup %d on %s could not be solved again: %s"
                .formatted(record.seq(), old.station(), e.getMessage()),
            e);
      }
      footing.cause(Flag.SOURCE_CORRECTED);
    }
    footing.causes(ofItsSolution);
    LocalPlane plane = SetupFrame.planeOf(frame);
    Differences differences =
        footing.provenance(plane, null).sourcesOf(entry.station()).isEmpty()
            ? new NameCheck(job, footing).ofStation(record.with(entry))
            : null;
    return record.with(entry.flagged(footing.flags()), footing.provenance(plane, differences));
  }

  private JobRecord<CheckEntry> check(JobRecord<CheckEntry> record, Footing footing) {
    CheckEntry check = record.entry();
    JobRecord<SetupEntry> setup = job.setup(check.setup()).orElse(null);
    Misclosures miss = check.misclosures();
    boolean passed = check.passed();
    if (setup == null) {
      footing.cause(Flag.SOURCE_CORRECTED);
    } else {
      CheckSolver solver = new CheckSolver(job, setup);
      Misclosures now =
          miss.point().isEmpty() ? onBearing(check, setup) : onPoint(check, solver, footing);
      miss = isSame(now, miss) ? miss : now;
      passed = solver.excesses(miss).isEmpty();
    }
    return record.with(
        new CheckEntry(
            setup == null ? check.setup() : setup.seq(),
            passed,
            miss,
            check.observation(),
            check.onOwnPoint(),
            check.endedDoubt(),
            footing.flags()),
        footing.provenance(null, null));
  }

  private static Misclosures onPoint(CheckEntry check, CheckSolver solver, Footing footing) {
    String name = check.misclosures().point();
    try {
      return footing
          .followOnTheGround(
              name, footing.peek(name).map(JobMark::position).orElse(Coordinates.UNKNOWN))
          .map(target -> solver.onPoint(target, check.observation()))
          .orElse(check.misclosures());
    } catch (InputException onTheStation) {
      footing.cause(Flag.SOURCE_CORRECTED);
      return check.misclosures();
    }
  }

  /** The record does not hold the bearing, but its misclosure turns as the setup does. */
  private Misclosures onBearing(CheckEntry check, JobRecord<SetupEntry> setup) {
    double then =
        job.records()
            .asOf(check.setup(), check.setup() + 1)
            .flatMap(old -> old.as(SetupEntry.class))
            .orElse(setup)
            .entry()
            .solution()
            .orientationRad();
    double turn = Angles.signed(setup.entry().solution().orientationRad() - then);
    return new Misclosures(
        "",
        check.misclosures().directionArcsec() + Angles.toArcseconds(turn),
        Double.NaN,
        Double.NaN);
  }

  private static boolean isSame(Misclosures a, Misclosures b) {
    return a.point().equals(b.point())
        && Math.abs(a.directionArcsec() - b.directionArcsec()) <= SAME_DIRECTION
        && new Coordinates(0, a.distance(), a.height())
            .isAt(new Coordinates(0, b.distance(), b.height()));
  }

  /** Sets take no coordinates from anything, so only their names follow. */
  private JobRecord<SetsEntry> sets(JobRecord<SetsEntry> record, Footing footing) {
    SetsEntry sets = record.entry();
    for (SetsEntry.Mean mean : record.entry().means()) {
      JobMark target =
          job.references()
              .now(record.provenance().sourcesOf(mean.point()))
              .or(() -> footing.peek(mean.point()))
              .orElse(null);
      if (target != null) {
        footing.pointAt(target);
        sets = sets.withTarget(mean.point(), target.name(), UnaryOperator.identity());
      }
    }
    JobRecord<SetupEntry> setup = job.setup(sets.setup()).orElse(null);
    return record.with(
        setup == null ? sets : sets.at(setup.name(), sets.setup()), footing.provenance(null, null));
  }

  private ShotReducer reducer(JobRecord<SetupEntry> setup) {
    if (reducer == null || reducerOf != setup.seq()) {
      reducer = ShotReducer.of(job, setup);
      reducerOf = setup.seq();
    }
    return reducer;
  }

  private SetupEvidence evidence(JobRecord<SetupEntry> setup) {
    if (evidence == null || evidenceOf != setup.origin()) {
      evidence = new SetupEvidence(job, setup);
      evidenceOf = setup.origin();
    }
    return evidence;
  }
}
