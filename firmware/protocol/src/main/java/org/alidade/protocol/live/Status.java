package org.alidade.protocol.live;

import java.time.Instant;
import java.util.List;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonOut;
import org.alidade.protocol.record.JobHeader;
import org.jspecify.annotations.Nullable;

/**
 * The message on {@link Topic#STATUS}.
 *
 * @param seq the newest stored record
 * @param checksum that record's
 * @param twin whether another device has lately been using this one's id
 * @param backlog how many records the broker has not acknowledged
 * @param setup the record of the setup in force, or 0
 * @param orientationInDoubt whether points are flagged until the backsight is checked
 * @param clockUnsynchronised whether records are flagged until the clock is set
 * @param task the one that is running, or else the last; null if there has been none
 * @param faults the sensors that are unwell
 * @param outdated what differs between the device's files and earlier points, in words
 */
public record Status(
    String store,
    long seq,
    String checksum,
    boolean twin,
    long backlog,
    JobHeader job,
    long setup,
    boolean orientationInDoubt,
    boolean clockUnsynchronised,
    boolean tracking,
    @Nullable Task task,
    Instrument instrument,
    List<SensorFault> faults,
    Target target,
    List<String> outdated) {
  /**
   * What the device measures to.
   *
   * @param height in the job's unit; NaN until one has been given
   * @param prismConstantM what the device puts into distances to a prism; NaN if it trusts the
   *     instrument
   */
  public record Target(
      boolean reflectorless, double height, @Nullable String prism, double prismConstantM) {
    /** Writes its fields. */
    public void write(JsonOut out) {
      out.text("mode", reflectorless ? "reflectorless" : "prism")
          .number("target_height", height, MessageFormat.LENGTH)
          .text("prism", prism)
          .number("prism_constant_mm", 1000 * prismConstantM, 1);
    }
  }

  /**
   * The instrument.
   *
   * @param name null until one has been connected
   * @param targetMode null until one has been chosen by a command
   * @param batteryPercent NaN if it is not known
   * @param head how far a sensor head has been made ready; null for another instrument
   */
  public record Instrument(
      @Nullable String name,
      boolean connected,
      @Nullable String targetMode,
      double batteryPercent,
      @Nullable String head) {
    private void write(JsonOut out) {
      out.text("name", name)
          .bool("connected", connected)
          .text("target_mode", targetMode)
          .text("head", head);
    }
  }

  /**
   * Work that goes on between commands.
   *
   * @param error why it ended early, or null
   */
  public record Task(String name, boolean running, String progress, @Nullable String error) {
    private void write(JsonOut out) {
      out.text("name", name)
          .bool("running", running)
          .text("progress", progress)
          .text("error", error);
    }
  }

  /** One sensor that is unwell, and why. */
  public record SensorFault(String sensor, String error) {}

  /** The lean of the standing axis; NaN where it is not known. */
  public record Level(double alongArcsec, double acrossArcsec) {}

  /** Copies the list. */
  public Status {
    faults = List.copyOf(faults);
  }

  /** The message of a running device. */
  public byte[] online(Instant time, Level level, Presence presence) {
    return JsonOut.bytes(
        out -> {
          writeOnline(out, time, level);
          presence.write(out);
        });
  }

  /** Writes the fields of that message. */
  public void writeOnline(JsonOut out, Instant time, Level level) {
    writeStore(out, true).text("time", MessageFormat.time(time));
    job.write(out);
    out.number("setup", setup == 0 ? Double.NaN : (double) setup, 0)
        .bool("orientation_in_doubt", orientationInDoubt)
        .bool("clock_unsynchronised", clockUnsynchronised)
        .bool("twin", twin)
        .bool("tracking", tracking)
        .object("instrument", instrument::write)
        .object("target", target::write)
        .texts("outdated", outdated)
        .object("sensors", this::writeSensors)
        .object(
            "level",
            o ->
                o.number("along_arcsec", level.alongArcsec(), 1)
                    .number("across_arcsec", level.acrossArcsec(), 1))
        .number("battery", instrument.batteryPercent(), 0);
    if (task != null) {
      out.object("task", task::write);
    }
  }

  /** The last will, which the broker sends for a device that was cut off. It ages with the link. */
  public byte[] will(Presence presence) {
    return JsonOut.bytes(out -> presence.write(writeStore(out, false)));
  }

  /** The message of a device that stops, and so knows its last record. */
  public byte[] goodbye(Presence presence) {
    return JsonOut.bytes(out -> presence.write(writeStore(out, false).bool("goodbye", true)));
  }

  private JsonOut writeStore(JsonOut out, boolean online) {
    return out.integer("v", MessageFormat.VERSION)
        .bool("online", online)
        .text("store", store)
        .integer("seq", seq)
        .text("checksum", checksum)
        .integer("backlog", backlog);
  }

  private void writeSensors(JsonOut out) {
    out.bool("ok", faults.isEmpty())
        .objects("faults", faults, (f, o) -> o.text("sensor", f.sensor()).text("error", f.error()));
  }
}
