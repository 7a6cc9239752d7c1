package org.alidade.simulator.site;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.config.JobSettings;
import org.alidade.config.toml.ConfigTable;
import org.alidade.geodesy.grid.Grid;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** The places that a scenario gives by their coordinates; each list may be empty. */
final class ListedPlaces {
  static final double INSTRUMENT_HEIGHT = 1.55;
  static final double TARGET_HEIGHT = 1.5;

  private static final double USUAL_HEIGHT = 120;
  private static final double MAX_COORDINATE = 1e9;
  private static final int LONGEST_NAME = 32;

  private final JobSettings job;
  private final Earth earth;
  private final Map<String, Mark> control = new LinkedHashMap<>();
  private final List<SiteStation> stands = new ArrayList<>();
  private final List<SiteTarget> targets = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Mark middle;

  ListedPlaces(ConfigTable scenario, JobSettings job, Earth earth) {
    this.job = job;
    this.earth = earth;
    ConfigTable site = scenario.table("site");
    scenario.tables("control").forEach(this::addControl);
    scenario.tables("station").forEach(this::addStand);
    scenario.tables("target").forEach(this::addTarget);
    if (scenario.tables("control").size() == 1) {
      scenario.problem("control", "a setup needs a station and a backsight. List a second mark");
    }
    if (stands.isEmpty() && control.size() > 1) {
      stands.add(
          new SiteStation(control().get(0), INSTRUMENT_HEIGHT, control().get(1), TARGET_HEIGHT));
    }
    boolean placed = Stream.of("easting", "northing").filter(site::has).count() > 0;
    Mark place = placed ? place(site, "middle") : usualMiddle();
    middle = place.withHeight(height(site, place.hasHeight() ? place.height() : USUAL_HEIGHT));
    checkCrs(site, placed || !names.isEmpty());
  }

  List<Mark> control() {
    return List.copyOf(control.values());
  }

  List<SiteStation> stands() {
    return List.copyOf(stands);
  }

  List<SiteTarget> targets() {
    return List.copyOf(targets);
  }

  /** The middle of the site, on the ground. */
  Mark middle() {
    return middle;
  }

  /** The names in the scenario and in the job's own control. */
  Set<String> takenNames() {
    Set<String> taken = new HashSet<>(names);
    job.control().marks().forEach(mark -> taken.add(mark.name()));
    return taken;
  }

  private Mark usualMiddle() {
    if (!stands.isEmpty()) {
      return stands.get(0).station();
    }
    return targets.isEmpty() ? earth.middle() : targets.get(0).mark();
  }

  private void addControl(ConfigTable table) {
    Mark mark = mark(table);
    Optional<Mark> own = job.control().find(mark.name());
    if (own.isPresent() && !coincide(own.get(), mark)) {
      table.problem("name", "the job's control has this name at another place. Rename one");
    }
    control.put(mark.name(), own.orElse(mark));
  }

  private void addStand(ConfigTable table) {
    Mark station = known(table, "at");
    Mark backsight = known(table, "backsight");
    double instrumentHeight = table.number("instrument_height_m", INSTRUMENT_HEIGHT, 0, 10);
    double targetHeight = targetHeight(table);
    if (station != null && station.equals(backsight)) {
      table.problem("backsight", "is the station itself. Name another mark");
    } else if (station != null && backsight != null) {
      stands.add(new SiteStation(station, instrumentHeight, backsight, targetHeight));
    }
  }

  private void addTarget(ConfigTable table) {
    Mark mark = mark(table);
    if (job.control().find(mark.name()).isPresent()) {
      table.problem("name", "is a point of the job's control. Rename the target");
    }
    targets.add(new SiteTarget(mark, label(table, "code"), targetHeight(table), false));
  }

  private @Nullable Mark known(ConfigTable table, String key) {
    String name = table.require(key, "\"ST1\"").text(key, "");
    if (!name.isEmpty() && !control.containsKey(name)) {
      table.problem(key, "no [[control]] has this name. List the mark there");
    }
    return control.get(name);
  }

  private Mark mark(ConfigTable table) {
    String name = label(table.require("name", "\"P1\""), "name");
    if (!names.add(name) && !name.isEmpty()) {
      table.problem("name", name + " is listed twice. Rename one");
    }
    return place(table, name).withHeight(height(table.require("height", "120.0"), 0));
  }

  private Mark place(ConfigTable table, String name) {
    Mark place =
        new Mark(name, coordinate(table, "easting"), coordinate(table, "northing"), Double.NaN);
    if (!earth.holds(place)) {
      table.problem("easting", "is no place in " + job.frame().crs() + ". Check both coordinates");
    }
    return place;
  }

  private double coordinate(ConfigTable table, String key) {
    return table.require(key, "1000.0").number(key, 0, -MAX_COORDINATE, MAX_COORDINATE) * unit();
  }

  private double height(ConfigTable table, double fallback) {
    double limit = Math.rint(10_000 / unit());
    return table.number("height", fallback / unit(), -limit, limit) * unit();
  }

  private double unit() {
    return job.frame().unit().metres();
  }

  /** Coordinates that were written for one grid would look right in another. */
  private void checkCrs(ConfigTable site, boolean needed) {
    String own = job.frame().crs();
    if (needed) {
      site.require("crs", '"' + own + '"');
    }
    site.parsed("crs", text -> text.equalsIgnoreCase("local") ? "local" : Grid.of(text).crs())
        .filter(crs -> !crs.equals(own))
        .ifPresent(crs -> site.problem("crs", "the job is in " + own + ". Make the two agree"));
  }

  private static String label(ConfigTable table, String key) {
    return table
        .parsed(
            key,
            text -> {
              if (text.length() > LONGEST_NAME) {
                throw new InputException(
                    "is too long. Use at most " + LONGEST_NAME + " characters");
              }
              return text;
            })
        .orElse("");
  }

  private static double targetHeight(ConfigTable table) {
    return table.number("target_height_m", TARGET_HEIGHT, -10, 10);
  }

  private static boolean coincide(Mark a, Mark b) {
    Vector gap =
        new Vector(a.easting() - b.easting(), a.northing() - b.northing(), a.height() - b.height());
    return gap.length() < 1e-6;
  }
}
