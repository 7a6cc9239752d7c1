package org.alidade.fieldbook.gama;

import java.util.LinkedHashMap;
import java.util.Map;
import org.alidade.InputException;
import org.alidade.fieldbook.network.AdjustedNetwork;
import org.alidade.fieldbook.network.Amendments;
import org.alidade.fieldbook.network.StatedNetwork;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.adjustment.Observation;
import org.alidade.survey.adjustment.Screening;

/**
 * A Gama file's network, with the parameters by which Gama thins it out before adjusting.
 *
 * @param tolerance tol-abs, in metres
 */
public record GamaProblem(StatedNetwork stated, double tolerance, double sigmaApriori) {
  private static final double CC = Angles.GON / 1e4;

  /** The same with observations left out or reweighted. */
  public GamaProblem amended(Amendments amendments) {
    return new GamaProblem(stated.amended(amendments), tolerance, sigmaApriori);
  }

  /**
   * Drops the points that cannot be determined and the observations past tol-abs, and adjusts.
   *
   * @throws InputException naming the file and the points at fault
   */
  public AdjustedNetwork solve() {
    Screening start = screen(stated);
    StatedNetwork rest = stated.determined(start);
    Map<Integer, Double> gross = gross(start);
    if (!gross.isEmpty()) {
      rest = rest.without(gross, "which is more than tol-abs");
      rest = rest.determined(screen(rest));
    }
    return rest.solve();
  }

  /**
   * Gama's LocalNetwork looks for any misclosure past the tolerance, and then removes by a second
   * test, in which those of angles have been multiplied by the root of their weight.
   */
  private Map<Integer, Double> gross(Screening start) {
    Map<Integer, Double> gross = new LinkedHashMap<>();
    if (start.misclosures().stream().anyMatch(metres -> metres > tolerance)) {
      for (int i = 0; i < start.misclosures().size(); i++) {
        Observation o = start.network().observations().get(i);
        double metres = start.misclosures().get(i);
        if (metres * (o.kind().isAngular() ? sigmaApriori * CC / o.sigma() : 1) > tolerance) {
          gross.put(i, metres);
        }
      }
    }
    return gross;
  }

  private static Screening screen(StatedNetwork problem) {
    try {
      return Screening.of(problem.network());
    } catch (InputException e) {
      throw e.at(problem.file());
    }
  }
}
