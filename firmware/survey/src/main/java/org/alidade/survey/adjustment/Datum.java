package org.alidade.survey.adjustment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/**
 * Settles the freedoms G of one {@link Part}. As many unknowns are pinned, which keeps the normals
 * sparse; Baarda's S-transformation, I − G Tᵀ, then gives the solution that moves the constrained
 * coordinates least.
 */
final class Datum {
  private final List<Parameter> unknowns;
  private final int[] columns;
  private final DMatrixRMaj freedoms;

  /** T = W G (GᵀW G)⁻¹, where W picks the constrained coordinates. */
  private final DMatrixRMaj fit;

  private Datum(List<Parameter> unknowns, DMatrixRMaj freedoms, DMatrixRMaj fit) {
    this.unknowns = unknowns;
    this.freedoms = freedoms;
    this.fit = fit;
    columns = unknowns.stream().mapToInt(unknown -> unknown.column).toArray();
  }

  /** One for each part that has freedoms. Refuses those that no constrained points settle. */
  static List<Datum> of(List<Part> parts, Plane plane) {
    List<Datum> datums = new ArrayList<>();
    List<Parameter> loose = new ArrayList<>();
    for (Part part : parts) {
      DMatrixRMaj freedoms = part.freedoms(plane);
      if (freedoms.numCols == 0) {
        continue;
      }
      DMatrixRMaj held = freedoms.copy();
      for (int i = 0; i < held.numRows; i++) {
        Parameter unknown = part.unknowns().get(i);
        if (!unknown.isCoordinate() || unknown.role() != Role.CONSTRAINED) {
          Arrays.fill(held.data, i * held.numCols, (i + 1) * held.numCols, 0);
        }
      }
      DMatrixRMaj gram = CommonOps_DDRM.multTransA(held, held, null);
      if (SingularOps_DDRM.singularValues(gram)[gram.numCols - 1] > 1e-13) {
        CommonOps_DDRM.invert(gram);
        datums.add(new Datum(part.unknowns(), freedoms, CommonOps_DDRM.mult(held, gram, null)));
      } else {
        IntStream.range(0, held.numRows)
            .filter(i -> length(freedoms, i) > 1e-9)
            .forEach(i -> loose.add(part.unknowns().get(i)));
      }
    }
    if (!loose.isEmpty()) {
      boolean inPlan = loose.stream().anyMatch(p -> p.axis == Parameter.Axis.EASTING);
      throw Undetermined.refusal(
          "nothing holds %s in %s: they can move together and change no observation. Tie them to more fixed points, or fix or constrain some of them"
              .formatted(
                  Names.of(loose.stream().filter(Parameter::isCoordinate).map(p -> p.node.name())),
                  inPlan ? "place" : "height"),
          loose.stream());
    }
    return datums;
  }

  int defect() {
    return freedoms.numCols;
  }

  /**
   * Unknowns that stop every freedom, by Gram-Schmidt with pivoting. Well observed ones are
   * preferred, since pinning a loose point would make all the others look loose.
   */
  IntStream pins() {
    DMatrixRMaj left = freedoms.copy();
    int[] pins = new int[defect()];
    for (int k = 0; k < pins.length; k++) {
      int best = 0;
      double most = 0;
      for (int i = 0; i < left.numRows; i++) {
        double merit = length(left, i) * Math.pow(Math.min(unknowns.get(i).observed, 8), 4);
        if (merit > most) {
          most = merit;
          best = i;
        }
      }
      pins[k] = columns[best];
      DMatrixRMaj stopped = CommonOps_DDRM.extractRow(left, best, null);
      CommonOps_DDRM.divide(stopped, length(left, best));
      CommonOps_DDRM.multAdd(-1, CommonOps_DDRM.multTransB(left, stopped, null), stopped, left);
    }
    return Arrays.stream(pins);
  }

  /** Adds to a step the motion that brings the constrained coordinates nearest their anchors. */
  void settle(double[] step) {
    DMatrixRMaj moved = new DMatrixRMaj(columns.length, 1);
    for (int i = 0; i < columns.length; i++) {
      moved.set(i, unknowns.get(i).value - unknowns.get(i).anchor + step[columns[i]]);
    }
    DMatrixRMaj back =
        CommonOps_DDRM.mult(freedoms, CommonOps_DDRM.multTransA(fit, moved, null), null);
    for (int i = 0; i < columns.length; i++) {
      step[columns[i]] -= back.get(i);
    }
  }

  /** The cofactors in the datum of the constrained points, from those with the pins held. */
  static Cofactors transform(List<Datum> datums, Normals normals, Cofactors pinned, int size) {
    Cofactors[] changes = new Cofactors[size];
    Arrays.fill(changes, (Cofactors) (one, other) -> 0);
    for (Datum datum : datums) {
      Cofactors change = datum.change(normals, size);
      Arrays.stream(datum.columns).forEach(column -> changes[column] = change);
    }
    return (one, other) -> pinned.get(one, other) + changes[one].get(one, other);
  }

  /** S Q Sᵀ − Q = G (TᵀU) Gᵀ − G Uᵀ − U Gᵀ, with U = Q T. */
  private Cofactors change(Normals normals, int size) {
    DMatrixRMaj spread = new DMatrixRMaj(columns.length, defect());
    for (int k = 0; k < defect(); k++) {
      double[] right = new double[size];
      for (int i = 0; i < columns.length; i++) {
        right[columns[i]] = fit.get(i, k);
      }
      double[] solved = normals.solve(right);
      for (int i = 0; i < columns.length; i++) {
        spread.set(i, k, solved[columns[i]]);
      }
    }
    DMatrixRMaj common =
        CommonOps_DDRM.mult(freedoms, CommonOps_DDRM.multTransA(fit, spread, null), null);
    return (one, other) -> {
      int i = Arrays.binarySearch(columns, one);
      int j = Arrays.binarySearch(columns, other);
      double sum = 0;
      for (int k = 0; k < defect(); k++) {
        sum += (common.get(i, k) - spread.get(i, k)) * freedoms.get(j, k);
        sum -= freedoms.get(i, k) * spread.get(j, k);
      }
      return sum;
    };
  }

  private static double length(DMatrixRMaj matrix, int row) {
    double sum = 0;
    for (int k = 0; k < matrix.numCols; k++) {
      sum += matrix.get(row, k) * matrix.get(row, k);
    }
    return Math.sqrt(sum);
  }
}
