package org.alidade.protocol.command;

import java.time.Instant;
import java.util.Set;
import java.util.stream.IntStream;
import org.alidade.InputException;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.jspecify.annotations.Nullable;

/** A message from the command topic, read as far as it can be. */
public sealed interface Request {
  /** The size of the largest message that is read, in bytes. */
  int MAX_BYTES = 256 * 1024;

  /** The sender's name for it, or null if none could be read. */
  @Nullable String id();

  /**
   * The same for two messages that ask the same, whatever their ids and times; 0 if it is not
   * known.
   */
  long fingerprint();

  /**
   * The station that it would set up on, or null. Even one that is refused shows that the crew are
   * there.
   */
  @Nullable String station();

  /**
   * A command.
   *
   * @param id null for one that is made on the device, and so cannot arrive twice
   * @param time when it was sent, if the sender says
   * @param preview asks what it would do, and has nothing stored
   */
  record Valid(
      @Nullable String id,
      @Nullable Instant time,
      Command command,
      boolean preview,
      long fingerprint,
      Addressee addressee)
      implements Request {
    /** One that is made on the device. */
    public Valid(Command command) {
      this(null, null, command, false, 0, Addressee.ANY);
    }

    @Override
    public @Nullable String station() {
      return command.occupies();
    }
  }

  /** A message that is no command. */
  record Invalid(@Nullable String id, String error, long fingerprint, @Nullable String station)
      implements Request {}

  /** The same message, which is not to be acted on in any way. */
  default Invalid barred(String why) {
    return new Invalid(id(), why, fingerprint(), null);
  }

  /** Reads any bytes. */
  static Request parse(byte[] message) {
    if (message.length > MAX_BYTES) {
      return new Invalid(null, "the message is longer than " + MAX_BYTES + " bytes", 0, null);
    }
    // An empty object takes 3 bytes here and 50 times that in memory. A point takes 39 at least.
    if (IntStream.range(0, message.length).filter(i -> message[i] == '{').count() > 10_000) {
      return new Invalid(null, "the message holds more than 10000 objects", 0, null);
    }
    String id = null;
    long fingerprint = 0;
    String station = null;
    try {
      JsonIn in = JsonIn.parse(message);
      fingerprint = in.fingerprint(Set.of("id", "time", "v", "for_run", "for_store"));
      station = Operation.stationIn(in);
      id = CommandFields.name(in, "id");
      if (in.has("v") && in.integer("v") != MessageFormat.VERSION) {
        throw new InputException("v: this device reads version " + MessageFormat.VERSION + " only");
      }
      Instant time = in.has("time") ? MessageFormat.time(in) : null;
      Command command = Operation.read(in);
      boolean preview = in.bool("preview", false);
      if (preview && !(command instanceof Command.Previewable)) {
        throw new InputException("preview: this op stores no result that could be shown first");
      }
      Addressee addressee = Addressee.read(in);
      in.refuseOthers();
      return new Valid(id, time, command, preview, fingerprint, addressee);
    } catch (InputException e) {
      return new Invalid(id, String.valueOf(e.getMessage()), fingerprint, station);
    }
  }
}
