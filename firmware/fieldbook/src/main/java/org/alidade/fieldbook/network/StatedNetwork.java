package org.alidade.fieldbook.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.alidade.InputException;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.Decimals;
import org.alidade.survey.adjustment.Adjustment;
import org.alidade.survey.adjustment.Confidence;
import org.alidade.survey.adjustment.Covariance;
import org.alidade.survey.adjustment.Network;
import org.alidade.survey.adjustment.Observation;
import org.alidade.survey.adjustment.Residual;
import org.alidade.survey.adjustment.Screening;

/**
 * A network as its files state it.
 *
 * @param file the name, or names, for messages
 * @param description the file's own, or empty
 * @param origins where each observation stands
 * @param angles the unit in which to show angles
 * @param notes what was assumed, in sentences that the user must see
 * @param setAside what no test can show, since it was left out or given to another point
 */
public record StatedNetwork(
    String file,
    String description,
    Network network,
    List<Origin> origins,
    Confidence confidence,
    AngleUnit angles,
    List<String> notes,
    List<String> setAside) {
  /** A line of a file. */
  public record Origin(String file, int line) {
    @Override
    public String toString() {
      return file + ":" + line;
    }
  }

  /** Keeps its own copies. */
  public StatedNetwork {
    origins = List.copyOf(origins);
    notes = List.copyOf(notes);
    setAside = List.copyOf(setAside);
  }

  /**
   * Adjusts the network as it stands.
   *
   * @throws InputException naming the file and the points at fault
   */
  public AdjustedNetwork solve() {
    try {
      return new AdjustedNetwork(this, Adjustment.of(network, confidence));
    } catch (InputException e) {
      throw e.at(file);
    }
  }

  /** The file and the line of an observation. */
  public String place(Residual residual) {
    return origins.get(residual.index()).toString();
  }

  /** The same with observations left out or reweighted. */
  public StatedNetwork amended(Amendments amendments) {
    double[] factors = new double[origins.size()];
    Arrays.setAll(
        factors,
        i -> {
          Observation o = network.observations().get(i);
          return amendments.factor(origins.get(i).file(), origins.get(i).line(), o.from(), o.to());
        });
    amendments.requireAllUsed();
    return scaled(factors, setAside);
  }

  /** The same without the points that cannot be determined, with a note. */
  public StatedNetwork determined(Screening screening) {
    List<String> dropped =
        IntStream.range(0, network.points().size())
            .filter(i -> !network.points().get(i).equals(screening.network().points().get(i)))
            .mapToObj(
                i ->
                    network.points().get(i).name()
                        + (network.points().get(i).plan()
                                == screening.network().points().get(i).plan()
                            ? " (in height)"
                            : ""))
            .toList();
    List<String> more = new ArrayList<>(notes);
    if (!dropped.isEmpty()) {
      more.add(
          "warning: dropped, since the observations do not determine them: "
              + String.join(", ", dropped));
    }
    return new StatedNetwork(
        file, description, screening.network(), origins, confidence, angles, more, setAside);
  }

  /** The same without the observations of these indexes, each off by so many metres. */
  public StatedNetwork without(Map<Integer, Double> blunders, String reason) {
    double[] factors = new double[origins.size()];
    Arrays.fill(factors, 1);
    List<String> more = new ArrayList<>(setAside);
    blunders.forEach(
        (index, metres) -> {
          factors[index] = Double.POSITIVE_INFINITY;
          more.add(
              "%s: %s: left out, off by %s m, %s"
                  .formatted(
                      origins.get(index),
                      network.observations().get(index).describe(),
                      Decimals.of(metres, 3),
                      reason));
        });
    return scaled(factors, more);
  }

  /** Multiplies each standard deviation by its factor; an infinite one removes the observation. */
  StatedNetwork scaled(double[] factors, List<String> aside) {
    List<Observation> observations = new ArrayList<>();
    List<Origin> kept = new ArrayList<>();
    int[] moved = new int[factors.length];
    for (int i = 0; i < factors.length; i++) {
      moved[i] = observations.size();
      if (Double.isFinite(factors[i])) {
        Observation o = network.observations().get(i);
        observations.add(
            new Observation(
                o.kind(),
                o.from(),
                o.to(),
                o.back(),
                o.set(),
                o.value(),
                o.sigma() * factors[i],
                o.instrumentHeight(),
                o.targetHeight()));
        kept.add(origins.get(i));
      }
    }
    // What a sight loses in weight is an error of its own, which it shares with no other.
    List<Covariance> covariances =
        network.covariances().stream()
            .filter(c -> Double.isFinite(factors[c.first()] + factors[c.second()]))
            .map(
                c ->
                    new Covariance(
                        moved[c.first()],
                        moved[c.second()],
                        c.value()
                            * Math.min(1, factors[c.first()])
                            * Math.min(1, factors[c.second()])))
            .toList();
    return new StatedNetwork(
        file,
        description,
        new Network(
            network.frame(), network.points(), observations, covariances, network.centrings()),
        kept,
        confidence,
        angles,
        notes,
        aside);
  }
}
