package org.alidade.simulator.site;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.alidade.config.Settings;
import org.alidade.config.toml.ConfigTable;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.simulator.geocom.StationBuild;
import org.alidade.survey.station.Mark;

/**
 * A survey waiting to be done, with all its right answers, in metres. Shots count from 0 and never
 * run out. Thread-safe; only its {@link #tripod} changes.
 */
public final class SimulatedSite {
  private static final String PROGRAM = "program";

  private final Scenario source;
  private final SiteMarks layout;
  private final SiteChanges changes;
  private final Tripod tripod;
  private final StationBuild geocom;
  private final int shotsPerSetup;
  private final double faceTwoShare;
  private final long faceSeed;

  private SimulatedSite(Scenario source, ConfigTable scenario, Settings settings, long seed) {
    this.source = source;
    scenario.tables(FaultScript.KEY).forEach(ConfigTable::skipRest);
    scenario.table(PROGRAM).skipRest();
    SplittableRandom seeds = new SplittableRandom(seed);
    Earth earth = Earth.of(settings.job().frame());
    ListedPlaces listing = new ListedPlaces(scenario, settings.job(), earth);
    layout = new SiteMarks(scenario.table("site"), listing);
    changes = new SiteChanges(scenario, listing.takenNames());
    TrueConditions conditions = TrueConditions.read(scenario, settings);
    tripod = new Tripod(earth, conditions, changes, settings.instrument(), seeds.nextLong());
    geocom = StationBuild.read(scenario.table("instrument").table("geocom"));
    ConfigTable crew = scenario.table("crew");
    shotsPerSetup = crew.integer("shots_per_setup", 0, 1, 1_000_000_000);
    faceTwoShare = crew.number("face_two_share", 0.1, 0, 1);
    faceSeed = seeds.nextLong();
  }

  /**
   * The site of a scenario, for a device. The seed decides the errors, never the ground.
   *
   * @throws org.alidade.InputException with one line for each problem in the scenario
   */
  public static SimulatedSite of(Scenario scenario, Settings settings, long seed) {
    ConfigTable top = scenario.open();
    SimulatedSite site = new SimulatedSite(scenario, top, settings, seed);
    top.finish();
    site.layout.placePrisms(site.tripod);
    return site;
  }

  /** The marks that the device must know. A name in the job's own control is that same mark. */
  public List<Mark> control() {
    return layout.control();
  }

  /** The site's marks together with those of a job. */
  public ControlPoints controlWith(ControlPoints job) {
    return ControlPoints.of(
        Stream.concat(job.marks().stream(), control().stream()).distinct().toList());
  }

  /**
   * The scenario's faults, for an instrument that has these kinds.
   *
   * @throws org.alidade.InputException with one line for each problem in them
   */
  public FaultScript faults(Collection<String> kinds) {
    ConfigTable top = source.open();
    FaultScript script = new FaultScript(top, kinds);
    top.skipRest();
    top.finish();
    return script;
  }

  /**
   * What {@code reader} makes of the scenario's {@code [program]} table, if it has one.
   *
   * @throws org.alidade.InputException with one line for each problem in it
   */
  public <T> Optional<T> program(Function<ConfigTable, Optional<T>> reader) {
    ConfigTable top = source.open();
    Optional<T> program = top.has(PROGRAM) ? reader.apply(top.table(PROGRAM)) : Optional.empty();
    top.skipRest();
    top.finish();
    return program;
  }

  /** The stations, in the order that the crew go round them. */
  public List<SiteStation> stands() {
    return layout.stands();
  }

  /** Whether the crew set up afresh before this shot, as they always do before the first. */
  public boolean setsUpBefore(long shot) {
    return shot == 0 || setupOf(shot) != setupOf(shot - 1);
  }

  /** Where this shot is taken from. */
  public SiteStation stand(long shot) {
    List<SiteStation> stands = stands();
    return stands.get((int) (setupOf(shot) % stands.size()));
  }

  /** What this shot is aimed at. No two shots share a name, with each other or with control. */
  public SiteTarget target(long shot) {
    return layout.target(shot, new SplittableRandom(faceSeed + shot).nextDouble() < faceTwoShare);
  }

  /** What there is to see: the first round of targets, without the endless spot heights. */
  public List<SiteTarget> detail() {
    return LongStream.range(0, layout.detailCount()).mapToObj(this::target).toList();
  }

  /** The place on the made-up terrain that has these coordinates. */
  public Mark ground(String name, double easting, double northing) {
    return layout.ground(name, easting, northing);
  }

  /** What happens to it as the hours pass. */
  public SiteChanges changes() {
    return changes;
  }

  /** The site's one instrument. */
  public Tripod tripod() {
    return tripod;
  }

  /** What the instrument is like, if it is one that speaks GeoCOM. */
  public StationBuild geocom() {
    return geocom;
  }

  private long setupOf(long shot) {
    return shotsPerSetup == 0 ? 0 : shot / shotsPerSetup;
  }
}
