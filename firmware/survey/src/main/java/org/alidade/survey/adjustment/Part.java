package org.alidade.survey.adjustment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.alidade.survey.plane.PlaneVector;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Unknowns that observations join to each other and to no others, with those observations. */
record Part(List<Parameter> unknowns, List<Block> blocks) {
  /** Three shifts, a turn, a scale in plan, one in height, and two tilts. */
  private static final int MOTIONS = 8;

  /** A singular value, of a matrix with entries near 1, that is only rounding. */
  private static final double NOTHING = 1e-9;

  static List<Part> of(List<Parameter> unknowns, List<Block> blocks) {
    Partition partition = new Partition(unknowns.size());
    for (Block block : blocks) {
      Arrays.stream(block.columns).forEach(column -> partition.join(column, block.columns[0]));
    }
    for (Parameter unknown : unknowns) {
      if (unknown.axis == Parameter.Axis.EASTING) {
        partition.join(unknown.column, unknown.node.northing.column);
      }
    }
    List<Part> parts = new ArrayList<>();
    Part[] byRoot = new Part[unknowns.size()];
    for (int[] columns : partition.groups()) {
      Part part =
          new Part(Arrays.stream(columns).mapToObj(unknowns::get).toList(), new ArrayList<>());
      byRoot[partition.root(columns[0])] = part;
      parts.add(part);
    }
    for (Block block : blocks) {
      if (block.columns.length > 0) {
        byRoot[partition.root(block.columns[0])].blocks.add(block);
      }
    }
    return parts;
  }

  /**
   * The ways in which the part can move as a whole and change no observation: one column each, with
   * a row for each unknown. Fixed points take no part, so a turn about one is found like any other.
   */
  DMatrixRMaj freedoms(Plane plane) {
    DMatrixRMaj motions = independent(motions(plane));
    int[] columns = unknowns.stream().mapToInt(unknown -> unknown.column).toArray();
    int count = blocks.stream().mapToInt(block -> block.design.numRows).sum();
    DMatrixRMaj effects = new DMatrixRMaj(Math.max(count, MOTIONS), motions.numCols);
    int row = 0;
    for (Block block : blocks) {
      for (int r = 0; r < block.design.numRows; r++, row++) {
        // Each effect is relative to the terms that may cancel in it, whatever its unit and weight.
        double terms = Double.MIN_NORMAL;
        for (int i = 0; i < block.columns.length; i++) {
          int unknown = Arrays.binarySearch(columns, block.columns[i]);
          for (int k = 0; k < motions.numCols; k++) {
            double term = block.design.get(r, i) * motions.get(unknown, k);
            effects.add(row, k, term);
            terms += Math.abs(term);
          }
        }
        for (int k = 0; k < motions.numCols; k++) {
          effects.set(row, k, effects.get(row, k) / terms);
        }
      }
    }
    return combine(motions, effects, true);
  }

  private static DMatrixRMaj independent(DMatrixRMaj motions) {
    return combine(motions, motions, false);
  }

  /** The combinations of the motions that {@code test} sends to nothing, or else the others. */
  private static DMatrixRMaj combine(DMatrixRMaj motions, DMatrixRMaj test, boolean vanishing) {
    int count = test.numCols;
    DMatrixRMaj tall = new DMatrixRMaj(Math.max(test.numRows, count), count);
    CommonOps_DDRM.insert(test, tall, 0, 0);
    var svd = DecompositionFactory_DDRM.svd(tall.numRows, count, false, true, true);
    if (!svd.decompose(tall)) {
      throw new IllegalStateException("the search for the datum defect did not converge");
    }
    double[] values = svd.getSingularValues();
    int[] chosen =
        IntStream.range(0, count).filter(k -> values[k] < NOTHING == vanishing).toArray();
    DMatrixRMaj mixes = svd.getV(null, false);
    DMatrixRMaj result = new DMatrixRMaj(motions.numRows, chosen.length);
    for (int row = 0; row < motions.numRows; row++) {
      for (int c = 0; c < chosen.length; c++) {
        double length = vanishing ? 1 : values[chosen[c]];
        for (int k = 0; k < count; k++) {
          result.add(row, c, motions.get(row, k) * mixes.get(k, chosen[c]) / length);
        }
      }
    }
    return result;
  }

  private DMatrixRMaj motions(Plane plane) {
    Node pivot = unknowns.get(0).node;
    double reach = 1;
    for (Parameter unknown : unknowns) {
      reach = Math.max(reach, orZero(plane.between(pivot, unknown.node).length()));
    }
    DMatrixRMaj motions = new DMatrixRMaj(unknowns.size(), MOTIONS);
    for (int row = 0; row < unknowns.size(); row++) {
      Parameter unknown = unknowns.get(row);
      PlaneVector arm = plane.between(pivot, unknown.node).times(1 / reach);
      double up = orZero(unknown.node.height.value - pivot.height.value) / reach;
      PlaneVector none = PlaneVector.ORIGIN;
      PlaneVector[] inPlan = {
        new PlaneVector(1, 0),
        new PlaneVector(0, 1),
        none,
        arm.right(),
        arm,
        none,
        new PlaneVector(up, 0),
        new PlaneVector(0, up)
      };
      double[] inHeight = {0, 0, 1, 0, 0, up, -arm.east(), -arm.north()};
      for (int k = 0; k < MOTIONS; k++) {
        double motion =
            switch (unknown.axis) {
              case EASTING -> plane.grid(inPlan[k]).east();
              case NORTHING -> plane.grid(inPlan[k]).north();
              case HEIGHT -> inHeight[k];
              case ORIENTATION -> k == 3 ? 1 / reach : 0;
              case ECCENTRICITY -> 0;
            };
        motions.set(row, k, orZero(motion));
      }
    }
    return motions;
  }

  /** A point may have no position in plan, or no height. */
  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }
}
