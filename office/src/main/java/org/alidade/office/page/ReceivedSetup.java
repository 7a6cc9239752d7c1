package org.alidade.office.page;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.fieldbook.export.ExportSetup;
import org.alidade.geodesy.grid.Grid;
import org.alidade.office.store.OfficeRecord;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.ControlSight;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.CorrectedSight;
import org.alidade.protocol.record.LocalPlane;
import org.alidade.protocol.record.Provenance;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.protocol.record.SetupSights;
import org.alidade.protocol.record.SetupSolution;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.setup.Backsight;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.SetupSigma;

/** A setup's record, as GNU Gama's input needs it. */
record ReceivedSetup(SetupEntry entry, Provenance provenance, JobGrid system) {
  static ReceivedSetup of(OfficeRecord record, JobGrid system) {
    JsonIn fields = record.fields();
    return new ReceivedSetup(SetupEntry.read(fields), Provenance.read(fields), system);
  }

  /** The points that it took as given, and that nobody measured. */
  Stream<Mark> control() {
    SetupSights sights = entry.basis();
    Set<String> measured =
        provenance.sources().stream()
            .filter(source -> source.given() == null)
            .map(Provenance.Source::point)
            .collect(Collectors.toSet());
    return Stream.of(
            Stream.ofNullable(sights.given()).map(at -> system.mark(sights.station(), at)),
            sights.backsights().stream().map(sight -> system.mark(sight.point(), sight.known())),
            sights.benchmarks().stream()
                .filter(sight -> !Double.isNaN(sight.known().easting()))
                .map(sight -> system.mark(sight.point(), sight.known())))
        .flatMap(marks -> marks)
        .filter(mark -> !measured.contains(mark.name()));
  }

  ExportSetup standpoint() {
    SetupSolution solution = entry.solution();
    Coordinates at = solution.stationM();
    List<Double> c = solution.covariance();
    Setup setup =
        new Setup(
            new Mark(entry.station(), at.easting(), at.northing(), at.height()),
            solution.instrumentHeightM(),
            solution.orientationRad(),
            new SetupSigma(
                c.get(0), c.get(1), c.get(2), c.get(3), c.get(4), c.get(5), c.get(6), c.get(7),
                c.get(8), c.get(9)));
    return new ExportSetup(
        frame(), setup, entry.backsights().stream().map(this::backsight).toList(), false);
  }

  private Frame frame() {
    Grid grid = system.grid();
    if (grid != null) {
      return new GridFrame(grid, entry.refraction(), entry.geoidSeparationM());
    }
    LocalPlane plane = provenance.plane();
    if (plane == null) {
      throw new InputException("The setup on " + entry.station() + " does not state its scale");
    }
    return new LocalFrame(system.unit(), plane.scale(), plane.curvature(), entry.refraction());
  }

  private Backsight backsight(ControlSight sight) {
    CorrectedSight corrected = sight.observation().corrected();
    return new Backsight(
        system.mark(sight.point(), sight.known()),
        sight.observation().raw().targetHeightM(),
        LineOfSight.ofDegrees(corrected.hzDeg(), corrected.vDeg(), corrected.slopeM(), 0));
  }
}
