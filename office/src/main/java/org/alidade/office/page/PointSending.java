package org.alidade.office.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Objects;
import org.alidade.InputException;
import org.alidade.office.Office;
import org.alidade.office.collector.DeviceView;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.JobHeader;
import org.alidade.web.Routes;
import org.alidade.web.WebReply;
import org.alidade.web.WebRequest;

/** Shows a table of points as it was read and, once that is confirmed, gives it to a device. */
record PointSending(Office office) implements Routes.Handler {
  private static final int MAX_SHOWN = 200;
  private static final int MAX_POINTS_A_COMMAND = 2_000;

  /** Leaves room in a command's 256 KiB for its other fields. */
  private static final int MAX_BYTES_A_COMMAND = 240 << 10;

  @Override
  public WebReply answer(WebRequest request) {
    try {
      String device = request.query("device");
      UploadedPoints upload = UploadedPoints.read(request, openJob(device));
      String confirmed = request.query("confirm", "");
      if (confirmed.isEmpty()) {
        return WebReply.json(out -> show(upload, out));
      }
      if (!confirmed.equals(upload.digest())) {
        throw new InputException(
            "The table or the device's job is no longer what was shown. Check it again");
      }
      return send(
          device, upload, request.query("kind"), request.query("replace", "").equals("true"));
    } catch (InputException refusal) {
      return WebReply.json(out -> out.bool("ok", false).text("error", refusal.getMessage()));
    }
  }

  private JobHeader openJob(String id) {
    return office.devices().stream()
        .filter(device -> device.id().equals(id) && device.online())
        .map(DeviceView::status)
        .filter(Objects::nonNull)
        .map(status -> JobHeader.read(JsonIn.parse(status.getBytes(UTF_8))))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    id + " is offline, and points are not kept for it. Send them when it is back"));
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

  /** Sends one command after another, up to the first that is refused. */
  private WebReply send(String device, UploadedPoints upload, String kind, boolean replace) {
    List<ControlEntry.Point> left = upload.points();
    while (true) {
      List<ControlEntry.Point> part = left.subList(0, fitting(left));
      org.alidade.protocol.command.Reply reply =
          office
              .send(
                  device,
                  out ->
                      out.text("op", "control")
                          .text("job", upload.job().name())
                          .text("kind", kind)
                          .bool("replace", replace)
                          .objects("points", part, ControlEntry.Point::write))
              .join();
      JsonIn fields = reply.fields();
      boolean taken = fields.bool("ok", false);
      left = left.subList(taken ? part.size() : 0, left.size());
      if (!taken || left.isEmpty()) {
        int sent = upload.points().size() - left.size();
        String error = taken ? null : fields.text("error", "The device gave no reason");
        return WebReply.json(
            out ->
                out.bool("ok", taken)
                    .text("error", error)
                    .integer("sent", sent)
                    .json("reply", reply.json()));
      }
    }
  }

  /** How many of the first points one command holds; at least one. */
  private static int fitting(List<ControlEntry.Point> points) {
    int most = Math.min(points.size(), MAX_POINTS_A_COMMAND);
    int bytes = 0;
    for (int i = 0; i < most; i++) {
      bytes += JsonOut.bytes(points.get(i)::write).length + 1;
      if (bytes > MAX_BYTES_A_COMMAND) {
        return Math.max(i, 1);
      }
    }
    return most;
  }
}
