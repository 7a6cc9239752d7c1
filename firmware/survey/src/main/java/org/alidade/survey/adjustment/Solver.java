package org.alidade.survey.adjustment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.alidade.InputException;

/** Gauss-Newton iteration of one network, from its starting values to its result. */
final class Solver {
  private static final int MOST_ITERATIONS = 40;
  private static final int ROBUST_ROUNDS = 12;
  private static final int BOLD_ITERATIONS = 6;
  private static final double BOLD_STEP = 20;

  /** Metres. A step that moves no coordinate further is the last. */
  private static final double SETTLED = 1e-6;

  /** Metres. The same later on: a short sight levers the rounding of large coordinates. */
  private static final double ROUNDING = 5e-5;

  /** In standard deviations: too much for noise, even with wrong weights. */
  private static final double GROSS = 100;

  private final Network network;
  private final Layout layout;
  private final List<Parameter> unknowns;
  private final List<Weights> weights;
  private final Plane plane;
  private List<Block> blocks;

  Solver(Network network) {
    this.network = network;
    layout = new Layout(network);
    unknowns = layout.unknowns;
    weights = Weights.of(network, layout.links);
    plane = Starts.find(network.frame(), layout);
    unknowns.forEach(unknown -> unknown.anchor = unknown.value);
    blocks = linearise();
  }

  Adjustment solve(Confidence confidence) {
    Normals normals = new Normals(unknowns.size(), blocks);

    List<Datum> datums = factor(normals);
    for (int iteration = 1; ; iteration++) {
      double[] step = normals.step();
      datums.forEach(datum -> datum.settle(step));
      try {
        descend(step, iteration <= BOLD_ITERATIONS && largest(step) < BOLD_STEP);
        datums = factor(normals);
      } catch (InputException e) {
        // Geometry that held at the start and fails now has been dragged there.
        throw divergence(step, normals);
      }
      if (largest(step) < (iteration <= BOLD_ITERATIONS ? SETTLED : ROUNDING)) {
        return new Outcome(network.frame(), layout, blocks, normals, datums)
            .adjustment(iteration, confidence, () -> grossErrors(normals));
      }
      if (iteration == MOST_ITERATIONS) {
        throw divergence(step, normals);
      }
    }
  }

  /** As {@link Screening#misclosures}. Refuses a network that is singular at the start. */
  List<Double> misclosures() {
    factor(new Normals(unknowns.size(), blocks));
    double[] metres = new double[network.observations().size()];
    for (Block block : blocks) {
      for (int row = 0; row < block.links.size(); row++) {
        Link link = block.links.get(row);
        double arm =
            link.kind().isAngular()
                ? plane
                    .between(link.from(), Objects.requireNonNullElse(link.back(), link.to()))
                    .length()
                : 1;
        if (link.kind() == Observation.Kind.ZENITH) {
          arm = Math.hypot(arm, link.to().height.value - link.from().height.value);
        }
        metres[link.index()] = Math.abs(block.misclosures.get(row)) * arm;
      }
    }
    return Arrays.stream(metres).boxed().toList();
  }

  private List<Datum> factor(Normals normals) {
    List<Datum> datums = Datum.of(Part.of(unknowns, blocks), plane);
    Optional<double[]> slack =
        normals.factor(blocks, datums.stream().flatMapToInt(Datum::pins).toArray());
    if (slack.isPresent()) {
      throw Undetermined.refusal(
          "the observations do not determine "
              + moved(slack.get(), 1e-5)
              + ": too few reach them, or the sights lie along one line or one circle. Add"
              + " observations, or leave these points out",
          moving(slack.get(), 1e-5));
    }
    return datums;
  }

  /**
   * Takes the step, or the first of its halves, quarters and so on that fits no worse.
   *
   * @param bold take it whole: a sound early step may fit a very precise observation worse
   */
  private void descend(double[] step, boolean bold) {
    double[] start = unknowns.stream().mapToDouble(unknown -> unknown.value).toArray();
    // The slack lets through a step that only moves the datum, or is lost in rounding.
    double allowed = 1.001 * sumOfSquares() + 1;
    for (int halvings = 0; halvings < 12; halvings++) {
      for (Parameter unknown : unknowns) {
        unknown.value = start[unknown.column] + Math.scalb(step[unknown.column], -halvings);
      }
      blocks = List.of(); // Two linearisations at once would double the peak of memory.
      blocks = linearise();
      if (bold || sumOfSquares() <= allowed) {
        return;
      }
    }
  }

  private double sumOfSquares() {
    return blocks.stream().mapToDouble(Block::sumOfSquares).sum();
  }

  private double largest(double[] step) {
    return unknowns.stream()
        .filter(Parameter::isCoordinate)
        .mapToDouble(unknown -> Math.abs(step[unknown.column]))
        .reduce(0, Math::max);
  }

  /** The points that a step moves by at least this share of its largest move. */
  private String moved(double[] step, double share) {
    return Names.of(moving(step, share).map(unknown -> unknown.node.name()));
  }

  private Stream<Parameter> moving(double[] step, double share) {
    double least = share * largest(step);
    return unknowns.stream()
        .filter(unknown -> unknown.isCoordinate() && Math.abs(step[unknown.column]) >= least);
  }

  /**
   * Starts again and makes the sum of absolute residuals least, by reweighting, which leaves a
   * gross error where it is rather than spreading it. Names the worst misfits, and spoils the
   * solution.
   */
  private String grossErrors(Normals normals) {
    unknowns.forEach(unknown -> unknown.value = unknown.anchor);
    blocks = linearise();
    String atStart = worstMisfits();
    try {
      for (int round = 0; round < ROBUST_ROUNDS; round++) {
        blocks.forEach(block -> block.trust = 1 / Math.sqrt(1 + block.sumOfSquares()));
        factor(normals);
        descend(normals.step(), true);
      }
      return worstMisfits();
    } catch (InputException e) {
      return atStart;
    }
  }

  /** The observations that are grossly off at present, worst first. */
  private String worstMisfits() {
    record Misfit(Observation observation, double sigmas) {}
    List<Misfit> gross = new ArrayList<>();
    for (Block block : blocks) {
      for (int row = 0; row < block.links.size(); row++) {
        Observation observation = block.links.get(row).observation();
        double sigmas = Math.abs(block.misclosures.get(row)) / observation.sigma();
        if (sigmas > GROSS) {
          gross.add(new Misfit(observation, sigmas));
        }
      }
    }
    gross.sort(Comparator.comparingDouble(misfit -> -misfit.sigmas()));
    return Names.of(gross.stream().limit(3).map(misfit -> misfit.observation().describe()));
  }

  private InputException divergence(double[] step, Normals normals) {
    String misfits = grossErrors(normals);
    return new InputException(
        "the adjustment does not settle at "
            + moved(step, 0.1)
            + (misfits.isEmpty()
                ? ": the geometry there is too weak. Add observations"
                : ". Look for a blunder, a wrong name or a wrong starting coordinate; the worst"
                    + " misfits are "
                    + misfits));
  }

  private List<Block> linearise() {
    Geometry geometry = new Geometry(network.frame(), plane);
    List<Block> all = new ArrayList<>();
    weights.forEach(group -> all.add(Block.of(group, geometry)));
    layout.priors.forEach(prior -> all.add(Block.of(prior)));
    return all;
  }
}
