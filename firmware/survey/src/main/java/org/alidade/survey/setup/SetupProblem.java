package org.alidade.survey.setup;

import java.util.List;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.Mark;
import org.alidade.survey.station.Precision;
import org.alidade.survey.station.Setup;
import org.jspecify.annotations.Nullable;

/**
 * All that was sighted to set an instrument up, whatever the method. An eccentric station is a free
 * station that has its centre among the backsights.
 *
 * @param known the mark that the instrument stands over; null for a free station
 * @param bearing orients a known station in place of the backsights, which must then be none
 * @param benchmarks if there are any, they alone give the station its height
 */
public record SetupProblem(
    String station,
    @Nullable Mark known,
    double instrumentHeight,
    List<Backsight> backsights,
    @Nullable Bearing bearing,
    List<Benchmark> benchmarks) {

  /** Copies the lists, and refuses a bearing that cannot be used. */
  public SetupProblem {
    backsights = List.copyOf(backsights);
    benchmarks = List.copyOf(benchmarks);
    if (bearing != null && (known == null || !backsights.isEmpty())) {
      throw new InputException(
          "a bearing or azimuth orients only a known station that has no backsights");
    }
  }

  /**
   * The setup, with the misclosures of the backsights and then those of the benchmarks.
   *
   * @throws InputException naming the cause, if the sights do not fix it well
   */
  public OrientedSetup solve(Frame frame, Precision precision) {
    OrientedSetup first = orient(frame, precision, Double.NaN);
    if (benchmarks.isEmpty()) {
      return first;
    }
    // The height scales the distances into the grid, so the plan is solved again with it.
    HeightTransfer transfer = HeightTransfer.to(first.setup(), frame, precision, benchmarks);
    OrientedSetup second = orient(frame, precision, transfer.height());
    Setup plan = second.setup();
    return new OrientedSetup(
        new Setup(
            plan.station(), instrumentHeight, plan.orientation(), transfer.into(plan.sigma())),
        Stream.concat(second.misclosures().stream(), transfer.misclosures().stream()).toList());
  }

  /** Whether a wrong control point could go unseen in plan, since no sight checks another. */
  public boolean isUnchecked() {
    return ResectionGeometry.planObservations(backsights) <= (known == null ? 3 : 1);
  }

  /** Whether there are sights enough to try a solution. */
  boolean isEnough() {
    return known == null
        ? ResectionGeometry.isEnough(backsights)
        : bearing != null || !backsights.isEmpty();
  }

  /** The same without the sights to one point; without the station's mark, it is a free one. */
  SetupProblem without(String name) {
    return new SetupProblem(
        station,
        name.equals(station) ? null : known,
        instrumentHeight,
        backsights.stream().filter(sight -> !sight.target().name().equals(name)).toList(),
        bearing,
        benchmarks.stream().filter(sight -> !sight.name().equals(name)).toList());
  }

  /** Solves with the station at {@code height}, unless that is NaN. */
  private OrientedSetup orient(Frame frame, Precision precision, double height) {
    if (known == null) {
      return Double.isNaN(height)
          ? FreeStation.solve(frame, precision, station, instrumentHeight, freeSights())
          : withHeightsChecked(
              frame,
              FreeStation.atHeight(
                  frame, precision, station, instrumentHeight, freeSights(), height));
    }
    Mark mark = Double.isNaN(height) ? known : known.withHeight(height);
    return bearing == null
        ? KnownStation.onBacksights(frame, precision, mark, instrumentHeight, backsights)
        : KnownStation.onBearing(frame, precision, mark, instrumentHeight, bearing);
  }

  private List<Backsight> freeSights() {
    return benchmarks.isEmpty() ? backsights : backsights.stream().map(Backsight::inPlan).toList();
  }

  private OrientedSetup withHeightsChecked(Frame frame, Setup setup) {
    BacksightFan fan = BacksightFan.from(frame, setup.station(), instrumentHeight, backsights);
    return new OrientedSetup(setup, fan.misclosures(setup.orientation()));
  }
}
