package org.alidade.protocol.link;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * Finds out whether a message on a single topic was published with the retain flag, which MQTT
 * 3.1.1 clears for a client that is already subscribed (3.3.1.3). Paho's callback thread owns it.
 *
 * <p>Messages are held while the client subscribes again, upon which the broker must send what it
 * retains (3.8.4). One question serves all that came before it was asked.
 */
final class RetainCheck {
  /**
   * Past these a message is dropped, as if the link were down. Short ones have room to the last.
   */
  private static final int MAX_HELD = 2_000;

  private static final int MAX_BYTES = 2 << 20;
  private static final int SHORT = 512;

  private final Runnable ask;
  private final Consumer<BrokerMessage> checked;
  private final int maxPayloadBytes;
  private final Queue<BrokerMessage> held = new ArrayDeque<>();
  private byte[] retained = {};
  private boolean confirmed;
  private int bytes;
  private int inQuestion;
  private long arrived;
  private long answerEnds = Long.MAX_VALUE;

  /** {@code ask} subscribes again, and sees to it that {@link #answered} is called. */
  RetainCheck(Runnable ask, Consumer<BrokerMessage> checked, int maxPayloadBytes) {
    this.ask = ask;
    this.checked = checked;
    this.maxPayloadBytes = maxPayloadBytes;
  }

  void arrived(BrokerMessage message) {
    arrived++;
    byte[] payload = message.payload();
    if (message.retained()) {
      boolean known = Arrays.equals(payload, retained);
      retained = payload;
      confirmed = true;
      if (!known && held.stream().noneMatch(each -> Arrays.equals(each.payload(), payload))) {
        checked.accept(message);
      }
    } else if (payload.length > maxPayloadBytes) {
      checked.accept(message);
    } else if (held.size() < MAX_HELD
        && (payload.length <= SHORT || bytes + payload.length <= MAX_BYTES)) {
      held.add(message);
      bytes += payload.length;
    }
    advance();
  }

  /** A message on another topic, which only counts. */
  void passed(BrokerMessage message) {
    arrived++;
    checked.accept(message);
    advance();
  }

  /**
   * The broker has answered within its first {@code messages} messages. Paho tells of an
   * acknowledgement ahead of messages that came before it, so some may be yet to arrive here.
   */
  void answered(long messages) {
    answerEnds = messages;
    advance();
  }

  private void advance() {
    if (arrived >= answerEnds) {
      answerEnds = Long.MAX_VALUE;
      for (; inQuestion > 0; inQuestion--) {
        BrokerMessage next = held.remove();
        bytes -= next.payload().length;
        boolean kept = confirmed && Arrays.equals(next.payload(), retained);
        checked.accept(new BrokerMessage(next.topic(), next.payload(), next.qos(), kept));
      }
    }
    if (inQuestion == 0 && !held.isEmpty()) {
      inQuestion = held.size();
      confirmed = false;
      ask.run();
    }
  }
}
