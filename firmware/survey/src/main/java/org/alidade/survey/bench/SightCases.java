package org.alidade.survey.bench;

import static org.alidade.survey.bench.Workload.SIZE;

import java.util.Random;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Position;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Setup;
import org.alidade.survey.station.SetupSigma;
import org.alidade.survey.station.Station;

/**
 * Sights of 2 m to 2 km, all round and up to 20° steep, from one station near the edge of a UTM
 * zone. The circle's zero is grid north, and heights are ellipsoidal.
 */
public final class SightCases {
  public final GridFrame frame = new GridFrame(Grid.of(GridPlaces.ZONE), 0.13, 0);
  public final Setup setup;
  public final double[] directions = new double[SIZE];
  public final double[] zeniths = new double[SIZE];
  public final double[] slopes = new double[SIZE];
  public final double[] targetHeights = new double[SIZE];

  /** Draws the same sights each time. */
  public SightCases() {
    Mark mark = new Mark("station", 691_600, 5_334_700, 520);
    setup = new Setup(mark, 1.6, Horizon.at(frame, mark, 1.6).azimuth(0), SetupSigma.NONE);
    Random random = new Random(1795);
    for (int i = 0; i < SIZE; i++) {
      directions[i] = random.nextDouble(2 * Math.PI);
      zeniths[i] = Math.toRadians(random.nextDouble(70, 110));
      slopes[i] = random.nextDouble(2, 2000);
      targetHeights[i] = random.nextDouble(2.5);
    }
  }

  /** Easting, northing and height, one sight a call. */
  public Workload shot() {
    Station station = Station.of(frame, setup, Precision.DEFAULT);
    Position position = new Position();
    return new Workload(
        "shot",
        out -> {
          for (int i = 0; i < SIZE; i++) {
            station.locate(directions[i], zeniths[i], slopes[i], targetHeights[i], position);
            out.set(i, position.easting(), position.northing(), position.height());
          }
        });
  }
}
