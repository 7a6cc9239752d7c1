package org.alidade.fieldbook.jobxml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alidade.InputException;
import org.alidade.fieldbook.Mutants;
import org.alidade.fieldbook.Reduced;
import org.alidade.fieldbook.reduction.ReducedShot;
import org.alidade.fieldbook.reduction.ResultDifference;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobXmlTest {
  /** From 500000, 5000000, 600, one level shot of 100 m due east. */
  private static final String JOB =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <JOBFile><FieldBook>
      <PointRecord ID="1"><Name>S</Name><Classification>Normal</Classification>
        <Grid><North>5000000</North><East>500000</East><Elevation>600</Elevation></Grid>
      </PointRecord>
      <InstrumentRecord ID="9"><CarrierWavelength>80</CarrierWavelength></InstrumentRecord>
      <AtmosphereRecord ID="2"><PPM>0</PPM><Pressure>1000</Pressure><Temperature>26.85</Temperature>
        <ApplyEarthCurvatureCorrection>false</ApplyEarthCurvatureCorrection>
        <ApplyRefractionCorrection>false</ApplyRefractionCorrection>
        <RefractionCoefficient>0.2</RefractionCoefficient></AtmosphereRecord>
      <StationRecord ID="3"><StationName>S</StationName><TheodoliteHeight>1.5</TheodoliteHeight>
        <AtmosphereID>2</AtmosphereID><InstrumentID>9</InstrumentID><ScaleFactor>1</ScaleFactor>
      </StationRecord>
      <BackBearingRecord ID="4"><BackSight>B</BackSight>
        <Face1HorizontalCircle>0</Face1HorizontalCircle><Face2HorizontalCircle/>
        <OrientationCorrection>30</OrientationCorrection></BackBearingRecord>
      <TargetRecord ID="a"><PrismConstant>0</PrismConstant><TargetHeight>1.5</TargetHeight>
      </TargetRecord>
      <TargetRecord ID="b"><PrismConstant>1</PrismConstant><TargetHeight/></TargetRecord>
      <PointRecord ID="c"><Name>007</Name><Deleted>false</Deleted>
        <Circle><HorizontalCircle>60</HorizontalCircle><VerticalCircle>90</VerticalCircle>
        <EDMDistance>100</EDMDistance></Circle>
        <StationID>3</StationID><BackBearingID>4</BackBearingID><TargetID>A</TargetID>
      </PointRecord>
      </FieldBook><Environment><CoordinateSystem>
      <Ellipsoid><EarthRadius>6378137</EarthRadius><Flattening>0.003352810681182</Flattening>
      </Ellipsoid><Projection><Type>ScaleOnly</Type><Scale>1</Scale>
      <ApplySeaLevelCorrection>false</ApplySeaLevelCorrection></Projection>
      </CoordinateSystem></Environment></JOBFile>
      """;

  private static final String PLANE = "<Type>ScaleOnly</Type><Scale>1</Scale>";
  private static final String UTM =
      "<Type>TransverseMercator</Type><Scale>0.9996</Scale>" + origin(0, 9, 500_000, 0);

  /** Oriented along the shot: the skew of the normals would turn an oblique backsight by 0.03″. */
  private static final String SEA_LEVEL =
      JOB.replace(PLANE, UTM)
          .replace("LevelCorrection>false", "LevelCorrection>true")
          .replace("<Face1HorizontalCircle>0", "<Face1HorizontalCircle>60");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"nothing", "(?s)<Reductions>.*</Reductions>", "(?s)<Environment>.*</Environment>"})
  void reproducesEveryComputedGridOfARealJob(String cut) throws IOException {
    Reduced job = Reduced.of(folder, real().replaceAll(cut, ""));
    assertEquals(54, job.shots.size());
    assertEquals(58, job.differences.size());
    for (ResultDifference miss : job.differences) {
      assertEquals(0, Math.hypot(miss.plan(), miss.height()), 1e-6, miss::toString);
    }
  }

  @Test
  void needsNoneOfTheControllersResults() throws IOException {
    String bare = real().replaceAll("(?s)<(ComputedGrid|Reductions)>.*?</\\1>", "");
    Reduced.of(folder, bare).assertLast(500.001367, 4999.99591, 9.977126);
  }

  @ParameterizedTest
  @CsvSource({
    "<PrismConstant>0, <PrismConstant>-0.03, 99.97, 0",
    "<PPM>0, <PPM>100, 100.01, 0",
    "<PPM>0, <ApplyPPMToRawDistances>False</ApplyPPMToRawDistances><PPM>100, 100, 0",
    "</Circle>, </Circle><Pressure>700</Pressure><Temperature>26.85</Temperature>, 100.008, 0",
    "<Scale>1, <Scale>0.9996, 99.96, 0",
    "<ScaleFactor>1, <ScaleFactor>1.0001, 100.01, 0",
    "CurvatureCorrection>false, CurvatureCorrection>true, 100, 0.000784",
    "RefractionCorrection>false, RefractionCorrection>true, 100, -0.000157",
    ">60</HorizontalCircle><VerticalCircle>90, >240</HorizontalCircle><VerticalCircle>270, 100, 0",
    "<FieldBook>, <FieldBook><UnitsRecord><AngleUnits>Gons</AngleUnits></UnitsRecord>, 100, 0"
  })
  void appliesEachCorrectionOnce(String from, String to, double east, double up)
      throws IOException {
    Reduced.of(folder, JOB.replace(from, to)).assertLast(500_000 + east, 5e6, 600 + up);
  }

  @ParameterizedTest
  @CsvSource({
    "TheodoliteHeight>1.5, StationRecord",
    "OrientationCorrection>30, BackBearingRecord",
    "PPM>0, AtmosphereRecord",
    "CarrierWavelength>80, InstrumentRecord",
    "TargetHeight>1.5, TargetRecord"
  })
  void losesOnlyTheShotsThatNeedADamagedRecord(String value, String kind) throws IOException {
    String setup = JOB.substring(JOB.indexOf("<InstrumentRecord"), JOB.indexOf("</FieldBook>"));
    String damaged =
        setup
            .replace("ID=\"", "ID=\"f")
            .replaceAll("(<\\w+ID>)", "$1f")
            .replace(value, value + "x");
    Reduced job = Reduced.leniently(folder, JOB.replace("</FieldBook>", damaged + "</FieldBook>"));
    assertEquals(1, job.shots.size(), job.notes);
    job.assertLast(500_100, 5e6, 600);
    job.assertNoted("the sight needs the " + kind);
  }

  @Test
  void meansTheBacksightsFacesAcrossNorth() throws IOException {
    String job =
        JOB.replace(
                "<Face2HorizontalCircle/>", "<Face2HorizontalCircle>179.98</Face2HorizontalCircle>")
            .replace(">60<", ">60.01<");
    Reduced.of(folder, job).assertLast(500_100, 5e6, 600);
  }

  @Test
  void followsTheProjectionWithItsSwitches() throws IOException {
    String grid = JOB.replace(PLANE, UTM);
    Reduced.of(folder, grid).assertLast(500_099.96, 5e6, 600);
    // The radius across the meridian is 6,388,894 m at this latitude.
    double level = 99.96 * 6_388_894 / (6_388_894 + 601.5);
    Reduced.of(folder, SEA_LEVEL).assertLast(500_000 + level, 5e6, 600);
    Reduced.of(folder, SEA_LEVEL.replace("CurvatureCorrection>false", "CurvatureCorrection>true"))
        .assertLast(500_000 + level, 5e6, 600.000783);
    Reduced.of(folder, SEA_LEVEL.replace("<ScaleFactor>1", "<ScaleFactor>1.0001"))
        .assertLast(500_000 + level * 1.0001, 5e6, 600);
  }

  @Test
  void takesTheGeoidSeparationFromAGnssPoint() throws IOException {
    String gnss =
        "<Reductions><Point><WGS84><Height>648</Height></WGS84>"
            + "<Grid><Elevation>600</Elevation></Grid></Point></Reductions><Environment>";
    String job = SEA_LEVEL.replace("<Environment>", gnss);
    Reduced.of(folder, job).assertLast(500_000 + 99.96 * 6_388_894 / 6_389_543.5, 5e6, 600);
  }

  @Test
  void projectsAGnssStation() throws IOException {
    String job =
        JOB.replace(PLANE, UTM)
            .replaceFirst(
                "<Grid>.*</Grid>",
                "<WGS84><Latitude>45</Latitude><Longitude>9</Longitude><Height>7</Height></WGS84>");
    ReducedShot shot = Reduced.of(folder, job).shots.get(0);
    assertEquals(0.9996 * 4_984_944.378, shot.northing(), 1e-3); // GRS 80's meridian arc to 45°
    assertEquals(7, shot.height(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "</Projection>, </Projection><HorizontalAdjustment><Type>PlaneAdjustment</Type>"
        + "</HorizontalAdjustment>, site calibration",
    "</Projection>, </Projection><LocalSite><Type>KeyedInGroundScaleFactor</Type></LocalSite>,"
        + " ground coordinate system",
    "TransverseMercator, NewZealandMapGrid, projection NewZealandMapGrid"
  })
  void warnsOfWhatItCannotFollow(String from, String to, String words) throws IOException {
    Reduced job = Reduced.of(folder, JOB.replace(PLANE, UTM).replace(from, to));
    job.assertNoted("warning: the " + words);
    job.assertLast(500_100, 5e6, 600);
    assertFalse(Reduced.of(folder, JOB.replace(PLANE, UTM)).notes.contains("warning"));
  }

  @ParameterizedTest
  @CsvSource({
    "<EDMDistance>100, <EDMDistance>1O0, :22: EDMDistance",
    ">60<, >390<, :21: HorizontalCircle",
    "<TargetID>A, <TargetID>F, :20: PointRecord: the TargetRecord with ID 'f' is missing",
    "<StationID>3, <StationID>8, StationRecord with ID '8' is missing",
    "</JOBFile>, </JOBFile><JOBFile/>, damaged",
    "</JOBFile>, '', cut short",
    "</Projection>, <GridOrientation>IncreasingNorthWest</GridOrientation></Projection>, mirrored"
  })
  void refusesWithThePlaceAndTheCause(String from, String to, String words) {
    String job = JOB.replace(from, to).replace("<PrismConstant>0", "<PrismConstant>0.03");
    String message = assertThrows(InputException.class, () -> Reduced.of(folder, job)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void orientsASouthWestJobByItsBacksightsCoordinates() throws IOException {
    String backsight =
        "<FieldBook><PointRecord><Name>B</Name>"
            + "<Grid><North>5000000</North><East>499000</East></Grid></PointRecord>";
    String job =
        JOB.replace("<FieldBook>", backsight)
            .replace(PLANE, PLANE + "<GridOrientation>IncreasingSouthWest</GridOrientation>");
    Reduced.of(folder, job).assertLast(500_000 - 50, 5e6 + 86.60254, 600);
  }

  @Test
  void standsOnThePositionThatReductionsNames() throws IOException {
    String later =
        "<PointRecord ID='d'><Name>S</Name><Classification>Normal</Classification>"
            + "<Grid><North>20</North><East>10</East><Elevation>3</Elevation></Grid></PointRecord>"
            + "</FieldBook>";
    String job = JOB.replace("</FieldBook>", later);
    Reduced.of(folder, job).assertLast(500_100, 5e6, 600);
    String choice = "<Reductions><Point><ID>d</ID><Name>S</Name></Point></Reductions><Environment>";
    Reduced.of(folder, job.replace("<Environment>", choice)).assertLast(110, 20, 3);
  }

  @Test
  void readsAJobOnOneLongLine() throws IOException {
    Reduced job = Reduced.of(folder, JOB.replace("\n", " ".repeat(3000)));
    assertEquals("007", job.shots.get(0).sighting().target());
  }

  @Test
  void survivesDamage() throws IOException {
    Mutants.ofFieldBook(folder, JOB.replace(PLANE, UTM));
  }

  static String origin(double latitude, double longitude, double east, double north) {
    return ("<CentralLatitude>%s</CentralLatitude><CentralLongitude>%s</CentralLongitude>"
            + "<FalseEasting>%s</FalseEasting><FalseNorthing>%s</FalseNorthing>")
        .formatted(latitude, longitude, east, north);
  }

  private static String real() throws IOException {
    return Files.readString(Outside.shared("field-data/trimble-s7-rounds.jxl"));
  }

  @ParameterizedTest
  @CsvSource({
    "<EDMDistance>100, <EDMDistance>0, sights with no distance",
    "<Deleted>false, <Deleted>true, deleted points"
  })
  void saysWhyOnlyStoredPointsAreListed(String from, String to, String words) throws IOException {
    Reduced reduced = Reduced.of(folder, JOB.replace(from, to));
    reduced.assertNoted(words);
    reduced.assertNoted("only stored points are listed");
  }
}
