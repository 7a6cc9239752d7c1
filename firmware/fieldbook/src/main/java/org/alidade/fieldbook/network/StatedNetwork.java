package org.alidade.fieldbook.network;

import java.util.ArrayList;
import java.util.List;
import org.alidade.InputException;
import org.alidade.geodesy.AngleUnit;
import org.alidade.geodesy.Decimals;
import org.alidade.survey.adjustment.AdjustedPoint;
import org.alidade.survey.adjustment.Adjustment;
import org.alidade.survey.adjustment.Confidence;
import org.alidade.survey.adjustment.Covariance;
import org.alidade.survey.adjustment.Network;
import org.alidade.survey.adjustment.Observation;
import org.alidade.survey.adjustment.Residual;

/**
 * A network as a file states it.
 *
 * @param file its name for messages
 * @param description the file's own, or empty
 * @param lines where each observation stands in the file
 * @param tolerance metres; a blunder larger than this is left out. Infinite to keep all
 * @param angles the unit in which to show angles
 * @param notes what was assumed or left out, in sentences that the user must see
 */
public record StatedNetwork(
    String file,
    String description,
    Network network,
    List<Integer> lines,
    Confidence confidence,
    double tolerance,
    AngleUnit angles,
    List<String> notes) {
  private static final int MOST_LEFT_OUT = 20;

  /** Keeps its own copies. */
  public StatedNetwork {
    lines = List.copyOf(lines);
    notes = List.copyOf(notes);
  }

  /**
   * Adjusts the network, leaving out one by one the blunders that are past the tolerance.
   *
   * @throws InputException naming the file and the points at fault
   */
  public AdjustedNetwork solve() {
    StatedNetwork problem = this;
    for (int leftOut = 0; ; leftOut++) {
      Adjustment adjustment;
      try {
        adjustment = Adjustment.of(problem.network, confidence);
      } catch (InputException e) {
        throw e.at(file);
      }
      List<Residual> suspects = adjustment.suspects();
      double size = suspects.isEmpty() ? 0 : metres(suspects.get(0), adjustment);
      if (!(size > tolerance)) {
        return new AdjustedNetwork(problem, adjustment);
      }
      if (leftOut == MOST_LEFT_OUT) {
        throw new InputException(
            "%s: over %s observations are off by more than tol-abs. Check the axes, the angle units and the fixed points, or raise it"
                .formatted(file, MOST_LEFT_OUT));
      }
      problem = problem.without(suspects.get(0), size);
    }
  }

  /** The file and the line of an observation. */
  public String place(Residual residual) {
    return file + ":" + lines.get(residual.index());
  }

  /** The size of a blunder; that of an angle is measured across its sight. */
  private static double metres(Residual suspect, Adjustment adjustment) {
    Observation observation = suspect.observation();
    if (!observation.kind().isAngular()) {
      return Math.abs(suspect.blunder());
    }
    AdjustedPoint from = adjustment.point(observation.from());
    AdjustedPoint to = adjustment.point(observation.to());
    return Math.abs(suspect.blunder())
        * Math.hypot(to.easting() - from.easting(), to.northing() - from.northing());
  }

  private StatedNetwork without(Residual blunder, double metres) {
    int gone = blunder.index();
    List<Observation> observations = new ArrayList<>(network.observations());
    observations.remove(gone);
    List<Integer> otherLines = new ArrayList<>(lines);
    otherLines.remove(gone);
    List<Covariance> covariances =
        network.covariances().stream()
            .filter(c -> c.first() != gone && c.second() != gone)
            .map(c -> new Covariance(moved(c.first(), gone), moved(c.second(), gone), c.value()))
            .toList();
    List<String> moreNotes = new ArrayList<>(notes);
    moreNotes.add(
        "warning: left out %s on line %s: it is off by %s m, which is more than tol-abs"
            .formatted(blunder.observation().describe(), lines.get(gone), Decimals.of(metres, 3)));
    Network rest =
        new Network(
            network.frame(), network.points(), observations, covariances, network.centrings());
    return new StatedNetwork(
        file, description, rest, otherLines, confidence, tolerance, angles, moreNotes);
  }

  private static int moved(int index, int gone) {
    return index > gone ? index - 1 : index;
  }
}
