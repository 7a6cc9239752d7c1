package org.alidade.simulator.site;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.alidade.config.toml.ConfigTable;
import org.alidade.config.toml.KeyUnit;
import org.alidade.simulator.scene.Weather;
import org.alidade.survey.station.Mark;

/** What a scenario lets happen as the hours pass. Shifts are along the grid's axes. Immutable. */
public final class SiteChanges {
  private static final double DAY = 24;
  private static final double MOST_HOURS = 1e6;

  private record Move(String prism, double hour, Vector shift) {}

  private record Hiding(String prism, double from, double until) {}

  private final double temperatureSwing;
  private final double refractionSwing;
  private final Vector pillarShift;
  private final double pillarTurn;
  private final List<Move> moves = new ArrayList<>();
  private final List<Hiding> hidings = new ArrayList<>();

  SiteChanges(ConfigTable scenario, Collection<String> prisms) {
    ConfigTable day = scenario.table("day");
    temperatureSwing = day.number("temperature_swing_c", 0, 0, 50);
    refractionSwing = day.number("refraction_swing", 0, 0, 20);
    pillarShift = shift(day, "pillar_");
    pillarTurn = day.measure("pillar_turn", KeyUnit.ARCSECOND, 0, -3600, 3600);
    for (ConfigTable move : scenario.tables("move")) {
      moves.add(new Move(prism(move, prisms), hour(move, "at_h", 0), shift(move, "")));
    }
    for (ConfigTable hide : scenario.tables("hide")) {
      hidings.add(
          new Hiding(
              prism(hide, prisms), hour(hide, "from_h", 0), hour(hide, "until_h", MOST_HOURS)));
    }
  }

  /** Where the prism that started at {@code start} is by then. */
  public Mark moved(Mark start, double hour) {
    return shifted(
        start,
        moves.stream()
            .filter(move -> move.prism().equals(start.name()) && move.hour() <= hour)
            .map(Move::shift)
            .reduce(new Vector(0, 0, 0), Vector::plus));
  }

  boolean hides(String prism, double hour) {
    return hidings.stream()
        .anyMatch(it -> it.prism().equals(prism) && it.from() <= hour && hour < it.until());
  }

  Mark settled(Mark instrument, double hour) {
    return shifted(instrument, pillarShift.times(hour / DAY));
  }

  InstrumentAxes turned(InstrumentAxes mount, double hour) {
    double zero = mount.circleZero() + pillarTurn * hour / DAY;
    return new InstrumentAxes(mount.errors(), zero, mount.lean(), mount.leanAzimuth());
  }

  Weather weather(Weather mean, double hour) {
    return new Weather(celsius(mean, hour), mean.hectopascals(), mean.humidityPercent());
  }

  double celsius(Weather mean, double hour) {
    return mean.celsius() + temperatureSwing * warmth(hour);
  }

  /** Warm ground bends a sight upwards. */
  double refraction(double mean, double hour) {
    return mean - refractionSwing * warmth(hour);
  }

  /** From a half after six hours to minus a half after eighteen. */
  private static double warmth(double hour) {
    return Math.sin(2 * Math.PI * hour / DAY) / 2;
  }

  private static Mark shifted(Mark mark, Vector by) {
    return new Mark(
        mark.name(), mark.easting() + by.x(), mark.northing() + by.y(), mark.height() + by.z());
  }

  private static Vector shift(ConfigTable table, String prefix) {
    return new Vector(
        table.measure(prefix + "easting", KeyUnit.MILLIMETRE, 0, -1e5, 1e5),
        table.measure(prefix + "northing", KeyUnit.MILLIMETRE, 0, -1e5, 1e5),
        table.measure(prefix + "height", KeyUnit.MILLIMETRE, 0, -1e5, 1e5));
  }

  private static String prism(ConfigTable table, Collection<String> prisms) {
    String name = table.require("prism", "\"P1\"").text("prism", "");
    if (!name.isEmpty() && !prisms.contains(name)) {
      table.problem("prism", "no [[control]] or [[target]] has this name. List it there");
    }
    return name;
  }

  private static double hour(ConfigTable table, String key, double fallback) {
    return table.number(key, fallback, 0, MOST_HOURS);
  }
}
