package org.alidade.survey.head;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.Reading;

/** The sights of a self-calibration: three rounds with the base turned, and two pegs. */
public final class CalibrationPlan {
  private static final List<String> ROUND =
      List.of(
          "A, the near peg, 3 m away and about level",
          "B, the far peg, 40 m beyond A in the same line",
          "C, 30 m or more away and level, about 60° right of the pegs",
          "D, 15 m or more away and 30° up, about 100° right of the pegs",
          "E, 3 m away and 30° up, about 140° right of the pegs",
          "F, 30 m or more away and level, opposite the pegs",
          "G, 3 m away and 30° down, about 140° left of the pegs",
          "H, 15 m or more away and 30° up, about 100° left of the pegs",
          "J, 30 m or more away and level, about 60° left of the pegs");

  private static final String TURN_BASE =
      "Turn the base about 60° to the right on the tripod, and level it";

  /** What the operator does, in order. Each sight in face one is followed by its face two. */
  public static final List<HeadStep> STEPS =
      Stream.of(
              stand(1, "Level the head, 3 m behind peg A", ROUND, 1),
              stand(2, TURN_BASE, ROUND, 1),
              stand(3, TURN_BASE + " again", ROUND, 1),
              stand(4, "Set the head up midway between the pegs", List.of("A", "B"), 4),
              stand(5, "Set the head up 3 m behind peg B", List.of("A", "B"), 3))
          .flatMap(List::stream)
          .toList();

  private static final List<String> STANDS =
      List.of(
          "the first round",
          "the second round, with the base turned",
          "the third round, with the base turned again",
          "the pegs from midway",
          "the pegs from behind B");

  /** More than the errors of any head that can be calibrated put between the faces. */
  private static final double BETWEEN_FACES = Math.toRadians(8);

  private CalibrationPlan() {}

  private static List<HeadStep> stand(int stand, String first, List<String> targets, int times) {
    List<HeadStep> steps = new ArrayList<>();
    for (int time = 0; time < times; time++) {
      for (String target : targets) {
        String name = target.substring(0, 1);
        steps.add(
            new HeadStep(
                (steps.isEmpty() ? first + ". " : "") + "In face one, aim at " + target,
                stand,
                name,
                false));
        steps.add(new HeadStep("Change face, and aim at " + name + " again", stand, name, true));
      }
    }
    return steps;
  }

  /** These steps in a few words, a line for each stand. */
  public static List<String> summary(List<HeadStep> steps) {
    return steps.stream()
        .map(HeadStep::stand)
        .distinct()
        .map(
            stand -> {
              List<String> targets =
                  steps.stream()
                      .filter(step -> step.stand() == stand)
                      .map(HeadStep::target)
                      .toList();
              return "%s: %s to %s"
                  .formatted(
                      STANDS.get(stand - 1),
                      targets.size() == 1 ? "1 sight" : targets.size() + " sights",
                      String.join(", ", new TreeSet<>(targets)));
            })
        .toList();
  }

  /** Refuses the last of these readings if it is in the wrong face, or to another target. */
  public static void check(List<HeadReading> taken, HeadMounting mounting) {
    HeadReading last = taken.get(taken.size() - 1);
    HeadStep step = STEPS.get(last.step());
    Reading now = last.mounted(mounting);
    if ((now.vertical() > Math.PI) != step.faceTwo()) {
      throw new InputException("the telescope is in the other face. Change face, and aim again");
    }
    if (step.faceTwo()) {
      Reading one = taken.get(taken.size() - 2).mounted(mounting);
      if (Math.abs(Angles.signed(now.horizontal() - one.horizontal() - Math.PI)) > BETWEEN_FACES
          || Math.abs(Angles.signed(now.vertical() + one.vertical())) > BETWEEN_FACES
          || Math.abs(now.slope() - one.slope()) > 0.5) {
        throw new InputException(
            "that is not where "
                + step.target()
                + " was in face one. Aim at it again, or take the last sight back");
      }
    }
  }

  /** The readings that were taken in both faces, pair by pair. */
  public static List<List<HeadReading>> pairs(List<HeadReading> taken) {
    return IntStream.range(1, taken.size())
        .filter(i -> STEPS.get(taken.get(i).step()).faceTwo())
        .mapToObj(i -> taken.subList(i - 1, i + 1))
        .toList();
  }
}
