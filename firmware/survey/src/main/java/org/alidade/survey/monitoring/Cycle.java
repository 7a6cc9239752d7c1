package org.alidade.survey.monitoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alidade.geodesy.angle.Angles;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.monitoring.MonitoredPrism.Role;
import org.alidade.survey.monitoring.PrismFinding.State;
import org.alidade.survey.monitoring.PrismIdentity.Verdict;
import org.alidade.survey.station.Horizon;
import org.alidade.survey.station.Precision;
import org.jspecify.annotations.Nullable;

/**
 * Judges one round of measurements against what is known from those before it.
 *
 * @param horizon the instrument's at the baseline
 * @param prisms all that are known, neighbours included
 * @param drift as last found; its orientation may be lost
 */
public record Cycle(
    Horizon horizon,
    Precision precision,
    MonitoringRules rules,
    List<MonitoredPrism> prisms,
    Drift drift) {

  /**
   * What a cycle came to.
   *
   * @param used the references that the drift was found from; none in the very first cycle
   * @param findings one for each reference and target
   * @param prisms all that are now known
   */
  public record Result(
      Drift drift,
      Drift sigma,
      List<String> used,
      List<PrismFinding> findings,
      List<MonitoredPrism> prisms) {}

  /**
   * Sets up on the references, and judges every prism.
   *
   * @param seen what was measured for each name, as the mean of two faces
   * @param beside what was found on looking beside a prism, by that prism's name
   * @return nothing if too few references were seen or agree
   */
  public Optional<Result> judge(
      Map<String, LineOfSight> seen, Map<String, List<LineOfSight>> beside) {
    return setUp(seen).map(fit -> result(fit, seen, beside));
  }

  private Optional<DriftFit> setUp(Map<String, LineOfSight> seen) {
    List<PrismSighting> references = new ArrayList<>();
    for (MonitoredPrism prism : prisms) {
      LineOfSight sight = seen.get(prism.name());
      if (sight != null && prism.role() == Role.REFERENCE && !prism.hasMoved()) {
        references.add(new PrismSighting(prism, sight));
      }
    }
    Drift start = drift.oriented(medianOrientation(references));
    references.removeIf(reference -> identify(reference, start).verdict() != Verdict.WANTED);
    if (prisms.stream().allMatch(prism -> prism.baselineCycles() == 0)) {
      return references.size() < 2
          ? Optional.empty()
          : Optional.of(DriftFit.datum(precision, start));
    }
    references.removeIf(reference -> reference.prism().baselineCycles() == 0);
    return DriftFit.ofThoseThatAgree(references, precision, start);
  }

  /** The one nearest to all the others, which a wrong prism cannot pull aside. */
  private double medianOrientation(List<PrismSighting> references) {
    List<Double> each =
        references.stream()
            .map(to -> drift.aimAt(to.prism().last()).direction() - to.seen().direction())
            .toList();
    return drift.orientation()
        + each.stream()
            .min(
                Comparator.comparingDouble(
                    one -> each.stream().mapToDouble(o -> Math.abs(Angles.signed(o - one))).sum()))
            .map(Angles::signed)
            .orElse(0.0);
  }

  private PrismIdentity identify(PrismSighting sighting, Drift with) {
    return PrismIdentity.of(with.restore(sighting.seen()), sighting.prism(), prisms, rules);
  }

  private Result result(
      DriftFit fit, Map<String, LineOfSight> seen, Map<String, List<LineOfSight>> beside) {
    List<PrismFinding> findings = new ArrayList<>();
    List<MonitoredPrism> known = new ArrayList<>();
    for (MonitoredPrism prism : prisms) {
      if (prism.role() == Role.NEIGHBOUR) {
        known.add(prism);
      } else {
        PrismFinding finding = find(prism, seen.get(prism.name()), fit);
        findings.add(finding);
        known.add(finding.prism());
      }
    }
    beside.forEach(
        (name, sights) -> sights.forEach(sight -> meet(name, fit.drift().restore(sight), known)));
    return new Result(fit.drift(), fit.sigma(), fit.names(), findings, known);
  }

  private PrismFinding find(MonitoredPrism prism, @Nullable LineOfSight seen, DriftFit fit) {
    if (seen == null) {
      return new PrismFinding(prism.missed(), State.MISSING, null, null);
    }
    PrismSighting sighting = new PrismSighting(prism, seen);
    PrismIdentity identity = identify(sighting, fit.drift());
    LineOfSight place = fit.drift().restore(seen);
    if (identity.verdict() == Verdict.OTHER) {
      return new PrismFinding(prism.missed(), State.WRONG_PRISM, null, identity.nearest().name());
    }
    Displacement displacement =
        prism.baselineCycles() == 0
            ? null
            : Displacement.of(sighting, fit.without(sighting), horizon);
    if (identity.verdict() == Verdict.UNKNOWN) {
      return new PrismFinding(
          prism.seenAt(prism.last(), true), State.UNIDENTIFIED, displacement, null);
    }
    return displacement == null
        ? new PrismFinding(prism.withBaselineAlsoAt(place), State.BASELINE, null, null)
        : measured(prism, place, displacement);
  }

  private PrismFinding measured(
      MonitoredPrism prism, LineOfSight place, Displacement displacement) {
    boolean moved = displacement.isSignificant();
    // An alarm holds until the prism is well back, so that noise does not switch it on and off.
    boolean inExcess =
        prism.hasMoved()
            ? displacement.length() > rules.threshold() / 2
            : moved && displacement.length() > rules.threshold();
    MonitoredPrism next =
        !moved && !inExcess && prism.baselineCycles() < rules.baselineCycles()
            ? prism.withBaselineAlsoAt(place)
            : prism.seenAt(place, inExcess);
    return new PrismFinding(next, moved ? State.MOVED : State.STABLE, displacement, null);
  }

  /** Remembers a prism beside another, unless it is or may be one that is known. */
  private void meet(String host, LineOfSight place, List<MonitoredPrism> known) {
    for (MonitoredPrism prism : known) {
      boolean unseen = prism.role() != Role.NEIGHBOUR && prism.baselineCycles() == 0;
      if (prism.last().distanceTo(place) <= (unseen ? rules.maxStep() : PrismIdentity.SAME_PRISM)) {
        return;
      }
    }
    known.add(MonitoredPrism.expected("a neighbour of " + host, Role.NEIGHBOUR, place));
  }
}
