package org.alidade.controller.program.head;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alidade.protocol.command.HeadCommands.Procedure;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.alidade.survey.head.CalibrationPlan;
import org.alidade.survey.head.Commissioning;
import org.alidade.survey.head.HeadReading;
import org.alidade.survey.head.HeadStep;

/**
 * A guided procedure as far as it has come. It is stored after each step, so that a flat battery
 * costs no sights.
 *
 * @param skipped each target that is left out, with the step from which on
 */
record HeadDraft(
    Procedure procedure,
    List<HeadStep> steps,
    List<HeadReading> taken,
    Map<String, Integer> skipped) {
  private static final int VERSION = 1;

  static HeadDraft begin(Procedure procedure, boolean hasTiltSensor) {
    List<HeadStep> steps =
        switch (procedure) {
          case COMMISSION -> Commissioning.steps(hasTiltSensor);
          case CALIBRATE -> CalibrationPlan.STEPS;
          case TILT -> Commissioning.TILT_STEPS;
        };
    return new HeadDraft(procedure, steps, List.of(), Map.of());
  }

  static HeadDraft read(JsonIn in, boolean hasTiltSensor) {
    HeadDraft empty = begin(Procedure.read(in), hasTiltSensor);
    return new HeadDraft(
        empty.procedure,
        empty.steps,
        in.objects("taken").stream()
            .map(
                r ->
                    new HeadReading(
                        (int) r.integer("step"),
                        r.number("hz"),
                        r.number("v"),
                        r.numberOrNaN("slope"),
                        r.number("along"),
                        r.number("across"),
                        r.number("sigma"),
                        r.numberOrNaN("celsius")))
            .toList(),
        in.objects("skipped").stream()
            .collect(Collectors.toMap(s -> s.text("target"), s -> (int) s.integer("step"))));
  }

  void write(JsonOut out) {
    out.integer("v", VERSION)
        .text("procedure", procedure.text())
        .objects(
            "taken",
            taken,
            (r, o) ->
                o.integer("step", r.step())
                    .number("hz", r.horizontal())
                    .number("v", r.vertical())
                    .number("slope", r.slope())
                    .number("along", r.along())
                    .number("across", r.across())
                    .number("sigma", r.tiltSigma())
                    .number("celsius", r.celsius()))
        .objects(
            "skipped",
            skipped.entrySet(),
            (s, o) -> o.text("target", s.getKey()).integer("step", s.getValue()));
  }

  /** The numbers of the steps that are still to come. */
  List<Integer> remaining() {
    return IntStream.range(taken.isEmpty() ? 0 : last().step() + 1, steps.size())
        .filter(step -> !skipped.containsKey(steps.get(step).target()))
        .boxed()
        .toList();
  }

  /**
   * What to do for a step, with the move to its stand even if the step that says so is left out.
   */
  String words(int step) {
    HeadStep asked = steps.get(step);
    HeadStep first =
        steps.stream().filter(each -> each.stand() == asked.stand()).findFirst().orElseThrow();
    boolean arrived = !taken.isEmpty() && steps.get(last().step()).stand() == asked.stand();
    return arrived || first.equals(asked)
        ? asked.words()
        : first.words().substring(0, first.words().indexOf(". ") + 2) + asked.words();
  }

  HeadDraft with(HeadReading reading) {
    return new HeadDraft(
        procedure, steps, Stream.concat(taken.stream(), Stream.of(reading)).toList(), skipped);
  }

  HeadDraft skipping(int step) {
    Map<String, Integer> more = new HashMap<>(skipped);
    more.put(steps.get(step).target(), step);
    return new HeadDraft(procedure, steps, taken, more);
  }

  /** Without the last reading, and without what has been left out since. */
  HeadDraft back() {
    int step = taken.isEmpty() ? -1 : last().step();
    Map<String, Integer> fewer = new HashMap<>(skipped);
    fewer.values().removeIf(from -> from > step);
    return new HeadDraft(procedure, steps, taken.subList(0, Math.max(0, taken.size() - 1)), fewer);
  }

  private HeadReading last() {
    return taken.get(taken.size() - 1);
  }

  static JsonIn parse(String text) {
    return JsonIn.parse(text.getBytes(StandardCharsets.UTF_8));
  }

  static String text(Consumer<JsonOut> fields) {
    return new String(JsonOut.bytes(fields), StandardCharsets.UTF_8);
  }
}
