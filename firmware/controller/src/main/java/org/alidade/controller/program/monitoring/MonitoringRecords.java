package org.alidade.controller.program.monitoring;

import java.util.List;
import java.util.Locale;
import org.alidade.controller.measuring.MeasuredShot;
import org.alidade.geodesy.angle.Angles;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.CycleEntry;
import org.alidade.protocol.record.DisplacementEntry;
import org.alidade.survey.monitoring.Cycle;
import org.alidade.survey.monitoring.Displacement;
import org.alidade.survey.monitoring.Drift;
import org.alidade.survey.monitoring.MonitoredPrism;
import org.alidade.survey.monitoring.PrismFinding;

/**
 * Puts a cycle of monitoring into records and words.
 *
 * @param state as it is after the cycle
 */
record MonitoringRecords(JobUnits units, MonitoringState state) {
  /** With the waits between them, about a quarter of an hour without a result. */
  private static final int FAILURES_FOR_ALARM = 5;

  static List<String> alarms(MonitoringState state) {
    return state.prisms().stream()
        .filter(prism -> prism.role() != MonitoredPrism.Role.NEIGHBOUR && prism.isAlarmed())
        .map(MonitoredPrism::name)
        .toList();
  }

  CycleEntry cycle(Cycle.Result result) {
    List<String> alarms = alarms(state);
    List<String> leftOut =
        state.in(MonitoredPrism.Role.REFERENCE).stream()
            .map(MonitoredPrism::name)
            .filter(name -> !result.used().isEmpty() && !result.used().contains(name))
            .toList();
    return new CycleEntry(
        state.cycles(),
        state.axis().name(),
        null,
        !alarms.isEmpty(),
        alarms,
        result.used(),
        leftOut,
        drift(result.drift()),
        drift(result.sigma()));
  }

  CycleEntry failure(String why) {
    List<String> alarms = alarms(state);
    return new CycleEntry(
        state.cycles(),
        state.axis().name(),
        why,
        !alarms.isEmpty() || state.failures() >= FAILURES_FOR_ALARM,
        alarms,
        List.of(),
        List.of(),
        null,
        null);
  }

  List<DisplacementEntry> findings(Cycle.Result result, CycleFieldwork fieldwork) {
    return result.findings().stream().map(finding -> entry(finding, fieldwork)).toList();
  }

  private DisplacementEntry entry(PrismFinding finding, CycleFieldwork fieldwork) {
    MonitoredPrism prism = finding.prism();
    Displacement found = finding.displacement();
    boolean identified = finding.state() != PrismFinding.State.UNIDENTIFIED;
    List<MeasuredShot> faces = fieldwork.faces(prism);
    return new DisplacementEntry(
        state.cycles(),
        prism.name(),
        prism.role().name().toLowerCase(Locale.ROOT),
        finding.state().name().toLowerCase(Locale.ROOT),
        prism.isAlarmed(),
        message(finding, fieldwork),
        units.length(state.rules().threshold()),
        found != null && identified ? shift(found) : null,
        found != null && !identified ? coordinates(found.shift()) : null,
        faces.stream().map(shot -> shot.pointing(0)).toList(),
        faces.stream().flatMap(shot -> shot.flags().stream()).distinct().toList());
  }

  private static String message(PrismFinding finding, CycleFieldwork fieldwork) {
    MonitoredPrism prism = finding.prism();
    String unseen = prism.misses() > 1 ? ". Not seen for " + prism.misses() + " cycles" : "";
    return switch (finding.state()) {
      case BASELINE -> "its first measurement";
      case STABLE -> prism.isAlarmed() ? "not yet clearly back" : "no significant movement";
      case MOVED -> {
        if (prism.isSuspect()) {
          yield "past the threshold; to be confirmed by the next cycle";
        }
        yield prism.isAlarmed() ? "moved past the threshold" : "moved, within the threshold";
      }
      case MISSING ->
          "skipped after " + CycleFieldwork.TRIES + " tries: " + fieldwork.trouble(prism) + unseen;
      case WRONG_PRISM -> "the instrument found " + finding.instead() + " instead" + unseen;
      case UNIDENTIFIED ->
          "a prism was found too far from where this one should be. Either that is another, or it"
              + " has leapt or has wrong coordinates: if so, send monitor with a larger max_step";
    };
  }

  private DisplacementEntry.Shift shift(Displacement found) {
    return new DisplacementEntry.Shift(
        coordinates(found.position()),
        coordinates(found.shift()),
        coordinates(found.sigma()),
        units.length(found.length()),
        Math.sqrt(found.test() / Displacement.SIGNIFICANT),
        units.length(found.detectable()));
  }

  private Coordinates coordinates(Displacement.Axes axes) {
    return units.coordinates(axes.easting(), axes.northing(), axes.height());
  }

  private CycleEntry.Drift drift(Drift drift) {
    return new CycleEntry.Drift(
        units.length(drift.east()),
        units.length(drift.north()),
        units.length(drift.up()),
        Math.toDegrees(Angles.positive(drift.orientation())),
        1e6 * drift.scale(),
        drift.refraction());
  }
}
