package org.alidade.office.page;

import org.alidade.office.Office;
import org.alidade.office.collector.Completeness;
import org.alidade.office.collector.DeviceView;
import org.alidade.office.collector.HeardAt;
import org.alidade.office.sending.WaitingPoints;
import org.alidade.office.store.OfficeJob;
import org.alidade.office.store.SetAside;
import org.alidade.protocol.json.JsonOut;

/** The office at a glance: its link, devices and jobs, and what it has set aside. */
record Overview(Office office) {
  byte[] json() {
    return JsonOut.bytes(
        out ->
            out.bool("connected", office.isConnected())
                .text("problem", office.problem().orElse(null))
                .objects("devices", office.devices(), Overview::device)
                .objects("jobs", office.reader().jobs(), Overview::job)
                .objects("waiting", office.waiting().all(), Overview::waiting)
                .object("set_aside", one -> setAside(office.reader().setAside(), one)));
  }

  /** Ages are sent in place of times, since a browser's clock need not be the office's. */
  static double age(HeardAt then) {
    return then.age().toMillis() / 1e3;
  }

  private static void device(DeviceView device, JsonOut out) {
    HeardAt seen = device.lastSeen();
    out.text("id", device.id())
        .bool("online", device.online())
        .number("age_s", seen == null ? Double.NaN : age(seen), 1)
        .integer("backlog", device.backlog())
        .objects("stores", device.stores(), Overview::store)
        .texts("warnings", device.warnings())
        .json("status", device.status());
  }

  private static void store(Completeness store, JsonOut out) {
    out.text("store", store.store())
        .integer("complete_to", store.completeTo())
        .integer("missing", store.missing())
        .bool("complete", store.isComplete())
        .text("words", store.words());
  }

  private static void job(OfficeJob job, JsonOut out) {
    out.integer("id", job.id())
        .text("device", job.device())
        .text("job", job.name())
        .text("crs", job.crs())
        .text("unit", job.unit())
        .integer("points", job.points());
  }

  private static void waiting(WaitingPoints.Waiting one, JsonOut out) {
    one.job().write(out.integer("id", one.id()).text("device", one.device()));
    out.text("kind", one.kind().text())
        .integer("count", one.count())
        .text("refusal", one.refusal());
  }

  private static void setAside(SetAside setAside, JsonOut out) {
    out.integer("count", setAside.total())
        .objects(
            "newest",
            setAside.newest(),
            (sample, one) ->
                one.text("received", sample.received())
                    .text("topic", sample.topic())
                    .text("reason", sample.reason()));
  }
}
