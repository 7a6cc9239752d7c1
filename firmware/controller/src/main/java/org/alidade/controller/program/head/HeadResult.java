package org.alidade.controller.program.head;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.alidade.protocol.command.HeadCommands;
import org.alidade.protocol.record.HeadSolution;
import org.alidade.survey.head.CalibrationPlan;
import org.alidade.survey.head.Commissioning;
import org.alidade.survey.head.HeadFit;
import org.alidade.survey.head.HeadMounting;
import org.alidade.survey.head.HeadReading;
import org.alidade.survey.head.HeadTerm;
import org.jspecify.annotations.Nullable;

/**
 * What the readings of a guided procedure come to.
 *
 * @param head null if they give nothing that may be put in force
 * @param remarks then why not; otherwise what the operator should know
 */
record HeadResult(@Nullable HeadSolution head, List<String> remarks) {
  /** As multiples of the stated precision. */
  private static final double NOTABLE_SCATTER = 1.3;

  private static final double MOST_SCATTER = 2;

  static HeadResult of(HeadDraft draft, HeadKeeper keeper) {
    HeadMounting before = keeper.correction().mounting();
    if (draft.procedure() == HeadCommands.Procedure.CALIBRATE) {
      return calibration(draft, before, keeper);
    }
    if (!draft.remaining().isEmpty()) {
      return refused("there are steps still to do. " + draft.words(draft.remaining().get(0)));
    }
    HeadMounting found =
        draft.procedure() == HeadCommands.Procedure.TILT
            ? before.withZerosFrom(List.of(draft.taken()))
            : Commissioning.solve(draft.taken(), before);
    if (draft.procedure() == HeadCommands.Procedure.TILT
        && !Commissioning.stoodStill(draft.taken(), found)) {
      return refused(
          "the head's lean changed between the readings. Begin again, and leave the foot screws alone; if its bearing wobbles, state more in zero_sigma_arcsec");
    }
    return new HeadResult(
        HeadUnits.solution(found, found.hasCirclesOf(before) ? keeper.terms() : List.of()),
        List.of());
  }

  private static HeadResult calibration(HeadDraft draft, HeadMounting before, HeadKeeper keeper) {
    List<List<HeadReading>> pairs = CalibrationPlan.pairs(draft.taken());
    if (pairs.isEmpty()) {
      return refused("no target has been sighted in both faces yet");
    }
    HeadMounting mounting = keeper.fitted().tilt() == null ? before : before.withZerosFrom(pairs);
    HeadFit fit = HeadFit.of(draft.taken(), mounting, keeper.precision(List.of()));
    if (!fit.undetermined().isEmpty()) {
      return refused(
          "these sights cannot separate: %s. That needs %s"
              .formatted(
                  fit.undetermined().stream()
                      .map(HeadTerm::words)
                      .collect(Collectors.joining("; ")),
                  fit.undetermined().stream()
                      .map(HeadTerm::shownBy)
                      .distinct()
                      .collect(Collectors.joining("; "))));
    }
    String scatter =
        String.format(
            Locale.ROOT,
            "the sights scatter %.1f times as much as [instrument.precision] states",
            fit.scatter());
    if (!(fit.scatter() < MOST_SCATTER)) {
      return refused(
          scatter + ". Look for a loose part or a target that moved, or state the true precision");
    }
    List<String> remarks = new ArrayList<>();
    for (HeadReading each : fit.leftOut()) {
      remarks.add(
          "sight %d, to %s, agrees with no others and is left out"
              .formatted(each.step() + 1, draft.steps().get(each.step()).target()));
    }
    if (fit.scatter() > NOTABLE_SCATTER) {
      remarks.add(scatter + ". State more there, or the sigmas of points will be too small");
    }
    return new HeadResult(HeadUnits.solution(mounting, HeadUnits.terms(fit)), remarks);
  }

  private static HeadResult refused(String why) {
    return new HeadResult(null, List.of(why));
  }
}
