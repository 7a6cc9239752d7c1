package org.alidade.protocol.record;

import java.util.List;
import java.util.stream.Stream;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/**
 * All that a setup is solved from, so that it can be solved again. Lengths are in the job's unit.
 *
 * @param given the station's mark as it was known; null for a free or an eccentric station
 * @param centre null unless the station is eccentric
 * @param backsights one with no target height counts in plan only
 */
public record SetupSights(
    String station,
    @Nullable Coordinates given,
    @Nullable Centre centre,
    double instrumentHeight,
    List<ControlSight> backsights,
    @Nullable BearingSight bearing,
    List<BenchmarkSight> benchmarks) {

  /** Copies the lists. */
  public SetupSights {
    backsights = List.copyOf(backsights);
    benchmarks = List.copyOf(benchmarks);
  }

  /** A station from which nothing has been sighted yet. */
  public static SetupSights of(
      String station, @Nullable Coordinates given, @Nullable Centre centre, double height) {
    return new SetupSights(station, given, centre, height, List.of(), null, List.of());
  }

  /** The same station with these sights. */
  public SetupSights withSights(
      List<ControlSight> control, @Nullable BearingSight line, List<BenchmarkSight> heights) {
    return new SetupSights(station, given, centre, instrumentHeight, control, line, heights);
  }

  /** All its pointings. */
  public List<Pointing> pointings() {
    return Stream.of(
            backsights.stream().map(ControlSight::observation),
            Stream.ofNullable(bearing).map(BearingSight::observation),
            benchmarks.stream().map(BenchmarkSight::observation))
        .flatMap(some -> some)
        .toList();
  }

  /** The same sights from a station of this name, place and instrument height. */
  public SetupSights from(String name, @Nullable Coordinates place, double height) {
    return new SetupSights(name, place, centre, height, backsights, bearing, benchmarks);
  }

  /** How the place and the orientation are found, in a word. */
  public String method() {
    if (given == null) {
      return centre == null ? "free" : "eccentric";
    }
    if (bearing == null) {
      return "backsight";
    }
    return bearing.fromTrueNorth() ? "azimuth" : "bearing";
  }

  static SetupSights read(JsonIn in) {
    boolean placed = List.of("free", "eccentric").contains(in.text("method"));
    List<JsonIn> benchmarks = in.has("benchmarks") ? in.objects("benchmarks") : List.of();
    return new SetupSights(
        in.text("station"),
        placed ? null : Coordinates.read(in.has("given") ? in.object("given") : in),
        in.has("centre") ? Centre.read(in.object("centre")) : null,
        in.number("instrument_height"),
        in.objects("backsights").stream().map(ControlSight::read).toList(),
        in.has("bearing") ? BearingSight.read(in.object("bearing")) : null,
        benchmarks.stream().map(BenchmarkSight::read).toList());
  }

  /** Writes all but the station's name and the instrument height, which a summary has. */
  void write(JsonOut out) {
    if (given != null && !benchmarks.isEmpty()) { // Otherwise it is the setup's own position.
      out.object("given", given::write);
    }
    if (centre != null) {
      out.object("centre", centre::write);
    }
    if (bearing != null) {
      out.object("bearing", bearing::write);
    }
    if (!benchmarks.isEmpty()) {
      out.objects("benchmarks", benchmarks, BenchmarkSight::write);
    }
    out.objects("backsights", backsights, ControlSight::write);
  }
}
