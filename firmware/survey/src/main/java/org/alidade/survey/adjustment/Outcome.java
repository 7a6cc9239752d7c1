package org.alidade.survey.adjustment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.station.Frame;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Reads the precision and the reliability out of a network that has settled. */
final class Outcome {
  /** A redundancy below which a residual is mostly rounding. */
  private static final double UNCHECKED = 1e-6;

  /** A point is weak if its standard ellipse is longer than this share of its longest sight. */
  private static final double WEAK = 0.01;

  /** A ratio past which the linear theory of data snooping cannot be relied on. */
  private static final double BENT = 300;

  private final Frame frame;
  private final Layout layout;
  private final List<Block> blocks;
  private final int defect;
  private final Cofactors pinned;
  private final Cofactors cofactors;

  Outcome(Frame frame, Layout layout, List<Block> blocks, Normals normals, List<Datum> datums) {
    this.frame = frame;
    this.layout = layout;
    this.blocks = blocks;
    defect = datums.stream().mapToInt(Datum::defect).sum();
    pinned = normals.inverse();
    cofactors = Datum.transform(datums, normals, pinned, layout.unknowns.size());
  }

  /** If the residuals are enormous, it ends by asking {@code grossErrors} for their cause. */
  Adjustment adjustment(int iterations, Confidence confidence, Supplier<String> grossErrors) {
    Statistics statistics =
        new Statistics(
            layout.links.size(),
            layout.unknowns.size() - layout.priors.size(),
            defect,
            blocks.stream().mapToDouble(Block::sumOfSquares).sum(),
            iterations,
            confidence);
    double scale = statistics.isScaled() ? statistics.ratio() : 1;
    List<Residual> residuals = new ArrayList<>();
    blocks.forEach(block -> addResiduals(block, residuals));
    residuals.sort(Comparator.comparingInt(Residual::index));
    List<Orientation> orientations = new ArrayList<>();
    for (Occupation at : layout.occupations()) {
      if (at.orientation.isUnknown()) {
        double azimuth = Angles.positive(at.orientation.value);
        orientations.add(
            new Orientation(at.station.name(), at.set, azimuth, scale * sigma(at.orientation)));
      }
    }
    List<AdjustedPoint> points = layout.nodes.stream().map(node -> point(node, scale)).toList();
    List<String> warnings = warnings(statistics);
    String misfits = statistics.ratio() > BENT ? grossErrors.get() : "";
    if (!misfits.isEmpty()) {
      warnings.add(
          "a gross error has bent the network, and the residuals may hide it; the worst misfits are "
              + misfits);
    } else {
      nameBlunder(Adjustment.suspects(residuals, statistics), warnings);
    }
    return new Adjustment(
        points, residuals, orientations, statistics, warnings, relativeEllipses(scale));
  }

  private List<RelativeEllipse> relativeEllipses(double scale) {
    Set<List<Node>> seen = new HashSet<>();
    List<RelativeEllipse> all = new ArrayList<>();
    for (Link link : layout.links) {
      Node a = link.from();
      Node b = link.to();
      if (link.kind().needsPlan()
          && a.index != b.index
          && a.easting.isUnknown()
          && b.easting.isUnknown()
          && seen.add(a.index < b.index ? List.of(a, b) : List.of(b, a))) {
        Ellipse ellipse =
            Ellipse.of(
                ofDifferences(a.easting, b.easting, a.easting, b.easting),
                ofDifferences(a.northing, b.northing, a.northing, b.northing),
                ofDifferences(a.easting, b.easting, a.northing, b.northing));
        all.add(new RelativeEllipse(a.name(), b.name(), ellipse.times(scale)));
      }
    }
    return all;
  }

  /** The covariance of b − a with d − c. */
  private double ofDifferences(Parameter a, Parameter b, Parameter c, Parameter d) {
    return covariance(a, c) + covariance(b, d) - covariance(a, d) - covariance(b, c);
  }

  private AdjustedPoint point(Node node, double scale) {
    return new AdjustedPoint(
        node.name(),
        node.easting.value,
        node.northing.value,
        node.height.value,
        role(node.easting),
        role(node.height),
        scale * sigma(node.easting),
        scale * sigma(node.northing),
        scale * sigma(node.height),
        ellipse(node).times(scale));
  }

  private static Role role(Parameter coordinate) {
    return coordinate.role().isUnknown() && !coordinate.isUnknown()
        ? Role.UNUSED
        : coordinate.role();
  }

  private Ellipse ellipse(Node node) {
    return Ellipse.of(
        covariance(node.easting, node.easting),
        covariance(node.northing, node.northing),
        covariance(node.easting, node.northing));
  }

  private double covariance(Parameter one, Parameter other) {
    return one.isUnknown() ? cofactors.get(one.column, other.column) : 0;
  }

  private double sigma(Parameter parameter) {
    return Math.sqrt(Math.max(0, covariance(parameter, parameter)));
  }

  /** Redundancy is diag(I − A Q AᵀP), and w is Pv over the root of diag(P − P A Q AᵀP). */
  private void addResiduals(Block block, List<Residual> out) {
    int width = block.columns.length;
    DMatrixRMaj weighted = block.weighted(block.design);
    DMatrixRMaj spread = new DMatrixRMaj(weighted.numRows, width);
    if (width > 0) {
      // No datum changes a residual, so the cofactors with the pins held will do.
      DMatrixRMaj local = new DMatrixRMaj(width, width);
      for (int i = 0; i < width * width; i++) {
        local.set(i, pinned.get(block.columns[i / width], block.columns[i % width]));
      }
      CommonOps_DDRM.mult(weighted, local, spread);
    }
    DMatrixRMaj pull = block.weighted(block.misclosures);
    for (int row = 0; row < block.links.size(); row++) {
      double redundancy = 1;
      double variance = block.weight.get(row, row);
      for (int i = 0; i < width; i++) {
        redundancy -= spread.get(row, i) * block.design.get(row, i);
        variance -= spread.get(row, i) * weighted.get(row, i);
      }
      boolean checked = variance > UNCHECKED * block.weight.get(row, row);
      Link link = block.links.get(row);
      out.add(
          new Residual(
              link.index(),
              link.observation(),
              -block.misclosures.get(row),
              checked ? redundancy : 0,
              checked ? -pull.get(row) / Math.sqrt(variance) : Double.NaN,
              checked ? pull.get(row) / variance : Double.NaN));
    }
  }

  private List<String> warnings(Statistics statistics) {
    List<String> warnings = new ArrayList<>(layout.warnings);
    layout.nodes.stream()
        .filter(node -> node.easting.observed > 0)
        .flatMap(node -> frame.warning(node.mark()).stream())
        .findFirst()
        .ifPresent(warnings::add);
    String weak = weakPoints();
    if (!weak.isEmpty()) {
      warnings.add("the geometry is weak at " + weak + ". See their ellipses");
    }
    if (statistics.degreesOfFreedom() == 0) {
      warnings.add("no observation is checked by another, so a blunder would not show");
    } else if (statistics.ratio() > statistics.highestRatio()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the global test fails: residuals are %.2f times what the stated standard deviations allow for",
              statistics.ratio()));
    }
    return warnings;
  }

  private static void nameBlunder(List<Residual> suspects, List<String> warnings) {
    if (!suspects.isEmpty()) {
      double worst = Math.abs(suspects.get(0).standardized());
      // Observations that only check each other have the same w, and cannot be told apart.
      List<String> alike =
          suspects.stream()
              .filter(residual -> Math.abs(residual.standardized()) > 0.999 * worst)
              .map(residual -> residual.observation().describe())
              .distinct()
              .toList();
      warnings.add(
          String.format(
              Locale.ROOT,
              "the likeliest blunder is %s%s (w = %.1f)",
              alike.size() > 1 ? "one of " : "",
              Names.of(alike.stream()),
              worst));
    }
  }

  private String weakPoints() {
    double[] longest = new double[layout.nodes.size()];
    for (Link link : layout.links) {
      if (link.kind().isSighted()) {
        Node from = link.from();
        Node to = link.to();
        double length =
            Math.hypot(
                to.easting.value - from.easting.value, to.northing.value - from.northing.value);
        longest[from.index] = Math.max(longest[from.index], length);
        longest[to.index] = Math.max(longest[to.index], length);
      }
    }
    return Names.of(
        layout.nodes.stream()
            .filter(n -> longest[n.index] > 0 && ellipse(n).major() > WEAK * longest[n.index])
            .map(Node::name));
  }
}
