package org.alidade.protocol.command;

import java.time.Instant;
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
   * A command.
   *
   * @param id null for one that is made on the device, and so cannot arrive twice
   * @param time when it was sent, if the sender says
   */
  record Valid(@Nullable String id, @Nullable Instant time, Command command) implements Request {}

  /** A message that is no command. */
  record Invalid(@Nullable String id, String error) implements Request {}

  /** Reads any bytes. */
  static Request parse(byte[] message) {
    if (message.length > MAX_BYTES) {
      return new Invalid(null, "the message is longer than " + MAX_BYTES + " bytes");
    }
    // An empty object takes 3 bytes here and 50 times that in memory. A point takes 39 at least.
    if (IntStream.range(0, message.length).filter(i -> message[i] == '{').count() > 10_000) {
      return new Invalid(null, "the message holds more than 10000 objects");
    }
    String id = null;
    try {
      JsonIn in = JsonIn.parse(message);
      id = CommandFields.name(in, "id");
      if (in.has("v") && in.integer("v") != MessageFormat.VERSION) {
        throw new InputException("v: this device reads version " + MessageFormat.VERSION + " only");
      }
      Valid request =
          new Valid(id, in.has("time") ? MessageFormat.time(in) : null, Operation.read(in));
      in.refuseOthers();
      return request;
    } catch (InputException e) {
      return new Invalid(id, String.valueOf(e.getMessage()));
    }
  }
}
