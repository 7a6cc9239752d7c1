package org.alidade.fieldbook.jobxml;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.alidade.fieldbook.xml.XmlElement;
import org.alidade.geodesy.grid.Grid;
import org.alidade.geodesy.projection.GeoPoint;
import org.alidade.geodesy.projection.GridPoint;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each type, with an EPSG grid's parameters, gives that grid's coordinates. */
class ProjectionTypesTest {
  private static final List<String> ORIGIN =
      List.of("CentralLatitude", "CentralLongitude", "FalseEasting", "FalseNorthing", "Scale");

  @ParameterizedTest
  @CsvSource({
    "32632, UniversalTransverseMercator, 0 9 500000 0 0.9996",
    "2180, TransverseMercator, 0 19 500000 -5300000 0.9993",
    "2053, TransverseMercator, 0 29 0 0 1",
    "3448, Lambert1Parallel, 18 -77 750000 650000 1",
    "2154, Lambert2Parallel, 46.5 3 700000 6600000 Parallel1=49 Parallel2=44",
    "3005, AlbersEqualAreaConic, 45 -126 1000000 0 Parallel1=50 Parallel2=58.5",
    "3068, CassiniSoldner, 52.41864827778 13.62720366667 40000 10000 1",
    "2953, StereographicDouble, 46.5 -66.5 2500000 7500000 0.999912",
    "3844, ObliqueStereographic, 46 25 500000 500000 0.99975",
    "5482, PolarStereographic, -90 180 5000000 1000000 0.994",
    "2056, ObliqueConformalCylindrical, 46.95240555556 7.43958333333 2600000 1200000 1",
    "3078, RSO, 45.30916666667 -86 2546731.496 -4354009.816 0.9996 Azimuth=337.25556"
        + " OriginAt=Equator",
    "5041, UPSNorth, ''",
    "5042, UPSSouth, ''",
    "5513, Krovak, ''",
    "5514, Krovak, ''",
    "23700, HungarianEOV, ''",
    "28992, RDStereographic, ''",
    "27700, UnitedKingdomNationalGrid, ''"
  })
  void spellsTheGrid(int code, String type, String parameters) {
    Grid epsg = Grid.of("EPSG:" + code);
    double a = epsg.ellipsoid().semiMajorAxis();
    double f = 1 - epsg.ellipsoid().semiMinorAxis() / a;
    Grid own =
        ProjStrings.grid(
            element(parameters + " Type=" + type),
            element("EarthRadius=" + a + " Flattening=" + f),
            code == 2053 || code == 5513);
    GeoPoint at = epsg.centre();
    GridPoint expected = new GridPoint();
    GridPoint actual = new GridPoint();
    epsg.projection().forward(at.latitude(), at.longitude() + 0.01, expected);
    own.projection().forward(at.latitude(), at.longitude() + 0.01, actual);
    assertEquals(0, actual.easting() - expected.easting(), 1e-4);
    assertEquals(0, actual.northing() - expected.northing(), 1e-4);
  }

  private static XmlElement element(String words) {
    List<XmlElement> children = new ArrayList<>();
    for (String word : words.strip().split(" ", -1)) {
      int equals = word.indexOf('=');
      String name = equals < 0 ? ORIGIN.get(children.size()) : word.substring(0, equals);
      children.add(new XmlElement("", 1, name, Map.of(), word.substring(equals + 1), List.of()));
    }
    return new XmlElement("", 1, "", Map.of(), "", children);
  }
}
