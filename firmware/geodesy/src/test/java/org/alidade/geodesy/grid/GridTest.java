package org.alidade.geodesy.grid;

import static java.lang.Math.toDegrees;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.alidade.InputException;
import org.alidade.geodesy.projection.GeoPoint;
import org.alidade.geodesy.projection.GridPoint;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "+proj=tmerc +lon_0=9 +ellps=bessel",
        "+proj=tmerc",
        "+proj=utm +zone=56 +south +datum=WGS84 +units=m +no_defs",
        "+proj=utm +zone=31 +ellps=intl +pm=paris +axis=enu",
        "+proj=etmerc +lat_0=31 +lon_0=110d10'W +k_0=0.9999 +x_0=213360 +datum=NAD83 +units=us-ft",
        "+proj=tmerc +lat_0=4d40'N +lon_0=-1 +x_0=274319.7 +a=6378300 +rf=296 +to_meter=0.30479971018",
        "+proj=tmerc +lon_0=28 +k=1 +y_0=-5e6 +ellps=bessel +pm=ferro",
        "+proj=tmerc +lat_0=-90 +lon_0=-66 +a=6378388 +b=6356911.946 +pm=-3.5",
        "+proj=tmerc +lon_0=179 +a=6378137 +f=0.00335",
        "+proj=tmerc +lon_0=200 +a=6378137 +es=0.0067",
        "+proj=tmerc +R=6371000 +lon_0=20",
        "+proj=tmerc +lon_0=29 +x_0=100 +y_0=200 +axis=wsu",
        "+proj=lcc +lat_1=46.8 +k_0=0.99987742 +x_0=600000 +ellps=clrk80ign +pm=paris",
        "+proj=lcc +lat_1=-18 +lat_2=-36 +lon_0=134 +axis=wnu",
        "+proj=lcc +lat_1=40 +lat_2=50 +lat_0=90 +R=6371000",
        "+proj=aea +lat_1=29.5 +lat_2=45.5 +lat_0=23 +lon_0=-96 +units=us-ft",
        "+proj=aea +lat_1=-30 +lat_2=-30",
        "+proj=cass +lat_0=52.4 +lon_0=13.6 +ellps=bessel",
        "+proj=sterea +lat_0=-21 +lon_0=55 +k=0.9999",
        "+proj=stere +lat_0=-90 +lat_ts=-71 +lon_0=70 +k=1",
        "+proj=stere +lat_0=90 +k=0.994",
        "+proj=ups +south +ellps=WGS84",
        "+proj=omerc +lat_0=-18.9 +lonc=44.1 +alpha=18.9 +pm=paris",
        "+proj=omerc +lat_0=-4 +lonc=102 +alpha=323 +gamma=320 +no_uoff",
        "+proj=somerc +lat_0=46.95 +lon_0=7.44 +ellps=bessel"
      })
  void readsAndWritesAStringAsProjMeansIt(String crs) {
    Grid grid = Grid.of(crs);
    GeoPoint centre = grid.centre();
    double latitude = centre.latitude() + 0.01;
    double longitude = centre.longitude() + 0.03;
    GridPoint point = new GridPoint();
    grid.projection().forward(latitude, longitude, point);
    String input = toDegrees(longitude) + " " + toDegrees(latitude) + " 0 0\n";
    for (String text : new String[] {crs, grid.projString().replace("etmerc", "tmerc")}) {
      // Without the last word, cct would shift the place from WGS 84 to a named datum first.
      String arguments =
          "-d 8 " + text + (text.contains("+datum") ? " +break_cs2cs_recursion" : "");
      String[] answer =
          Outside.run(input, "cct", arguments.split(" ", -1)).get(0).strip().split(" +", -1);
      assertEquals(
          Double.parseDouble(answer[0]), point.easting() / grid.unit().metres(), 1e-6, text);
      assertEquals(
          Double.parseDouble(answer[1]), point.northing() / grid.unit().metres(), 1e-6, text);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "+proj=krovak, EPSG:5514",
    "+proj=krovak +czech +alpha=30.28813972222222 +ellps=bessel, EPSG:5513",
    "+proj=krovak +axis=swu +lon_0=42.5 +pm=ferro, EPSG:2065"
  })
  void readsKrovakWithProjsDefaults(String text, String code) {
    GridPoint point = new GridPoint();
    GridPoint expected = new GridPoint();
    Grid.of(text).projection().forward(0.87, 0.25, point);
    Grid.of(code).projection().forward(0.87, 0.25, expected);
    assertEquals(expected.easting(), point.easting(), 1e-7);
    assertEquals(expected.northing(), point.northing(), 1e-7);
  }

  @Test
  void knowsEveryPrimeMeridianThatProjNames() {
    for (String line : Outside.run("", "cs2cs", "-lm")) {
      String[] words = line.strip().split(" +", -1);
      assertEquals(
          Grid.of("+proj=tmerc +lon_0=" + words[1]).projString(),
          Grid.of("+proj=tmerc +pm=" + words[0]).projString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " epsg:25832 ",
        "+init=epsg:25832",
        "proj=utm\tzone=32  +axis=neu",
        "+proj=utm +zone=32 +ellps=GRS80 +towgs84=0,0,0,0,0,0,0 +units=m +no_defs +type=crs"
      })
  void takesAGridAsPeopleWriteIt(String crs) {
    Grid grid = Grid.of(crs);
    assertEquals(Grid.of("EPSG:25832").projString(), grid.projString());
    assertEquals(grid, Grid.of(grid.crs()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      EPSG:4326                             | EPSG:4326 is latitude and longitude, not a grid
      EPSG:4978                             | is geocentric
      EPSG:5703                             | is a height system
      EPSG:5555                             | Use EPSG:25832
      EPSG:3857                             | Popular Visualisation Pseudo Mercator
      EPSG:99999                            | is not in the catalogue
      UTM32                                 | such as EPSG:25832
      +proj=robin                           | +proj=robin is not supported
      +proj=longlat +datum=WGS84            | is latitude and longitude
      +lon_0=9                              | +proj is missing
      +proj=tmerc +lon0=9                   | +lon0: unknown
      +proj=tmerc +approx                   | +approx: unknown or not supported
      +proj=tmerc +south                    | +south: unknown
      +proj=tmerc +ellps=bessel +rf=300     | +rf: unknown
      +proj=utm +zone=32 +lon_0=9           | +lon_0: unknown
      +proj=utm +zone=61                    | +zone from 1 to 60
      +proj=utm +zone=32 +south=false       | +south takes no value
      +proj=tmerc +lon_0=9 +lon_0=12        | +lon_0 is given twice
      +proj=tmerc +lon_0=9,5                | +lon_0: '9,5' is not a number
      +proj=tmerc +lon_0=9d70'              | is not an angle
      +proj=tmerc +lon_0=9N                 | is not an angle
      +proj=tmerc +lon_0= 9                 | is incomplete
      +proj=tmerc +lon_0                    | +lon_0 needs a value
      +proj=tmerc +lat_0=91                 | latitude of origin
      +proj=tmerc +k=0                      | scale at the origin
      +proj=tmerc +k=1 +k_0=0.9996          | +k and +k_0 conflict
      +proj=tmerc +units=m +to_meter=0.3048 | +units and +to_meter conflict
      +proj=tmerc +units=feet               | no length unit 'feet'
      +proj=tmerc +axis=end                 | +axis=end is not supported
      +proj=lcc +lat_0=45                   | +lat_1 is missing
      +proj=lcc +lat_1=30 +lat_2=-30        | a cylinder, not a cone
      +proj=lcc +lat_1=30 +lat_0=-90        | not on the cone
      +proj=cass +k=0.9996                  | +k has no meaning
      +proj=stere +lat_0=52                 | is +proj=sterea
      +proj=stere +lat_0=90 +lat_ts=-71     | +lat_ts must lie
      +proj=omerc +lat_0=4 +alpha=143       | within 90 degrees of north
      +proj=krovak +ellps=GRS80             | Bessel
      +proj=krovak +alpha=31                | +alpha is supported only as
      +proj=tmerc +a=6378137                | +a needs +rf
      +proj=tmerc +ellps=hayford            | no ellipsoid named 'hayford'
      +proj=tmerc +datum=ED50               | +datum=ED50 is not known
      +proj=tmerc +datum=NAD27 +ellps=GRS80 | is on the ellipsoid clrk66
      """)
  void refusesByName(String crs, String cause) {
    String message = assertThrows(InputException.class, () -> Grid.of(crs)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
