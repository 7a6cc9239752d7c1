package org.alidade.harness;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import org.alidade.protocol.record.Checksum;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** Publishes renumbered copies of one point as 200 devices in turn, from one thread. */
final class PointCopier implements AutoCloseable {
  private static final int DEVICES = 200;
  private static final int IN_FLIGHT = 500;
  private static final long PATIENCE_MILLIS = 30_000;

  private final MqttAsyncClient client;
  private final PointCopies[] stores = new PointCopies[DEVICES];
  private final Queue<IMqttToken> inFlight = new ArrayDeque<>();
  private long sent;

  PointCopier(URI broker, String point) throws MqttException {
    Arrays.setAll(stores, device -> new PointCopies(point, 0, Checksum.START));
    client = new MqttAsyncClient(broker.toString(), "copier", new MemoryPersistence());
    MqttConnectOptions options = new MqttConnectOptions();
    // Paho counts a message out only after it has told us.
    options.setMaxInflight(20 * IN_FLIGHT);
    client.connect(options).waitForCompletion(PATIENCE_MILLIS);
  }

  long sent() {
    return sent;
  }

  /** Sends {@code rate * seconds} points evenly, and takes longer if the broker holds it up. */
  void send(int rate, int seconds) throws MqttException {
    long start = System.nanoTime();
    for (long i = 0; i < (long) rate * seconds; i++, sent++) {
      LockSupport.parkNanos(start + i * 1_000_000_000 / rate - System.nanoTime());
      if (inFlight.size() == IN_FLIGHT) {
        inFlight.remove().waitForCompletion(PATIENCE_MILLIS);
      }
      byte[] point = stores[(int) (sent % DEVICES)].next();
      inFlight.add(client.publish("alidade/copy-" + sent % DEVICES + "/point", point, 1, false));
    }
  }

  @Override
  public void close() throws MqttException {
    client.disconnect(0).waitForCompletion(PATIENCE_MILLIS);
    client.close(true);
  }
}
