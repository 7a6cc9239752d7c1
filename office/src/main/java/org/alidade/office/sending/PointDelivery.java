package org.alidade.office.sending;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.JobHeader;
import org.jspecify.annotations.Nullable;

/** Control or design points for one job of one device. */
public record PointDelivery(String device, JobHeader job, ControlEntry entry, boolean replace) {
  private static final int MAX_POINTS_A_COMMAND = 2_000;

  /** Leaves room in a command's 256 KiB for its other fields. */
  private static final int MAX_BYTES_A_COMMAND = 240 << 10;

  /** Carries a command to a device. Its result never fails. */
  public interface Link {
    /** Sends the command that {@code fields} writes. */
    CompletableFuture<Reply> send(String device, Consumer<JsonOut> fields);
  }

  /** How many points the device has stored, and its last reply. */
  public record Result(int sent, Reply reply) {
    /** Why not all were stored; null if they were. */
    public @Nullable String error() {
      JsonIn fields = reply.fields();
      return fields.bool("ok", false) ? null : fields.text("error", "The device gave no reason");
    }

    /** Whether the link failed. Sending the same points again does no harm. */
    public boolean isUnheard() {
      return reply.fields().bool("unheard", false);
    }
  }

  /** Sends one command after another, up to the first that is refused. */
  public Result send(Link link) {
    List<ControlEntry.Point> left = entry.points();
    while (true) {
      List<ControlEntry.Point> part = left.subList(0, fitting(left));
      Reply reply =
          link.send(
                  device,
                  out ->
                      out.text("op", "control")
                          .text("job", job.name())
                          .text("kind", entry.kind().text())
                          .bool("replace", replace)
                          .objects("points", part, ControlEntry.Point::write))
              .join();
      boolean taken = reply.fields().bool("ok", false);
      left = left.subList(taken ? part.size() : 0, left.size());
      if (!taken || left.isEmpty()) {
        return new Result(entry.points().size() - left.size(), reply);
      }
    }
  }

  static PointDelivery read(JsonIn in) {
    if (in.integer("v") != 1) {
      throw new InputException("it is from a newer Alidade. Upgrade");
    }
    return new PointDelivery(
        in.text("device"), JobHeader.read(in), ControlEntry.read(in), in.bool("replace", false));
  }

  void write(JsonOut out) {
    job.write(out.integer("v", 1).text("device", device).bool("replace", replace));
    entry.writeSummary(out);
    entry.writeDetails(out);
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
