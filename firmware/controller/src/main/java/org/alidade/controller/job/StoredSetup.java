package org.alidade.controller.job;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.alidade.InputException;
import org.alidade.controller.store.StoredRecord;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.grid.Grid;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.LocalPlane;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** A setup's record, read back. */
record StoredSetup(long seq, long origin, SetupEntry entry, Provenance provenance) {
  /** In the refraction coefficient, and in metres of separation. */
  private static final double UNCHANGED = 1e-5;

  static StoredSetup of(StoredRecord record) {
    JsonIn fields = record.fields();
    return new StoredSetup(
        record.seq(), record.origin(), SetupEntry.read(fields), Provenance.read(fields));
  }

  /** The provenance of a setup that is made now. */
  static Provenance provenanceOf(SetupEntry entry, Frame frame, MarkLookup marks) {
    JobUnits units = new JobUnits(frame.unit().metres());
    return new Provenance(
        planeOf(frame),
        new SetupPoints(entry.basis(), units)
            .all()
            .flatMap(at -> marks.sourceOf(at).stream())
            .distinct()
            .toList());
  }

  /** The frame that it was reduced in, on this grid or else on a plane in this unit. */
  Frame frame(@Nullable Grid grid, LengthUnit unit) {
    if (grid != null) {
      return new GridFrame(grid, entry.refraction(), entry.geoidSeparationM());
    }
    LocalPlane plane = provenance.plane();
    if (plane == null) {
      throw new InputException("setup " + seq + " does not state its scale and switches");
    }
    return new LocalFrame(unit, plane.scale(), plane.curvature(), entry.refraction());
  }

  /** The first setting in which {@code frame} differs from the one that it was reduced in. */
  Optional<String> differenceFrom(Frame frame) {
    if (Math.abs(frame.refraction() - entry.refraction()) > UNCHANGED) {
      return Optional.of("the refraction");
    }
    if (frame instanceof GridFrame grid) {
      Mark station = JobUnits.setup(entry).station();
      double separation = grid.geoidSeparationAt(station.easting(), station.northing());
      return Math.abs(separation - entry.geoidSeparationM()) <= UNCHANGED
          ? Optional.empty()
          : Optional.of("the geoid separation");
    }
    return Objects.equals(planeOf(frame), provenance.plane())
        ? Optional.empty()
        : Optional.of("the scale or the curvature switch");
  }

  /** Those of its known points that are now elsewhere or named otherwise, by their old names. */
  Map<String, Mark> moved(MarkLookup marks, Predicate<Provenance.Source> among) {
    SetupPoints known = new SetupPoints(entry.basis(), marks.units());
    Map<String, Mark> moved = new TreeMap<>();
    for (Provenance.Source source : provenance.sources()) {
      Mark now = among.test(source) ? marks.now(source).orElse(null) : null;
      if (now != null && !(now.name().equals(source.point()) && known.took(now))) {
        moved.put(source.point(), now);
      }
    }
    return moved;
  }

  private static @Nullable LocalPlane planeOf(Frame frame) {
    return frame instanceof LocalFrame local
        ? new LocalPlane(local.scale(), local.curvature())
        : null;
  }
}
