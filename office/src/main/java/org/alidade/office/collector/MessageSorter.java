package org.alidade.office.collector;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.office.store.OfficeBatch;
import org.alidade.office.store.ReceivedRecord;
import org.alidade.office.store.SetAside.Cause;
import org.alidade.office.store.SetAside.Sample;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.link.BrokerMessage;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.JobHeader;

/**
 * Sorts the messages of one round into records, states, positions, replies and what is set aside.
 */
final class MessageSorter {
  static final int MAX_BYTES = 4 << 20;

  /** Of anything but a record; these are held in memory. */
  private static final int MAX_LIVE_BYTES = 16 << 10;

  private static final Pattern TOPIC =
      Pattern.compile("alidade/(" + DeviceCommands.DEVICE + ")/([a-z][a-z0-9_-]{0,63})");

  /** A device's reply to the command with this id. */
  record Answer(String device, String id, Reply reply) {}

  final OfficeBatch batch = new OfficeBatch();
  final Map<String, LiveTrack> tracks = new LinkedHashMap<>();
  final List<Answer> answers = new ArrayList<>();

  private final Fleet fleet;
  private final long now;
  private final HeardAt heard = HeardAt.now();

  MessageSorter(Fleet fleet, long now) {
    this.fleet = fleet;
    this.now = now;
  }

  void take(BrokerMessage message) {
    Matcher topic = TOPIC.matcher(message.topic());
    if (!topic.matches()) {
      setAside(message, Cause.FOREIGN, "the topic is not alidade/<device id>/<kind>");
      return;
    }
    String kind = topic.group(2);
    int bytes = message.payload().length;
    int most = kind.equals("status") || kind.equals("track") ? MAX_LIVE_BYTES : MAX_BYTES;
    // An empty status is how a retained one is cleared.
    if (kind.equals("command") || (kind.equals("status") && bytes == 0)) {
      return;
    }
    if (bytes > most) {
      setAside(message, Cause.OVERSIZED, "the message is longer than " + most + " bytes");
      return;
    }
    try {
      sort(message, topic.group(1), kind);
    } catch (InputException e) {
      setAside(message, Cause.MALFORMED, String.valueOf(e.getMessage()));
    }
  }

  private void sort(BrokerMessage message, String device, String kind) {
    String json = text(message.payload());
    JsonIn in = JsonIn.parse(message.payload());
    if (kind.equals("reply")) {
      answers.add(new Answer(device, in.text("id", ""), new Reply(json)));
    } else if (in.has("v") ? in.integer("v") != MessageFormat.VERSION : !kind.equals("status")) {
      setAside(
          message,
          Cause.FOREIGN,
          "v: this release reads version " + MessageFormat.VERSION + " only");
    } else if (kind.equals("status")) {
      DeviceFollower.Report report = report(in, json, message.retained());
      admit(message, device, report.store(), report.online())
          .ifPresent(one -> one.reported(report, now));
    } else if (kind.equals("track")) {
      LiveTrack track =
          new LiveTrack(device, heard, JobHeader.read(in), Coordinates.read(in), json);
      if (fleet.knows(device) && !message.retained()) {
        tracks.put(device, track);
      }
    } else {
      ReceivedRecord record = ReceivedRecord.read(device, kind, in, json);
      admit(message, device, record.store(), true)
          .ifPresent(
              one -> {
                one.recorded(record, now);
                batch.add(record.heardIn(one.spell()));
              });
    }
  }

  private static DeviceFollower.Report report(JsonIn in, String json, boolean retained) {
    long seq = ReceivedRecord.count(in, "seq", 0);
    long backlog = in.has("backlog") ? ReceivedRecord.count(in, "backlog", 0) : 0;
    return new DeviceFollower.Report(
        in.bool("online", false),
        in.bool("goodbye", false),
        retained,
        ReceivedRecord.store(in),
        in.text("run", ""),
        in.bool("twin", false),
        seq,
        in.has("checksum") ? in.text("checksum") : null,
        backlog,
        json);
  }

  /** A will and a retained message come from the broker, so they are no sign of life. */
  private Optional<DeviceFollower> admit(
      BrokerMessage message, String device, String store, boolean fromDevice) {
    Optional<DeviceFollower> admitted = fleet.admit(device, store);
    if (admitted.isEmpty()) {
      setAside(
          message,
          Cause.OVERSIZED,
          "an office takes "
              + Fleet.MAX_DEVICES
              + " devices, with "
              + Fleet.MAX_STORES
              + " job stores each");
    } else if (fromDevice && !message.retained()) {
      admitted.get().seen(heard);
    }
    return admitted;
  }

  /** The parser would also take UTF-16, whose zeros are valid UTF-8 but never part of JSON. */
  private static String text(byte[] payload) {
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(payload)).toString();
      if (text.indexOf(0) < 0) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
      }
    } catch (CharacterCodingException e) {
      throw new InputException("the message is not UTF-8 text", e);
    }
    throw new InputException("the message is not UTF-8 text");
  }

  private void setAside(BrokerMessage message, Cause cause, String reason) {
    byte[] body = message.payload();
    batch.add(
        Sample.of(
            MessageFormat.time(heard.time()),
            message.topic(),
            cause,
            reason,
            new String(body, 0, Math.min(body.length, 4 * Sample.MAX_CHARACTERS), UTF_8)));
  }
}
