package org.alidade.controller.program.monitoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import org.alidade.InputException;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.alidade.survey.correction.LineOfSight;
import org.alidade.survey.monitoring.Drift;
import org.alidade.survey.monitoring.MonitoredPrism;
import org.alidade.survey.monitoring.MonitoringRules;
import org.alidade.survey.station.Mark;

/**
 * All that monitoring keeps in the store between two cycles, in metres and radians.
 *
 * @param axis where the instrument itself was at the baseline, under its station's name
 * @param cycles how many have been recorded
 * @param failures how many of the last of them came to nothing
 */
record MonitoringState(
    String crs,
    Mark axis,
    Duration interval,
    MonitoringRules rules,
    List<MonitoredPrism> prisms,
    Drift drift,
    long cycles,
    int failures) {

  private static final int VERSION = 1;

  /** The key of a job's monitoring state in the store. */
  static String key(String job) {
    return "monitoring/" + job;
  }

  MonitoringState after(List<MonitoredPrism> known, Drift found) {
    return new MonitoringState(crs, axis, interval, rules, known, found, cycles + 1, 0);
  }

  MonitoringState afterFailure() {
    return new MonitoringState(crs, axis, interval, rules, prisms, drift, cycles + 1, failures + 1);
  }

  List<MonitoredPrism> in(MonitoredPrism.Role role) {
    return prisms.stream().filter(prism -> prism.role() == role).toList();
  }

  static MonitoringState read(String text) {
    JsonIn in = JsonIn.parse(text.getBytes(UTF_8));
    if (in.integer("v") != VERSION) {
      throw new InputException("the job's baseline is from a newer Alidade. Use that one");
    }
    return new MonitoringState(
        in.text("crs"),
        new Mark(
            in.text("station"), in.number("easting"), in.number("northing"), in.number("height")),
        Duration.ofMillis(in.integer("interval_ms")),
        new MonitoringRules(
            in.number("threshold"), in.number("max_step"), (int) in.integer("baseline_cycles")),
        in.objects("prisms").stream().map(MonitoringState::prism).toList(),
        new Drift(
            in.number("east"),
            in.number("north"),
            in.number("up"),
            in.number("orientation"),
            in.number("scale"),
            in.number("refraction")),
        in.integer("cycles"),
        (int) in.integer("failures"));
  }

  String text() {
    return new String(JsonOut.bytes(this::write), UTF_8);
  }

  private void write(JsonOut out) {
    out.integer("v", VERSION)
        .text("crs", crs)
        .text("station", axis.name())
        .number("easting", axis.easting())
        .number("northing", axis.northing())
        .number("height", axis.height())
        .integer("interval_ms", interval.toMillis())
        .number("threshold", rules.threshold())
        .number("max_step", rules.maxStep())
        .integer("baseline_cycles", rules.baselineCycles())
        .objects("prisms", prisms, MonitoringState::write)
        .number("east", drift.east())
        .number("north", drift.north())
        .number("up", drift.up())
        .number("orientation", drift.orientation())
        .number("scale", drift.scale())
        .number("refraction", drift.refraction())
        .integer("cycles", cycles)
        .integer("failures", failures);
  }

  private static MonitoredPrism prism(JsonIn in) {
    return new MonitoredPrism(
        in.text("name"),
        MonitoredPrism.Role.valueOf(in.text("role")),
        polar(in.object("baseline")),
        (int) in.integer("cycles"),
        polar(in.object("last")),
        (int) in.integer("excesses"),
        (int) in.integer("misses"));
  }

  private static void write(MonitoredPrism prism, JsonOut out) {
    out.text("name", prism.name())
        .text("role", prism.role().name())
        .object("baseline", fields -> write(prism.baseline(), fields))
        .integer("cycles", prism.baselineCycles())
        .object("last", fields -> write(prism.last(), fields))
        .integer("excesses", prism.excesses())
        .integer("misses", prism.misses());
  }

  private static LineOfSight polar(JsonIn in) {
    return new LineOfSight(in.number("azimuth"), in.number("zenith"), in.number("slope"));
  }

  private static void write(LineOfSight place, JsonOut out) {
    out.number("azimuth", place.direction())
        .number("zenith", place.zenith())
        .number("slope", place.slope());
  }
}
