package org.alidade.controller.program.setup;

import java.util.List;
import org.alidade.InputException;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.measuring.Sensors;
import org.alidade.job.solve.SetupSolver;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.SetupEntry;
import org.alidade.protocol.record.SetupSights;
import org.jspecify.annotations.Nullable;

/**
 * What the operator is told of a guided setup after each step.
 *
 * @param entry null while the sights give no solution
 * @param ready whether it can be accepted without force
 * @param suspects the points each of which could alone be why it is not
 */
record SetupReview(
    SetupSights basis,
    @Nullable SetupEntry entry,
    boolean ready,
    String advice,
    List<String> suspects) {

  static SetupReview of(SetupDraft draft, OpenJob job, Sensors instrument) {
    SetupSolver solver = new SetupSolver(job.model());
    SetupSights basis = draft.basis();
    SetupSolver.Solved solved;
    try {
      solved = draft.solve(solver.job(), instrument);
    } catch (InputException e) {
      // A gross mistake can leave no solution at all; but so can too few sights, which blame none.
      List<String> suspects = solver.suspects(basis);
      boolean found = suspects.size() == 1 && !solver.problem(basis).isUnchecked();
      String cause = String.valueOf(e.getMessage());
      return found
          ? new SetupReview(basis, null, false, blame(basis, suspects) + ". " + cause, suspects)
          : new SetupReview(basis, null, false, cause, List.of());
    }
    if (solved.excesses().isEmpty()) {
      String advice =
          solver.problem(basis).isUnchecked()
              ? "it can be accepted, but no sight checks another in plan"
              : "all misclosures are within the tolerances";
      return new SetupReview(basis, solved.entry(), true, advice, List.of());
    }
    List<String> suspects = solver.suspects(basis);
    String advice = blame(basis, suspects) + ". As it is, " + solved.excesses().get(0);
    return new SetupReview(basis, solved.entry(), false, advice, suspects);
  }

  void write(JsonOut out) {
    out.bool("ready", ready).text("advice", advice).texts("suspects", suspects);
    if (entry == null) {
      out.text("station", basis.station()).text("method", basis.method());
    } else {
      entry.writeSummary(out);
    }
  }

  private static String blame(SetupSights basis, List<String> suspects) {
    if (suspects.isEmpty()) {
      return "no single mistake explains the misclosures. Check the names, the instrument height"
          + " and the prism constant";
    }
    if (suspects.size() > 1) {
      return "one of %s is mistaken. Sight another control point to tell which"
          .formatted(String.join(", ", suspects));
    }
    String name = suspects.get(0);
    return name.equals(basis.station())
        ? "station %s is mistaken: its sights fit another place. Check its name, its coordinates and the instrument height"
            .formatted(name)
        : "control point %s is mistaken: the others fit without it. Check its name, coordinates and target height, or drop it"
            .formatted(name);
  }
}
