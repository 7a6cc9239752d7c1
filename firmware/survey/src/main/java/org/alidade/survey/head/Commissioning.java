package org.alidade.survey.head;

import java.util.List;
import java.util.stream.Stream;
import org.alidade.InputException;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.Reading;

/** Finds the senses of a head's circles and tilt axes, and their zeros, from a few movements. */
public final class Commissioning {
  /** The steps that find the tilt zeros again, once the senses are known. */
  public static final List<HeadStep> TILT_STEPS =
      Stream.concat(
              Stream.of("Level the head, and let it stand still"),
              Stream.generate(() -> "Turn a quarter turn to the right").limit(3))
          .map(HeadStep::of)
          .toList();

  private static final List<HeadStep> STEPS =
      Stream.of(
              "Level the head by its bubble. In face one, aim exactly at a distant mark at about the height of the telescope",
              "Turn a quarter turn to the right: clockwise, seen from above",
              "Change face, and aim at the same mark",
              "Go back to the mark in face one, then raise the telescope by about 30°",
              "Without turning, tip the head towards the mark: lower that side by about one turn of the foot screws",
              "Without turning, tip the head to the right: lower that side by about one turn of the foot screws",
              "Leave the head tipped. In face one, aim exactly at the mark again",
              "Turn a quarter turn to the right once more")
          .map(HeadStep::of)
          .toList();

  /** The steps that come before the head is tipped. */
  private static final int LEVEL_STEPS = 4;

  /** Of readings that agree, fewer than one set in a thousand goes beyond this. */
  private static final double STILL_SIGMAS = 3;

  private static final double LEAST_TIP = Angles.ofArcseconds(120);

  /** An index error below this is left to the calibration. */
  private static final double SMALL_ZERO = Math.toRadians(0.5);

  private Commissioning() {}

  /** What the operator does, in order. */
  public static List<HeadStep> steps(boolean hasTiltSensor) {
    return hasTiltSensor ? STEPS : STEPS.subList(0, LEVEL_STEPS);
  }

  /** Refuses the last of these readings if it does not show the movement that was asked for. */
  public static void check(List<HeadReading> taken) {
    HeadReading last = taken.get(taken.size() - 1);
    double turn = degrees(last.horizontal() - taken.get(0).horizontal());
    double swing = degrees(last.vertical() - taken.get(0).vertical());
    switch (last.step()) {
      case 1 -> requireQuarter(turn);
      case 2 ->
          require(
              turn > 175 && swing > 120,
              "that is not the same mark in the other face. Turn half a turn, and swing the telescope over");
      case 3 -> {
        require(turn < 10, "the head does not point to the mark. Go back to it in face one");
        require(
            swing > 10 && swing < 60,
            "the vertical circle has moved by "
                + Math.round(swing)
                + "°. Raise the telescope by about 30°");
      }
      case 4, 5 -> checkTip(taken, last.step());
      case 6 -> {
        require(
            turn < 10 && swing < 10,
            "the head does not point to the mark. Go back to it in face one");
        checkAhead(taken);
      }
      case 7 -> {
        requireQuarter(turn);
        checkRight(taken);
      }
      default -> {}
    }
  }

  /** Likewise for the {@link #TILT_STEPS}. */
  public static void checkTilt(List<HeadReading> taken) {
    int last = taken.size() - 1;
    if (last > 0) {
      requireQuarter(degrees(taken.get(last).horizontal() - taken.get(last - 1).horizontal()));
    }
  }

  /** Whether the leans of these readings are those of one base that stood still. */
  public static boolean stoodStill(List<HeadReading> taken, HeadMounting mounting) {
    List<Lean> leans = taken.stream().map(each -> Lean.of(each.mounted(mounting), 1)).toList();
    Lean mean =
        new Lean(
            leans.stream().mapToDouble(Lean::x).average().orElseThrow(),
            leans.stream().mapToDouble(Lean::y).average().orElseThrow());
    double sigma = taken.stream().mapToDouble(HeadReading::tiltSigma).max().orElseThrow();
    return leans.stream().allMatch(lean -> lean.from(mean) <= STILL_SIGMAS * sigma);
  }

  /** The mounting that all the steps show. A vertical zero near that of {@code before} is kept. */
  public static HeadMounting solve(List<HeadReading> taken, HeadMounting before) {
    HeadReading first = taken.get(0);
    boolean horizontal = Angles.signed(taken.get(1).horizontal() - first.horizontal()) < 0;
    boolean vertical = Angles.signed(taken.get(3).vertical() - first.vertical()) > 0;
    double sense = vertical ? -1 : 1;
    // The faces lie evenly about the zenith, which is a quarter turn before face one.
    double zero =
        Angles.signed(
            sense * first.vertical()
                - Math.PI / 2
                + Angles.signed(sense * (taken.get(2).vertical() - first.vertical()) - Math.PI)
                    / 2);
    if (vertical == before.verticalReversed()
        && Math.abs(Angles.signed(zero - before.verticalZero())) < SMALL_ZERO) {
      zero = before.verticalZero();
    }
    if (taken.size() == LEVEL_STEPS) {
      return new HeadMounting(horizontal, vertical, zero, false, false, false, 0, 0, Double.NaN);
    }
    Tip ahead = Tip.at(taken, 4);
    return new HeadMounting(
            horizontal,
            vertical,
            zero,
            !ahead.isAlong(),
            ahead.main() < 0,
            Tip.at(taken, 5).main() < 0,
            0,
            0,
            Double.NaN)
        .withZerosFrom(List.of(taken.subList(0, LEVEL_STEPS)));
  }

  private static void checkTip(List<HeadReading> taken, int step) {
    require(
        degrees(taken.get(step).horizontal() - taken.get(0).horizontal()) < 10,
        "the head has been turned. Turn it back towards the mark");
    Tip tip = Tip.at(taken, step);
    require(
        Math.abs(tip.main()) > LEAST_TIP, "the head has tipped by less than 2′. Tip it further");
    require(
        Math.abs(tip.main()) > 2 * Math.min(Math.abs(tip.along()), Math.abs(tip.across())),
        "the head has tipped askew. Tip it only in the direction that is asked for");
    require(
        step == 4 || tip.isAlong() != Tip.at(taken, 4).isAlong(),
        "the head has tipped along the same line as before. Tip it to the right");
  }

  /** A foot screw is easily turned the wrong way, but the mark's zenith angle must have stayed. */
  private static void checkAhead(List<HeadReading> taken) {
    HeadMounting found = solve(taken, HeadMounting.AS_CONFIGURED);
    Reading level = taken.get(0).mounted(found);
    Reading tipped = taken.get(6).mounted(found);
    double madeUp =
        Angles.signed(level.vertical() - tipped.vertical())
            / (tipped.tiltAlong() - level.tiltAlong());
    require(
        Math.abs(Math.abs(madeUp) - 1) < 0.5,
        "the telescope has not moved by as much as the head was tipped. Aim exactly at the mark");
    require(
        madeUp > 0,
        "the head was tipped away from the mark, or the telescope was lowered and not raised. Begin again");
  }

  /** The lean stays where it is while the head turns, unless one of the two rights was a left. */
  private static void checkRight(List<HeadReading> taken) {
    HeadMounting found = solve(taken, HeadMounting.AS_CONFIGURED);
    Reading before = taken.get(6).mounted(found);
    Reading after = taken.get(7).mounted(found);
    require(
        Lean.of(before, 1).from(Lean.of(after, 1)) < Lean.of(before, -1).from(Lean.of(after, -1)),
        "the head was either turned or tipped to the left, which would mirror a survey or its leans. Begin again");
  }

  /** A lean towards the horizontal circle's 0° and 90°, with the circle taken in some sense. */
  private record Lean(double x, double y) {
    static Lean of(Reading reading, int sense) {
      double cos = Math.cos(reading.horizontal());
      double sin = sense * Math.sin(reading.horizontal());
      return new Lean(
          reading.tiltAlong() * cos - reading.tiltAcross() * sin,
          reading.tiltAlong() * sin + reading.tiltAcross() * cos);
    }

    double from(Lean other) {
      return Math.hypot(x - other.x, y - other.y);
    }
  }

  /** The change of the leans since the step before. */
  private record Tip(double along, double across) {
    static Tip at(List<HeadReading> taken, int step) {
      HeadReading was = taken.get(step - 1);
      return new Tip(
          taken.get(step).along() - was.along(), taken.get(step).across() - was.across());
    }

    boolean isAlong() {
      return Math.abs(along) > Math.abs(across);
    }

    double main() {
      return isAlong() ? along : across;
    }
  }

  private static void requireQuarter(double turn) {
    require(
        turn > 60 && turn < 120,
        "the horizontal circle has moved by "
            + Math.round(turn)
            + "°. Turn by about 90°; if you did, check the encoder's type and bits");
  }

  private static double degrees(double difference) {
    return Math.toDegrees(Math.abs(Angles.signed(difference)));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InputException(otherwise);
    }
  }
}
