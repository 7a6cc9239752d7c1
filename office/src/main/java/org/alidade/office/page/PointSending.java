package org.alidade.office.page;

import java.util.List;
import org.alidade.InputException;
import org.alidade.office.Office;
import org.alidade.office.collector.DeviceView;
import org.alidade.office.sending.PointDelivery;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.web.Routes;
import org.alidade.web.WebReply;
import org.alidade.web.WebRequest;

/** Shows a table of points as it was read and, once that is confirmed, gives it to a device. */
record PointSending(Office office) implements Routes.Handler {
  private static final int MAX_SHOWN = 200;

  @Override
  public WebReply answer(WebRequest request) {
    try {
      boolean mayWait = request.query("wait", "").equals("true");
      DeviceView device = device(request.query("device"), mayWait);
      UploadedPoints upload = UploadedPoints.read(request, device.job().orElseThrow());
      String confirmed = request.query("confirm", "");
      if (confirmed.isEmpty()) {
        return WebReply.json(out -> show(upload, out));
      }
      if (!confirmed.equals(upload.digest())) {
        throw new InputException(
            "The table or the device's job is no longer what was shown. Check it again");
      }
      ControlEntry.Kind kind =
          ControlEntry.Kind.read(
              JsonIn.parse(JsonOut.bytes(out -> out.text("kind", request.query("kind")))));
      boolean replace = request.query("replace", "").equals("true");
      return send(
          new PointDelivery(
              device.id(), upload.job(), new ControlEntry(kind, upload.points()), replace),
          device.online(),
          mayWait);
    } catch (InputException refusal) {
      return WebReply.json(out -> out.bool("ok", false).text("error", refusal.getMessage()));
    }
  }

  private DeviceView device(String id, boolean mayWait) {
    return office.devices().stream()
        .filter(
            device ->
                device.id().equals(id) && (mayWait || device.online()) && device.job().isPresent())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    id
                        + (mayWait
                            ? " has never been online, so its job is not known"
                            : " is offline. Send the points when it is back, or let them wait")));
  }

  /** Points never overtake earlier ones that are waiting for the same job. */
  private WebReply send(PointDelivery delivery, boolean online, boolean mayWait) {
    if (mayWait && (!online || office.waiting().hasEarlier(delivery))) {
      return keep(delivery);
    }
    PointDelivery.Result result = delivery.send(office::send);
    if (mayWait && result.isUnheard()) {
      return keep(delivery);
    }
    return WebReply.json(
        out ->
            out.bool("ok", result.error() == null)
                .text("error", result.error())
                .integer("sent", result.sent())
                .json("reply", result.reply().json()));
  }

  private WebReply keep(PointDelivery delivery) {
    office.waiting().add(delivery);
    return WebReply.json(out -> out.bool("ok", true).bool("waiting", true).integer("sent", 0));
  }

  private static void show(UploadedPoints upload, JsonOut out) {
    List<ControlEntry.Point> points = upload.points();
    upload.job().write(out.bool("ok", true));
    out.text("confirm", upload.digest())
        .integer("count", points.size())
        .texts("notes", upload.notes())
        .objects(
            "points",
            points.subList(0, Math.min(MAX_SHOWN, points.size())),
            ControlEntry.Point::write);
  }
}
