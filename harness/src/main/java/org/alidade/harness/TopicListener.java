package org.alidade.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** Hears one topic of one device on a connection of its own, where no other topic holds it up. */
final class TopicListener implements AutoCloseable {
  private final MqttClient client;
  private final String prefix;

  TopicListener(int brokerPort, TrialDevice device, String topic, Consumer<byte[]> listener)
      throws MqttException {
    this(brokerPort, device.id(), topic, listener);
  }

  TopicListener(int brokerPort, String deviceId, String topic, Consumer<byte[]> listener)
      throws MqttException {
    prefix = "alidade/" + deviceId + "/";
    client = new MqttClient("tcp://127.0.0.1:" + brokerPort, topic, new MemoryPersistence());
    client.setTimeToWait(60_000);
    client.connect();
    client.subscribe(prefix + topic, 0, (name, message) -> listener.accept(message.getPayload()));
  }

  void send(MqttOperator.Order order) throws MqttException {
    client.publish(prefix + "command", order.json().getBytes(UTF_8), 0, false);
  }

  @Override
  public void close() throws MqttException {
    if (client.isConnected()) {
      client.disconnect(0);
    }
    client.close(true);
  }
}
