package org.alidade.survey.setup;

import static java.lang.Double.NaN;
import static org.alidade.survey.setup.Field.FRAME;
import static org.alidade.survey.setup.Field.INSTRUMENT_HEIGHT;
import static org.alidade.survey.setup.Field.ORIENTATION;
import static org.alidade.survey.setup.Field.STATION;
import static org.alidade.survey.setup.Field.only;
import static org.alidade.survey.setup.Field.sight;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.alidade.InputException;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.angle.Angles;
import org.alidade.geodesy.projection.Distortion;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;
import org.junit.jupiter.api.Test;

class KnownStationTest {
  private static final Frame FLAT = new LocalFrame(LengthUnit.METRE, 1, false, 0);
  private static final Mark ORIGIN = new Mark("O", 0, 0, 0);

  private static OrientedSetup orient(Backsight... sights) {
    return KnownStation.onBacksights(
        FRAME, Precision.DEFAULT, STATION, INSTRUMENT_HEIGHT, List.of(sights));
  }

  @Test
  void closesOnExactSightsWithOrWithoutHeights() {
    Backsight steep = sight(3000, 2000, 1200);
    OrientedSetup oriented =
        orient(steep, only("dzs", steep), only("dz", steep), sight(-20, 5, -9));
    assertEquals(ORIENTATION, oriented.setup().orientation(), 1e-9);
    List<Misclosure> misclosures = oriented.misclosures();
    misclosures.forEach(misclosure -> assertEquals(0, misclosure.direction(), 1e-9));
    assertEquals(0, misclosures.get(0).distance(), 1e-7);
    assertEquals(0, misclosures.get(0).height(), 1e-7);
    assertEquals(0, misclosures.get(1).distance(), 1e-7);
    assertEquals(NaN, misclosures.get(1).height());
    assertEquals(NaN, misclosures.get(2).distance());
  }

  @Test
  void averagesAcrossNorthAndReportsMeasuredMinusKnown() {
    List<Backsight> sights =
        List.of(
            new Backsight(
                new Mark("N", 0, 100, -0.02), 0, new LineOfSight(0.001, Math.PI / 2, 100.01)),
            new Backsight(
                new Mark("E", 50, 0, 0), 0, new LineOfSight(Math.PI / 2 - 0.001, NaN, NaN)));
    OrientedSetup oriented = KnownStation.onBacksights(FLAT, Precision.DEFAULT, ORIGIN, 0, sights);
    assertEquals(0, Angles.signed(oriented.setup().orientation()), 1e-14);
    Misclosure north = oriented.misclosures().get(0);
    assertEquals(0.001, north.direction(), 1e-14);
    assertEquals(0.01, north.distance(), 1e-12);
    assertEquals(0.02, north.height(), 1e-12);
  }

  @Test
  void doesNotPassOffALoneDirectionAsChecked() {
    assertEquals(NaN, orient(sight(100, 0, 0)).misclosures().get(0).direction());
  }

  @Test
  void addsTheConvergenceToAGridBearing() {
    Distortion distortion = new Distortion();
    FRAME
        .grid()
        .projection()
        .distortion(Field.GROUND.latitude(), Field.GROUND.longitude(), distortion);
    OrientedSetup oriented =
        KnownStation.onGridBearing(FRAME, Precision.DEFAULT, STATION, 1.6, 0.5, 2);
    assertEquals(1.5 + distortion.convergence(), oriented.setup().orientation(), 1e-6);
  }

  @Test
  void refusesBacksightsThatGiveNoDirection() {
    assertThrows(InputException.class, () -> orient());
    assertThrows(InputException.class, () -> orient(sight(0, 0, 5)));
  }
}
