package org.alidade.controller.job;

import java.util.Objects;
import java.util.Optional;
import org.alidade.controller.store.StoredRecord;
import org.alidade.protocol.record.Derivation;
import org.alidade.protocol.record.PointEntry;
import org.alidade.protocol.record.Pointing;
import org.alidade.survey.cogo.OffsetShot;
import org.alidade.survey.correction.Sight;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.Station;
import org.jspecify.annotations.Nullable;

/** Reduces stored shots again. It keeps the kernel of the last setup that it needed. */
final class StoredShotReducer {
  private final OpenJob job;
  private @Nullable Reducing last;

  /** A setup, ready to reduce its shots again. */
  private record Reducing(StoredSetup setup, ShotReducer shots, OffsetShot offsets) {}

  StoredShotReducer(OpenJob job) {
    this.job = job;
  }

  /** Whether the setup with this {@code seq} still stands. */
  boolean isCurrent(long setup) {
    return reducing(setup).setup.seq() == setup;
  }

  /** The point, from its setup as that now stands, with this target height in metres. */
  PointEntry reduced(PointEntry point, long origin, double targetHeight) {
    Pointing seen = Objects.requireNonNull(point.observation());
    Reducing from = reducing(point.setup());
    if (from.setup.seq() == point.setup()
        && seen.raw().targetHeightM() == targetHeight
        && !(point.origin() instanceof Derivation.Remote)) {
      return point;
    }
    Sight sight = JobUnits.sight(seen);
    Derivation how = point.origin();
    Mark base = base(point, origin).orElse(null);
    if (base != null) {
      how = new Derivation.Remote(base.name(), from.offsets.levelDistance(base, sight.zenith()));
    }
    ShotReducer.Reduced at = from.shots.reduce(sight, targetHeight, how);
    return new PointEntry(
        point.point(),
        point.code(),
        at.position(),
        at.sigma(),
        from.setup.seq(),
        seen.withTargetHeight(targetHeight),
        how,
        point.flags());
  }

  /** The point that gave a remote sight its distance. */
  Optional<Mark> base(PointEntry point, long origin) {
    return point.origin() instanceof Derivation.Remote remote
        ? job.marks().findBefore(remote.base(), origin)
        : Optional.empty();
  }

  private Reducing reducing(long setupSeq) {
    StoredRecord record = job.standing().inPlaceOf(setupSeq).orElseThrow();
    Reducing known = last;
    if (known == null || known.setup.seq() != record.seq()) {
      StoredSetup stored = StoredSetup.of(record);
      Frame frame = frameOf(stored);
      Setup setup = JobUnits.setup(stored.entry());
      Station kernel = Station.of(frame, setup, job.precision());
      known =
          new Reducing(
              stored,
              new ShotReducer(frame, setup, kernel, job.precision()),
              new OffsetShot(frame, setup, kernel, job.precision()));
      last = known;
    }
    return known;
  }

  /** Nothing but the mistake may change, so a setup keeps the settings that it was made with. */
  Frame frameOf(StoredSetup setup) {
    Frame now = job.settings().frame();
    return setup.differenceFrom(now).isEmpty()
        ? now
        : setup.frame(now instanceof GridFrame on ? on.grid() : null, now.unit());
  }
}
