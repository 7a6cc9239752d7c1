package org.alidade.office.page;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.alidade.InputException;
import org.alidade.office.Office;
import org.alidade.office.collector.DeviceView;
import org.alidade.office.store.OfficeJob;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.JobHeader;
import org.alidade.web.Routes;
import org.alidade.web.WebReply;
import org.alidade.web.WebRequest;

/** Passes a correction or a withdrawal, or its preview, to the device that holds the record. */
record Mending(Office office, StoreRoutes store) implements Routes.Handler {
  private static final Set<String> OPS = Set.of("correct", "correct_setup", "withdraw");
  private static final List<String> TEXTS =
      List.of("op", "point", "name", "code", "station", "backsight", "sighted", "reason");
  private static final List<String> NUMBERS =
      List.of("target_height", "instrument_height", "prism_constant_mm");
  private static final List<String> RECORDS = List.of("seq", "setup");
  private static final List<String> SWITCHES = List.of("preview", "force");

  @Override
  public WebReply answer(WebRequest request) {
    OfficeJob job = store.jobOf(request);
    String holder = request.query("store");
    JsonIn in = request.json();
    try {
      if (!OPS.contains(in.text("op"))) {
        throw new InputException("op: must be correct, correct_setup or withdraw");
      }
      requireReachable(job, holder);
      return WebReply.json(
          office.send(job.device(), out -> copy(in, out.text("for_store", holder))).join().bytes());
    } catch (InputException refusal) {
      return WebReply.json(out -> out.bool("ok", false).text("error", refusal.getMessage()));
    }
  }

  /** A record's number must mean the same to the device as it does here. */
  private void requireReachable(OfficeJob job, String holder) {
    DeviceView device =
        office.devices().stream()
            .filter(one -> one.id().equals(job.device()) && one.online())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        job.device()
                            + " is offline. It works out each correction itself, so try again when it is back"));
    if (!device.job().equals(Optional.of(new JobHeader(job.name(), job.crs(), job.unit())))) {
      throw new InputException(
          job.device() + " has another job open. Open " + job.name() + " there first");
    }
    if (device.twins()
        || device.stores().stream().limit(1).anyMatch(one -> !one.forks().isEmpty())) {
      throw new InputException(
          job.device()
              + " has more than one history, so the office might change the wrong record. Correct it on the device's panel");
    }
    if (device.stores().stream().limit(1).noneMatch(one -> one.store().equals(holder))) {
      throw new InputException(
          "This was measured with a card that " + job.device() + " no longer has");
    }
  }

  private static void copy(JsonIn in, JsonOut out) {
    TEXTS.stream().filter(in::has).forEach(name -> out.text(name, in.text(name)));
    NUMBERS.stream().filter(in::has).forEach(name -> out.number(name, in.number(name)));
    RECORDS.stream().filter(in::has).forEach(name -> out.integer(name, in.integer(name)));
    SWITCHES.stream().filter(in::has).forEach(name -> out.bool(name, in.bool(name, false)));
    in.refuseOthers();
  }
}
