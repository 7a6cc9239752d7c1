package org.alidade.protocol.link;

/** One MQTT message. The payload is not copied. */
@SuppressWarnings("ArrayRecordComponent") // Messages are passed on, never compared.
public record BrokerMessage(String topic, byte[] payload, int qos, boolean retained) {
  /** A message that the broker acknowledges and does not keep. */
  public static BrokerMessage assured(String topic, byte[] payload) {
    return new BrokerMessage(topic, payload, 1, false);
  }
}
