package org.alidade.simulator.crew;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.alidade.config.toml.ConfigTable;
import org.alidade.fieldbook.csv.PointCsv;
import org.alidade.protocol.command.Adjust;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Coordinates;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.simulator.site.SiteStation;
import org.alidade.survey.station.Mark;

/** The crew measure new points from control, stand on each to measure the rest, and adjust. */
final class NetworkRoutine implements Routine {
  private static final String HEADER =
      "point,easting,northing,height,true_easting,true_northing,true_height,"
          + "sigma_easting,sigma_northing,sigma_height";

  private final SiteStation first;
  private final List<Mark> points;

  NetworkRoutine(ConfigTable program, SimulatedSite site) {
    first = site.stand(0);
    long count = program.integer("points", 4, 1, 20);
    points = LongStream.range(0, count).mapToObj(i -> site.target(i).mark()).toList();
  }

  @Override
  public void run(Crew crew, long count, Consumer<String> lines) {
    occupy(crew, first, points);
    for (Mark station : points) {
      List<Mark> others = new ArrayList<>(points);
      others.set(others.indexOf(station), first.backsight());
      occupy(
          crew,
          new SiteStation(station, first.instrumentHeight(), first.station(), first.targetHeight()),
          others);
    }
    lines.accept(HEADER);
    for (JsonIn found : crew.order("The adjustment", new Adjust(true, true)).objects("points")) {
      String name = found.text("point");
      for (Mark truth : points) {
        if (truth.name().equals(name)) {
          StringBuilder row = new StringBuilder();
          PointCsv.appendText(row, name);
          Coordinates sigma = Coordinates.read(found.object("sigma"));
          lines.accept(
              ConfirmedPoint.append(
                  row, List.of(Coordinates.read(found), crew.units().coordinates(truth), sigma)));
        }
      }
    }
  }

  private static void occupy(Crew crew, SiteStation stand, List<Mark> targets) {
    crew.setUp(stand);
    double height = stand.targetHeight();
    for (Mark target : targets) {
      crew.measure(target, "", height, () -> crew.tripod().aim(target, height, false));
    }
  }
}
