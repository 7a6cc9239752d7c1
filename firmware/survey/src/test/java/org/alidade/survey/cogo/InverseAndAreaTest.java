package org.alidade.survey.cogo;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.alidade.survey.cogo.Grids.FLAT;
import static org.alidade.survey.cogo.Grids.flat;
import static org.alidade.survey.cogo.Grids.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.PolygonArea;
import net.sf.geographiclib.PolygonResult;
import org.alidade.geodesy.Ellipsoid;
import org.alidade.geodesy.LengthUnit;
import org.alidade.geodesy.angle.Angles;
import org.alidade.geodesy.projection.GeoPoint;
import org.alidade.survey.Earth.Place;
import org.alidade.survey.station.LocalFrame;
import org.alidade.survey.station.Mark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InverseAndAreaTest {
  private static final Mark A = flat("A", 0, 0);
  private static final Mark B = flat("B", 40, 0);
  private static final Mark C = flat("C", 40, 30);
  private static final Mark D = flat("D", 0, 30);

  private static Geodesic geodesic(Grids site) {
    Ellipsoid earth = site.frame().grid().ellipsoid();
    return new Geodesic(earth.semiMajorAxis(), earth.flattening());
  }

  @ParameterizedTest
  @MethodSource(Grids.ALL)
  void linesAgreeWithGeographicLib(Grids site) {
    SplittableRandom random = new SplittableRandom(1);
    Place a = site.origin();
    for (int i = 0; i < 200; i++) {
      double length = Math.pow(10, random.nextDouble(1, 4.7));
      double towards = random.nextDouble(7);
      Place b = a.moved(length * Math.sin(towards), length * Math.cos(towards), 60);
      GeodesicData truth =
          geodesic(site)
              .Inverse(
                  toDegrees(a.latitude()),
                  toDegrees(a.longitude()),
                  toDegrees(b.latitude()),
                  toDegrees(b.longitude()));
      Inverse line =
          Inverse.between(site.frame(), site.earth().mark("A", a), site.earth().mark("B", b));
      assertEquals(truth.s12, line.ellipsoid(), 1e-6);
      assertEquals(0, Angles.signed(line.azimuth() - toRadians(truth.azi1)), 5e-9);
      assertEquals(0, Angles.signed(line.backAzimuth() - toRadians(truth.azi2 + 180)), 5e-9);
      assertEquals(site.earth().sight(a, 0, b).slope(), line.slope(), 1e-6);
      assertEquals(60, line.heightDifference(), 1e-9);
      // The chord at the mean height, and what the arc over it adds.
      double chord = site.earth().sight(a.moved(0, 0, 30), 0, b.moved(0, 0, -30)).slope();
      double bulge = Math.pow(chord, 3) / (24 * 6.38e6 * 6.38e6);
      assertEquals(chord + bulge, line.ground(), 1e-6 + 0.02 * bulge);
    }
  }

  @ParameterizedTest
  @MethodSource(Grids.ALL)
  void areasAgreeWithGeographicLib(Grids site) {
    for (double size : new double[] {100, 10_000}) {
      List<Mark> corners =
          List.of(
              site.mark("1", 0, 0, 0),
              site.mark("2", size, 0.1 * size, 0),
              site.mark("3", 0.4 * size, 0.5 * size, 0),
              site.mark("4", 0.9 * size, size, 0),
              site.mark("5", -0.2 * size, 0.8 * size, 0));
      // Its sides are geodesics, so each of ours is given to it in short pieces.
      PolygonArea polygon = new PolygonArea(geodesic(site), false);
      GeoPoint at = new GeoPoint();
      for (int i = 0; i < 5000; i++) {
        Mark from = corners.get(i / 1000);
        Mark to = corners.get((i / 1000 + 1) % 5);
        double part = i % 1000 / 1000.0;
        site.earth()
            .projection()
            .inverse(
                from.easting() + part * (to.easting() - from.easting()),
                from.northing() + part * (to.northing() - from.northing()),
                at);
        polygon.AddPoint(toDegrees(at.latitude()), toDegrees(at.longitude()));
      }
      PolygonResult truth = polygon.Compute();
      Parcel parcel = Parcel.within(site.frame(), corners);
      assertEquals(truth.area, parcel.ellipsoidArea(), 1e-3 + 2e-9 * truth.area);
      assertEquals(truth.perimeter, parcel.ellipsoidPerimeter(), 1e-3);
      assertEquals(1 + 2 * 845 / 6.38e6, parcel.groundArea() / truth.area, 2e-6);
      assertEquals(1 + 845 / 6.38e6, parcel.groundPerimeter() / truth.perimeter, 1e-6);
    }
  }

  @Test
  void aLocalJobHasItsScaleAndNoEllipsoid() {
    LocalFrame scaled = new LocalFrame(LengthUnit.METRE, 0.5, false, 0);
    Inverse line = Inverse.between(scaled, C, A);
    assertEquals(233.130102, toDegrees(line.gridBearing()), 1e-6);
    assertEquals(List.of(50.0, 100.0), List.of(line.grid(), line.ground()));
    assertEquals(Double.NaN, line.ellipsoid());
    assertEquals(Double.NaN, line.slope());
    assertEquals(Double.NaN, Inverse.between(scaled, A, A).gridBearing());
    assertEquals(
        new Parcel(1200, Double.NaN, 4800, 140, Double.NaN, 280),
        Parcel.within(scaled, List.of(A, D, C, B, A)));
  }

  @Test
  void refusesAnOutlineThatCrossesTouchesOrFoldsBack() {
    refuses("A–C meets B–D", () -> Parcel.within(FLAT, List.of(A, C, B, D)));
    Mark onAb = flat("E", 20, 0);
    refuses("touches", () -> Parcel.within(FLAT, List.of(A, B, C, onAb, D)));
    refuses("touches", () -> Parcel.within(FLAT, List.of(A, B, onAb)));
    refuses("same place", () -> Parcel.within(FLAT, List.of(A, B, B, C)));
    refuses("from 3", () -> Parcel.within(FLAT, List.of(A, B, A)));
  }

  @Test
  void takesManyCornersAlongOneSlantingSide() {
    List<Mark> corners =
        IntStream.range(0, 1000)
            .mapToObj(
                i ->
                    i < 999
                        ? flat("P" + i, 691_000 + 0.3 * i, 5_334_000 + 0.7 * i)
                        : flat("Q", 691_000, 5_334_100))
            .toList();
    assertEquals(100 * 0.3 * 998 / 2, Parcel.within(FLAT, corners).gridArea(), 1e-5);
  }
}
