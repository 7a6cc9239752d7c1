package org.alidade.survey.adjustment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.alidade.survey.plane.PlaneVector;

/**
 * Where clues meet. Polar points, intersections, resections and trilateration are all the crossing
 * of two lines or circles; the other clues choose among the crossings and outvote a blunder.
 */
final class Crossing {
  /** A misfit past this counts as a blunder, and weighs no more for being larger. */
  private static final double GROSS = 0.05;

  /** The least lead in misfit that decides between two places. */
  static final double DECISIVE = 0.002;

  private static final int MOST_CROSSED = 7;

  private record Candidate(PlaneVector place, double misfit) {}

  private Crossing() {}

  /** No place, the one place, or two that fit equally. */
  static List<PlaneVector> of(List<Clue> clues) {
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 1; i < Math.min(clues.size(), MOST_CROSSED); i++) {
      for (int j = 0; j < i; j++) {
        PlaneVector zero = clues.get(j).origin();
        for (PlaneVector step : clues.get(i).curve(zero).crossings(clues.get(j).curve(zero))) {
          PlaneVector place = zero.plus(step);
          // The curves also hold the backward half of a ray, and the far arc of a circle.
          if (fits(clues.get(i), place) && fits(clues.get(j), place)) {
            candidates.add(new Candidate(place, misfit(clues, place)));
          }
        }
      }
    }
    if (candidates.isEmpty()) {
      return List.of();
    }
    candidates.sort(Comparator.comparingDouble(Candidate::misfit));
    Candidate best = candidates.get(0);
    for (Candidate rival : candidates) {
      // Two places are distinct if the fit is worse between them. Rivals that each rest on a
      // blunder are left for the adjustment to judge.
      PlaneVector between = best.place().plus(rival.place()).times(0.5);
      if (best.misfit() < GROSS
          && rival.misfit() < 2 * best.misfit() + DECISIVE
          && misfit(clues, between) > 2 * rival.misfit() + DECISIVE / 100) {
        return List.of(best.place(), rival.place());
      }
    }
    return List.of(refine(clues, best.place()));
  }

  static double misfit(List<Clue> clues, PlaneVector place) {
    double sum = 0;
    for (Clue clue : clues) {
      sum += Math.min(GROSS, Math.abs(clue.misfit(place)));
    }
    return sum;
  }

  private static boolean fits(Clue clue, PlaneVector place) {
    boolean onTarget =
        clue instanceof Clue.Subtense angle
            && Math.min(place.minus(angle.origin()).length(), place.minus(angle.other()).length())
                < 1e-4;
    return !onTarget && Math.abs(clue.misfit(place)) < GROSS;
  }

  /** One step of least squares over the clues that agree, or errors grow from point to point. */
  private static PlaneVector refine(List<Clue> clues, PlaneVector place) {
    double step = 1e-3;
    double usual = Median.of(clues.stream().map(clue -> Math.abs(clue.misfit(place))).toList());
    double agreeing = Math.min(GROSS, 5 * usual + DECISIVE);
    PlaneVector byEast = PlaneVector.ORIGIN;
    PlaneVector byNorth = PlaneVector.ORIGIN;
    PlaneVector pull = PlaneVector.ORIGIN;
    for (Clue clue : clues) {
      double misfit = clue.misfit(place);
      if (Math.abs(misfit) < agreeing) {
        PlaneVector slope =
            new PlaneVector(
                    clue.misfit(place.plus(new PlaneVector(step, 0))) - misfit,
                    clue.misfit(place.plus(new PlaneVector(0, step))) - misfit)
                .times(1 / step);
        byEast = byEast.plus(slope.times(slope.east()));
        byNorth = byNorth.plus(slope.times(slope.north()));
        pull = pull.plus(slope.times(misfit));
      }
    }
    PlaneVector better = place.minus(new Plane(byEast, byNorth).grid(pull));
    return misfit(clues, better) < 2 * misfit(clues, place) ? better : place;
  }
}
