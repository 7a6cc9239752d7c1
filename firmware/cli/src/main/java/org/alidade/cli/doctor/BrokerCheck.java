package org.alidade.cli.doctor;

import java.io.IOException;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import org.alidade.config.MqttSettings;
import org.alidade.protocol.Topic;
import org.alidade.protocol.link.BrokerLink;
import org.alidade.protocol.link.BrokerMessage;

/** Connects and subscribes as the firmware would, but leaves no will and publishes nothing. */
final class BrokerCheck implements BrokerLink.Listener {
  private static final long POLL_NANOS = 10_000_000;
  private static final int LEAVING_POLLS = 100;

  private BrokerCheck() {}

  static String visit(MqttSettings mqtt, String deviceId) throws IOException {
    // Given the firmware's own client id, the broker would throw the firmware off.
    String id =
        "alidade-doctor-" + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
    try (BrokerLink link =
        BrokerLink.open(mqtt.broker(), id, null, Topic.COMMAND.of(deviceId), new BrokerCheck())) {
      while (!link.isOpen()) {
        if (link.failure() != null) {
          throw new IOException(
              mqtt.url()
                  + " cannot be used ("
                  + link.failure()
                  + "). Check mqtt.url, the network, and that the broker listens there and"
                  + " admits this device. Until then, points wait on the disk");
        }
        LockSupport.parkNanos(POLL_NANOS);
      }
      link.disconnect();
      for (int i = 0; i < LEAVING_POLLS && link.isOpen(); i++) {
        LockSupport.parkNanos(POLL_NANOS);
      }
      return mqtt.url() + " accepts a connection and a subscription";
    }
  }

  @Override
  public void received(BrokerMessage message) {}

  @Override
  public int maxPayloadBytes() {
    return 0;
  }

  @Override
  public void changed() {}
}
